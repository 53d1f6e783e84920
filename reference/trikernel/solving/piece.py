"""One piece of a graph: its best solution and its bounds, first without HiGHS and then with."""

from collections.abc import Sequence

from trikernel.engine.instance import MutableInstance
from trikernel.graph import graph_from, triangle_count
from trikernel.paper.definitions import Edge, Graph, Problem, Vertex, edges
from trikernel.solving.bounds import Bounds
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
        self.best: Sequence[Part]
        if self.problem is Problem.PACKING:
            self.best = packing
            # A triangle takes two edges at each of its three vertices.
            self._bound = min(len(covering), sum(len(at) // 2 for at in graph.values()) // 3)
        else:
            self.best = covering
            # Mantel: n vertices have room for n^2 / 4 edges without a triangle.
            self._bound = max(len(packing), len(sides) - len(graph) ** 2 // 4)

    @property
    def bounds(self) -> Bounds:
        if self.problem is Problem.PACKING:
            return Bounds(len(self.best), self._bound)
        return Bounds(self._bound, len(self.best))

    def fits(self, seconds: float) -> bool:
        """Whether HiGHS may find anything in this time."""
        return self.triangles <= seconds * TRIANGLES_PER_SECOND

    def learn(self, found: Found) -> None:
        better, tighter = (max, min) if self.problem is Problem.PACKING else (min, max)
        if found.solution is not None:
            self.best = better(self.best, found.solution, key=len)
        if found.bound is not None:
            self._bound = tighter(self._bound, found.bound)
        if (now := self.bounds).lower > now.upper:
            raise CheckFailed(f"HiGHS left a piece with the bounds {now.lower} > {now.upper}")


def _uncut(graph: Graph) -> list[Edge]:
    """The edges that a greedy cut misses: at most half, and without them the graph is bipartite."""
    halves: tuple[set[Vertex], set[Vertex]] = (set(), set())
    for v in sorted(graph, key=lambda v: -len(graph[v])):
        min(halves, key=lambda half: len(half & graph[v])).add(v)
    return [(u, v) for u, v in edges(graph) if (u in halves[0]) == (v in halves[0])]


def _pruned(graph: Graph, covering: list[Edge]) -> list[Edge]:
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
