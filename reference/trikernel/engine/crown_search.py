"""The search of `crowning/search.py`, made to find many crowns at once and in any region.

Arcs and blocked vertices are as defined there. A non-empty independent set that no arc leaves, with
no blocked vertex, is a crown. If there is any crown, then by Fact 0 some strong component is one.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice

from trikernel.engine.matching import maximum_matching
from trikernel.engine.mutable_graph import spanned_edges
from trikernel.engine.strong_components import Arcs, sinks_first
from trikernel.paper.crowns import Crown, crown_of
from trikernel.paper.definitions import Edge, Graph, Vertex, is_independent


@dataclass(frozen=True)
class Matching:
    partner: dict[Vertex, Edge]  # each matched vertex with its edge
    blocked: list[Vertex]  # each spans an unmatched edge, or has an arc to an earlier one
    arcs: Arcs  # those of every vertex that is not blocked


def find_crown(graph: Graph, among: Iterable[Vertex]) -> Crown | None:
    """A matched crown with C among these vertices, if there is one.

    It unites many crowns: a strong component joins C if no arc leaves C then, and C stays
    independent.

    It costs one `match`, and O(m + t) more.
    """
    matching = match(graph, among)
    kept: set[Vertex] = set()
    for component in sinks_first(matching.arcs):
        closed = all(u in kept or u in component for v in component for u in matching.arcs[v])
        apart = all(graph[v].isdisjoint(kept) for v in component)
        if closed and apart and is_independent(graph, component):
            kept |= component
    return crown_of(sorted(kept), matching.partner) if kept else None


def match(graph: Graph, among: Iterable[Vertex]) -> Matching:
    """A maximum matching of these vertices to edges that they span.

    A dense graph has too many triangles to list, so each vertex offers only a few of its edges at
    first. If no unmatched vertex is then blocked, there is no augmenting path among all the edges
    either, so by Berge's theorem the matching is maximum.

    The offers double O(log n) times, with a pass each time. The matchings add O(t sqrt(n)).
    """
    vertices, share = sorted(among), 1
    while True:
        offers = {v: [*islice(spanned_edges(graph, v), share * len(graph[v]))] for v in vertices}
        matching = _with_arcs(graph, vertices, maximum_matching(offers))
        if all(v in matching.partner for v in matching.blocked):
            return matching
        share *= 2


def _with_arcs(graph: Graph, vertices: list[Vertex], partner: dict[Vertex, Edge]) -> Matching:
    owner = {side: v for v, side in partner.items()}
    arcs = {
        v: {owner[side] for side in spanned_edges(graph, v)}
        for v in vertices
        if all(side in owner for side in spanned_edges(graph, v))
    }
    blocked = reaching(arcs, [v for v in vertices if v not in arcs])
    for v in blocked:
        arcs.pop(v, None)
    return Matching(partner, blocked, arcs)


def reaching(arcs: Arcs, targets: list[Vertex]) -> list[Vertex]:
    """The targets, then all that can reach them. Each of those has an arc to an earlier one.

    It takes linear time.
    """
    tails: dict[Vertex, list[Vertex]] = {}
    for v, heads in arcs.items():
        for u in heads:
            tails.setdefault(u, []).append(v)
    found, seen = list(targets), set(targets)
    for u in found:  # which grows as we go
        new = [v for v in tails.get(u, ()) if v not in seen]
        found += new
        seen.update(new)
    return found


def ordered_matching(graph: Graph) -> list[tuple[Vertex, Edge]]:
    """Each vertex of an irreducible graph, with an edge of its own among those it spans.

    Each vertex spans an unmatched edge, or spans the edge of an earlier vertex, or reaches two
    adjacent vertices along arcs. A crown would span only its own matched edges, so its earliest
    vertex could do none of the three. For any other graph the list shows nothing.

    It costs one `match`, and O(m + t) more.
    """
    matching = match(graph, graph)
    arcs = matching.arcs
    sinks = [min(each) for each in sinks_first(arcs) if all(arcs[v] <= each for v in each)]
    order = reaching(arcs, sinks) + matching.blocked
    return [(v, matching.partner[v]) for v in order if v in matching.partner]
