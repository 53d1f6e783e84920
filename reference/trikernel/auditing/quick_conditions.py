"""Conditions (c) and (d), on a graph that is too large for their plain tests.

Those can take quadratic time. This is a quicker reading, which the tests compare with them. It
only ever confirms a condition: where it cannot, the plain test decides and gives the witness.
"""

from collections.abc import Collection, Iterator, Sequence
from itertools import permutations

from trikernel.crowning.claims.conditions import CONDITIONS, parts
from trikernel.crowning.steps import CAP, CROWN
from trikernel.engine.crown_search import ordered_matching
from trikernel.engine.mutable_graph import spanned_edges
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Vertex,
    edge,
    edges,
    is_independent,
    is_triangle,
    reach,
    spanners,
)

LARGE = 200  # vertices


def fails_at(graph: Graph, rule: int) -> Collection[Vertex]:
    """Vertices at which the condition of this rule fails, or nothing if it holds."""
    if rule == CAP and len(graph) > LARGE and not has_a_cap(graph):
        return ()
    return CONDITIONS[rule](still_in_doubt(graph) if rule == CROWN else graph)


def has_a_cap(graph: Graph) -> bool:
    """It scans each edge once, where the plain test may scan one edge for every other."""
    two = {side: found for side in edges(graph) if len(found := spanners(graph, *side)) == 2}
    return any(
        two.get(edge(a, c)) == {b, x} and two.get(edge(b, c)) == {a, x}
        for (a, b), others in two.items()
        for c, x in permutations(others)
    )


def still_in_doubt(graph: Graph) -> Graph:
    """The graph, less each large component that is shown to have no crown.

    The engine offers the evidence that a certificate has, and none of it is trusted.
    """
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
