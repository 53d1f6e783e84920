"""Both optima by integer programming with HiGHS. It uses none of the rules."""

import ctypes
import math
import os
import pickle
import sys
import threading
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from queue import SimpleQueue
from typing import Any

import highspy
import numpy as np

from trikernel.graph import MutableGraph, copy_of, graph_from
from trikernel.paper.definitions import Edge, Problem, edge, edges, edges_of, triangles

Part = tuple[int, ...]  # a triangle of a packing, or an edge of a covering

TOLERANCE = 1e-3  # HiGHS works in floating point, so its bounds are loosened before rounding


class HighsFailed(RuntimeError):
    """It ended with neither an optimum nor a time-out."""


@dataclass(frozen=True)
class Found:
    """What HiGHS knows about a piece so far."""

    solution: tuple[Part, ...] | None = None
    bound: int | None = None  # no packing is larger; no covering is smaller


def exact_optimum(graph: MutableGraph, problem: Problem) -> int:
    """The size of a largest packing, or of a smallest covering. It runs until that is proved.

    >>> k4 = graph_from([(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])
    >>> exact_optimum(k4, Problem.PACKING), exact_optimum(k4, Problem.COVERING)
    (1, 2)
    """
    total = 0
    for piece in edge_pieces(graph):
        if len(piece) == 3:  # a lone triangle, of which sparse graphs have thousands
            total += 1
            continue
        found = optimize(piece, problem)
        if found.solution is None or len(found.solution) != found.bound:
            raise RuntimeError("HiGHS stopped before it had proved an optimum")
        total += found.bound
    return total


def edge_pieces(graph: MutableGraph) -> Iterator[list[Edge]]:
    """The edges of each of `optimum.pieces`, found without listing a dense graph's triangles."""
    unseen = copy_of(graph)
    for u, v in edges(graph):
        if v in unseen[u] and not graph[u].isdisjoint(graph[v]):
            unseen[u].remove(v)
            unseen[v].remove(u)
            piece = [(u, v)]
            for a, b in piece:  # which grows as we go
                for end, other in ((a, b), (b, a)):
                    for w in unseen[end] & graph[other]:
                        unseen[end].remove(w)
                        unseen[w].remove(end)
                        piece.append(edge(end, w))
            yield sorted(piece)


def optimize(
    piece: Sequence[Edge],
    problem: Problem,
    start: Collection[Part] = (),
    seconds: float = math.inf,
    report: Callable[[Found], None] | None = None,
    stop: threading.Event | None = None,
) -> Found:
    """Run HiGHS on a graph that has a triangle, from the solution `start` if there is one.

    `report` hears of each better solution and bound. HiGHS may overrun `seconds` by far.
    Another thread can set `stop`, which makes HiGHS fail soon.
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

    with _without_standard_output():
        highs = _program(problem, sides, len(piece))
        highs.setOptionValue("time_limit", seconds)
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
    if status not in (highspy.HighsModelStatus.kOptimal, highspy.HighsModelStatus.kTimeLimit):
        raise HighsFailed(f"HiGHS failed: {highs.modelStatusToString(status)}")
    feasible = info.primal_solution_status == int(highspy.SolutionStatus.kSolutionStatusFeasible)
    solution = chosen(highs.getSolution().col_value) if feasible else None
    return Found(solution, rounded(info.mip_dual_bound))


def work() -> None:
    """Be the process behind `worker.Worker`: read arguments of `optimize`, and send its findings.

    None is sent whenever the process is ready for a request, and a string if HiGHS fails.
    """
    replies = os.fdopen(os.dup(1), "wb")
    requests: SimpleQueue[tuple[list[Edge], Problem, list[Part], float]] = SimpleQueue()

    def send(reply: Found | str | None) -> None:
        pickle.dump(reply, replies)
        replies.flush()

    def listen() -> None:
        with suppress(Exception):
            while True:
                requests.put(pickle.load(sys.stdin.buffer))
        os._exit(0)  # the parent is gone, so HiGHS must not run on

    threading.Thread(target=listen, daemon=True).start()
    while True:
        send(None)
        try:
            send(optimize(*requests.get(), report=send))
        except MemoryError:
            send("HiGHS ran out of memory")
        except RuntimeError as error:
            send(str(error))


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
    highs.setOptionValue("mip_rel_gap", 0.0)
    highs.setOptionValue("mip_abs_gap", 0.0)
    highs.passModel(lp)
    return highs


_ONE_AT_A_TIME = threading.Lock()


@contextmanager
def _without_standard_output() -> Iterator[None]:
    """Lead descriptor 1 to standard error: some builds of HiGHS print even when told not to."""
    flush = ctypes.CDLL(None if os.name == "posix" else "ucrtbase").fflush
    with _ONE_AT_A_TIME:
        flush(None)
        saved = os.dup(1)
        os.dup2(2, 1)
        try:
            yield
        finally:
            flush(None)
            os.dup2(saved, 1)
            os.close(saved)
