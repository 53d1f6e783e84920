"""Finding a crown, with no set given. Every vertex and edge must lie in a triangle."""

from collections.abc import Iterator

from trikernel.paper.crowns import Crown, crown_of, maximum_matching
from trikernel.paper.definitions import Graph, Vertex, is_independent, reach, span


def matched_crowns(G: Graph) -> Iterator[Crown]:
    """Some matched crowns, and at least one if there is any.

    Take a maximum matching of all vertices to edges that they span. An *arc* leads from v to u if
    v spans the edge matched to u. A vertex is *blocked* if it can reach one that spans an
    unmatched edge. What any other vertex reaches spans only its own matched edges, so it is a
    crown if it is independent. If there is any crown, then by Fact 0 one of these sets is.
    With t triangles listed, it takes O(nt) time.
    """
    spans = {v: sorted(span(G, [v])) for v in sorted(G)}
    partner = maximum_matching(spans)
    # For each matched edge, the vertex that it is matched to.
    owner = {side: v for v, side in partner.items()}
    # For each vertex, where its arcs lead, and where the arcs into it come from.
    arcs = {v: {owner[side] for side in spans[v] if side in owner} for v in spans}
    arcs_into: dict[Vertex, list[Vertex]] = {v: [] for v in arcs}
    for v in arcs:
        for u in arcs[v]:
            arcs_into[u].append(v)

    span_unmatched = [v for v in spans if any(side not in owner for side in spans[v])]
    blocked = reach(span_unmatched, lambda u: arcs_into[u])
    for v in sorted(G.keys() - blocked):
        C = reach([v], lambda u: arcs[u])
        if spans[v] and is_independent(G, C):
            yield crown_of(sorted(C), partner)
