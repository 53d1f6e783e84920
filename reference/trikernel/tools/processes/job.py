"""Calling a function in a process of its own: only killing HiGHS or Bliss stops them on time.

A deadline is a reading of `time.monotonic()`. This takes one of loky's processes and not its pool,
which cannot pass on what a function reports before it is killed.
"""

import faulthandler
import os
from collections.abc import Callable
from contextlib import ExitStack
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from time import monotonic
from typing import Generic, TypeVar, cast

from trikernel.errors import cause_of

T = TypeVar("T")

POLL_SECONDS = 0.1  # a signal that another thread receives does not end a wait


class JobFailed(RuntimeError):
    """The function raised an exception, or its process died."""


class Job(Generic[T]):
    """One process answers call after call, until one is late or fails. Close it after use."""

    def __init__(self, name: str, function: Callable[..., T]) -> None:
        self.name, self.function = name, function
        self._pipe: Connection | None = None
        self._to_close = ExitStack()

    def start(self, deadline: float) -> bool:
        """Start the process if there is none, and say whether it was ready by the deadline."""
        if self._pipe is None and monotonic() < deadline:
            from loky.backend.process import LokyProcess
            from loky.backend.utils import kill_process_tree

            from trikernel.tools.processes.lifetime import starting

            self._pipe, theirs, lifeline, _ = map(self._to_close.enter_context, Pipe() + Pipe())
            process = LokyProcess(target=_answer_calls, args=(theirs, lifeline))
            try:
                with theirs, starting():
                    process.start()
                    self._to_close.callback(kill_process_tree, process)
            except OSError as error:
                self.close()
                raise JobFailed(f"{self.name} could not start: {cause_of(error)}") from None
            self._ask(self.function, deadline)
        return self._pipe is not None

    def call(
        self, *arguments: object, deadline: float, report: Callable[[T], None] | None = None
    ) -> T | None:
        """The function's result, or None if it is late. It gets `report` too, if that is given."""
        if not self.start(deadline):
            return None
        return self._ask((arguments, report is not None, deadline - monotonic()), deadline, report)

    def close(self) -> None:
        self._pipe = None
        self._to_close.close()

    def _ask(
        self, request: object, deadline: float, report: Callable[[T], None] | None = None
    ) -> T | None:
        assert self._pipe
        try:
            self._pipe.send(request)
            while (left := deadline - monotonic()) > 0:
                if self._pipe.poll(min(left, POLL_SECONDS)):
                    kind, value = self._pipe.recv()
                    if kind == "result":
                        return cast(T, value)
                    if kind == "failure":
                        self.close()
                        raise JobFailed(f"{self.name} {value}")
                    if report:
                        report(value)
        except (EOFError, OSError):
            self.close()
            raise JobFailed(f"{self.name} died, perhaps for lack of memory") from None
        self.close()
        return None


def _answer_calls(pipe: Connection, lifeline: Connection) -> None:
    """Be the child: read the function, say that it is ready, and then answer each call."""
    from trikernel.tools.processes.lifetime import end_with_parent

    end_with_parent(lifeline)
    nowhere = os.open(os.devnull, os.O_WRONLY)
    for stream in {1, 2} - {pipe.fileno(), lifeline.fileno()}:  # HiGHS prints as memory runs out
        os.dup2(nowhere, stream)
    function = pipe.recv()
    pipe.send(("result", None))
    while True:
        arguments, reports, seconds = pipe.recv()
        options = {"report": lambda value: pipe.send(("progress", value))} if reports else {}
        if seconds < 1e6:  # ends an orphan even if the function holds the interpreter's lock
            faulthandler.dump_traceback_later(max(seconds, 0) + 2, exit=True, file=nowhere)
        try:
            pipe.send(("result", function(*arguments, **options)))
        except MemoryError:
            pipe.send(("failure", "ran out of memory"))
        except Exception as error:
            pipe.send(("failure", f"raised {error!r}"))
        faulthandler.cancel_dump_traceback_later()
