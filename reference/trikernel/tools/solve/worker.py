"""Long searches on a piece, run so that they stop on time."""

import math
import operator
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from queue import Empty, SimpleQueue
from time import monotonic
from typing import Any

from trikernel.tools.solve.exact import Found, HighsFailed, optimize
from trikernel.tools.solve.job import POLL_SECONDS, Job, JobFailed
from trikernel.tools.solve.piece import Piece
from trikernel.tools.solve.swaps import swap

GRACE = 0.1  # seconds that HiGHS may overrun a piece's share before it is stopped
SMALL = 1000  # triangles, up to which HiGHS keeps to its time and needs little memory
SMALL_FOR_SWAPS = 20_000  # triangles, up to which the rules are never long between two steps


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
        """By the paper's rules."""
        if (seconds := self.deadline - monotonic()) <= 0:
            return
        request = (piece.edges, piece.problem, seconds)
        with self._noting_failures():
            if piece.triangles <= SMALL_FOR_SWAPS or seconds == math.inf:
                report(swap(*request, report))
            else:
                self._apart((swap, *request), seconds, report)

    def improve(self, piece: Piece, seconds: float, report: Callable[[Found], None]) -> None:
        """By HiGHS."""
        if not piece.fits(seconds):
            return
        request = (piece.edges, piece.problem, piece.start, seconds, piece.bound)
        with self._noting_failures():
            if piece.triangles <= SMALL:
                _in_a_thread(request, report)
            else:
                self._apart((optimize, *request), seconds, report)

    def close(self) -> None:
        self._job.close()

    def _apart(self, call: Any, seconds: float, report: Callable[[Found], None]) -> None:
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
