"""Writing edge lists and CSV so that no reading option is needed to get them back."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.escapes import MARK, escape_all
from trikernel.interface.inputs.tables.cell_values import MISSING, respellings
from trikernel.interface.inputs.tables.rows import quote
from trikernel.paper.definitions import Edge, Graph, edges

_TITLE = "# Undirected edge list."


def is_ours(document: Document) -> bool:
    """Whether this starts as our own edge lists do, whatever its names look like."""
    return bool(re.match(rf"\s*{_TITLE}|Source_*,Target_*(,{MARK})?\n", document.head))


def has_exact_names(document: Document) -> bool:
    """Whether our title or mark says that each spelling, even NA, is a vertex of its own."""
    return bool(re.match(rf"\s*{_TITLE}|Source_*,Target_*,{MARK}\n", document.head))


def is_in_core_order(pairs: Sequence[Sequence[str]]) -> bool:
    """The bytes of a core are fixed, so its order has to stand in for the mark."""
    return all(u < v for u, v in pairs) and all(list(a) < list(b) for a, b in pairwise(pairs))


def is_all_triangles(pairs: Iterable[Sequence[str]]) -> bool:
    """Whether each edge is in a triangle, as in a core or a kernel."""
    neighbors: dict[str, set[str]] = {}
    for u, v in pairs:
        neighbors.setdefault(u, set()).add(v)
        neighbors.setdefault(v, set()).add(u)
    return not any(at.isdisjoint(neighbors[v]) for at in neighbors.values() for v in at)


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
    pairs = _pairs(graph)
    needs_mark = bool(respellings(names)) or not MISSING.isdisjoint(names)
    if needs_mark and is_in_core_order(rows := [(names[u], names[v]) for u, v in pairs]):
        needs_mark = not is_all_triangles(rows)
    names, escaped = escape_all(names, formulas=True, always=needs_mark)
    taken, suffix = set(names), ""
    while {f"Source{suffix}", f"Target{suffix}"} & taken:
        suffix += "_"
    yield f"Source{suffix},Target{suffix}" + (f",{MARK}" if escaped else "")
    for u, v in pairs:
        yield f"{quote(names[u])},{quote(names[v])}" + ("," if escaped else "")


def _pairs(graph: Graph) -> list[Edge]:
    """The edges, and a loop for each isolated vertex, which has no other way into the list."""
    return edges(graph) + [(v, v) for v in sorted(graph) if not graph[v]]
