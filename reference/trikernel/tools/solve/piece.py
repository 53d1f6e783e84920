"""One piece of a graph: its best solution and its bounds, at first and as searches improve them."""

from collections.abc import Sequence
from typing import Any, cast

from trikernel.engine.mutable_graph import (
    graph_from,
    is_covering,
    triangle_count,
)
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Problem,
    is_packing,
)
from trikernel.tools.solve.bounds import Bounds
from trikernel.tools.solve.greedy_bounds import greedy_solution
from trikernel.tools.solve.integer_program import Found, Part

# HiGHS needs about 1 kB for each triangle. With more triangles than this for each second that it is
# given, it finds nothing.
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
            self.best, self.bound = greedy_solution(graph, problem, [])
        self.start: Sequence[Part] = self.best  # fixed, so each HiGHS run repeats the last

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
