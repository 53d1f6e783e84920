"""Calling a function in a process of its own: only killing HiGHS or Bliss stops them on time.

Arguments and results are pickled. A deadline is a reading of `time.monotonic()`.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import Empty, SimpleQueue
from time import monotonic
from typing import IO, Any, Generic, Literal, TypeVar, cast

T = TypeVar("T")
_Reply = tuple[Literal["progress", "result", "failure"], Any]

# Ctrl-C is for the parent, which then ends the child.
_CHILD = (
    "import signal; signal.signal(signal.SIGINT, signal.SIG_IGN); "
    f"from {__name__} import answer_calls; answer_calls()"
)


class JobFailed(RuntimeError):
    """The function raised an exception, or its process died."""


class Job(Generic[T]):
    """One process answers call after call, until one is late or fails. Close it after use."""

    def __init__(self, name: str, function: Callable[..., T]) -> None:
        self.name, self.function = name, function
        self._process: subprocess.Popen[bytes] | None = None
        self._replies: SimpleQueue[_Reply] = SimpleQueue()

    def start(self, deadline: float) -> bool:
        """Start the process if there is none, and say whether it was ready by the deadline."""
        if self._process is None and monotonic() < deadline:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-c", _CHILD],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
            )
            self._replies = SimpleQueue()
            arguments = (self._process.stdout, self._replies)
            threading.Thread(target=_relay, args=arguments, daemon=True).start()
            self._ask(self.function, deadline)
        return self._process is not None

    def call(
        self, *arguments: object, deadline: float, report: Callable[[T], None] | None = None
    ) -> T | None:
        """The function's result, or None if it is late. It gets `report` too, if that is given."""
        if not self.start(deadline):
            return None
        return self._ask((arguments, report is not None, deadline - monotonic()), deadline, report)

    def close(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            with suppress(OSError):
                cast(IO[bytes], process.stdin).close()
            process.wait()

    def _ask(
        self, request: object, deadline: float, report: Callable[[T], None] | None = None
    ) -> T | None:
        assert self._process and self._process.stdin
        with suppress(OSError):  # a process that has died is noticed below
            pickle.dump(request, self._process.stdin)
            self._process.stdin.flush()
        while (left := deadline - monotonic()) > 0:
            try:
                kind, value = self._replies.get(timeout=min(left, 1))
            except Empty:
                continue
            if kind == "result":
                return cast(T, value)
            if kind == "failure":
                self.close()
                raise JobFailed(f"{self.name} {value}")
            if report:
                report(value)
        self.close()
        return None


def _relay(stream: IO[bytes], replies: SimpleQueue[_Reply]) -> None:
    with stream, suppress(EOFError, pickle.UnpicklingError):
        while True:
            replies.put(pickle.load(stream))
    replies.put(("failure", "died, perhaps for lack of memory"))


def answer_calls() -> None:
    """Be the child: read the function, say that it is ready, and then answer each call."""
    replies = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing that the function prints is taken for a reply
    function = pickle.load(sys.stdin.buffer)
    calls: SimpleQueue[tuple[tuple[object, ...], bool, float]] = SimpleQueue()
    alarm = getattr(signal, "alarm", lambda _: 0)  # Windows has none

    def send(reply: _Reply) -> None:
        pickle.dump(reply, replies)
        replies.flush()

    def listen() -> None:
        with suppress(Exception):
            while True:
                calls.put(pickle.load(sys.stdin.buffer))
        os._exit(0)  # the parent is gone, so the function must not run on

    threading.Thread(target=listen, daemon=True).start()
    send(("result", None))
    while True:
        arguments, reports, seconds = calls.get()
        options = {"report": lambda value: send(("progress", value))} if reports else {}
        # A function that holds the interpreter's lock keeps `listen` from ending an orphan.
        alarm(int(max(seconds, 0)) + 2 if seconds < 1e6 else 0)
        try:
            send(("result", function(*arguments, **options)))
        except MemoryError:
            send(("failure", "ran out of memory"))
        except Exception as error:
            send(("failure", f"raised {error!r}"))
        alarm(0)
