"""Section 3: fat-head crown decompositions, and the search of Lemma 2."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import accumulate

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_bipartite_matching

from trikernel.engine.instance import is_packing
from trikernel.graph import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    edges_of,
    is_independent,
    spanned_edges,
    triangle,
    vertices_of,
)


@dataclass(frozen=True, slots=True)
class Crown:
    """(C, H, X) with its witness packing P, where X is every other vertex."""

    vertices: tuple[Vertex, ...]  # C
    head: tuple[Edge, ...]  # H
    witness: tuple[Triangle, ...]  # P


def is_crown(graph: Graph, crown: Crown) -> bool:
    """The four conditions of the definition, in the paper's order."""
    vertices, head = set(crown.vertices), set(crown.head)
    ends = vertices_of(head)
    return (
        is_independent(graph, vertices)
        and head == {side for v in vertices for side in spanned_edges(graph, v)}
        and all(graph[v] <= ends for v in vertices)
        and len(crown.witness) == len(crown.head) == len(head)
        and is_packing(graph, crown.witness)
        and all(len(vertices.intersection(each)) == 1 for each in crown.witness)
        and all(len(head.intersection(edges_of(each))) == 1 for each in crown.witness)
    )


def is_matched(crown: Crown) -> bool:
    """Whether each head edge has a crown vertex of its own (erratum 2)."""
    return len(vertices_of(crown.witness).intersection(crown.vertices)) == len(crown.head)


def find_crown(graph: Graph, allowed: Iterable[Vertex], heads: Set[Edge]) -> Crown | None:
    """Lemma 2: the largest matched crown with C inside A = allowed and H inside B = heads.

    A must avoid V(B). The search is complete once Rule 2 is exhausted.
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


def crown_of(vertices: Sequence[Vertex], partner: Mapping[Vertex, Edge]) -> Crown:
    """The crown C whose head is the edges that are matched to it."""
    matched = sorted((partner[v], v) for v in vertices if v in partner)
    return Crown(
        vertices=tuple(vertices),
        head=tuple(side for side, _ in matched),
        witness=tuple(triangle(v, *side) for side, v in matched),
    )


def crown_candidates(
    graph: Graph, allowed: Iterable[Vertex], heads: Set[Edge]
) -> dict[Vertex, list[Edge]]:
    """The vertices of A that span nothing outside B (erratum 3), with the edges they span."""
    ends = vertices_of(heads)
    spans = {v: sorted(spanned_edges(graph, v)) for v in sorted(allowed) if graph[v] <= ends}
    return {
        v: sides
        for v, sides in spans.items()
        if sides and all(side in heads for side in sides) and graph[v] == vertices_of(sides)
    }


def maximum_matching(spans: Mapping[Vertex, list[Edge]]) -> dict[Vertex, Edge]:
    """Give as many vertices as possible an edge of their own, among those they span."""
    # SciPy's Hopcroft-Karp is used because the one in networkx recurses along augmenting paths.
    sides = sorted({side for each in spans.values() for side in each})
    column = {side: j for j, side in enumerate(sides)}
    entries = np.array([column[side] for each in spans.values() for side in each], np.int32)
    starts = np.array([0, *accumulate(map(len, spans.values()))], np.int32)
    matrix = csr_array((np.ones(len(entries)), entries, starts), shape=(len(spans), len(sides)))
    chosen = maximum_bipartite_matching(matrix, perm_type="column").tolist()
    return {v: sides[j] for v, j in zip(spans, chosen, strict=True) if j >= 0}
