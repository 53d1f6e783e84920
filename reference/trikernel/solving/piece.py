"""A piece of the core: its best solution and its bounds, first for free and then from HiGHS."""

from collections.abc import Sequence

from trikernel.engine.instance import MutableInstance
from trikernel.graph import MutableGraph, graph_from, triangle_count
from trikernel.paper.definitions import Edge, Problem, Vertex, edges
from trikernel.solving.exact import Found, Part

# HiGHS takes about 1 kB for a triangle, and with more than this for each second it finds nothing.
TRIANGLES_PER_SECOND = 20_000


class CheckFailed(RuntimeError):
    """A solution or a bound turned out to be wrong."""


class Piece:
    """Edges that share no triangle with any others, with the best solution and bounds so far."""

    def __init__(self, sides: list[Edge], instance: MutableInstance) -> None:
        self.edges, self.problem = sides, instance.problem
        graph = graph_from(sides)
        self.triangles = triangle_count(graph)
        packed = [side for side in sides if side in instance.packed_on]
        packing = sorted({instance.packed_on[side] for side in packed})
        covering = min(_pruned(graph, packed), _pruned(graph, _uncut(graph)), key=len)
        # |S| <= packing <= covering <= 3|S|, since S is maximal and so its edges are a covering.
        self.lower, self.upper = len(packing), len(covering)
        self.best: Sequence[Part] = covering
        if self.problem is Problem.PACKING:
            self.best = packing
            # A triangle takes two edges at each of its three vertices.
            self.upper = min(self.upper, sum(len(at) // 2 for at in graph.values()) // 3)
        else:
            # Mantel: n vertices have room for n^2 / 4 edges without a triangle.
            self.lower = max(self.lower, len(sides) - len(graph) ** 2 // 4)

    def fits(self, seconds: float) -> bool:
        return self.triangles <= seconds * TRIANGLES_PER_SECOND

    def learn(self, found: Found) -> None:
        packing = self.problem is Problem.PACKING
        if (new := found.solution) is not None:
            if packing and len(new) > self.lower:
                self.best, self.lower = new, len(new)
            elif not packing and len(new) < self.upper:
                self.best, self.upper = new, len(new)
        if found.bound is not None:
            if packing:
                self.upper = min(self.upper, found.bound)
            else:
                self.lower = max(self.lower, found.bound)
        if self.lower > self.upper:
            raise CheckFailed(f"HiGHS left a piece with the bounds {self.lower} > {self.upper}")


def _uncut(graph: MutableGraph) -> list[Edge]:
    """The edges that a greedy cut misses: at most half, and without them the graph is bipartite."""
    halves: tuple[set[Vertex], set[Vertex]] = (set(), set())
    for v in sorted(graph, key=lambda v: -len(graph[v])):
        min(halves, key=lambda half: len(half & graph[v])).add(v)
    return [(u, v) for u, v in edges(graph) if (u in halves[0]) == (v in halves[0])]


def _pruned(graph: MutableGraph, covering: list[Edge]) -> list[Edge]:
    """The covering, less each edge that can go back without closing a triangle."""
    rest = graph_from(set(edges(graph)).difference(covering), graph)
    needed = []
    for u, v in covering:
        if rest[u].isdisjoint(rest[v]):
            rest[u].add(v)
            rest[v].add(u)
        else:
            needed.append((u, v))
    return needed
