"""The public `solve`, and what it returns."""

import math
from dataclasses import dataclass, field
from time import monotonic
from typing import Any, Generic, overload

from trikernel.interface.api.arguments import problem_called, seconds_in
from trikernel.interface.api.choices import ProblemName
from trikernel.interface.api.graph_types import GraphOf, OtherGraph
from trikernel.interface.inputs.vertex_names import GraphLike, NamedGraph, number_vertices
from trikernel.paper.definitions import Problem
from trikernel.tools.numbering import Name
from trikernel.tools.solve.solver import Search


@dataclass(frozen=True)
class Solution(Generic[Name]):
    """Bounds on the optimum, with a packing of size `lower` or a covering of size `upper`."""

    problem: Problem
    lower: int
    upper: int
    solution: list[tuple[Name, ...]] = field(repr=False)  # triangles or edges
    warnings: tuple[str, ...]  # each way in which a search failed, which leaves the bounds true
    holds: bool  # it is optimal, or there was a time limit, which asks only for bounds
    _input: NamedGraph = field(repr=False, compare=False)

    def __bool__(self) -> bool:
        return self.holds

    @property
    def optimal(self) -> bool:
        return self.lower == self.upper

    def to_json(self) -> dict[str, Any]:
        """What `trikernel solve --json` prints."""
        return {
            "input": self._input.counts(),
            "problem": self.problem.value,
            "holds": self.holds,
            "optimal": self.optimal,
            "lower": self.lower,
            "upper": self.upper,
            "solution": [list(part) for part in self.solution],
        }


@overload
def solve(
    graph: GraphOf[Name],
    problem: ProblemName = "packing",
    *,
    time_limit: float | None = None,
) -> Solution[Name]: ...
@overload
def solve(
    graph: OtherGraph,
    problem: ProblemName = "packing",
    *,
    time_limit: float | None = None,
) -> Solution[Any]: ...
def solve(
    graph: GraphLike | NamedGraph,
    problem: ProblemName = "packing",
    *,
    time_limit: float | None = None,
) -> Solution[Any]:
    """A largest packing or a smallest covering, in the graph's own names and checked on it.

    Both problems are NP-hard. After `time_limit` seconds it gives the best solution so far.
    Without a limit, the result is false if the solver failed before it proved an optimum.

    >>> result = solve([("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")])
    >>> result.solution, result.optimal
    ([('a', 'b', 'c')], True)
    """
    deadline = monotonic() + seconds_in(time_limit, "time_limit")
    problem, named = problem_called(problem), number_vertices(graph)
    search = Search(named.graph, problem)
    search.run(deadline)
    return solution_of(named, search, deadline)


def solution_of(named: NamedGraph[Name], search: Search, deadline: float) -> Solution[Name]:
    best = search.best()
    solution = named.name_all(best.parts)
    holds = best.exact is not None or deadline < math.inf
    return Solution(search.problem, best.lower, best.upper, solution, search.warnings, holds, named)
