"""Run a candidate over the cases."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain, groupby
from typing import Any

from trikernel.conformance.cases.standard import Case
from trikernel.conformance.optima import SECONDS
from trikernel.conformance.running.failure import Failure, Shrinker
from trikernel.conformance.running.session import Fault, Session
from trikernel.conformance.running.time_budget import TimeBudget
from trikernel.method_names import Method
from trikernel.methods import method_called


@dataclass
class Report:
    cases: int = 0  # how many were judged
    failures: list[Failure] = field(default_factory=list)
    not_judged: list[tuple[Case, str]] = field(default_factory=list)  # each with the reason

    def to_json(self) -> dict[str, Any]:
        return {
            "conforms": not self.failures if self.cases or self.failures else None,
            "cases": self.cases,
            "failures": [each.to_json() for each in self.failures],
            "not_judged": [{"id": it.request.id, "reason": why} for it, why in self.not_judged],
        }


def conform(
    command: Sequence[str],
    cases: Iterable[Case],
    *,
    timeout: float,
    shrink_time: float,
    max_failures: int = 1,
    method: Method | str = "paper",
    max_vertices: int | None = None,
    time_budget: float | None = None,
    show: Callable[[str], None] = lambda _: None,
) -> Report:
    """Ask every case. The large ones get a process of their own, which may have to be ended.

    After a failure, a new process gets the remaining cases. With `time_budget`, the seconds for
    each size of large case, one that takes too long is not judged; without, it fails.
    """
    budget = None if time_budget is None else TimeBudget(time_budget)
    examiner = _Examiner(max_vertices, budget, timeout, show)
    method, failures = method_called(method).name, examiner.report.failures
    for _, stage in groupby(cases, key=lambda case: case.scale is None):
        left = examiner.worth_asking(stage)
        while first := next(left, None):
            with Session(command, timeout, method) as session:
                found = examiner.first_fault(session, chain([first], left))
            if found:
                case, fault = found
                show(f"shrinking {case.request.id}")
                failures.append(Shrinker(command, session, fault, shrink_time).failure(case))
                if len(failures) >= max_failures:
                    return examiner.report
    return examiner.report


@dataclass
class _Examiner:
    max_vertices: int | None
    budget: TimeBudget | None
    timeout: float
    show: Callable[[str], None]
    report: Report = field(default_factory=Report)
    startup: float = 0  # how long the candidate takes to start, as far as a small case has shown

    def worth_asking(self, cases: Iterable[Case]) -> Iterator[Case]:
        for case in cases:
            reason = case.scale and self.budget and self.budget.reason_to_skip(case.scale)
            if self.max_vertices is not None and case.request.vertices > self.max_vertices:
                reason = f"not asked, as it has more than {self.max_vertices:,} vertices"
            if reason:
                self.report.not_judged.append((case, reason))
            else:
                yield case

    def first_fault(self, session: Session, cases: Iterable[Case]) -> tuple[Case, Fault] | None:
        """Ask until there is a fault or a timeout, or there are no more cases."""
        for case in cases:
            self.show(f"case {self.report.cases + 1:,}: {case.request.id}")
            fault = session.fault_in(case.request, self._wait_for(case, session))
            if case.scale and self.budget:
                if fault and fault.kind == "timeout":
                    self.budget.note_timeout(case.scale)
                    self.report.not_judged.append((case, fault.reason))
                    return None
                if len(session.waits) > 1:  # The first wait is mostly for the start.
                    self.budget.spend(session.waits[-1])
            elif len(session.waits) == 1:
                self.startup = session.waits[0]
            if case.scale and fault and fault.kind == "undecided":  # The limit is the judge's.
                if self.budget:
                    self.budget.spend(SECONDS)
                self.report.not_judged.append((case, fault.reason))
                continue
            self.report.cases += 1
            if fault:
                return case, fault
        # What goes wrong at the end is not the mistake that the case targets.
        fault = session.fault_at_end()
        return (replace(case, targets=""), fault) if fault else None

    def _wait_for(self, case: Case, session: Session) -> float | None:
        if not (case.scale and self.budget):
            return None
        return min(self.timeout, self.budget.for_a_reply + (0 if session.asked else self.startup))
