"""Where Rules 6-9 can apply, so that nobody has to try every pair of packed triangles.

S is maximal throughout. A packed triangle is *open* if one of its edges forms a triangle with two
edges of R. A *bridge* is a triangle with one edge in R and one in each of two packed triangles.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, permutations

from trikernel.crowning.steps import Step
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import Edge, Triangle, Vertex, edge, edges, opposite, spanners


def is_open(instance: MutableInstance, packed: Triangle) -> bool:
    """Rule 6 needs an open triangle, and Rule 7 needs one in its pair."""
    u, v, w = (instance.unpacked[corner] for corner in packed)
    return not (u.isdisjoint(v) and u.isdisjoint(w) and v.isdisjoint(w))


def bridged(instance: MutableInstance, packed: Triangle) -> Iterator[Triangle]:
    """The packed triangle at the other end of each bridge."""
    for shared, own in permutations(packed, 2):
        for far in instance.unpacked[own] & instance.graph[shared]:
            if other := instance.packed_on.get(edge(shared, far)):
                yield other


def rule_7_pairs(instance: MutableInstance, packed: Triangle) -> Iterator[rules.Pair]:
    """For an open triangle, where Rule 6 is exhausted.

    Each of the pair then makes room for one new triangle alone, so the three are one bridge
    between two open triangles, or two bridges from an open one.
    """
    for other, bridges in sorted(Counter(bridged(instance, packed)).items()):
        if bridges > 1 or is_open(instance, other):
            yield (packed, other)


def rule_8_pairs(instance: MutableInstance, labeled: Edge) -> Iterator[rules.Pair]:
    """Two triangles on six vertices take in a free vertex, so one stands on a labeled edge.

    Any other triangle at the vertex opposite that edge will do for the pair. Failing that, the
    opposite vertex must span an edge of the other triangle, which makes two bridges.
    """
    packed = instance.packed_on[labeled]
    at_opposite = instance.packed_at[opposite(packed, labeled)]
    if len(at_opposite) > 1:
        yield (packed, min(at_opposite - {packed}))
    for other, bridges in sorted(Counter(bridged(instance, packed)).items()):
        if bridges > 1:
            yield (packed, other)


def rule_9_vertices(instance: MutableInstance, region: set[Vertex] | None = None) -> set[Vertex]:
    """A crown vertex spans only labeled edges, so it is free or opposite one."""
    labeled = instance.labeled_edges(region)
    free = instance.free if region is None else instance.free & region
    return free | {opposite(instance.packed_on[side], side) for side in labeled}


def packed_near(instance: MutableInstance, sites: Iterable[Edge]) -> Iterator[Triangle]:
    """The packed triangles for which these edges, now in R, may have made an opening or bridge."""
    for u, v in sites:
        if v in instance.unpacked[u]:
            for w in spanners(instance.graph, u, v):
                for side in (edge(u, w), edge(v, w)):
                    if packed := instance.packed_on.get(side):
                        yield packed


# Each rule, tried at every site where it can apply.
EVERYWHERE: dict[int, Callable[[MutableInstance], Iterable[Step | None]]] = {
    1: lambda it: [rules.find_trivial_answer(it)],
    2: lambda it: chain(
        (rules.find_idle_edge(it, site) for site in edges(it.graph)),
        (rules.find_idle_vertex(it, v) for v in sorted(it.graph)),
    ),
    3: lambda it: (rules.find_lone_k4(it, site) for site in edges(it.graph)),
    4: lambda it: (
        rules.find_split(it, v, min(it.graph[v])) for v in sorted(it.graph) if it.graph[v]
    ),
    5: lambda it: [rules.find_large_packing(it)],
    6: lambda it: (rules.find_one_for_two(it, each) for each in _open_triangles(it)),
    7: lambda it: (rules.find_two_for_three(it, pair) for pair in _all_rule_7_pairs(it)),
    8: lambda it: (
        rules.find_wider_pair(it, pair)
        for side in sorted(it.labeled_edges())
        for pair in rule_8_pairs(it, side)
    ),
    9: lambda it: [rules.find_labeled_crown(it, it.graph)],
}


def still_applies(instance: MutableInstance, rule: int) -> Step | None:
    """A step of this rule, if the specification has one, in time that suits a large graph."""
    return next(filter(None, EVERYWHERE[rule](instance)), None)


def _open_triangles(instance: MutableInstance) -> Iterator[Triangle]:
    return (each for each in sorted(instance.packing) if is_open(instance, each))


def _all_rule_7_pairs(instance: MutableInstance) -> Iterator[rules.Pair]:
    for packed in _open_triangles(instance):
        # Where Rule 6 applies, so does Rule 7, with any second triangle taken out and put back.
        if len(instance.packing) > 1 and rules.find_one_for_two(instance, packed):
            yield (packed, min(instance.packing - {packed}))
        yield from rule_7_pairs(instance, packed)
