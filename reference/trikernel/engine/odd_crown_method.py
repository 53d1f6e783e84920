"""The odd-crown method, with one packing that is turned in place and then turned back.

A component is left as soon as its packing shows the bound, which on most graphs a greedy one does.
One search takes time linear in the triangles at its holes, or polynomial if it needs the chase. At
worst a packing gets better O(m n^2) times, and each of O(m) odd crowns costs a pass over its
component.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Set
from itertools import islice
from random import Random

from trikernel.crowning.odd_crown_rules import last_step
from trikernel.crowning.odd_crowns import OddCrown, crown_on, near_sides, search_from
from trikernel.crowning.steps import RemoveOddCrown, Step
from trikernel.engine import crown_method
from trikernel.engine.instance import MutableInstance
from trikernel.engine.rules import find_trivial_answer
from trikernel.graph import pack_greedily
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Problem,
    Triangle,
    Vertex,
    components,
    edges_in,
    edges_of,
    opposite,
    reach,
    spanners,
    triangle,
    vertices_of,
)
from trikernel.paper.steps import Pack


def schedule(instance: MutableInstance, order: Random | None = None) -> Iterator[Step]:
    """Yield the steps. The caller applies each before it asks for the next."""
    if instance.problem is Problem.COVERING:  # for which an odd crown is not safe
        yield from crown_method.schedule(instance)
        return
    if not find_trivial_answer(instance):
        yield from _down_to_the_bound(instance)
    if instance.k is not None and (step := last_step(instance.snapshot())):
        yield step


def _down_to_the_bound(instance: MutableInstance) -> Iterator[Step]:
    graph, changed = instance.graph, set(instance.graph)
    packed: list[Triangle] = []
    while changed:
        first_new = instance.unused_vertex
        yield from crown_method.exhaust(instance, touched=changed)
        changed.update(range(first_new, instance.unused_vertex))
        parts, changed = [*components({v: graph[v] for v in sorted(changed) if v in graph})], set()
        for component in parts:
            packing, crowns = _packing_or_crowns(graph, component)
            packed += packing
            changed.update(component if crowns else ())
            for crown in crowns:  # one stays a crown when others go, if it keeps its own edges
                named = edges_in(crown.packing).union(crown.heads, *crown.rims)
                if all(v in graph[u] for u, v in named):
                    yield RemoveOddCrown(crown)
    if packed and not find_trivial_answer(instance):
        yield Pack(removed=(), added=tuple(packed))


def _packing_or_crowns(
    graph: Graph, component: Set[Vertex]
) -> tuple[list[Triangle], list[OddCrown]]:
    """A packing with n <= 2|S| + 1, or else at least one odd crown."""
    needed, vertices = len(component) // 2, sorted(component)
    sites = ((u, v) for u in vertices for v in sorted(graph[u]) if u < v)
    if len(greedy := list(islice(pack_greedily(graph, sites), needed))) == needed:
        return greedy, []
    search = _Search(graph, greedy, needed)
    for v in vertices:
        if search.at[v] and v not in search.done:
            search.grow_part_of(v)
    return (sorted({*search.on.values()}), []) if search.is_enough else ([], search.crowns)


class _Search:
    """Theorem D, again and again on one part K, which takes in each z that it can."""

    def __init__(self, graph: Graph, packing: Iterable[Triangle], needed: int) -> None:
        self.graph, self.needed = graph, needed
        self.on: dict[Edge, Triangle] = {}
        self.at: dict[Vertex, set[Triangle]] = defaultdict(set)
        self.crowns: list[OddCrown] = []
        self.done: set[Vertex] = set()  # the parts that have been grown
        self.trade((), packing)

    @property
    def is_enough(self) -> bool:
        return len(self.on) >= 3 * self.needed

    def trade(self, removed: Iterable[Triangle], added: Iterable[Triangle]) -> None:
        for each in removed:
            for side in edges_of(each):
                del self.on[side]
                self.at[opposite(each, side)].remove(each)
        for each in added:
            for side in edges_of(each):
                self.on[side] = each
                self.at[opposite(each, side)].add(each)

    def joined_to(self, starts: Iterable[Vertex], known: Set[Vertex]) -> frozenset[Vertex]:
        """What packed edges lead to, outside `known`, and no further than into a finished part."""
        return reach(
            (v for v in starts if v not in known),
            lambda v: (
                () if v in self.done else [u for T in self.at[v] for u in T if u not in known]
            ),
        )

    def grow_part_of(self, start: Vertex) -> None:
        """Unless this finds a crown or meets a finished part, K becomes the whole component."""
        graph, K = self.graph, set(self.joined_to([start], set()))
        waiting, tried = sorted(K), set[Vertex]()
        goes_on = self.done.isdisjoint(K)
        while waiting and goes_on and not self.is_enough:
            v = waiting.pop()
            for z in sorted({z for u in graph[v] & K for z in spanners(graph, u, v)} - K - tried):
                if z in K or not goes_on:
                    continue
                if isinstance(found := self.improve(K, z), OddCrown):
                    self.crowns.append(found)
                    tried.add(z)
                elif z in found:
                    K |= (new := self.joined_to(found, K))
                    waiting += sorted(new)
                    goes_on = self.done.isdisjoint(new)
                else:
                    K, waiting = set(found), sorted(found)
                    break
        self.done |= K

    def improve(self, K: set[Vertex], z: Vertex) -> OddCrown | Set[Vertex]:
        """An odd crown; or what a better packing joins to K, with z; or a smaller part, without."""
        graph, outside = self.graph, len(self.at[z])
        holes = {z}
        trail: list[tuple[Vertex, Iterator[Edge], list[Triangle], list[Triangle]]]
        trail = [(z, iter(near_sides(graph, K, z)), [], [])]
        while trail:
            c, sides, added, removed = trail[-1]
            if (side := next(sides, None)) is None:
                self.trade(added, removed)
                trail.pop()
                continue
            old, new = self.on.get(side), triangle(c, *side)
            if old is None:
                self.trade((), [new])
                return {z, *new}
            o = opposite(old, side)
            if len(self.at[o]) > 1 + (outside if o == z else 0):
                self.trade([old], [new])
                return self.cut_off(K, z) or {z}
            if o not in holes:
                self.trade([old], [new])
                holes.add(o)
                trail.append((o, iter(near_sides(graph, K, o)), [new], [old]))
        crown = crown_on(graph, K, {T for c in holes - {z} for T in self.at[c]}, holes)
        return crown if crown.room <= len(crown.packing) else self.with_the_chase(K, z)

    def with_the_chase(self, K: set[Vertex], z: Vertex) -> OddCrown | Set[Vertex]:
        """It is needed so seldom that the plain search is fast enough."""
        inside = frozenset(T for v in K for T in self.at[v])
        if isinstance(found := search_from(self.graph, K, inside, z), OddCrown):
            return found
        self.trade(inside, found)
        return self.cut_off(K, z) or vertices_of(found)

    def cut_off(self, K: set[Vertex], z: Vertex) -> set[Vertex]:
        """The vertices of K that packed edges no longer join to z."""
        return K - reach([z], lambda v: [u for T in self.at[v] for u in T if u in K])
