"""An optimal solution, or bounds: give each piece of the core to HiGHS, lift, and check.

A deadline is a reading of `time.monotonic()`.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from time import monotonic
from typing import cast

from trikernel.engine.core import core
from trikernel.engine.instance import MutableInstance
from trikernel.engine.lifting import lift_covering, lift_packing
from trikernel.engine.run import reduce, while_in_time
from trikernel.engine.sweep import sweep
from trikernel.graph import (
    edge_pieces,
    graph_from,
    is_covering,
    pack_greedily,
    triangle_count,
    without_idle,
)
from trikernel.optimum import optimum
from trikernel.paper.definitions import Edge, Graph, Problem, Triangle, edges, is_packing
from trikernel.solving.bounds import Bounds, exactly
from trikernel.solving.exact import Part
from trikernel.solving.piece import CheckFailed, Piece
from trikernel.solving.worker import Worker

FIRST_TRY = 0.5  # seconds that a piece may take before the larger ones have had a turn
TINY = 30  # triangles, up to which exhaustive search is quicker than starting HiGHS


@dataclass(frozen=True)
class Solution(Bounds):
    """Bounds on the optimum, with a packing of size `lower` or a covering of size `upper`."""

    parts: tuple[Part, ...]
    pieces: int
    unsolved: int  # pieces whose bounds have not met
    warnings: tuple[str, ...]


def solve(
    graph: Graph,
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
    return replace(kernel, lower=lower, upper=upper, parts=tuple(parts))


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
    for each in list(pack_greedily(instance.unpacked, edges(instance.unpacked))):
        instance.pack(each)
    everything = sorted((Piece(each, instance) for each in pieces), key=lambda p: p.triangles)

    def unsolved() -> list[Piece]:
        return [piece for piece in everything if piece.bounds.exact is None]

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
        lower=sum(piece.bounds.lower for piece in everything),
        upper=sum(piece.bounds.upper for piece in everything),
        pieces=len(everything),
        unsolved=len(unsolved()),
        warnings=tuple(dict.fromkeys(worker.failures)),
    )


def bounds_of(graph: Graph, problem: Problem, deadline: float, use_rules: bool = True) -> Bounds:
    """The best bounds on the optimum by the deadline. Tiny pieces are solved even after it."""
    tiny, large = 0, []
    for piece in edge_pieces(graph):
        if len(piece) == 3:
            tiny += 1
        # Each triangle of a piece but the first adds at most two edges.
        elif len(piece) <= 2 * TINY + 1 and triangle_count(part := graph_from(piece)) <= TINY:
            tiny += optimum(part, problem)
        else:
            large.append(piece)
    if not large:
        return exactly(tiny)
    rest = graph_from(side for piece in large for side in piece)
    if use_rules:
        return exactly(tiny) + solve(rest, problem, deadline)
    return exactly(tiny) + solve_pieces(MutableInstance(rest, problem=problem), large, deadline)
