"""The optima that the judge needs: known by construction, or else the cheapest bounds that do.

A candidate may reply with any graph, so all work here has a time limit, and results are cached. A
small graph is solved with none of the rules. A larger one is first reduced to its core.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import lru_cache
from time import monotonic
from typing import Any

from trikernel.engine.core_search import Core, core
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.definitions import Edge, Problem
from trikernel.tools.compare.difference import Difference, difference_of
from trikernel.tools.solve.bounds import Bounds, exactly
from trikernel.tools.solve.greedy_bounds import rough_bounds
from trikernel.tools.solve.solver import bounds_of

SECONDS = 10.0  # of solving, for one graph or one comparison
TINY_EDGES = 50  # up to here, solving is quicker than trying anything else first
_SMALL_EDGES = 200
_STOP = ContextVar("stop", default=math.inf)

Edges = Sequence[Edge]  # a tuple, or KnownEdges


class KnownEdges(Sequence[Edge]):
    """A graph's edges in a compact array, with all that will be known of its optima."""

    def __init__(
        self, array: Any, optima: Mapping[Problem, Bounds], core: tuple[Edge, ...] | None = None
    ) -> None:
        self.array, self.optima = array, dict(optima)
        self.core = core  # for both problems, if it is known and small, and needs no split

    def __len__(self) -> int:
        return len(self.array)

    def __getitem__(self, index: Any) -> Any:
        return tuple(self)[index]

    def __iter__(self) -> Iterator[Edge]:
        return zip(*self.array.T.tolist(), strict=True)


class OutOfTime(Exception):
    """The time that `stopping_at` set has passed."""


@contextmanager
def stopping_at(stop: float) -> Iterator[None]:
    """Within this block, work on an optimum that passes `stop` raises OutOfTime."""
    token = _STOP.set(min(stop, _STOP.get()))
    try:
        yield
    finally:
        _STOP.reset(token)


def in_time() -> bool:
    """True, or else OutOfTime is raised, so that no cache keeps a result that was cut short."""
    if monotonic() >= _STOP.get():
        raise OutOfTime
    return True


def next_deadline() -> float:
    return min(monotonic() + SECONDS, _STOP.get())


def quick_bounds(
    edges: Edges, problem: Problem, k: int | None = None, solve_small: bool = True
) -> Bounds:
    """What can be known about the question, or the optimum, without solving a large piece.

    Without `solve_small`, HiGHS is never called, as even its start costs more than a small core.
    """
    if isinstance(edges, KnownEdges) or (solve_small and len(edges) <= TINY_EDGES):
        return best_bounds(edges, problem)
    greedy = _greedy_bounds(edges)
    if (greedy.exact if k is None else greedy.is_yes(problem, k)) is not None:
        return greedy
    if solve_small and len(edges) <= _SMALL_EDGES:
        return _of_small(edges, problem)
    return greedy & _of_large(edges, problem, use_highs=False)


def best_bounds(edges: Edges, problem: Problem) -> Bounds:
    """The optimum itself, unless the graph is too hard."""
    if isinstance(edges, KnownEdges):
        return edges.optima[problem]
    if len(edges) <= _SMALL_EDGES:
        return _of_small(edges, problem)
    greedy = _greedy_bounds(edges)
    return greedy if greedy.exact is not None else _of_large(edges, problem)


@lru_cache(maxsize=4)
def core_of(edges: Edges, problem: Problem) -> Core:
    if isinstance(edges, KnownEdges) and edges.core is not None:
        offset = edges.optima[problem] - best_bounds(edges.core, problem)
        graph = graph_from(edges.core)
        return Core(graph, offset.lower, {v: v for v in graph}, ())
    return core(graph_from(edges), problem, in_time)


@lru_cache(maxsize=2)
def difference(first: Edges, second: Edges, problem: Problem) -> Difference:
    """optimum(first) - optimum(second), as `check` finds it."""
    cores = core_of(first, problem), core_of(second, problem)
    found = difference_of(*cores, problem, next_deadline())
    in_time()
    return found


@lru_cache(maxsize=256)
def _of_small(edges: Edges, problem: Problem) -> Bounds:
    found = bounds_of(graph_from(edges), problem, next_deadline(), use_rules=False)
    in_time()
    return found


@lru_cache(maxsize=8)
def _of_large(edges: Edges, problem: Problem, use_highs: bool = True) -> Bounds:
    reduced = core_of(edges, problem)
    found = bounds_of(reduced.graph, problem, next_deadline() if use_highs else 0)
    in_time()
    return exactly(reduced.offset) + found


@lru_cache(maxsize=2)
def _greedy_bounds(edges: Edges) -> Bounds:
    """These settle most large kernels in a tenth of the time that a core takes."""
    return rough_bounds(graph_from(edges), remove_ears=len(edges) > _SMALL_EDGES)
