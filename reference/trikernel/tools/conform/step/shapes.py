"""What makes two instances alike, for a program that has to find a step in them.

A step's *shape* is what is left of it without the numbers of its vertices. An instance's *setting*
is what else a search may stumble on. They only group the cases: no verdict rests on them.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import combinations

from trikernel.paper.crowns import candidates
from trikernel.paper.definitions import (
    Graph,
    Instance,
    Triangle,
    Vertex,
    components,
    edges,
    edges_in,
    edges_of,
    graph_of,
    span,
    spanners,
    vertices_of,
)
from trikernel.paper.rules import free_vertices, labeled_edges, unpacked_edges
from trikernel.paper.steps import DeleteEdge, DeleteK4, DeleteVertex, RemoveCrown, Split, Step, Swap


def shape_of(instance: Instance, step: Step) -> Hashable:
    G = instance.G
    match step:
        case DeleteEdge(side):
            return _bag((min(len(G[v]), 3), bool(span(G, [v]))) for v in side)
        case DeleteVertex(v):
            return min(len(G[v]), 2)
        case DeleteK4(four):
            return sum(len(G[v]) > 3 for v in four)
        case Split(v, part):
            rest = {u: G[u] - {v} for u in G if u != v}
            cuts_the_graph = not any(G[v] <= each for each in components(rest))
            return cuts_the_graph, _bag(min(n, 4) for n in (len(part), len(G[v]) - len(part)))
        case Swap(_, removed, added):
            old, new = _corners(removed), _corners(added)
            packed = edges_in(removed)
            return _bag(
                (len(packed.intersection(edges_of(T))), _bag((old[v], new[v]) for v in T))
                for T in added
            )
        case RemoveCrown(crown):
            F = free_vertices(instance)
            C = crown.vertices
            return len(crown.head), _bag((v in F, min(len(span(G, [v])), 3)) for v in C)
    return None


def setting_of(instance: Instance, rule: int, steps: Sequence[Step]) -> Hashable:
    G, count = instance.G, min(len(steps), 3)
    if rule == 3:
        return count, min(_k4_patterns(G), default=None), min(len(G) // 3, 4)
    if rule == 4:
        links = [graph_of(span(G, [v])) for v in G]
        paths = [len(it) for it in links if max(map(len, it.values())) <= 2]
        return count, max(paths, default=0), max(map(len, links)) // 3
    if rule == 9:
        return _crown_setting(instance, steps)
    if rule >= 6:
        return count, _swap_setting(instance, [it for it in steps if isinstance(it, Swap)])
    return count, len(G), len(list(components(G))) > 1


def _k4_patterns(G: Graph) -> Iterable[tuple[int, ...]]:
    """For each K4, which of its edges lie in another triangle, as the degrees that they give it."""
    for side in edges(G):
        for u, v in combinations(spanners(G, *side), 2):
            if v in G[u]:
                shared = [it for it in combinations((*side, u, v), 2) if len(spanners(G, *it)) > 2]
                ends = Counter(w for each in shared for w in each)
                yield len(shared), *sorted(ends.values())


def _swap_setting(instance: Instance, swaps: Sequence[Swap]) -> Hashable:
    """The other triangles on the old edges, and the other packed triangles at the step."""
    R = graph_of(unpacked_edges(instance), instance.V)

    def tips(T: Triangle) -> tuple[int, ...]:
        on_each = [spanners(R, *side) for side in edges_of(T)]
        return len(set[Vertex]().union(*on_each)), *sorted(min(len(it), 3) for it in on_each)

    if not swaps:
        return max(map(tips, instance.S)), min(len(labeled_edges(instance)), 3)
    old, new = swaps[0].removed, swaps[0].added
    others, own = vertices_of(instance.S.difference(old)), vertices_of(old)
    at_the_step = len(own & others), len(vertices_of(new) & others - own)
    return _bag(tips(T) for T in old), at_the_step


def _crown_setting(instance: Instance, steps: Sequence[Step]) -> Hashable:
    """How much Lemma 2's search must leave out, before the matching and after it."""
    G, L = instance.G, labeled_edges(instance)
    A = instance.V - vertices_of(L)
    spans = candidates(G, A, L)
    crowned = {v for it in steps if isinstance(it, RemoveCrown) for v in it.crown.vertices}
    unfit = [v for v in A - spans.keys() if span(G, [v]) & L]
    lost = spans.keys() - crowned
    unmatched = {side for v in lost for side in spans[v]}
    both_in_A = any(G[v] & A for v in unfit), any(G[v].isdisjoint(A) for v in unfit)
    return min(len(crowned), 6), min(len(lost), 4), min(len(unmatched), 5), both_in_A


def _corners(triangles: Iterable[Triangle]) -> Counter[Vertex]:
    return Counter(v for T in triangles for v in T)


def _bag(items: Iterable[Hashable]) -> Hashable:
    """The items in no order, with their repeats."""
    return frozenset(Counter(items).items())
