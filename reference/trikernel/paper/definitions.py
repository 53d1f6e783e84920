"""Section 2: graphs, triangles, packings and the two problems."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Set
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import TypeVar

Vertex = int
Edge = tuple[Vertex, Vertex]  # sorted, so that it has one spelling
Triangle = tuple[Vertex, Vertex, Vertex]  # sorted too
Graph = Mapping[Vertex, Set[Vertex]]  # G[v] is N(v)
Node = TypeVar("Node")  # whatever `reach` walks over: vertices, or edges


class Problem(StrEnum):
    PACKING = "packing"  # ETP: are there k triangles, no two of which share an edge?
    COVERING = "covering"  # ETC: can deleting at most k edges destroy every triangle?

    def is_yes(self, optimum: int, k: int) -> bool:
        """The answer, given the size of a largest packing or of a smallest covering."""
        if self is Problem.PACKING:
            return optimum >= k
        return optimum <= k


@dataclass(frozen=True)
class Instance:
    """A question (G, k), with the packing S that Rules 5-9 work on.

    Departure: k may be None, to reduce a graph for every k at once. Rules 1 and 5 then never apply.
    """

    V: frozenset[Vertex]
    E: frozenset[Edge]
    k: int | None
    problem: Problem
    S: frozenset[Triangle]
    spare: Vertex  # no vertex has had this number or a higher one, so Rule 4 may use it

    @cached_property
    def G(self) -> Graph:
        """The graph (V, E)."""
        return graph_of(self.E, self.V)


def edge(u: Vertex, v: Vertex) -> Edge:
    """The edge uv."""
    return (u, v) if u < v else (v, u)


def triangle(u: Vertex, v: Vertex, w: Vertex) -> Triangle:
    """The triangle uvw."""
    a, b, c = sorted((u, v, w))
    return (a, b, c)


def edges_of(triangle: Triangle) -> tuple[Edge, Edge, Edge]:
    """The three edges of a triangle, also called its sides."""
    u, v, w = triangle
    return ((u, v), (u, w), (v, w))


def opposite(triangle: Triangle, side: Edge) -> Vertex:
    """The vertex of a triangle that is not an end of this side. Any other edge is refused."""
    others = set(triangle).difference(side)
    if len(others) != 1:
        raise ValueError(f"{side} is not a side of the triangle {triangle}")
    return others.pop()


def vertices_of(parts: Iterable[Edge | Triangle]) -> frozenset[Vertex]:
    """V(L) for a set L of edges, and V(S) for a set S of triangles."""
    return frozenset(v for part in parts for v in part)


def edges_in(S: Iterable[Triangle]) -> frozenset[Edge]:
    """E(S): the edges of these triangles."""
    return frozenset(side for each in S for side in edges_of(each))


def graph_of(E: Iterable[Edge], V: Iterable[Vertex] = ()) -> Graph:
    """The graph that the edges E span, with any further vertices V."""
    N: dict[Vertex, list[Vertex]] = {v: [] for v in V}
    for u, v in E:
        N.setdefault(u, []).append(v)
        N.setdefault(v, []).append(u)
    return {v: frozenset(N[v]) for v in N}


def edges(G: Graph) -> list[Edge]:
    """E(G), in order."""
    return [(u, v) for u in sorted(G) for v in sorted(G[u]) if u < v]


def spanners(G: Graph, u: Vertex, v: Vertex) -> Set[Vertex]:
    """The vertices that span the edge uv, which means that they form a triangle with it."""
    return G[u] & G[v]


def span(G: Graph, vertices: Iterable[Vertex]) -> frozenset[Edge]:
    """The edges that any of these vertices spans."""
    return frozenset((u, w) for v in vertices for u in G[v] for w in spanners(G, v, u) if u < w)


def triangles(G: Graph) -> Iterator[Triangle]:
    """Every triangle once, in order."""
    return ((u, v, w) for u, v in edges(G) for w in sorted(spanners(G, u, v)) if v < w)


def is_triangle(G: Graph, triangle: Triangle) -> bool:
    """All three sides are edges of G."""
    return all(v in G.get(u, ()) for u, v in edges_of(triangle))


def is_independent(G: Graph, vertices: Set[Vertex]) -> bool:
    """No edge joins two of these vertices."""
    return all(G[v].isdisjoint(vertices) for v in vertices)


def are_edge_disjoint(triangles: Collection[Triangle]) -> bool:
    """No two of these triangles share an edge."""
    return len(edges_in(triangles)) == 3 * len(triangles)


def is_packing(G: Graph, S: Collection[Triangle]) -> bool:
    """S is an edge triangle packing: triangles of G, no two of which share an edge."""
    return all(is_triangle(G, each) for each in S) and are_edge_disjoint(S)


def reach(starts: Iterable[Node], following: Callable[[Node], Iterable[Node]]) -> frozenset[Node]:
    """The starts, and all that can be reached from them by steps from x to `following(x)`."""
    found = set(starts)
    waiting = list(found)
    while waiting:
        node = waiting.pop()
        new = set(following(node)) - found
        found |= new
        waiting += new
    return frozenset(found)


def components(G: Graph) -> Iterator[frozenset[Vertex]]:
    """The vertex sets of the connected components, in the order in which G lists its vertices."""
    seen: set[Vertex] = set()
    for v in G:
        if v not in seen:
            component = reach([v], lambda u: G[u])
            seen |= component
            yield component
