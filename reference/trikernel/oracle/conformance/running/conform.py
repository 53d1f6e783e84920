"""Run a candidate over the cases."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from trikernel.oracle.conformance.cases.standard import Case
from trikernel.oracle.conformance.running.failure import Failure, Investigation
from trikernel.oracle.conformance.running.session import Session


@dataclass(frozen=True)
class Report:
    cases: int  # how many were asked
    failures: tuple[Failure, ...]

    def to_json(self) -> dict[str, Any]:
        failures = [each.to_json() for each in self.failures]
        return {"conforms": not failures, "cases": self.cases, "failures": failures}


def conform(
    command: Sequence[str],
    cases: Iterable[Case],
    *,
    timeout: float,
    shrink_time: float,
    max_failures: int = 1,
    show: Callable[[str], None] = lambda _: None,
) -> Report:
    """One process gets all the cases. After a failure, a new one gets the rest."""
    left, count = iter(cases), 0
    failures: list[Failure] = []
    while len(failures) < max_failures and (case := next(left, None)):
        with Session(command, timeout) as session:
            while True:
                count += 1
                show(f"case {count:,}: {case.request.id}")
                fault = session.fault_in(case.request)
                if fault or (following := next(left, None)) is None:
                    break
                case = following
            if not fault:  # What goes wrong at the end is not the mistake that the case targets.
                fault, case = session.fault_at_end(), Case(case.request, targets="")
        if fault:
            show(f"shrinking {case.request.id}")
            failures.append(Investigation(command, session, fault, shrink_time).failure(case))
    return Report(count, tuple(failures))
