"""An instance that changes in place, and `apply`, which takes a step on it."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import combinations
from typing import assert_never

from trikernel.crowning.steps import Cap, Glue, RemoveOddCrown, Step, drop, packed_by
from trikernel.engine.mutable_graph import compact, copy_of, edge_count, spanned_edges
from trikernel.engine.spanners import HUB, Spanners
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Instance,
    Problem,
    Triangle,
    Vertex,
    edges_in,
    triangle,
)
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Swap,
)


class PackedEdges(Mapping[Edge, Triangle]):
    """E(S), each edge with its triangle. It reads `third`: a second table would slow each step."""

    def __init__(self, third: dict[Vertex, dict[Vertex, Vertex]]) -> None:
        self.third = third

    def __getitem__(self, side: Edge) -> Triangle:
        u, v = side
        return triangle(u, v, self.third[u][v])

    def __iter__(self) -> Iterator[Edge]:
        return ((u, v) for u, at in self.third.items() for v in at if u < v)

    def __len__(self) -> int:
        return sum(map(len, self.third.values())) // 2


class MutableInstance:
    """(G, k) and S, with the sets that the paper derives from them kept up to date.

    It works on its own copy of the graph. With k = None, Rules 1 and 5 never apply.
    """

    def __init__(
        self,
        graph: Graph,
        packing: Iterable[Triangle] = (),
        problem: Problem = Problem.PACKING,
        k: int | None = None,
    ) -> None:
        self.problem = problem
        self.k = k
        self.graph = copy_of(graph)  # G
        self.edge_count = edge_count(graph)  # m
        self.unused_vertex = max(graph, default=-1) + 1  # for Rule 4
        self.packing: set[Triangle] = set()  # S
        # V(S), where third[u][v] = w for each packed triangle uvw, in any order of its corners
        self.third: dict[Vertex, dict[Vertex, Vertex]] = {}
        self.packed_on = PackedEdges(self.third)
        self.unpacked = self.graph  # R. It is G itself until the first triangle is packed
        self.free = set(graph)  # F
        self.spanners = Spanners(self.graph)
        self.tips = self.spanners  # the spanners whose two edges are both in R
        self._copies = [self.spanners]  # of G, and of R once that is a graph of its own
        for each in packing:
            self.pack(each)

    def snapshot(self) -> Instance:
        """The specification's value for the instance as it is now."""
        E = frozenset((u, v) for u, at in self.graph.items() for v in at if u < v)
        V, S = frozenset(self.graph), frozenset(self.packing)
        return Instance(V, E, self.k, self.problem, S, self.unused_vertex)

    def labels(self, region: set[Vertex] | None = None) -> dict[Edge, Vertex]:
        """Each labeled edge, with the lowest free vertex that spans it.

        Given a region, only the free vertices in it count. It scans each edge at those vertices.
        """
        free = self.free if region is None else filter(self.free.__contains__, region)
        return {
            side: v
            for v in sorted(free, reverse=True)
            for side in spanned_edges(self.graph, v)
            if side[1] not in self.unpacked[side[0]]
        }

    def labeled_edges(self) -> set[Edge]:
        """L: the packed edges that a free vertex spans."""
        return set(self.labels())

    def pack(self, added: Triangle) -> None:
        if self.tips is self.spanners:
            self.unpacked = copy_of(self.graph)
            self.tips = Spanners(self.unpacked)
            self._copies.append(self.tips)
        self.packing.add(added)
        a, b, c = added
        for u, v in (a, b), (a, c), (b, c):
            self.unpacked[u].remove(v)
            self.unpacked[v].remove(u)
            if self.tips.kept:
                self.tips.follow(u, v)
        for v, x, y in (a, b, c), (b, a, c), (c, a, b):
            if third := self.third.get(v):
                third[x], third[y] = y, x
                if len(third) > HUB:
                    compact(self.unpacked[v])
            else:
                self.third[v] = {x: y, y: x}
                self.free.remove(v)

    def unpack(self, removed: Triangle) -> None:
        self.packing.remove(removed)
        a, b, c = removed
        for u, v in (a, b), (a, c), (b, c):
            self.unpacked[u].add(v)
            self.unpacked[v].add(u)
            if self.tips.kept:
                self.tips.follow(u, v)
        for v, x, y in (a, b, c), (b, a, c), (c, a, b):
            del self.third[v][x], self.third[v][y]
            if not self.third[v]:
                del self.third[v]
                self.free.add(v)

    def add_vertex(self, v: Vertex) -> None:
        for it in self._copies:
            it.graph[v] = set()
        self.free.add(v)
        self.unused_vertex = max(self.unused_vertex, v + 1)

    def add_edge(self, u: Vertex, v: Vertex) -> None:
        for it in self._copies:
            it.graph[u].add(v)
            it.graph[v].add(u)
            if it.kept:
                it.follow(u, v)
        self.edge_count += 1

    def delete_edge(self, u: Vertex, v: Vertex) -> None:
        """Delete uv. A packed triangle on it leaves S."""
        if v not in self.unpacked[u]:
            self.unpack(self.packed_on[u, v])
        for it in self._copies:
            it.graph[u].remove(v)
            it.graph[v].remove(u)
            if it.kept:
                it.follow(u, v)
        self.edge_count -= 1

    def delete_vertex(self, v: Vertex) -> None:
        for u in list(self.graph[v]):
            self.delete_edge(u, v)
        for it in self._copies:
            del it.graph[v]
        self.free.remove(v)


def apply(instance: MutableInstance, step: Step) -> None:
    """Take the step. The result must be what the specification's `after` gives."""
    match step:
        case DeleteEdge():
            instance.delete_edge(*step.edge)
        case DeleteVertex():
            instance.delete_vertex(step.vertex)
        case DeleteK4():
            for u, v in combinations(step.vertices, 2):
                instance.delete_edge(u, v)
        case Split():
            _split(instance, step)
        case Pack() | Swap():
            for removed in step.removed:
                instance.unpack(removed)
            for added in step.added:
                instance.pack(added)
        case RemoveCrown():
            for v in step.crown.vertices:
                instance.delete_vertex(v)
            for u, v in step.crown.head:
                instance.delete_edge(u, v)
        case Cap() | RemoveOddCrown():
            for u, v in sorted(edges_in(packed_by(step))):
                instance.delete_edge(u, v)
        case Glue():
            for v in step.vertices[1:]:
                instance.delete_vertex(v)
            for u in step.moved:
                instance.add_edge(step.vertices[0], u)
        case Decide():
            pass
        case _:
            assert_never(step)
    if instance.k is not None:
        instance.k -= drop(step, instance.problem)


def _split(instance: MutableInstance, step: Split) -> None:
    old, new = step.vertex, step.new_vertex
    third = instance.third.get(old, {})
    moving = [(u, third[u]) for u in step.part if u in third and u < third[u]]
    instance.add_vertex(new)
    for u in step.part:
        instance.delete_edge(old, u)
        instance.add_edge(new, u)
    for u, w in moving:
        instance.pack(triangle(new, u, w))
