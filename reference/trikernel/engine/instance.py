"""An instance that is changed in place, step by step."""

from collections.abc import Collection, Iterable

from trikernel.graph import copy_of, edge_count, spanned_edges
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Instance,
    Problem,
    Triangle,
    Vertex,
    edge,
    edges,
    edges_of,
    spanners,
    triangle,
    vertices_of,
)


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
        self.unpacked = copy_of(graph)  # R
        self.free = set(graph)  # F
        for each in packing:
            self.pack(each)

    def snapshot(self) -> Instance:
        """The specification's value for the instance as it is now."""
        V, E, S = frozenset(self.graph), frozenset(edges(self.graph)), frozenset(self.packing)
        return Instance(V, E, self.k, self.problem, S, self.unused_vertex)

    def labeled_edges(self, region: set[Vertex] | None = None) -> set[Edge]:
        """L: the packed edges that a free vertex spans. With a region, one in that region."""
        free = self.free if region is None else self.free & region
        spanned = (side for v in free for side in spanned_edges(self.graph, v))
        return {side for side in spanned if side in self.packed_on}

    def triangles_freed_by(self, removed: Collection[Triangle]) -> list[Triangle]:
        """The triangles of G[R + E(removed)], given that S is maximal and so G[R] has none."""
        corners = vertices_of(removed)
        joined = {v: self.unpacked[v] & corners for v in corners}  # by an edge of R or a freed one
        for each in removed:
            for v in each:
                joined[v].update(each)
        found = {
            triangle(u, v, w)
            for each in removed
            for u, v in edges_of(each)
            for w in spanners(self.unpacked, u, v) | (joined[u] & joined[v])
            if w != u and w != v
        }
        return sorted(found)

    def pack(self, added: Triangle) -> None:
        self.packing.add(added)
        for u, v in edges_of(added):
            self.unpacked[u].remove(v)
            self.unpacked[v].remove(u)
            self.packed_on[u, v] = added
        for v in added:
            self.packed_at.setdefault(v, set()).add(added)
            self.free.discard(v)
            _compact(self.unpacked[v])
        _compact(self.free)

    def unpack(self, removed: Triangle) -> None:
        self.packing.remove(removed)
        for u, v in edges_of(removed):
            self.unpacked[u].add(v)
            self.unpacked[v].add(u)
            del self.packed_on[u, v]
        for v in removed:
            self.packed_at[v].remove(removed)
            if not self.packed_at[v]:
                del self.packed_at[v]
                self.free.add(v)

    def add_vertex(self, v: Vertex) -> None:
        self.graph[v], self.unpacked[v] = set(), set()
        self.free.add(v)
        self.unused_vertex = max(self.unused_vertex, v + 1)

    def add_edge(self, u: Vertex, v: Vertex) -> None:
        for graph in (self.graph, self.unpacked):
            graph[u].add(v)
            graph[v].add(u)
        self.edge_count += 1

    def delete_edge(self, u: Vertex, v: Vertex) -> None:
        """Delete uv. A packed triangle on it leaves S."""
        if packed := self.packed_on.get(edge(u, v)):
            self.unpack(packed)
        for graph in (self.graph, self.unpacked):
            graph[u].remove(v)
            graph[v].remove(u)
        self.edge_count -= 1

    def delete_vertex(self, v: Vertex) -> None:
        for u in list(self.graph[v]):
            self.delete_edge(u, v)
        del self.graph[v], self.unpacked[v]
        self.free.remove(v)
        _compact(self.free)


def _compact(vertices: set[Vertex]) -> None:
    """Rebuild a set that has shrunk: it takes as long to go through as it did at its largest."""
    if vertices.__sizeof__() > 500 * (len(vertices) + 10):
        kept = list(vertices)
        vertices.clear()
        vertices.update(kept)
