"""Print any graph that trikernel reads as an edge list for the verified checker."""

import json
import re
import sys

import typer

from trikernel.cli.reading import GraphSource, takes_graph
from trikernel.errors import InputError

PLAIN = re.compile(r"\w[\w.+#/@-]*")


def rows(named):
    """Each edge, and each vertex without one. A row that could be misread is a JSON list:
    one with an awkward name or a single name, and the first, which could pass for a heading."""
    lone = [(str(named.names[v]),) for v in named.graph if not named.graph[v]]
    for place, names in enumerate([*named.spelled_edges(), *lone]):
        plain = place > 0 and len(names) == 2 and all(map(PLAIN.fullmatch, names))
        yield (" ".join(names) if plain else json.dumps(names)) + "\n"


@takes_graph
def main(source: GraphSource) -> None:
    """Print GRAPH as an edge list for the verified checker."""
    try:
        sys.stdout.buffer.write("".join(rows(source.load().named)).encode())
    except InputError as error:
        print(f"edge_list: {error}", file=sys.stderr)
        raise typer.Exit(2) from None


if __name__ == "__main__":
    typer.run(main)
