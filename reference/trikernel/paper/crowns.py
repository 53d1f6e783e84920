"""Section 3: fat-head crown decompositions, and the search of Lemma 2."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass

from .definitions import Edge, Graph, Triangle, Vertex, edges_of, is_independent, is_packing, reach
from .definitions import span, triangle, vertices_of

Spans = Mapping[Vertex, Sequence[Edge]]  # a bipartite graph: vertices, and the edges they span
Matching = Mapping[Vertex, Edge]  # some of those vertices, each with an edge of its own


@dataclass(frozen=True, slots=True)
class Crown:
    """(C, H, X) with its witness packing P, where X is every other vertex."""

    vertices: tuple[Vertex, ...]  # C
    head: tuple[Edge, ...]  # H
    witness: tuple[Triangle, ...]  # P


def is_crown(G: Graph, crown: Crown) -> bool:
    """C is independent, spans just H, and has its neighbors in V(H). P packs |H| triangles, each
    with one vertex of C and one edge of H."""
    C, H, P = frozenset(crown.vertices), frozenset(crown.head), crown.witness
    return (
        is_independent(G, C)
        and span(G, C) == H
        and {u for v in C for u in G[v]} <= vertices_of(H)
        and is_packing(G, P)
        and len(P) == len(H) == len(crown.head)
        and all(len(C.intersection(T)) == len(H.intersection(edges_of(T))) == 1 for T in P)
    )


def is_matched(crown: Crown) -> bool:
    """Each edge of H has a vertex of C to itself.

    Repair (erratum 2): the search is for these crowns. To find the others is NP-complete.
    """
    return len(vertices_of(crown.witness).intersection(crown.vertices)) == len(crown.head)


def is_matched_crown_inside(G: Graph, crown: Crown, A: Set[Vertex], B: Set[Edge]) -> bool:
    """A matched crown with C inside A, and H inside B and not empty."""
    inside = set(crown.vertices) <= A and set() < set(crown.head) <= B
    return inside and is_crown(G, crown) and is_matched(crown)


def find_crown(G: Graph, A: Set[Vertex], B: Set[Edge]) -> Crown | None:
    """Lemma 2's search: the largest matched crown inside (A, B), where A avoids V(B).

    Match vertices to edges that they span. Rule 2 must be exhausted, or it may miss a crown.
    """
    spans = candidates(G, A, B)
    return crown_left_by(spans, maximum_matching(spans))


def crown_left_by(spans: Spans, partner: Matching) -> Crown | None:
    """Under a maximum matching, an unmatched edge is in no matched crown. So nor is a vertex that
    spans it, nor that vertex's own edge. What is left is a crown."""
    spanned_by: dict[Edge, list[Vertex]] = {}
    for v in spans:
        for side in spans[v]:
            spanned_by.setdefault(side, []).append(v)
    unmatched = spanned_by.keys() - partner.values()
    lost = reach(unmatched, lambda side: (partner[v] for v in spanned_by[side]))
    C = [v for v in spans if lost.isdisjoint(spans[v])]
    return crown_of(C, partner) if C else None


def candidates(G: Graph, A: Set[Vertex], B: Set[Edge]) -> Spans:
    """The vertices of A whose edges all lie in triangles on edges of B.

    Repair (erratum 3): a vertex that also spans an edge outside B is left out.
    """
    ends = vertices_of(B)
    spans = {v: span(G, [v]) for v in sorted(A) if G[v] and G[v] <= ends}
    return {v: sorted(H) for v, H in spans.items() if H <= B and G[v] == vertices_of(H)}


def crown_of(C: Iterable[Vertex], partner: Matching) -> Crown:
    """The crown C whose head is the edges that are matched to its vertices."""
    C = tuple(C)
    matched = sorted((partner[v], v) for v in C if v in partner)
    return Crown(C, tuple(e for e, _ in matched), tuple(triangle(v, *e) for e, v in matched))


def maximum_matching(spans: Spans) -> Matching:
    """Grow a matching along augmenting paths until there is none. Each round takes linear time."""
    partner: Matching = {}
    while changed := along_augmenting_paths(spans, partner):
        partner = {**partner, **changed}
    return partner


def along_augmenting_paths(spans: Spans, partner: Matching) -> Matching:
    """New partners along alternating paths from unmatched vertices to unmatched edges.

    A tree grows from each unmatched vertex until it meets such an edge. The trees share nothing.
    """
    owner = {side: v for v, side in partner.items()}
    queue = [(v, v) for v in spans if v not in partner]
    reached_from: dict[Edge, Vertex] = {}
    end: dict[Vertex, Edge] = {}
    for root, v in queue:  # which grows as we go
        for side in spans[v]:
            if root not in end and side not in reached_from:
                reached_from[side] = v
                if side in owner:
                    queue.append((root, owner[side]))
                else:
                    end[root] = side
    back = {side: partner[v] for side, v in reached_from.items() if v in partner}
    paths = reach(end.values(), lambda side: [back[side]] if side in back else [])
    return {reached_from[side]: side for side in paths}
