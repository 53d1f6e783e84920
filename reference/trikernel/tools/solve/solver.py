"""The search for an optimal solution, which has a solution and bounds to give at any moment.

More time never gives less. The stages come in a fixed order and make no random choice, each keeps
what the earlier ones found, and none builds on work that was cut short. A deadline is a reading
of `time.monotonic()`.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from itertools import combinations
from time import monotonic
from typing import Any, cast

from trikernel.auditing.exhaustive_search import optimum
from trikernel.crowning.steps import Step
from trikernel.engine.core_search import core
from trikernel.engine.lifting import lift_covering, lift_packing
from trikernel.engine.mutable_graph import edge_pieces, graph_from, triangle_count, without_idle
from trikernel.paper.definitions import Edge, Graph, Problem, Vertex, edge
from trikernel.tools.solve.bounds import Bounds, exactly
from trikernel.tools.solve.cliques import clique_bounds
from trikernel.tools.solve.integer_program import Found, Part
from trikernel.tools.solve.piece import TRIANGLES_PER_SECOND, CheckFailed, Piece, check_solution
from trikernel.tools.solve.worker import Worker

FIRST_TRY = 0.5  # seconds that HiGHS may take on a piece before the larger ones have had a turn
FEW = 100  # triangles, up to which HiGHS is about as quick as the bound from cliques
TINY = 30  # triangles, up to which exhaustive search is quicker than starting HiGHS
TINY_SECONDS = 1.0  # that `bounds_of` gives tiny pieces, however near its deadline


@dataclass(frozen=True)
class Best(Bounds):
    """Bounds on the optimum, with a packing of size `lower` or a covering of size `upper`."""

    parts: list[Part]


@dataclass(frozen=True)
class _Reduced:
    """What the steps leave of the pieces that were not solved greedily."""

    pieces: list[Piece]
    steps: Sequence[Step] = ()
    offset: int = 0


class Search:
    """It starts with each piece's greedy bounds. `show` hears of the bounds as they move."""

    def __init__(
        self, graph: Graph, problem: Problem, show: Callable[[Bounds], None] = lambda _: None
    ) -> None:
        start = monotonic()
        self.problem, self._show = problem, show
        self._graph = without_idle(graph)  # which has the same packings and coverings
        pieces = _by_size(Piece(each, problem) for each in edge_pieces(self._graph))
        self._greedy_seconds = monotonic() - start
        self._settled = [piece for piece in pieces if piece.bounds.exact is not None]
        self._rest = _Reduced([piece for piece in pieces if piece.bounds.exact is None])
        self._first = self._running = self._total()
        self._worker = Worker()
        show(self._first)

    @property
    def pieces(self) -> list[Piece]:
        return self._settled + self._rest.pieces

    @property
    def warnings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self._worker.failures))

    def run(self, deadline: float, use_rules: bool = True) -> None:
        """Improve the bounds until they meet or the deadline comes. It may be interrupted."""
        # Greedy bounds on new pieces and the final check cannot be stopped, so keep time for them.
        deadline -= self._greedy_seconds
        self._worker.deadline = deadline
        with closing(self._worker) as worker:
            if use_rules:
                self._reduce(lambda: monotonic() < deadline)
                for piece in self._unsolved():
                    worker.pack(piece, partial(self._learn, piece))
                    piece.start = piece.best
            if self.problem is Problem.COVERING:
                dense = [piece for piece in self._unsolved() if piece.triangles > FEW]
                for piece, seconds in _shares(dense, _end_of_cliques(dense, deadline)):
                    self._weigh_cliques(piece, monotonic() + seconds)
            if deadline < math.inf:  # so that a hard piece cannot starve the easy ones
                half_time = (monotonic() + deadline) / 2
                for piece in self._unsolved()[:-1]:
                    seconds = min(FIRST_TRY, (half_time - monotonic()) / 2)
                    worker.improve(piece, seconds, partial(self._learn, piece))
            waiting = [piece for piece in self._unsolved() if piece.fits(deadline - monotonic())]
            for piece, seconds in _shares(waiting, deadline):
                worker.improve(piece, seconds, partial(self._learn, piece))

    def best(self) -> Best:
        """The best solution so far, checked on the graph, and the bounds."""
        bounds, packs = self._total() & self._first, self.problem is Problem.PACKING
        found = [part for piece in self._rest.pieces for part in piece.best]
        lifted = (lift_packing if packs else lift_covering)(self._rest.steps, cast(Any, found))
        parts = sorted([*lifted, *(part for piece in self._settled for part in piece.best)])
        check_solution(self._graph, self.problem, parts)
        if bounds.lower > bounds.upper or len(parts) != (bounds.lower if packs else bounds.upper):
            raise CheckFailed(f"a {self.problem} of size {len(parts)} does not fit its bounds")
        return Best(bounds.lower, bounds.upper, parts)

    def _total(self) -> Bounds:
        return sum((piece.bounds for piece in self.pieces), exactly(self._rest.offset))

    def _unsolved(self) -> list[Piece]:
        return [piece for piece in self._rest.pieces if piece.bounds.exact is None]

    def _learn(self, piece: Piece, found: Found) -> None:
        before = piece.bounds
        piece.learn(found)
        if (now := piece.bounds) != before:
            self._running += Bounds(now.lower - before.lower, now.upper - before.upper)
            self._show(self._running & self._first)

    def _reduce(self, in_time: Callable[[], bool]) -> None:
        """Go over to the pieces of the core, if there is time to reach it."""
        if not (self._rest.pieces and in_time()):
            return
        graph = graph_from(side for piece in self._rest.pieces for side in piece.edges)
        reduced = core(graph, self.problem, in_time)
        if not in_time():
            return
        by_first_side = {part[:2]: part for piece in self._rest.pieces for part in piece.best}
        pieces = _by_size(Piece(each, self.problem) for each in edge_pieces(reduced.graph))
        for piece in pieces:
            piece.learn(Found(tuple(_surviving(by_first_side, piece.edges, reduced.origin))))
            piece.start = piece.best
        self._rest = _Reduced(pieces, reduced.steps, reduced.offset)
        self._running = self._total()
        self._show(self._running & self._first)

    def _weigh_cliques(self, piece: Piece, deadline: float) -> None:
        bounds = clique_bounds(piece.edges)
        while monotonic() < deadline and piece.bound < len(piece.best):
            if (bound := next(bounds, None)) is None:
                return
            if bound > piece.bound:
                self._learn(piece, Found(bound=bound))


