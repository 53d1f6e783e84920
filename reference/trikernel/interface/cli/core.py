"""`trikernel core`."""

from pathlib import Path
from typing import Annotated

import typer

from trikernel.interface.cli import options
from trikernel.interface.cli.destinations import check_outputs
from trikernel.interface.cli.output import print_json, progress, say, sizes
from trikernel.interface.cli.reading import GraphSource, takes_graph
from trikernel.paper.definitions import Problem

Output = Annotated[
    Path | None,
    typer.Option(
        "-o",
        "--output",
        metavar="FILE",
        help="Write the core: .txt, .csv, .gr, .dimacs, .g6 or .graphml.",
    ),
]


@takes_graph
def command(
    source: GraphSource,
    problem: options.ProblemOption = Problem.PACKING,
    output: Output = None,
    output_format: options.OutputFormatOption = None,
    as_json: options.JsonOption = False,
) -> None:
    """Find the core: the one subgraph that every order of the crown method's rules leaves."""
    from trikernel.engine.mutable_graph import graph_from
    from trikernel.interface.api.canonical_core import core
    from trikernel.interface.inputs.vertex_names import NamedGraph
    from trikernel.interface.outputs import graphs as write
    from trikernel.interface.outputs.atomic import replace_whole

    output_format = options.format_of(output, output_format)
    check_outputs({"-o": output}, [source.text], as_json)
    loaded = source.load()
    with progress("reducing"):
        report = core(loaded.named, problem).to_json()
    number = {name: i for i, name in enumerate(sorted({v for it in report["edges"] for v in it}))}
    if output and output_format:
        graph = graph_from(((number[u], number[v]) for u, v in report["edges"]), number.values())
        text = write.render_graph(NamedGraph(graph, (*number,)), output_format)
        with replace_whole(output) as file:
            file.write(text)
    if as_json:
        print_json({**report, "read": loaded.summary()})
        return
    say(f"Read   {loaded.summary()}")
    say(f"Input  {sizes(report['input'])}; {problem}")
    say(f"Core   {sizes({'vertices': len(number), 'edges': len(report['edges'])})}")
    say(f"       optimum(input) = optimum(core) + {report['offset']}")
    if output:
        say(f"Wrote  {output}")
