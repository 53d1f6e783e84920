"""Confirming (c), that no crown is left, on a component that is too large for the plain searches.

Those walk from every vertex, which can take quadratic time. Here the engine offers the evidence
that a certificate has, and this checks it. Where that fails, the plain searches decide.
"""

from collections.abc import Iterator, Sequence

from trikernel.crowning.claims.conditions import parts
from trikernel.engine.crown_search import ordered_matching
from trikernel.engine.mutable_graph import spanned_edges
from trikernel.paper.definitions import Edge, Graph, Vertex, is_independent, is_triangle, reach

LARGE = 200  # vertices


def still_in_doubt(graph: Graph) -> Graph:
    """The graph, less each large component that is shown to have no crown."""
    left = dict(graph)
    for part in parts(graph) if len(graph) > LARGE else ():
        if len(part) > LARGE and shows_no_crown(part, ordered_matching(part)):
            for v in part:
                del left[v]
    return left


def shows_no_crown(graph: Graph, rows: Sequence[tuple[Vertex, Edge]]) -> bool:
    """Whether these rows are what `ordered_matching` promises, and so prove (c)."""
    owner = {(u, w): v for v, (u, w) in rows if u < w and is_triangle(graph, (u, w, v))}
    if sorted(owner.values()) != sorted(graph):
        return False

    def arcs(v: Vertex) -> Iterator[Vertex]:
        return (owner[side] for side in spanned_edges(graph, v) if side in owner)

    later = set(graph)
    for v in owner.values():
        spans_only_later = all(owner.get(side) in later for side in spanned_edges(graph, v))
        if spans_only_later and is_independent(graph, reach([v], arcs)):
            return False
        later.remove(v)
    return True