def _by_size(pieces: Iterable[Piece]) -> list[Piece]:
    return sorted(pieces, key=lambda piece: piece.triangles)


def _shares(pieces: list[Piece], deadline: float) -> Iterator[tuple[Piece, float]]:
    """Each piece with an equal share of the seconds that are left when its turn comes."""
    for done, piece in enumerate(pieces):
        yield piece, (deadline - monotonic()) / (len(pieces) - done)


def _end_of_cliques(pieces: list[Piece], deadline: float) -> float:
    """When the bound from cliques must stop, and leave the remaining time to HiGHS.

    It gets half of the time, or up to 90% if the other half would be too short for HiGHS anyway.
    A later deadline never gives either of the two less time.
    """
    left, largest = deadline - monotonic(), max((piece.triangles for piece in pieces), default=0)
    return monotonic() + min(max(left / 2, largest / TRIANGLES_PER_SECOND), 0.9 * left)


def _surviving(
    by_first_side: Mapping[Part, Part], piece: list[Edge], origin: Mapping[Vertex, Vertex]
) -> Iterator[Part]:
    """What a piece of the core keeps of a solution of the input.

    Lifted, it is no worse than that solution: a step takes at most its offset from a packing, and
    at least its offset from a covering.
    """
    image = {edge(origin[u], origin[v]): (u, v) for u, v in piece}
    for part in filter(None, map(by_first_side.get, image)):
        if all(side in image for side in combinations(part, 2)):
            yield tuple(sorted({v for side in combinations(part, 2) for v in image[side]}))


def bounds_of(graph: Graph, problem: Problem, deadline: float, use_rules: bool = True) -> Bounds:
    """The best bounds on the optimum by the deadline. Tiny pieces may take a second more."""
    tiny, large, pieces = 0, [], list(edge_pieces(graph))
    late = max(deadline, monotonic() + TINY_SECONDS)
    for piece in pieces:
        if len(piece) == 3:
            tiny += 1
        elif (
            len(piece) <= 2 * TINY + 1  # each triangle but the first adds at most two edges
            and monotonic() < late
            and triangle_count(part := graph_from(piece)) <= TINY
        ):
            tiny += optimum(part, problem)
        else:
            large += piece
    if not large:
        return exactly(tiny)
    search = Search(graph_from(large), problem)
    search.run(deadline, use_rules)
    return exactly(tiny) + search.best()
