"""One piece of a graph: its best solution and its bounds, at first and as searches improve them."""

from collections.abc import Sequence
from typing import Any, cast

from trikernel.engine.mutable_graph import (
    copy_of,
    graph_from,
    is_covering,
    pack_greedily,
    triangle_count,
)
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Problem,
    Triangle,
    Vertex,
    edges,
    edges_of,
    is_packing,
)
from trikernel.tools.solve.bounds import Bounds
from trikernel.tools.solve.exact import Found, Part

# HiGHS takes about 1 kB for a triangle, and with more than this for each second it finds nothing.
TRIANGLES_PER_SECOND = 20_000


class CheckFailed(RuntimeError):
    """A solution or a bound turned out to be wrong."""


class Piece:
    """Edges that share no triangle with any others, with the best solution and bound so far."""

    def __init__(self, sides: list[Edge], problem: Problem) -> None:
        self.edges, self.problem = sides, problem
        self.best: Sequence[Part]
        self.bound: int  # no packing is larger; no covering is smaller
        if len(sides) == 3:  # most pieces of a sparse graph
            lone = (*sides[0], sides[1][1]) if problem is Problem.PACKING else sides[0]
            self.triangles, self.best, self.bound = 1, [lone], 1
        else:
            graph = graph_from(sides)
            self.triangles = triangle_count(graph)
            self.best, self.bound = at_a_glance(graph, problem, [])
        self.start: Sequence[Part] = self.best  # from one start, HiGHS takes one path

    @property
    def bounds(self) -> Bounds:
        if self.problem is Problem.PACKING:
            return Bounds(len(self.best), self.bound)
        return Bounds(self.bound, len(self.best))

    def fits(self, seconds: float) -> bool:
        """Whether HiGHS may find anything in this time."""
        return self.triangles <= seconds * TRIANGLES_PER_SECOND

    def learn(self, found: Found) -> None:
        """Keep what is better. A solution is checked, since HiGHS works in floating point."""
        better, tighter = (max, min) if self.problem is Problem.PACKING else (min, max)
        if found.solution and better(self.best, found.solution, key=len) is not self.best:
            check_solution(graph_from(self.edges), self.problem, found.solution)
            self.best = found.solution
        if found.bound is not None:
            self.bound = tighter(self.bound, found.bound)
        if (now := self.bounds).lower > now.upper:
            raise CheckFailed(f"a piece was left with the bounds {now.lower} > {now.upper}")


def check_solution(graph: Graph, problem: Problem, parts: Sequence[Part]) -> None:
    is_solution = is_packing if problem is Problem.PACKING else is_covering
    if not is_solution(graph, cast(Any, parts)):
        raise CheckFailed(f"what was found is not a {problem}")


def at_a_glance(
    graph: Graph, problem: Problem, packing: list[Triangle]
) -> tuple[tuple[Part, ...], int]:
    """A solution and a bound, from a maximal packing S that extends this one.

    |S| <= packing <= covering <= 3|S|, since the edges of S are a covering.
    """
    sides = edges(graph)
    rest = graph_from(set(sides).difference(*map(edges_of, packing)), graph) if packing else graph
    packing = sorted([*packing, *pack_greedily(rest, sides)])
    packed = sorted(side for each in packing for side in edges_of(each))
    covering = min(_pruned(graph, packed), _pruned(graph, _uncut(graph)), key=len)
    if problem is Problem.PACKING:
        # A triangle takes two edges at each of its three vertices.
        return (*packing,), min(len(covering), sum(len(at) // 2 for at in graph.values()) // 3)
    # Mantel: n vertices have room for n^2 / 4 edges without a triangle.
    return (*covering,), max(len(packing), len(sides) - len(graph) ** 2 // 4)


def _uncut(graph: Graph) -> list[Edge]:
    """The edges that a greedy cut misses: at most half, and without them the graph is bipartite."""
    halves: tuple[set[Vertex], set[Vertex]] = (set(), set())
    for v in sorted(graph, key=lambda v: -len(graph[v])):
        min(halves, key=lambda half: len(half & graph[v])).add(v)
    return [(u, v) for u, v in edges(graph) if (u in halves[0]) == (v in halves[0])]


def _pruned(graph: Graph, covering: list[Edge]) -> list[Edge]:
    """The covering, less each edge that can go back without closing a triangle."""
    rest = copy_of(graph)
    for u, v in covering:
        rest[u].remove(v)
        rest[v].remove(u)
    needed = []
    for u, v in covering:
        if rest[u].isdisjoint(rest[v]):
            rest[u].add(v)
            rest[v].add(u)
        else:
            needed.append((u, v))
    return needed
