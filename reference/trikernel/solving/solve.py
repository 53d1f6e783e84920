"""An optimal solution: give each piece of the core to HiGHS, lift, and check.

A deadline is a reading of `time.monotonic()`.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass
from time import monotonic
from typing import cast

from trikernel.engine.core import core
from trikernel.engine.instance import MutableInstance
from trikernel.engine.lifting import lift_covering, lift_packing
from trikernel.engine.run import reduce, while_in_time
from trikernel.engine.sweep import sweep
from trikernel.graph import MutableGraph, graph_from, is_covering, without_idle
from trikernel.paper.definitions import (
    Edge,
    Problem,
    Triangle,
    edges,
    edges_of,
    is_packing,
    triangle,
)
from trikernel.solving.exact import Part, edge_pieces
from trikernel.solving.piece import CheckFailed, Piece
from trikernel.solving.worker import Worker

FIRST_TRY = 0.5  # seconds that a piece may take before the larger ones have had a turn


@dataclass(frozen=True)
class Solution:
    """A solution of size `lower` for packing or `upper` for covering, and the bound beside it."""

    parts: tuple[Part, ...]
    lower: int
    upper: int
    pieces: int
    unsolved: int  # pieces whose bounds have not met
    warnings: tuple[str, ...]


def solve(
    graph: MutableGraph,
    problem: Problem,
    deadline: float = math.inf,
    show: Callable[[str], None] = lambda _: None,
) -> Solution:
    """The best solution that is known by the deadline, checked on `graph`."""
    start = monotonic()
    graph = without_idle(graph)  # which has the same packings, and needs the same coverings
    pieces = list(edge_pieces(graph))
    # Checking and printing the solution take about as long as these passes over the input.
    deadline -= 2 * (monotonic() - start)
    half_time = (start + deadline) / 2

    def in_time() -> bool:
        return monotonic() < half_time

    show("reducing")
    # Most of a sparse graph is lone triangles, which are not worth the rules' several steps each.
    lone = [piece for piece in pieces if len(piece) == 3]
    rest = graph_from(side for piece in pieces if len(piece) > 3 for side in piece)
    run = core(rest, problem, in_time)
    # All that the paper's rules can do to a core is to find HiGHS a good packing to start from.
    packed = reduce(run.graph, problem, schedule=while_in_time(sweep, in_time)).final
    kernel = solve_pieces(packed, edge_pieces(run.graph), deadline, show)
    show("checking")
    offset = len(lone) + run.offset
    lower, upper = kernel.lower + offset, kernel.upper + offset
    parts: Sequence[Part]
    if problem is Problem.PACKING:
        packing = lift_packing(run.steps, cast(Sequence[Triangle], kernel.parts))
        parts = packing = sorted(packing + [(u, v, w) for (u, v), (_, w), _ in lone])
        valid = is_packing(graph, packing) and len(packing) == lower
    else:
        covering = lift_covering(run.steps, cast(Sequence[Edge], kernel.parts))
        parts = covering = sorted(covering + [side for side, _, _ in lone])
        valid = is_covering(graph, covering) and len(covering) == upper
    if not valid:
        raise CheckFailed(f"the lifted solution is not a {problem} of the input of the right size")
    return Solution(tuple(parts), lower, upper, kernel.pieces, kernel.unsolved, kernel.warnings)


def solve_pieces(
    instance: MutableInstance,
    pieces: Iterable[list[Edge]],
    deadline: float,
    show: Callable[[str], None] = lambda _: None,
) -> Solution:
    """Solve the pieces of the instance's graph, starting from S, which is first made maximal.

    Small pieces go first. Under a deadline each has a short try, so that a hard one cannot starve
    the easy ones. Those that are left then share the rest, and hand on what they do not use.
    """
    for each in _greedy(instance.unpacked):
        instance.pack(each)
    everything = sorted((Piece(each, instance) for each in pieces), key=lambda p: p.triangles)

    def unsolved() -> list[Piece]:
        return [piece for piece in everything if piece.lower < piece.upper]

    with closing(Worker(deadline)) as worker:
        if deadline < math.inf:
            half_time = (monotonic() + deadline) / 2
            for piece in unsolved()[:-1]:
                show(f"trying a piece of {piece.triangles:,} triangles")
                worker.improve(piece, min(FIRST_TRY, (half_time - monotonic()) / 2))
        waiting = [piece for piece in unsolved() if piece.fits(deadline - monotonic())]
        for done, piece in enumerate(waiting):
            left = len(waiting) - done
            show(f"solving a piece of {piece.triangles:,} triangles; {left - 1:,} to follow")
            worker.improve(piece, (deadline - monotonic()) / left)
    return Solution(
        parts=tuple(part for piece in everything for part in piece.best),
        lower=sum(piece.lower for piece in everything),
        upper=sum(piece.upper for piece in everything),
        pieces=len(everything),
        unsolved=len(unsolved()),
        warnings=tuple(dict.fromkeys(worker.failures)),
    )


def _greedy(graph: MutableGraph) -> list[Triangle]:
    """A maximal packing. No deadline stops it, so it spares itself the cost of an `Instance`."""
    rest = {u: set(at) for u, at in graph.items() if any(not at.isdisjoint(graph[v]) for v in at)}
    packing = []
    for u, v in edges(rest):
        if v in rest[u] and (options := rest[u].intersection(rest.get(v, ()))):
            packing.append(triangle(u, v, min(options)))
            for a, b in edges_of(packing[-1]):
                rest[a].remove(b)
                rest[b].remove(a)
    return packing
