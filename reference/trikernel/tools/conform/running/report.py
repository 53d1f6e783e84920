"""What a run has found, and what it has left untested."""

from dataclasses import dataclass, field
from enum import Enum
from typing import Any

import numpy as np

from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.hunting.batch import Batch
from trikernel.tools.conform.hunting.planting import SMALL
from trikernel.tools.conform.hunting.sources import EXPLORE, HUNT
from trikernel.tools.conform.protocol import Claim, ClaimedStep, Request
from trikernel.tools.conform.running.failure import Failure, up_to_isomorphism
from trikernel.tools.conform.running.hanging import Hang
from trikernel.tools.conform.scale.questions import GRAPH
from trikernel.tools.conform.step.tally import RuleTally


class Gap(Enum):
    """Why a case was not judged, and the option that would have it judged."""

    SLOW = "too slow for its shape's share of the time", "--patience"
    NO_PATIENCE = "not asked, as --patience is 0", "--patience"
    RUN_IS_OVER = "not asked, as the time for the whole run was up", "--patience"
    HUNT_IS_OVER = "not asked, as its source's share of the hunt was over", "--hunt"
    SLOW_JUDGE = "the judge ran out of its shape's share of the time", "--patience"
    HANG = "past the size at which the program hangs", None
    LATE = "no reply within the timeout", "--timeout"
    TOO_LARGE = "not asked, as it has more vertices than allowed", "--max-vertices"
    TOO_HARD = "beyond the judge", "--expect core"


@dataclass
class Hunted:
    """The graphs of the hunt on which no fault was seen."""

    graphs: int = 0
    larger: int = 0
    _small: set[float] = field(default_factory=set)

    def add(self, graphs: Batch) -> None:
        """Numbers that are not used do not make a graph large."""
        used = np.zeros(graphs.vertices.sum() + 1, bool)
        used[graphs.in_one_graph()] = True
        counts = np.diff(np.cumsum(np.append(0, used))[np.append(0, np.cumsum(graphs.vertices))])
        small = graphs.only(counts <= SMALL)
        self.graphs += len(graphs)
        self.larger += len(graphs) - len(small)
        self._small.update(small.fingerprints().tolist())

    def to_json(self) -> dict[str, int]:
        return {"graphs": self.graphs, "different_small": len(self._small), "larger": self.larger}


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

    rules: RuleTally = field(default_factory=RuleTally)
    hunted: Hunted = field(default_factory=Hunted)
    explored: int = 0  # how many of the hunted graphs were those of --explore
    must_explore: bool = False

    def add_right(self, request: Request, claim: Claim | None) -> None:
        if isinstance(claim, ClaimedStep):
            self.rules.add(request, claim)
            return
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
        is_drawn = name.startswith((HUNT, EXPLORE))
        if name.startswith(GRAPH) or (gap is Gap.TOO_HARD and not is_drawn):
            self.missed = self.missed or f"{name} was not judged: {detail or reason}"
        tests, size = (case.scale.tests, case.scale.size) if case.scale else ("the rules", 0)
        self.untested[tests, option] = min(size, self.untested.get((tests, option), size))

    def add_failure(self, failure: Failure) -> None:
        """Failures that shrink to the same requests are reported once."""

        def form(it: Failure) -> object:
            return it.example.fault.kind, [up_to_isomorphism(r) for r in it.example.requests]

        if same := next((it for it in self.failures if form(it) == form(failure)), None):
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
        if not self.cases and not self.hunted.graphs:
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
            "rules": self.rules.to_json(),
            "hunted": self.hunted.to_json(),
            "failures": [each.to_json() for each in self.failures],
            "not_judged": self.not_judged,
            "untested": [
                {"mistake": tests, "size": size or None, "option": option}
                for (tests, option), size in self.untested.items()
            ],
            "removed": self.removed,
        }
