"""Running HiGHS on a piece so that it stops on time. A deadline is a reading of `monotonic()`."""

import os
import pickle
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from queue import Empty, SimpleQueue
from time import monotonic
from typing import IO, cast

from trikernel.solving.exact import Found, HighsFailed, optimize
from trikernel.solving.piece import Piece

GRACE = 0.1  # seconds that HiGHS may overrun a piece's share before it is stopped
SMALL = 1000  # triangles, up to which HiGHS keeps to its time and needs little memory


class Worker:
    """HiGHS in a process of its own, because only killing it is sure to stop it on time.

    It reports as it goes, so nothing that it has found is lost with it. A small piece is solved
    in this process, often in less time than another would take to start.
    """

    # Ctrl-C is for the parent, which then ends the worker.
    PROGRAM = (
        "import signal; signal.signal(signal.SIGINT, signal.SIG_IGN); "
        "from trikernel.solving.exact import work; work()"
    )

    def __init__(self, deadline: float) -> None:
        self.deadline = deadline
        self.failures: list[str] = []
        self._process: subprocess.Popen[bytes] | None = None
        self._replies: SimpleQueue[Found | str | None] = SimpleQueue()

    def improve(self, piece: Piece, seconds: float) -> None:
        if not piece.fits(seconds):
            return
        if piece.triangles <= SMALL:
            self._improve_here(piece, seconds)
            return
        if self._process is None:
            self._start()
            self._follow(piece, self.deadline)  # starting up is not charged to the piece
        if self._process and (requests := self._process.stdin):
            with suppress(OSError):  # a worker that has died is noticed below
                pickle.dump((piece.edges, piece.problem, piece.best, seconds), requests)
                requests.flush()
            self._follow(piece, min(monotonic() + seconds + GRACE, self.deadline))

    def close(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            with suppress(OSError):
                cast(IO[bytes], process.stdin).close()
            process.wait()

    def _improve_here(self, piece: Piece, seconds: float) -> None:
        """In a thread, because HiGHS would hold back Ctrl-C, or swallow it in a callback."""
        stop = threading.Event()
        with ThreadPoolExecutor(1) as thread:
            try:
                request = (piece.edges, piece.problem, piece.best, seconds)
                piece.learn(thread.submit(optimize, *request, stop=stop).result())
            except MemoryError:
                self.failures.append("HiGHS ran out of memory")
            except HighsFailed as failure:
                self.failures.append(str(failure))
            finally:
                stop.set()

    def _start(self) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", self.PROGRAM],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
        self._replies = SimpleQueue()
        arguments = (self._process.stdout, self._replies)
        threading.Thread(target=_relay, args=arguments, daemon=True).start()

    def _follow(self, piece: Piece, until: float) -> None:
        """Take in replies until the worker is ready again. End it if it is late or has failed."""
        while (left := until - monotonic()) > 0:
            try:
                reply = self._replies.get(timeout=min(left, 1))
            except Empty:
                continue
            if reply is None:
                return
            if isinstance(reply, str):
                self.failures.append(reply)
                break
            piece.learn(reply)
        self.close()


def _relay(stream: IO[bytes], replies: SimpleQueue[Found | str | None]) -> None:
    with stream, suppress(EOFError, pickle.UnpicklingError):
        while True:
            replies.put(pickle.load(stream))
    replies.put("the HiGHS process died, perhaps for lack of memory")
