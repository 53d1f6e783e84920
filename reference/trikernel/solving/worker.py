"""Running HiGHS on a piece so that it stops on time. A deadline is a reading of `monotonic()`."""

import threading
from concurrent.futures import ThreadPoolExecutor
from time import monotonic

from trikernel.solving.exact import Found, HighsFailed, optimize
from trikernel.solving.job import Job, JobFailed
from trikernel.solving.piece import Piece

GRACE = 0.1  # seconds that HiGHS may overrun a piece's share before it is stopped
SMALL = 1000  # triangles, up to which HiGHS keeps to its time and needs little memory


class Worker:
    """HiGHS, in a process of its own for a large piece. Close it after use.

    That process reports as it goes, so nothing that it has found is lost when it is killed. A small
    piece is solved in this process, often in less time than another would take to start.
    """

    def __init__(self, deadline: float) -> None:
        self.deadline = deadline
        self.failures: list[str] = []
        self._job = Job("HiGHS", optimize)

    def improve(self, piece: Piece, seconds: float) -> None:
        if not piece.fits(seconds):
            return
        try:
            run = self._run_here if piece.triangles <= SMALL else self._run_apart
            piece.learn(run(piece, seconds) or Found())
        except MemoryError:
            self.failures.append("HiGHS ran out of memory")
        except (HighsFailed, JobFailed) as failure:
            self.failures.append(str(failure))

    def close(self) -> None:
        self._job.close()

    def _run_here(self, piece: Piece, seconds: float) -> Found | None:
        """In a thread, because HiGHS would hold back Ctrl-C, or swallow it in a callback."""
        request, stop = (piece.edges, piece.problem, piece.best, seconds), threading.Event()
        with ThreadPoolExecutor(1) as thread:
            try:
                return thread.submit(optimize, *request, stop=stop).result()
            finally:
                stop.set()

    def _run_apart(self, piece: Piece, seconds: float) -> Found | None:
        self._job.start(self.deadline)  # starting up is not charged to the piece
        until = min(monotonic() + seconds + GRACE, self.deadline)
        request = (piece.edges, piece.problem, piece.best, seconds)
        return self._job.call(*request, deadline=until, report=piece.learn)
