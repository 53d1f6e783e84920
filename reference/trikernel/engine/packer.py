"""Keeping S maximal and Rules 5-8 exhausted, by looking only near what has changed."""

from collections import Counter
from collections.abc import Generator, Iterable, Iterator, Sequence
from random import Random

from trikernel.crowning.steps import Step
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import pack_in_order
from trikernel.engine.spanners import HUB, OFTEN
from trikernel.paper.definitions import Edge, Triangle, Vertex, edge, edges, edges_of, triangle
from trikernel.paper.steps import Pack, Swap


class Packer:
    """Its methods yield steps, and the caller applies each before it asks for the next.

    After a step, the packed triangles near it are *pending*: Rules 6-8 are to be tried at them.
    An edge between two hubs may lie in very many triangles, and to scan it after each step would
    take quadratic time. So it is scanned at most OFTEN times. A swap that is overlooked for that
    reason is found by a later pass over a region that holds one of the hubs.
    """

    def __init__(self, instance: MutableInstance, order: Random | None) -> None:
        self.instance, self.order = instance, order
        self.pending: set[Triangle] = set()
        self.scans: Counter[Edge] = Counter()
        self.has_overlooked = False

    def start(self) -> Iterator[Step]:
        """Make S maximal, on a graph where nothing has been tried."""
        instance = self.instance
        if self.order:
            greedy = rules.find_greedy(instance, edges(instance.unpacked), self.order)
        else:
            greedy = Pack(removed=(), added=tuple(pack_in_order(instance.unpacked)))
        if greedy and greedy.added:
            yield greedy
        if answer := rules.find_large_packing(instance):
            yield answer
        self.pending = set(instance.packing)

    def refill(self, freed: Sequence[Edge], added: Iterable[Triangle] = ()) -> Iterator[Step]:
        """Make S maximal again, after these edges have left it and these triangles have come."""
        instance, unpacked, new = self.instance, self.instance.unpacked, list(added)
        for u, v in freed:
            if v in unpacked[u] and (tips := instance.tips.of(u, v)):
                new.append(triangle(u, v, self.order.choice(tips) if self.order else tips[0]))
                yield Pack(removed=(), added=(new[-1],))
        if answer := rules.find_large_packing(instance):
            yield answer
        for u, v in freed:
            if v in unpacked[u] and self._may_scan(u, v):  # it may be in a new page or bridge
                for w in instance.graph[u] & instance.graph[v]:
                    for end in u, v:
                        if w not in unpacked[end]:
                            self.pending.add(triangle(end, w, instance.third[end][w]))
        for packed in new:
            self.pending.add(packed)
            self.pending.update(self._helped_by(packed))

    def improve(self, region: set[Vertex] | None) -> Generator[Step, None, set[Edge]]:
        """Exhaust Rules 5-8 in the region or everywhere. Return the edges that it labels."""
        while True:
            while self.pending:
                for packed in sorted(self.pending):
                    self.pending.discard(packed)
                    if swap := self._swap_at(packed, self._may_scan):
                        yield from self._take(swap)
                self.pending = set(self.pending)  # an emptied set is as slow to read as it was
            labels = self.instance.labels(region)
            for swap in filter(None, self._pass_over(region, labels)):
                yield from self._take(swap)
            if not self.pending:
                return set(labels)

    def _pass_over(
        self, region: set[Vertex] | None, labels: dict[Edge, Vertex]
    ) -> Iterator[Swap | None]:
        """Try Rule 8 at every labeled edge, and then Rules 6-8 if a scan has been skipped."""
        instance = self.instance
        may_scan = rules.anywhere if region is None else lambda u, v: u in region or v in region
        for (u, v), tip in sorted(labels.items()):
            if tip in instance.free and v not in instance.unpacked[u]:
                yield rules.find_wider_pair(instance, (u, v), tip, may_scan)
        if self.has_overlooked:
            self.has_overlooked = region is not None
            near = instance.packing if region is None else set(self._packed_at(region))
            for packed in sorted(near):
                yield self._swap_at(packed, may_scan)

    def _swap_at(self, packed: Triangle, may_scan: rules.MayScan) -> Swap | None:
        """Rule 6, 7 or 8 at a triangle, unless an earlier swap has taken it out of S."""
        instance = self.instance
        if packed not in instance.packing or not (tips := rules.tips_of(instance, packed)):
            return None
        if swap := rules.find_one_for_two(packed, tips) or rules.find_two_for_three(
            instance, packed, tips, may_scan
        ):
            return swap
        for side, few in zip(edges_of(packed), tips.values(), strict=True):
            for tip in few:
                if tip in instance.free:
                    if swap := rules.find_wider_pair(instance, side, tip, may_scan):
                        return swap
                    break
        return None

    def _take(self, swap: Swap) -> Iterator[Step]:
        yield swap
        old = [each for each in swap.removed if each not in swap.added]
        new = [each for each in swap.added if each not in swap.removed]
        yield from self.refill([side for each in old for side in edges_of(each)], new)

    def _helped_by(self, packed: Triangle) -> Iterator[Triangle]:
        """The packed triangles that may now be swapped along with this new one.

        Only swaps that use no page of the new triangle count. The others are found at it.
        """
        instance, (u, v, w) = self.instance, packed
        for shared, a, b in (u, v, w), (v, u, w), (w, u, v):
            third = instance.third[shared]
            if len(third) == 4:  # Rule 8 may now turn the one other triangle away from this corner
                yield from self._packed_at([shared])
            elif len(third) > 4 and instance.unpacked[b] and self._may_scan(shared, a):
                for x in rules.bridges(instance, shared, a):
                    if third[x] in instance.unpacked[b]:  # two bridges, for Rule 7
                        yield triangle(shared, x, third[x])

    def _packed_at(self, corners: Iterable[Vertex]) -> list[Triangle]:
        third = self.instance.third
        return [triangle(v, x, y) for v in corners for x, y in third.get(v, {}).items() if x < y]

    def _may_scan(self, u: Vertex, v: Vertex) -> bool:
        graph = self.instance.graph
        if len(graph[u]) <= HUB or len(graph[v]) <= HUB:
            return True
        self.scans[edge(u, v)] += 1
        if self.scans[edge(u, v)] <= OFTEN:
            return True
        self.has_overlooked = True
        return False
