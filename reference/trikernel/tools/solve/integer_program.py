"""Either problem as an integer program, for HiGHS. It uses none of the rules."""

import math
import threading
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np

from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.definitions import Edge, Problem, edges_of, triangles

Part = tuple[int, ...]  # a triangle of a packing, or an edge of a covering

TOLERANCE = 1e-3  # HiGHS works in floating point, so its bounds are loosened before rounding


class HighsFailed(RuntimeError):
    """HiGHS ended with neither an optimum, nor its goal, nor a time-out."""


@dataclass(frozen=True)
class Found:
    """What a search knows about a piece so far."""

    solution: tuple[Part, ...] | None = None
    bound: int | None = None  # no packing is larger; no covering is smaller


def optimize(
    piece: Sequence[Edge],
    problem: Problem,
    start: Collection[Part] = (),
    seconds: float = math.inf,
    goal: int | None = None,
    report: Callable[[Found], None] | None = None,
    stop: threading.Event | None = None,
) -> Found:
    """Run HiGHS on a graph that has a triangle, from the solution `start` if there is one.

    It ends at a solution of size `goal`. `report` hears of each better solution and bound.
    HiGHS may overrun `seconds` by far. Another thread can set `stop`, which makes it fail soon.

    HiGHS keeps a pool of threads for each thread that calls it. The first call fixes its size, and
    a fork leaves it without its threads. So call this from a new thread, or a process of our own.
    """
    all_triangles = list(triangles(graph_from(piece)))
    columns: Sequence[Part] = all_triangles if problem is Problem.PACKING else piece
    sign = -1 if problem is Problem.PACKING else 1  # HiGHS minimizes
    number = {side: i for i, side in enumerate(piece)}
    sides = np.fromiter((number[e] for each in all_triangles for e in edges_of(each)), np.int32)

    def chosen(values: Any) -> tuple[Part, ...]:
        return tuple(columns[i] for i in np.flatnonzero(np.asarray(values) > 0.5).tolist())

    def rounded(bound: float) -> int | None:
        return sign * math.ceil(bound - TOLERANCE) if math.isfinite(bound) else None

    highs = _program(problem, sides, len(piece))
    highs.setOptionValue("time_limit", seconds)
    if goal is not None:
        highs.setOptionValue("objective_target", sign * goal + 0.5)
    if start:
        used, first = set(start), highspy.HighsSolution()
        first.col_value = [float(each in used) for each in columns]
        highs.setSolution(first)
    if report:
        reported = None

        def on_progress(event: Any) -> None:
            nonlocal reported
            if (bound := rounded(event.data_out.mip_dual_bound)) != reported:
                reported = bound
                report(Found(bound=bound))

        highs.cbMipInterrupt.subscribe(on_progress)
        highs.cbMipImprovingSolution.subscribe(
            lambda event: report(Found(chosen(event.data_out.mip_solution)))
        )
    if stop:
        highs.cbMipInterrupt.subscribe(lambda event: event.interrupt(stop.is_set()))
    highs.run()
    status, info = highs.getModelStatus(), highs.getInfo()
    if status.name not in ("kOptimal", "kTimeLimit", "kObjectiveTarget"):
        raise HighsFailed(f"HiGHS failed: {highs.modelStatusToString(status)}")
    feasible = info.primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
    solution = chosen(highs.getSolution().col_value) if feasible else None
    return Found(solution, rounded(info.mip_dual_bound))


def _program(problem: Problem, sides: Any, edge_count: int) -> highspy.Highs:
    """Packing: at most one triangle on each edge. Covering: at least one edge in each triangle.

    `sides` numbers the three edges of each triangle: the columns of one program, and the rows of
    the other.
    """
    packing, triangle_count = problem is Problem.PACKING, len(sides) // 3
    columns, rows = (triangle_count, edge_count) if packing else (edge_count, triangle_count)
    lp = highspy.HighsLp()
    lp.num_col_, lp.num_row_ = columns, rows
    lp.col_cost_ = np.full(columns, -1.0 if packing else 1.0)
    lp.col_lower_, lp.col_upper_ = np.zeros(columns), np.ones(columns)
    lp.integrality_ = [highspy.HighsVarType.kInteger] * columns
    lp.row_lower_ = np.full(rows, -math.inf if packing else 1.0)
    lp.row_upper_ = np.full(rows, 1.0 if packing else math.inf)
    matrix = lp.a_matrix_
    matrix.format_ = highspy.MatrixFormat.kColwise if packing else highspy.MatrixFormat.kRowwise
    matrix.start_ = np.arange(0, len(sides) + 1, 3, dtype=np.int32)
    matrix.index_, matrix.value_ = sides, np.ones(len(sides))
    highs = highspy.Highs()  # type: ignore[no-untyped-call]
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", 1)
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.setOptionValue("mip_abs_gap", 0.0)
    highs.passModel(lp)
    return highs
