"""From a fault in a long session to a small example that a new process fails too."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import replace
from typing import TypeVar

from trikernel.errors import InputError
from trikernel.paper.definitions import edge
from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.judge_optima import OutOfTime, in_time, quick_bounds, stopping_at
from trikernel.tools.conform.protocol import Expect, Request
from trikernel.tools.conform.running.failure import Example, Failure
from trikernel.tools.conform.running.session import INCONCLUSIVE, Fault, Session

T = TypeVar("T")
_MANY_VERTICES = 1_000
_UNSAFE = ("answer", "equivalence", "offset")
_UNFINISHED = ("size", "not-reduced", "core")


class Shrinker:
    """Shrinks for `seconds`. An attempt under way, and a last check of a hang, may add to that."""

    def __init__(self, command: Sequence[str], session: Session, fault: Fault, seconds: float):
        self.command, self.timeout, self.contract = command, session.timeout, session.contract
        self.k_matters = self.contract.expect is not Expect.CORE
        # Waiting out every hang in full would leave time for one attempt.
        hung = fault.kind == "timeout"
        self.attempt_timeout = (
            min(self.timeout, 1 + 3 * max(session.waits, default=0)) if hung else self.timeout
        )
        self.best = Example(tuple(session.asked), fault)
        self.reproduced = False
        self.deadline = time.monotonic() + seconds

    def failure(self, found_by: Case) -> Failure:
        *before, last = self.best.requests
        likely = len(before)  # how many of the earlier requests may matter
        if scale := found_by.scale:
            # All of them together may be hundreds of megabytes, and most shapes stand alone.
            likely = 0 if scale.resized else sum(str(r.id).startswith(scale.group) for r in before)
        original = self.best = Example(self.best.requests[-1 - likely :], self.best.fault)
        minimal, least_size = False, None
        with suppress(OutOfTime), stopping_at(self.deadline):
            # With nothing before it and nothing in it, there is nothing to leave out.
            if not before and not last.vertices:
                self.reproduced = True
            elif self._fails([last]):
                if scale and (resized := scale.resized):
                    least_size = bisect(scale.size, lambda size: self._fails([resized(size)]))
                self._shrink_alone()
            elif any(self._fails([*before[-n:], last]) for n in _lengths(likely, len(before))):
                self._shrink_sequence()
            minimal = self.reproduced
        if self.best.fault.kind == "timeout" and self.best is not original:
            example = self._ask_anew(self.best.requests, self.timeout)
            self.best, self.reproduced = example or original, example is not None
        return Failure(
            found_by, self.best, self.reproduced, minimal and self.reproduced, least_size
        )

    def _shrink_alone(self) -> None:
        """One process answers many attempts. A new one is started only to confirm a failure."""
        with ExitStack() as stack:
            session = None

            def still_fails(request: Request) -> bool:
                nonlocal session
                if self.best.fault.reply is None:  # The fault is the process's, not a reply's.
                    return self._fails([request])
                in_time()
                session = session or stack.enter_context(
                    Session(self.command, self.attempt_timeout, self.contract)
                )
                with suppress(InputError):
                    if (fault := session.fault_in(request)) is None:
                        return False
                    if fault.reply is None or fault.kind in ("garbage", "malformed"):
                        stack.close()  # It may be dead, or out of step.
                        session = None
                    if not self._counts(fault):
                        return False
                return self._fails([request])

            shrink(self.best.requests[-1], still_fails, self.k_matters)

    def _shrink_sequence(self) -> None:
        """For a fault that needs earlier requests: drop some, and shrink each of the rest."""
        *before, last = self.best.requests
        drop_slices(before, lambda kept: self._fails([*kept, last]))
        for position in reversed(range(len(self.best.requests))):
            self._shrink_at(position, self.best.requests)

    def _shrink_at(self, position: int, requests: tuple[Request, ...]) -> None:
        if position < len(requests):
            head, tail = requests[:position], requests[position + 1 :]
            shrink(
                requests[position],
                lambda request: self._fails([*head, request, *tail]),
                self.k_matters,
            )

    def _fails(self, requests: Sequence[Request]) -> bool:
        in_time()
        try:
            example = self._ask_anew(requests, self.attempt_timeout, timed=True)
        except InputError:  # A part of a graph can be harder to solve than the whole.
            return False
        if example:
            self.best, self.reproduced = example, True
        return example is not None

    def _ask_anew(
        self, requests: Sequence[Request], timeout: float, timed: bool = False
    ) -> Example | None:
        with Session(self.command, timeout, self.contract) as session:
            for request in requests:
                if timed:
                    in_time()
                if fault := session.fault_in(request):
                    return Example(tuple(session.asked), fault) if self._counts(fault) else None
            fault = session.fault_at_end()
            return Example(tuple(requests), fault) if fault else None

    def _counts(self, fault: Fault) -> bool:
        """A wrong reply must not shrink to one that is only late, too hard to judge or large."""
        if self.best.fault.kind in _UNSAFE and fault.kind in _UNFINISHED:
            return False
        return fault.kind not in INCONCLUSIVE or fault.kind == self.best.fault.kind


def _lengths(likely: int, most: int) -> list[int]:
    """How many of the latest requests to try: a few, then the likely ones, and at last all."""
    return sorted({n for n in (2, 8, 64, 512, likely, most) if 0 < n <= most})


def drop_slices(items: Sequence[T], still_fails: Callable[[list[T]], bool]) -> None:
    """Try leaving out each slice, long ones first. It stays out if the rest still fails."""
    kept = list(items)
    length = len(kept)
    while length:
        # From the end, so that what is dropped moves nothing that is yet to be tried.
        for start in reversed(range(0, len(kept), length)):
            rest = kept[:start] + kept[start + length :]
            if still_fails(rest):
                kept = rest
        length = min(length // 2, len(kept))


def bisect(size: int, still_fails: Callable[[int], bool]) -> int:
    """A size that fails while the one below it passes."""
    passes = 0
    while size - passes > 1:
        # Upwards at first, since small requests cost next to nothing.
        middle = min(4 * passes + 1, (passes + size) // 2)
        passes, size = (passes, middle) if still_fails(middle) else (middle, size)
    return size


def shrink(request: Request, still_fails: Callable[[Request], bool], k_matters: bool) -> None:
    """Offer ever smaller requests. The caller keeps the last that fails, and may raise to stop."""
    best = request

    def offer(smaller: Request) -> bool:
        nonlocal best
        for attempt in _with_each_k(smaller, best) if k_matters else [smaller]:
            if still_fails(attempt):
                best = attempt
                return True
        return False

    def drop_vertices(start: Request) -> None:
        drop_slices(range(start.vertices), lambda kept: offer(_induced(start, kept)))

    def drop_edges(start: Request) -> None:
        drop_slices(start.edges, lambda kept: offer(replace(start, edges=tuple(kept))))

    before = None
    while best != before:
        before = best
        if best.vertices > _MANY_VERTICES > len(best.edges):  # High numbers may be the cause.
            drop_edges(best)
        drop_vertices(best)
        drop_edges(best)
        for k in dict.fromkeys([0, best.k // 2, best.k - 1] if best.k > 0 else [0]):
            if abs(k) < abs(best.k) and still_fails(attempt := replace(best, k=k)):
                best = attempt
    tidy = replace(best, edges=tuple(sorted(edge(*each) for each in best.edges)))
    if tidy != best:
        still_fails(tidy)


def _induced(request: Request, kept: list[int]) -> Request:
    number = {v: i for i, v in enumerate(kept)}
    pairs = [(number[u], number[v]) for u, v in request.edges if u in number and v in number]
    return replace(request, vertices=len(kept), edges=tuple(pairs))


def _with_each_k(smaller: Request, larger: Request) -> Iterator[Request]:
    """The request with k moved as far as the optimum has, and then with k as it was.

    An unsafe rule changes the answer only for a k that is near the optimum.
    """
    old, new = (
        quick_bounds(it.edges, it.problem, solve_small=False).lower for it in (larger, smaller)
    )
    for k in dict.fromkeys([larger.k + new - old, larger.k]):
        yield replace(smaller, k=k)
