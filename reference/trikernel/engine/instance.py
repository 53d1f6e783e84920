"""An instance that is changed in place, step by step."""

from collections.abc import Iterable

from trikernel.engine.spanners import HUB, Spanners
from trikernel.graph import copy_of, edge_count, spanned_edges
from trikernel.paper.definitions import Edge, Graph, Instance, Problem, Triangle, Vertex, edge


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
        self.packed_on: dict[Edge, Triangle] = {}  # E(S), each edge with its triangle
        self.packed_at: dict[Vertex, set[Triangle]] = {}  # V(S), each vertex with its triangles
        self.unpacked = self.graph  # R, which is no copy until something is packed
        self.free = set(graph)  # F
        self.spanners = Spanners(self.graph)
        self.tips = self.spanners  # the spanners whose two edges are both in R
        self._copies = [self.spanners]
        for each in packing:
            self.pack(each)

    def snapshot(self) -> Instance:
        """The specification's value for the instance as it is now."""
        E = frozenset((u, v) for u, at in self.graph.items() for v in at if u < v)
        V, S = frozenset(self.graph), frozenset(self.packing)
        return Instance(V, E, self.k, self.problem, S, self.unused_vertex)

    def labels(self, region: set[Vertex] | None = None) -> dict[Edge, Vertex]:
        """Each packed edge that a free vertex spans, with the lowest. With a region, one in it.

        It scans each edge at those vertices.
        """
        free = self.free if region is None else filter(self.free.__contains__, region)
        return {
            side: v
            for v in sorted(free, reverse=True)
            for side in spanned_edges(self.graph, v)
            if side in self.packed_on
        }

    def labeled_edges(self) -> set[Edge]:
        """L."""
        return set(self.labels())

    def pack(self, added: Triangle) -> None:
        if self.tips is self.spanners:
            self.unpacked = copy_of(self.graph)
            self.tips = Spanners(self.unpacked)
            self._copies.append(self.tips)
        self.packing.add(added)
        a, b, c = added
        for u, v in (a, b), (a, c), (b, c):
            self.packed_on[u, v] = added
            self.unpacked[u].remove(v)
            self.unpacked[v].remove(u)
            if self.tips.kept:
                self.tips.follow(u, v)
        for v in added:
            if v in self.packed_at:
                self.packed_at[v].add(added)
                if len(self.graph[v]) > HUB:
                    _compact(self.unpacked[v])
            else:
                self.packed_at[v] = {added}
                self.free.remove(v)

    def unpack(self, removed: Triangle) -> None:
        self.packing.remove(removed)
        a, b, c = removed
        for u, v in (a, b), (a, c), (b, c):
            del self.packed_on[u, v]
            self.unpacked[u].add(v)
            self.unpacked[v].add(u)
            if self.tips.kept:
                self.tips.follow(u, v)
        for v in removed:
            self.packed_at[v].remove(removed)
            if not self.packed_at[v]:
                del self.packed_at[v]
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
            self.unpack(self.packed_on[edge(u, v)])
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


def _compact(vertices: set[Vertex]) -> None:
    """Rebuild a set that has shrunk: it takes as long to go through as it did at its largest."""
    if vertices.__sizeof__() > 500 * (len(vertices) + 10):
        kept = list(vertices)
        vertices.clear()
        vertices.update(kept)
