"""Lemma 2's search on the engine's graph, with the faster matching."""

from collections.abc import Iterable, Set

from trikernel.engine.matching import maximum_matching
from trikernel.graph import MutableGraph, spanned_edges
from trikernel.paper.crowns import Crown, crown_of
from trikernel.paper.definitions import (
    Edge,
    Vertex,
    vertices_of,
)


def find_crown(graph: MutableGraph, allowed: Iterable[Vertex], heads: Set[Edge]) -> Crown | None:
    """Lemma 2: the largest matched crown with C inside A = allowed and H inside B = heads.

    A must avoid V(B). The search is complete once Rule 2 is exhausted.

    It costs a pass over the edges at A, and one matching: O(t sqrt(n)).
    """
    spans = crown_candidates(graph, allowed, heads)
    if not spans:
        return None
    partner = maximum_matching(spans)
    spanned_by: dict[Edge, list[Vertex]] = {}
    for v, sides in spans.items():
        for side in sides:
            spanned_by.setdefault(side, []).append(v)

    # An edge without a partner is in no matched crown. Nor, then, is a vertex that spans it,
    # and that vertex's own edge loses its partner in turn.
    lost = spanned_by.keys() - partner.values()
    while lost:
        for v in spanned_by[lost.pop()]:
            spans.pop(v, None)
            if v in partner:
                lost.add(partner.pop(v))
    return crown_of(list(spans), partner) if spans else None


def crown_candidates(
    graph: MutableGraph, allowed: Iterable[Vertex], heads: Set[Edge]
) -> dict[Vertex, list[Edge]]:
    """The vertices of A that span nothing outside B (erratum 3), with the edges they span."""
    ends = vertices_of(heads)
    spans = {v: sorted(spanned_edges(graph, v)) for v in sorted(allowed) if graph[v] <= ends}
    return {
        v: sides
        for v, sides in spans.items()
        if sides and all(side in heads for side in sides) and graph[v] == vertices_of(sides)
    }
