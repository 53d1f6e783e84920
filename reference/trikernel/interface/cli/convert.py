"""`trikernel convert`."""

from pathlib import Path
from typing import Annotated

import typer

from trikernel.interface.cli.destinations import check_outputs
from trikernel.interface.cli.reading import GraphSource, takes_graph
from trikernel.interface.outputs.atomic import STANDARD_OUTPUT, replace_together

Output = Annotated[
    Path, typer.Option("-o", "--output", metavar="FILE", help="Write the edge list to this file.")
]


@takes_graph
def command(source: GraphSource, output: Output = STANDARD_OUTPUT) -> None:
    """Print a graph as the plain edge list that the stand-alone certificate checkers read."""
    from trikernel.tools.certificates.writing import edge_list_lines

    check_outputs({"-o": output}, [source.text])
    replace_together({output: edge_list_lines(source.load().named)})
