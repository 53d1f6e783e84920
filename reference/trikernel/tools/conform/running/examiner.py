"""Asking a candidate every case, within a budget of time.

A *shape* is a family of large graphs, which is asked at several sizes.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, groupby
from time import monotonic

from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.judge import TooHard
from trikernel.tools.conform.judge_optima import OutOfTime, stopping_at
from trikernel.tools.conform.protocol import Contract, Expect
from trikernel.tools.conform.running.hanging import find_hang
from trikernel.tools.conform.running.report import Gap, Report
from trikernel.tools.conform.running.session import Fault, Session
from trikernel.tools.conform.running.shrinking import Shrinker
from trikernel.tools.conform.scale.questions import GRAPH

_MOST_HANGS = 3  # after which nothing above the size at which it hangs is asked
_EDGES_A_SHARE = 200_000  # so many edges earn one more share, since they take time to read
# This much of a share is free for each reply, so that a long run of small requests gets through.
_FREE = 0.005


class TimeBudget:
    """Each shape has a share of `seconds`, for all its sizes, so that a slow one hides no other."""

    def __init__(self, seconds: float, in_all: float = math.inf) -> None:
        self.seconds = seconds
        self._end = monotonic() + in_all
        self._spent: dict[str, float] = defaultdict(float)

    def share(self, edges: int) -> float:
        return self.seconds * (1 + edges / _EDGES_A_SHARE)

    def left(self, shape: str, edges: int) -> float:
        """Seconds for a reply on a graph of this shape, or 0 if it is not to be asked."""
        left = self.share(edges) - self._spent[shape]
        return max(left, self.seconds / 4) if left > 0 and not self.is_over() else 0

    def is_over(self) -> bool:
        return monotonic() >= self._end

    def spend(self, shape: str, seconds: float) -> None:
        self._spent[shape] += max(0, seconds - _FREE * self.seconds)

    def give_up(self, shape: str) -> None:
        self._spent[shape] = math.inf


@dataclass
class Examiner:
    command: Sequence[str]
    timeout: float
    budget: TimeBudget
    contract: Contract = field(default_factory=Contract)
    slow_fails: bool = False  # whether a large case gets the whole timeout, and fails after it
    max_vertices: int | None = None
    show: Callable[[str], None] = lambda _: None
    shrink_time: float = 10
    max_failures: int = 1
    report: Report = field(default_factory=Report)
    _startup: float = 5  # seconds allowed for the start, until a small case has shown what it takes
    _hangs: int = 0
    _failed: int = 0
    _given_up: dict[str | None, Gap] = field(default_factory=dict)  # why, for each shape

    @property
    def is_done(self) -> bool:
        return self._failed >= self.max_failures

    def session(self) -> Session:
        return Session(self.command, self.timeout, self.contract)

    def run(self, cases: Iterable[Case]) -> Report:
        """Ask every case. The large ones get a process of their own, which may have to be ended.

        After a failure or a timeout, a new process gets the remaining cases.
        """
        for _, stage in groupby(() if self.is_done else cases, key=lambda it: it.scale is None):
            left = self._worth_asking(stage)
            while first := next(left, None):
                with self.session() as session:
                    found = self._first_fault(session, chain([first], left))
                if found:
                    self.look_into(*found, session)
                if self.is_done:
                    return self.report
        return self.report

    def look_into(self, case: Case, fault: Fault | Gap, session: Session) -> None:
        """Record what ended a session."""
        if isinstance(fault, Gap):
            self._look_into_silence(case, fault, session)
            return
        self.show(f"shrinking {case.request.id}")
        shrinker = Shrinker(self.command, session, fault, self.shrink_time)
        self.report.add_failure(shrinker.failure(case))
        self._failed += 1

    def _worth_asking(self, cases: Iterable[Case]) -> Iterator[Case]:
        for case in cases:
            if self.max_vertices is not None and case.request.vertices > self.max_vertices:
                detail = f"not asked, as it has more than {self.max_vertices:,} vertices"
                self.report.add_gap(case, Gap.TOO_LARGE, detail)
            elif self._hangs >= _MOST_HANGS and self._is_past_a_hang(case):
                self.report.add_gap(case, Gap.HANG)
            elif self._share_left(case):
                yield case
            elif not self.budget.seconds:
                self.report.add_gap(case, Gap.NO_PATIENCE)
            elif self.budget.is_over():
                self.report.add_gap(case, Gap.RUN_IS_OVER)
            else:
                self.report.add_gap(case, self._given_up.get(_shape_of(case), Gap.SLOW))

    def _is_past_a_hang(self, case: Case) -> bool:
        hang = self.report.hang
        return hang is not None and case.request.vertices > hang.max_vertices

    def _look_into_silence(self, case: Case, gap: Gap, session: Session) -> None:
        """Record a case that got no reply in time, and find out whether the program hangs.

        That is skipped for a user's own graph, whose timeout leaves no verdict in any case.
        """
        is_hang = self._is_past_a_hang(case)
        if not is_hang and not str(case.request.id).startswith(GRAPH):
            self.show(f"finding out whether it hangs on {case.request.id}")
            if hang := find_hang(self.command, self.timeout, case, session.asked):
                self.report.hang, is_hang = hang, True
        self._hangs += is_hang
        self._give_up(case, Gap.HANG if is_hang else gap)

    def _give_up(self, case: Case, gap: Gap, detail: str = "") -> None:
        self.report.add_gap(case, gap, detail)
        if shape := _shape_of(case):
            self.budget.give_up(shape)
            self._given_up[shape] = gap

    def _first_fault(
        self, session: Session, cases: Iterable[Case]
    ) -> tuple[Case, Fault | Gap] | None:
        """Ask until there is a fault or a timeout, or there are no more cases."""
        for case in cases:
            self.show(f"case {self.report.cases + 1:,}: {case.request.id}")
            fault = self._ask_large(session, case) if case.scale else session.fault_in(case.request)
            if len(session.waits) == 1 and len(session.asked[0].edges) < 100:
                self._startup = 2 * session.waits[0]
            if isinstance(fault, Gap):
                if len(session.waits) < len(session.asked):  # It is still at work on this case.
                    return case, fault
                continue
            self.report.cases += 1
            if fault:
                return case, fault
            self.report.add_right(case.request, session.claim)
        # What goes wrong at the end is not the mistake that the case targets.
        fault = session.fault_at_end()
        return (replace(case, targets=""), fault) if fault else None

    def _ask_large(self, session: Session, case: Case) -> Fault | Gap | None:
        """A late reply, or one that is beyond the judge, is no failure here."""
        shape, share = _shape_of(case), self._share_left(case)
        startup = 0 if session.asked else self._startup
        seconds = min(self.timeout, share + startup)
        # With --expect safe a reply may be nearly the whole graph, so the judge's time counts too.
        times_the_judge = self.contract.expect is Expect.SAFE
        start, gap, detail = monotonic(), Gap.TOO_HARD, ""
        try:
            with stopping_at(start + startup + share if times_the_judge else math.inf):
                fault = session.fault_in(case.request, None if self.slow_fails else seconds)
        except OutOfTime:
            gap = Gap.SLOW_JUDGE
        except TooHard as error:
            detail = f"beyond the judge: {error.why}"
        else:
            if fault and fault.kind == "timeout" and not self.slow_fails:
                return Gap.LATE if seconds == self.timeout else Gap.SLOW
            if fault and fault.kind == "undecided":
                detail = fault.reason
            else:
                if shape and not fault:
                    spent = monotonic() - start if times_the_judge else session.waits[-1]
                    self.budget.spend(shape, spent - startup)
                return fault
        self._give_up(case, gap, detail)
        return gap

    def _share_left(self, case: Case) -> float:
        shape = _shape_of(case)
        return self.budget.left(shape, len(case.request.edges)) if shape else math.inf


def _shape_of(case: Case) -> str | None:
    return case.scale.shape if case.scale else None
