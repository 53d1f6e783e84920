"""Long searches on a piece, run so that they stop on time."""

import math
import operator
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from queue import Empty, SimpleQueue
from time import monotonic
from typing import Any

from trikernel.crowning.steps import Step
from trikernel.engine.instance import MutableInstance
from trikernel.engine.lifting import lift_packing
from trikernel.engine.mutable_graph import graph_from
from trikernel.engine.run import reduce, while_in_time
from trikernel.engine.sweep import sweep
from trikernel.paper.definitions import Edge, Problem
from trikernel.tools.processes.job import POLL_SECONDS, Job, JobFailed
from trikernel.tools.solve.greedy_bounds import greedy_solution
from trikernel.tools.solve.integer_program import Found, HighsFailed, optimize
from trikernel.tools.solve.piece import Piece

GRACE = 0.1  # seconds that HiGHS may overrun a piece's share before it is stopped
SMALL = 1000  # triangles, up to which HiGHS keeps to its time and needs little memory
SMALL_FOR_SWAPS = 20_000  # triangles, up to which the rules are never long between two steps
SECONDS_BETWEEN_REPORTS = 0.5  # since each packing is checked


class Worker:
    """A large piece is searched in a process of its own, which can be ended. Close it after use.

    A search reports as it goes, so what it has found is not lost when it is stopped. A small piece
    stays in this process, where it often takes less time than another would to start.
    """

    def __init__(self, deadline: float = math.inf) -> None:
        self.deadline = deadline  # a reading of `monotonic()`
        self.failures: list[str] = []
        self._job: Job[Found] = Job("the solver", operator.call)

    def pack(self, piece: Piece, report: Callable[[Found], None]) -> None:
        """Improve the piece with a packing from the paper's Rules 6-8."""
        if (seconds := self.deadline - monotonic()) <= 0:
            return
        request = (piece.edges, piece.problem, seconds)
        with self._noting_failures():
            if piece.triangles <= SMALL_FOR_SWAPS or seconds == math.inf:
                report(swap(*request, report))
            else:
                self._in_a_process((swap, *request), seconds, report)

    def improve(self, piece: Piece, seconds: float, report: Callable[[Found], None]) -> None:
        """Improve the piece with HiGHS."""
        if not piece.fits(seconds):
            return
        request = (piece.edges, piece.problem, piece.start, seconds, piece.bound)
        with self._noting_failures():
            if piece.triangles <= SMALL:
                _in_a_thread(request, report)
            else:
                self._in_a_process((optimize, *request), seconds, report)

    def close(self) -> None:
        self._job.close()

    def _in_a_process(self, call: Any, seconds: float, report: Callable[[Found], None]) -> None:
        self._job.start(self.deadline)  # starting up is not charged to the piece
        until = min(monotonic() + seconds + GRACE, self.deadline)
        report(self._job.call(*call, deadline=until, report=report) or Found())

    @contextmanager
    def _noting_failures(self) -> Iterator[None]:
        try:
            yield
        except MemoryError:
            self.failures.append("the solver ran out of memory")
        except (HighsFailed, JobFailed) as failure:
            self.failures.append(str(failure))


def _in_a_thread(request: Any, report: Callable[[Found], None]) -> None:
    """In the caller's thread, HiGHS would hold back Ctrl-C and share the host's pool of threads."""
    news: SimpleQueue[Found | Exception | None] = SimpleQueue()
    stop = threading.Event()

    def run() -> None:
        try:
            news.put(optimize(*request, report=news.put, stop=stop))  # type: ignore[misc]
        except Exception as error:
            news.put(error)
        finally:
            news.put(None)

    thread = threading.Thread(target=run)  # an executor refuses work once the main thread is done
    try:
        thread.start()
        while True:
            try:
                item = news.get(timeout=POLL_SECONDS)
            except Empty:
                continue
            if item is None:
                return
            if isinstance(item, Exception):
                raise item
            report(item)
    finally:
        stop.set()
        if thread.is_alive():
            thread.join()


def swap(
    piece: Sequence[Edge], problem: Problem, seconds: float, report: Callable[[Found], None]
) -> Found:
    """A good packing by the paper's Rules 6-8. Its size is a lower bound on a covering too.

    The time is looked at only between steps, and the search for one step may be long.
    """
    graph, steps = graph_from(piece), list[Step]()
    deadline, due = monotonic() + seconds, monotonic() + SECONDS_BETWEEN_REPORTS

    def so_far(instance: MutableInstance) -> Found:
        packing = tuple(lift_packing(steps, instance.packing))
        return Found(packing) if problem is Problem.PACKING else Found(bound=len(packing))

    def observe(instance: MutableInstance, step: Step) -> None:
        nonlocal due
        if monotonic() >= due:
            report(so_far(instance))
            due = monotonic() + SECONDS_BETWEEN_REPORTS
        steps.append(step)

    schedule = while_in_time(sweep, lambda: monotonic() < deadline)
    final = reduce(graph, schedule=schedule, observe=observe).final
    if monotonic() >= deadline:  # a greedy finish might make a short run beat a longer one
        return so_far(final)
    return Found(*greedy_solution(graph, problem, lift_packing(steps, final.packing)))
