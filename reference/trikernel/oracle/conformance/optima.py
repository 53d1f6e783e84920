"""Optima in bounded time, since a wrong kernel may be any graph. None of the rules is used."""

import time
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice

from trikernel.graph import Edge, Graph, copy_of, graph_from, triangles
from trikernel.instance import Problem
from trikernel.optimum import optimum
from trikernel.oracle.solving.exact import edge_pieces, optimize

SECONDS = 10.0  # for one graph
_SEARCHED_TRIANGLES = 30  # up to here, brute force is quicker than starting HiGHS
_MOST_TRIANGLES = 3_000  # in a larger piece, HiGHS does not keep to its time limit
_SMALL_EDGES = 50


@dataclass(frozen=True)
class Bounds:
    """The optimum is at least `lower` and at most `upper`."""

    lower: int
    upper: int

    def is_yes(self, problem: Problem, k: int) -> bool | None:
        """The answer, if these bounds settle it."""
        answer = problem.is_yes(self.lower, k)
        return answer if answer == problem.is_yes(self.upper, k) else None

    def __str__(self) -> str:
        exact = self.lower == self.upper
        return str(self.lower) if exact else f"between {self.lower} and {self.upper}"


def bounds_for(edges: tuple[Edge, ...], problem: Problem, k: int) -> Bounds:
    """Bounds that settle the question about k, unless the graph is too hard."""
    if len(edges) > _SMALL_EDGES:
        rough = _greedy_bounds(graph_from(edges))
        if rough.is_yes(problem, k) is not None:
            return rough
    return best_bounds(edges, problem)


@lru_cache(maxsize=64)
def best_bounds(edges: tuple[Edge, ...], problem: Problem) -> Bounds:
    """The optimum itself, unless the graph is too hard."""
    deadline = time.monotonic() + SECONDS
    found = [_solve(piece, problem, deadline) for piece in edge_pieces(graph_from(edges))]
    return Bounds(sum(each.lower for each in found), sum(each.upper for each in found))


def _solve(piece: list[Edge], problem: Problem, deadline: float) -> Bounds:
    if len(piece) == 3:
        return Bounds(1, 1)
    graph, seconds = graph_from(piece), deadline - time.monotonic()
    count = sum(1 for _ in islice(triangles(graph), _MOST_TRIANGLES + 1))
    if seconds <= 0 or count > _MOST_TRIANGLES:
        return _greedy_bounds(graph)
    if count <= _SEARCHED_TRIANGLES:
        best = optimum(graph, problem)
        return Bounds(best, best)
    found, rough = optimize(piece, problem, seconds=seconds), _greedy_bounds(graph)
    size = None if found.solution is None else len(found.solution)
    lower, upper = (size, found.bound) if problem is Problem.PACKING else (found.bound, size)
    return Bounds(max(rough.lower, lower or 0), min(rough.upper, upper or rough.upper))


def _greedy_bounds(graph: Graph) -> Bounds:
    """The edges of a maximal packing S are a covering, so both optima lie in [|S|, 3|S|]."""
    rest, size = copy_of(graph), 0
    for u in graph:
        for v in graph[u]:
            if v in rest[u] and (common := rest[u] & rest[v]):
                corners = {u, v, min(common)}
                size += 1
                for corner in corners:
                    rest[corner] -= corners
    return Bounds(size, 3 * size)
