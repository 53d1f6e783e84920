"""Section 3: fat-head crown decompositions, and the search of Lemma 2."""

from collections import deque
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass

from .definitions import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    edges_of,
    is_independent,
    is_packing,
    reach,
    span,
    triangle,
    vertices_of,
)

Spans = Mapping[Vertex, Sequence[Edge]]  # a bipartite graph: vertices, and the edges they span
Matching = Mapping[Vertex, Edge]  # some of those vertices, each with an edge of its own


@dataclass(frozen=True, slots=True)
class Crown:
    """(C, H, X) with its witness packing P, where X is every other vertex."""

    vertices: tuple[Vertex, ...]  # C
    head: tuple[Edge, ...]  # H
    witness: tuple[Triangle, ...]  # P


def is_crown(G: Graph, crown: Crown) -> bool:
    """The four properties of a fat-head crown decomposition, numbered as in the paper."""
    C, H, P = frozenset(crown.vertices), frozenset(crown.head), crown.witness
    neighbors = {u for v in C for u in G[v]}
    return (
        # 1. C is an independent set.
        is_independent(G, C)
        # 2. H is the set of edges that C spans. The record lists each of them once.
        and span(G, C) == H
        and len(crown.head) == len(H)
        # 3. C has no neighbor outside V(H).
        and neighbors <= vertices_of(H)
        # 4. P packs |H| triangles, each with exactly one vertex of C and one edge of H.
        and is_packing(G, P)
        and len(P) == len(H)
        and all(len(C.intersection(T)) == 1 for T in P)
        and all(len(H.intersection(edges_of(T))) == 1 for T in P)
    )


def is_matched(crown: Crown) -> bool:
    """In the witness packing, each edge of H has a vertex of C to itself.

    Repair (erratum 2): the paper lets one vertex serve several edges, but to find such a crown is
    NP-complete. Lemma 2 and Rule 9 are for matched crowns only.
    """
    serving = vertices_of(crown.witness).intersection(crown.vertices)
    return len(serving) == len(crown.head)


def is_matched_crown_inside(G: Graph, crown: Crown, A: Set[Vertex], B: Set[Edge]) -> bool:
    """What Lemma 2 looks for: a matched crown with C inside A, and H inside B and not empty.

    Departure: the paper asks that C be non-empty. Once Rule 2 is exhausted every vertex spans an
    edge, so that is the same. Before then, an isolated vertex would be a crown with no head.
    """
    C, H = set(crown.vertices), set(crown.head)
    is_inside = C <= A and H <= B
    return is_inside and len(H) > 0 and is_crown(G, crown) and is_matched(crown)


def find_crown(G: Graph, A: Set[Vertex], B: Set[Edge]) -> Crown | None:
    """Lemma 2's search: the largest matched crown inside (A, B), where A avoids V(B).

    It matches vertices to edges that they span. Rule 2 must be exhausted, or it may miss a crown.

    Choice: any crown would do. The largest holds all others, so it depends on no order.
    """
    spans = candidates(G, A, B)
    partner = maximum_matching(spans)
    return crown_left_by(spans, partner)


def crown_left_by(spans: Spans, partner: Matching) -> Crown | None:
    """The largest matched crown among these vertices, read off a maximum matching.

    An unmatched edge is in no matched crown: call it lost. A vertex that spans a lost edge is in
    none either, so the edge matched to it is lost too. The vertices that span no lost edge are C.

    Departure: the paper cites the expansion lemma here, and gives no procedure.
    """
    spanned_by: dict[Edge, list[Vertex]] = {}  # for each edge, the vertices that span it
    for v in spans:
        for side in spans[v]:
            spanned_by.setdefault(side, []).append(v)

    def lost_with(side: Edge) -> list[Edge]:
        # Each of these vertices has a partner, or the matching would not be maximum.
        return [partner[v] for v in spanned_by[side]]

    unmatched = spanned_by.keys() - partner.values()
    lost = reach(unmatched, lost_with)
    C = [v for v in spans if lost.isdisjoint(spans[v])]
    if not C:
        return None
    return crown_of(C, partner)


def candidates(G: Graph, A: Set[Vertex], B: Set[Edge]) -> Spans:
    """Lemma 2's bipartite graph: each vertex of A that could be in C, with the edges that it spans.

    Repair (erratum 3): the paper leaves out only the vertices that have a neighbor in A. We also
    leave out those that span an edge outside B, or have a neighbor on no edge that they span.
    """
    ends = vertices_of(B)
    spans: dict[Vertex, list[Edge]] = {}
    for v in sorted(A):
        if G[v] and G[v] <= ends:  # so v has no neighbor in A, which avoids V(B)
            H = span(G, [v])
            if H <= B and G[v] == vertices_of(H):
                spans[v] = sorted(H)
    return spans


def crown_of(C: Iterable[Vertex], partner: Matching) -> Crown:
    """The crown on C. Each vertex with a partner gives that edge to H, and their triangle to P."""
    vertices = tuple(C)
    matched = sorted((partner[v], v) for v in vertices if v in partner)
    head = tuple(side for side, _ in matched)
    witness = tuple(triangle(v, *side) for side, v in matched)
    return Crown(vertices, head, witness)


def maximum_matching(spans: Spans) -> Matching:
    """Grow a matching along augmenting paths until there is none. Each round takes linear time."""
    partner: dict[Vertex, Edge] = {}
    while True:
        new_partners = along_augmenting_paths(spans, partner)
        if not new_partners:
            return partner
        partner.update(new_partners)


def along_augmenting_paths(spans: Spans, partner: Matching) -> Matching:
    """New partners that make the matching larger. There are none if it is maximum.

    An augmenting path leads from an unmatched vertex to an edge that it spans, on to the vertex
    matched to that edge, and so on, until it ends at an unmatched edge. If each vertex on the
    path takes the edge after it, one more vertex is matched.

    A search tree grows from each unmatched vertex, its root, until it meets an unmatched edge.
    The trees share nothing, so all the paths found can be used together.
    """
    # For each matched edge, the vertex that it is matched to.
    owner = {side: v for v, side in partner.items()}
    # For each edge in a tree, the vertex before it on the path from the root.
    reached_from: dict[Edge, Vertex] = {}
    # For each root whose tree has met an unmatched edge, that edge.
    end_of_path: dict[Vertex, Edge] = {}
    # The vertices still to search from, each after the root of its tree.
    waiting = deque((v, v) for v in spans if v not in partner)

    while waiting:
        root, v = waiting.popleft()
        for side in spans[v]:
            if root not in end_of_path and side not in reached_from:
                reached_from[side] = v
                if side in owner:
                    waiting.append((root, owner[side]))
                else:
                    end_of_path[root] = side

    # Walk each path back to its root. Each vertex hands its old edge to the vertex before it.
    new_partners: dict[Vertex, Edge] = {}
    for root, side in end_of_path.items():
        v = reached_from[side]
        new_partners[v] = side
        while v != root:
            old_edge = partner[v]
            v = reached_from[old_edge]
            new_partners[v] = old_edge
    return new_partners
