"""Writing edge lists and CSV so that no reading option is needed to get them back."""

import re
from collections.abc import Iterator, Sequence

from trikernel.formats.decoding.document import Document
from trikernel.formats.escapes import MARK, escape_all
from trikernel.formats.readers.table.rows import quote
from trikernel.paper.definitions import Edge, Graph, edges

_TITLE = "# Undirected edge list."


def is_ours(document: Document) -> bool:
    """Whether this starts as our own edge lists do, whatever its names look like."""
    return bool(re.match(rf"\s*{_TITLE}|Source_*,Target_*(,{MARK})?\n", document.head))


def render_edgelist(graph: Graph, names: Sequence[str], separator: str) -> Iterator[str]:
    # Spreadsheets open tab-separated files, so those are guarded like CSV.
    names, escaped = escape_all(names, formulas=separator == "\t")
    pairs = _pairs(graph)
    # With this count, no reader has to wonder whether the first row is an edge.
    yield f"{_TITLE} Nodes: {len(graph)} Edges: {len(pairs)}"
    if escaped:
        yield f"# {MARK}"
    for u, v in pairs:
        yield f"{quote(names[u])}{separator}{quote(names[v])}"


def render_csv(graph: Graph, names: Sequence[str]) -> Iterator[str]:
    names, escaped = escape_all(names, formulas=True)
    taken, suffix = set(names), ""
    while {f"Source{suffix}", f"Target{suffix}"} & taken:
        suffix += "_"
    yield f"Source{suffix},Target{suffix}" + (f",{MARK}" if escaped else "")
    for u, v in _pairs(graph):
        yield f"{quote(names[u])},{quote(names[v])}" + ("," if escaped else "")


def _pairs(graph: Graph) -> list[Edge]:
    """The edges, and a loop for each isolated vertex, which has no other way into the list."""
    return edges(graph) + [(v, v) for v in sorted(graph) if not graph[v]]
