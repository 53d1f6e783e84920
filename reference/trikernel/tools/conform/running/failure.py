"""From a fault in a long session to a small example that a new process fails too."""

import time
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from dataclasses import dataclass, field
from typing import Any

from trikernel.errors import InputError
from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.oracle import OutOfTime, in_time, stopping_at
from trikernel.tools.conform.protocol import Expect, Request
from trikernel.tools.conform.running.diagnosis import hint, what_it_shows
from trikernel.tools.conform.running.session import INCONCLUSIVE, Fault, Session, as_sent
from trikernel.tools.conform.running.shrinking import bisect, drop_slices, shrink

_REPLY_SHOWN = 10_000
_UNSAFE = ("answer", "equivalence", "offset")
_UNFINISHED = ("size", "not-reduced", "core")


@dataclass(frozen=True)
class Example:
    """Requests to one process. The fault shows at the last, or at the end of input after it."""

    requests: tuple[Request, ...]
    fault: Fault


@dataclass(frozen=True)
class Failure:
    found_by: Case
    example: Example
    reproduced: bool  # whether a new process has failed the example
    minimal: bool  # whether shrinking came to its end in time
    least_size: int | None  # at which the shape of a large case fails
    also_found_by: list[Case] = field(default_factory=list)  # that shrink to the same example

    def to_json(self) -> dict[str, Any]:
        *before, case = (as_sent(each, i + 1) for i, each in enumerate(self.example.requests))
        fault = self.example.fault
        reply = None if fault.reply is None else fault.reply[:_REPLY_SHOWN].decode(errors="replace")
        return {
            "id": self.found_by.request.id,
            "targets": self.found_by.targets,
            "also_found_by": [each.request.id for each in self.also_found_by],
            "shows": what_it_shows(case, self.least_size),
            "hint": hint(self.found_by, self.example.requests, fault) if self.minimal else None,
            "kind": fault.kind,
            "reason": fault.reason,
            "case": case.to_json(),
            "before": [each.to_json() for each in before],
            "reply": reply,
            "stderr": fault.stderr.decode(errors="replace"),
            "reproduced": self.reproduced,
            "file": None,
        }

    @property
    def characters(self) -> int:
        """About how many characters it takes to write the requests."""
        return sum(
            70 + len(it.edges) * (4 + 2 * len(str(it.vertices))) for it in self.example.requests
        )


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
