"""Sections 2 and 4.2: the two problems, and an instance (G, k) together with its packing S."""

from collections.abc import Collection, Iterable
from enum import StrEnum

from trikernel.graph import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    copy_of,
    edge,
    edge_count,
    edges_of,
    is_triangle,
    spanned_edges,
    spanners,
    triangle,
    vertices_of,
)


class Problem(StrEnum):
    PACKING = "packing"  # ETP: are there at least k edge-disjoint triangles?
    COVERING = "covering"  # ETC: do at most k edges meet every triangle?

    def is_yes(self, optimum: int, k: int) -> bool:
        return optimum >= k if self is Problem.PACKING else optimum <= k


class Method(StrEnum):
    PAPER = "paper"  # the nine rules: 3k vertices
    CROWN = "crown"  # any matched crown: 2k for covering, 5k/2 for packing


def are_edge_disjoint(triangles: Collection[Triangle]) -> bool:
    return len({side for each in triangles for side in edges_of(each)}) == 3 * len(triangles)


def is_packing(graph: Graph, triangles: Collection[Triangle]) -> bool:
    return all(is_triangle(graph, each) for each in triangles) and are_edge_disjoint(triangles)


def is_covering(graph: Graph, cover: Collection[Edge]) -> bool:
    """Whether these are distinct edges of the graph, and deleting them leaves no triangle."""
    rest = graph | {v: set(graph.get(v, ())) for v in vertices_of(cover)}
    for u, v in cover:
        if v not in rest[u]:
            return False
        rest[u].remove(v)
        rest[v].remove(u)
    return all(at.isdisjoint(rest[v]) for u, at in rest.items() for v in at if u < v)


class Instance:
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
