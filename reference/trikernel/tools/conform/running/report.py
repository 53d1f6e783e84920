"""What a run has found, and what it has left untested."""

from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.protocol import Claim, Request
from trikernel.tools.conform.running.failure import Failure, up_to_isomorphism
from trikernel.tools.conform.running.hanging import Hang
from trikernel.tools.conform.scale.open_ended import EXPLORE, GRAPH


class Gap(Enum):
    """Why a case was not judged, and the option that would have it judged."""

    SLOW = "too slow for its shape's share of the time", "--patience"
    NO_PATIENCE = "not asked, as --patience is 0", "--patience"
    RUN_IS_OVER = "not asked, as the time for the whole run was up", "--patience"
    SLOW_JUDGE = "the judge ran out of its shape's share of the time", "--patience"
    HANG = "past the size at which the program hangs", None
    LATE = "no reply within the timeout", "--timeout"
    TOO_LARGE = "not asked, as it has more vertices than allowed", "--max-vertices"
    TOO_HARD = "beyond the judge", "--expect core"


@dataclass
class Report:
    cases: int = 0  # how many were judged
    failures: list[Failure] = field(default_factory=list)
    not_judged: list[dict[str, Any]] = field(default_factory=list)
    hang: Hang | None = None  # the one with the lowest limit
    # The first case that had to be judged and was not, with the reason.
    missed: str | None = None
    # For each kind of mistake and option, the least size that was not judged.
    untested: dict[tuple[str, str | None], int] = field(default_factory=dict)
    removed: dict[str, int] = field(
        default_factory=lambda: dict.fromkeys(("edges", "of", "graphs", "smaller", "answers"), 0)
    )

    explored: int = 0  # how many of the judged cases were drawn by --explore
    must_explore: bool = False

    def add_right(self, request: Request, claim: Claim | None) -> None:
        self.explored += str(request.id).startswith(EXPLORE)
        if claim is None or isinstance(claim, str):
            self.removed["answers"] += 1
            return
        self.removed["edges"] += len(request.edges) - len(claim.edges)
        self.removed["of"] += len(request.edges)
        self.removed["graphs"] += 1
        self.removed["smaller"] += len(claim.edges) < len(request.edges)

    def add_gap(self, case: Case, gap: Gap, detail: str = "") -> None:
        reason, option = gap.value
        self.not_judged.append({"id": case.request.id, "reason": detail or reason})
        # A right program may be slow, or have a stated limit. A drawn graph may be too hard.
        name = str(case.request.id)
        if name.startswith(GRAPH) or (gap is Gap.TOO_HARD and not name.startswith(EXPLORE)):
            self.missed = self.missed or f"{name} was not judged: {detail or reason}"
        tests, size = (case.scale.tests, case.scale.size) if case.scale else ("the rules", 0)
        self.untested[tests, option] = min(size, self.untested.get((tests, option), size))

    def add_failure(self, failure: Failure) -> None:
        """Failures that shrink to the same requests are reported once."""

        def form(it: Failure) -> object:
            return it.example.fault.kind, [up_to_isomorphism(r) for r in it.example.requests]

        new = form(failure)
        if same := next((it for it in self.failures if form(it) == new), None):
            same.also_found_by.append(failure.found_by)
        else:
            self.failures.append(failure)

    def why_no_verdict(self) -> str | None:
        if self.failures:
            return None
        if hang := self.hang:
            advice = f". If that is its limit, accept it with --max-vertices {hang.max_vertices}"
            found = f"the program hangs, as {hang.found_by.request.id} shows: {hang.reason}"
            return found + (advice if hang.max_vertices else "")
        if self.missed:
            return self.missed
        if not self.cases:
            return "no case was judged"
        return (
            "no case of --explore was judged" if self.must_explore and not self.explored else None
        )

    def to_json(self) -> dict[str, Any]:
        reason = self.why_no_verdict()
        return {
            "conforms": None if reason else not self.failures,
            "reason": reason,
            "max_vertices": self.hang and self.hang.max_vertices,
            "cases": self.cases,
            "failures": [each.to_json() for each in self.failures],
            "not_judged": self.not_judged,
            "untested": [
                {"mistake": tests, "size": size or None, "option": option}
                for (tests, option), size in self.untested.items()
            ],
            "removed": self.removed,
        }
