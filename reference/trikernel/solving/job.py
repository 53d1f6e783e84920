"""Calling a function in a process of its own: only killing HiGHS or Bliss stops them on time.

Arguments and results are pickled. A deadline is a reading of `time.monotonic()`. The process is
started afresh, not forked, and shares no stream with this one.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from time import monotonic
from typing import IO, Any, Generic, Literal, TypeVar, cast

from trikernel.errors import cause_of

T = TypeVar("T")
_Reply = tuple[Literal["progress", "result", "failure"], Any]

POLL_SECONDS = 0.1  # a signal that another thread receives does not end a wait
_READY = b"trikernel is ready\n"

# Ctrl-C is for the parent, which then ends the child.
_CHILD = (
    "import signal, sys; signal.signal(signal.SIGINT, signal.SIG_IGN); sys.path[:] = sys.argv[1:]; "
    f"from {__name__} import answer_calls; answer_calls()"
)


class JobFailed(RuntimeError):
    """The function raised an exception, or its process died."""


class Job(Generic[T]):
    """One process answers call after call, until one is late or fails. Close it after use."""

    def __init__(self, name: str, function: Callable[..., T]) -> None:
        self.name, self.function = name, function
        self.cancelled = False  # another thread may set this, and every call is then late
        self._process: subprocess.Popen[bytes] | None = None
        self._replies: SimpleQueue[_Reply] = SimpleQueue()
        self._relay = threading.Thread()

    def start(self, deadline: float) -> bool:
        """Start the process if there is none, and say whether it was ready by the deadline."""
        if self._process is None and monotonic() < deadline and not self.cancelled:
            try:
                self._process = _new_python()
            except OSError as error:
                raise JobFailed(f"{self.name} could not start: {cause_of(error)}") from None
            self._replies = SimpleQueue()
            arguments = (self._process.stdout, self._replies)
            self._relay = threading.Thread(target=_relay, args=arguments, daemon=True)
            self._relay.start()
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
            if self._relay.is_alive():
                self._relay.join(1)  # a fork of the host may hold the pipe open

    def _ask(
        self, request: object, deadline: float, report: Callable[[T], None] | None = None
    ) -> T | None:
        assert self._process and self._process.stdin
        with suppress(OSError):  # a process that has died is noticed below
            pickle.dump(request, self._process.stdin)
            self._process.stdin.flush()
        while (left := deadline - monotonic()) > 0 and not self.cancelled:
            try:
                kind, value = self._replies.get(timeout=min(left, POLL_SECONDS))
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


def _new_python() -> subprocess.Popen[bytes]:
    if not sys.executable or getattr(sys, "frozen", False):  # it would be the host, run again
        raise OSError("this program has no Python interpreter to run")
    # Imports pass over whatever is not text. The last entry is in case the host removed ours.
    path = [*(it for it in sys.path if isinstance(it, str)), str(Path(__file__).parents[2])]
    command, pipe = [sys.executable, "-P", "-c", _CHILD, *path], subprocess.PIPE
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.STDOUT)


def _relay(stream: IO[bytes], replies: SimpleQueue[_Reply]) -> None:
    """Pass on the child's replies. Before it is ready, it may print anything."""
    failure = "died, perhaps for lack of memory"
    with stream, suppress(Exception):
        said = b""
        while (line := stream.readline()) and not line.endswith(_READY):
            said = line.strip() or said
        while line:
            replies.put(pickle.load(stream))
        if said:
            failure = f"could not start: {said.decode(errors='replace')}"
    replies.put(("failure", failure))


def answer_calls() -> None:
    """Be the child: read the function, say that it is ready, and then answer each call."""
    function = pickle.load(sys.stdin.buffer)
    replies, nowhere = os.fdopen(os.dup(1), "wb"), os.open(os.devnull, os.O_WRONLY)
    for stream in (1, 2):  # so that nothing that the function prints is taken for a reply
        os.dup2(nowhere, stream)
    replies.write(_READY)
    calls: SimpleQueue[tuple[tuple[object, ...], bool, float]] = SimpleQueue()
    alarm = getattr(signal, "alarm", lambda _: 0)  # Windows has none
    if hasattr(signal, "alarm"):  # what the host ignores or blocks is inherited
        signal.signal(signal.SIGALRM, signal.SIG_DFL)
        signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGALRM])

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
