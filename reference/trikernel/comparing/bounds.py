"""Bounds on an optimum, in bounded time. A deadline is a reading of `time.monotonic()`."""

from dataclasses import dataclass
from itertools import islice
from time import monotonic

from trikernel.graph import MutableGraph, copy_of, graph_from
from trikernel.optimum import optimum
from trikernel.paper.definitions import Edge, Problem, triangles
from trikernel.solving.exact import edge_pieces, optimize
from trikernel.solving.solve import solve

_SEARCHED_TRIANGLES = 30  # up to here, brute force is quicker than starting HiGHS
_SMALL_EDGES = 30  # up to here, HiGHS is done sooner than a process of its own would have started


@dataclass(frozen=True)
class Bounds:
    """A number is at least `lower` and at most `upper`."""

    lower: int
    upper: int

    @property
    def exact(self) -> int | None:
        return self.lower if self.lower == self.upper else None

    def is_yes(self, problem: Problem, k: int) -> bool | None:
        """The answer, if these bounds on the optimum settle it."""
        answer = problem.is_yes(self.lower, k)
        return answer if answer == problem.is_yes(self.upper, k) else None

    def __add__(self, other: "Bounds") -> "Bounds":
        return Bounds(self.lower + other.lower, self.upper + other.upper)

    def __sub__(self, other: "Bounds") -> "Bounds":
        return Bounds(self.lower - other.upper, self.upper - other.lower)

    def __and__(self, other: "Bounds") -> "Bounds":
        """What two bounds on one number say together."""
        return Bounds(max(self.lower, other.lower), min(self.upper, other.upper))

    def __str__(self) -> str:
        return f"between {self.lower} and {self.upper}" if self.exact is None else str(self.exact)


def exactly(number: int) -> Bounds:
    return Bounds(number, number)


def bounds_of(graph: MutableGraph, problem: Problem, deadline: float) -> Bounds:
    """For a graph of any size. Pieces that brute force solves at once are solved at any time."""
    total, large = exactly(0), []
    for piece in edge_pieces(graph):
        if len(piece) <= _SMALL_EDGES:
            total += _of_piece(piece, problem, deadline)
        else:
            large += piece
    if large:
        found = solve(graph_from(large), problem, deadline)
        total += Bounds(found.lower, found.upper)
    return total


def bounds_without_rules(graph: MutableGraph, problem: Problem, deadline: float) -> Bounds:
    """For a graph of a few hundred edges. On a large piece HiGHS would not keep to its time."""
    return sum((_of_piece(piece, problem, deadline) for piece in edge_pieces(graph)), exactly(0))


def _of_piece(piece: list[Edge], problem: Problem, deadline: float) -> Bounds:
    if len(piece) == 3:
        return exactly(1)
    graph, seconds = graph_from(piece), deadline - monotonic()
    if next(islice(triangles(graph), _SEARCHED_TRIANGLES, None), None) is None:
        return exactly(optimum(graph, problem))
    rough = greedy_bounds(graph)
    if seconds <= 0:
        return rough
    found = optimize(piece, problem, seconds=seconds)
    size = None if found.solution is None else len(found.solution)
    lower, upper = (size, found.bound) if problem is Problem.PACKING else (found.bound, size)
    return rough & Bounds(lower or 0, upper or rough.upper)


def greedy_bounds(graph: MutableGraph) -> Bounds:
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
