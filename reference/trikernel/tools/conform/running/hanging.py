"""Telling a program that hangs from one that is slow.

A slow program takes longer and longer as a graph grows. One that hangs answers some size at once,
and never a slightly larger one. The replies are only timed here, and are not judged.
"""

from collections.abc import Callable, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from time import monotonic

from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.running.candidate import Candidate, Misbehaved
from trikernel.tools.conform.running.session import line_of
from trikernel.tools.conform.running.shrinking import bisect

_AT_ONCE = 0.2  # seconds, besides what the program takes for the empty graph
_NEVER = 10  # times as long as a cubic algorithm would take


@dataclass(frozen=True)
class Hang:
    found_by: Case
    max_vertices: int  # a limit that keeps the program from the request on which it hangs
    reason: str


class _Slow(Exception):
    """The program has replied, but not at once."""


def find_hang(
    command: Sequence[str], timeout: float, case: Case, asked: Sequence[Request]
) -> Hang | None:
    """Look into a late reply to the last request that a process was asked, which is the case's."""
    assert case.scale
    empty = replace(case.request, vertices=0, edges=())
    timeout = max(timeout, _NEVER * _AT_ONCE)
    with _Stopwatch(command, timeout, empty) as watch:
        try:
            if resized := case.scale.resized:
                watch.narrow_down(case.scale.size, resized)
            if watch.answered is empty:  # Some shapes are large even at size 1.
                whole = watch.silent or case.request
                watch.narrow_down(_length(whole), _growing(whole))
        except _Slow:
            return None
        except Misbehaved as error:
            return Hang(case, 0, f"on the empty graph, {error}")
    answered, silent = watch.answered, watch.silent
    if silent is None:  # A new process answers the whole case at once.
        requests, limit = asked, case.request.vertices - 1
        contrast = "a new process answers the same request at once, but after the earlier ones"
    else:
        growth = (_length(silent) + 10) / (_length(answered) + 10)
        if _NEVER * watch.seconds * growth**3 > timeout:
            return None
        requests, limit = [silent], min(answered.vertices, silent.vertices - 1)
        contrast = f"it answers {_sizes(answered)} at once, but on {_sizes(silent)}"
    # The short waits so far may have been cut by a busy machine.
    with Candidate(command, timeout) as candidate:
        try:
            for position, request in enumerate(requests, start=1):
                candidate.ask(line_of(request, position))
        except Misbehaved as error:
            return None if error.was_late else Hang(case, max(limit, 0), f"{contrast} {error}")
    return None


class _Stopwatch(ExitStack):
    """Times replies, apart from the start of the process. After a silence it starts another."""

    def __init__(self, command: Sequence[str], timeout: float, empty: Request) -> None:
        super().__init__()
        self.command, self.timeout, self.empty = command, timeout, empty
        self._candidate: Candidate | None = None
        self._asked, self._at_once = 0, _AT_ONCE
        self.answered, self.seconds = empty, 0.0  # the largest request answered at once
        self.silent: Request | None = None  # the smallest with no reply in a short time

    def narrow_down(self, size: int, resized: Callable[[int], Request]) -> None:
        bisect(size + 1, lambda smaller: self._is_silent_on(resized(smaller)))

    def _is_silent_on(self, request: Request) -> bool:
        if self._candidate is None:
            self._candidate = self.enter_context(Candidate(self.command, self.timeout))
            self._asked = 0
            self._ask(self.empty)
            self._at_once = _AT_ONCE + self._ask(self.empty)
        try:
            seconds = self._ask(request, 3 * self._at_once)
        except Misbehaved:
            self.close()
            self._candidate, self.silent = None, request
            return True
        if seconds > self._at_once:
            raise _Slow
        self.answered, self.seconds = request, seconds
        return False

    def _ask(self, request: Request, seconds: float | None = None) -> float:
        assert self._candidate
        self._asked += 1
        line, start = line_of(request, self._asked), monotonic()
        self._candidate.ask(line, seconds)
        return monotonic() - start


def _growing(request: Request) -> Callable[[int], Request]:
    """The graph after so many steps, each of which adds its next vertex or one edge."""
    edges = sorted(request.edges, key=max)

    def after(steps: int) -> Request:
        kept = tuple(it for count, it in enumerate(edges, start=1) if count + max(it) < steps)
        return replace(request, vertices=steps - len(kept), edges=kept)

    return lambda steps: request if steps == request.vertices + len(edges) else after(steps)


def _length(request: Request) -> int:
    return request.vertices + len(request.edges)


def _sizes(request: Request) -> str:
    return f"{request.vertices:,} vertices and {len(request.edges):,} edges"
