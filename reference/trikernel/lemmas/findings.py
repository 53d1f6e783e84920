"""Run the checks, on a whole run or on one instance as it stands, and add up their verdicts."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from trikernel.instance import Instance
from trikernel.lemmas import splits, termination
from trikernel.lemmas.hypotheses import Hypotheses
from trikernel.lemmas.table import Lemma
from trikernel.lemmas.verdict import Moment, Verdict
from trikernel.reduction.run import Run, Schedule
from trikernel.reduction.steps import RemoveCrown, Split, Step

Status = Literal["holds", "vacuous", "fails", "skipped"]
# Sees the verdicts of each check, and hands them on.
Listener = Callable[[Lemma, Iterable[Verdict]], Iterable[Verdict]]


@dataclass
class Finding:
    """All that one lemma had to say."""

    lemma: Lemma
    held: int = 0  # objects on which it held
    failures: list[Verdict] = field(default_factory=list)
    reason: str | None = None  # why something was left unchecked
    obstacle: Step | None = None  # the step that shows a hypothesis to be unmet

    def add(self, verdicts: Iterable[Verdict]) -> None:
        for verdict in verdicts:
            if verdict.holds is None:
                self.reason = verdict.note
            elif verdict.holds:
                self.held += 1
            else:
                self.failures.append(verdict)

    @property
    def status(self) -> Status:
        """One undecided object is enough to withhold "holds"."""
        if self.failures:
            return "fails"
        if self.reason:
            return "skipped"
        return "holds" if self.held else "vacuous"


def _pass_on(_: Lemma, verdicts: Iterable[Verdict]) -> Iterable[Verdict]:
    return verdicts


def check_as_it_stands(
    hypotheses: Hypotheses,
    lemmas: Sequence[Lemma],
    force: bool = False,
    listen: Listener = _pass_on,
) -> list[Finding]:
    """Check each lemma whose hypotheses are met, or with `force` every lemma."""
    moment, findings = Moment(hypotheses.instance), []
    for lemma in lemmas:
        finding = Finding(lemma, obstacle=hypotheses.obstacle(lemma))
        if finding.obstacle is None or force:
            finding.add(listen(lemma, lemma.check(moment)))
        else:
            rule = finding.obstacle.rule
            finding.reason = f"Rule {rule} still applies" if rule else "the packing is not maximal"
        findings.append(finding)
    return findings


class RunChecker:
    """Checks the lemmas while a run goes on: give `reduce` its `odometer` and `observe`."""

    def __init__(
        self, lemmas: Sequence[Lemma], schedule: Schedule, listen: Listener = _pass_on
    ) -> None:
        self._listen = listen
        self.odometer = termination.Odometer(schedule)
        self.findings = [Finding(lemma) for lemma in lemmas]
        self._on_splits = [it for it in self.findings if it.lemma.check is splits.vertex_split]
        self._on_run = [it for it in self.findings if it.lemma.check is termination.termination]
        self._on_moments = [it for it in self.findings if it not in self._on_splits + self._on_run]

    def observe(self, instance: Instance, step: Step) -> None:
        if isinstance(step, Split):
            for finding in self._on_splits:
                self._add(finding, [splits.soundness_of(instance, step)])
        elif isinstance(step, RemoveCrown):  # both schedules have exhausted Rules 1-8 by now
            moment = Moment(instance)
            for finding in self._on_moments:
                if 9 not in finding.lemma.assumes:
                    self._add(finding, finding.lemma.check(moment))

    def finish(self, run: Run) -> list[Finding]:
        for finding in self._on_run:
            self._add(finding, self.odometer.verdicts(run))
        if run.answer is None and self.odometer.stalled is None:
            moment = Moment(run.final)
            for finding in self._on_moments:
                self._add(finding, finding.lemma.check(moment))
            for finding in self._on_splits:  # the search is complete only if nothing is left
                left = splits.vertex_split(moment)
                finding.add(Verdict(False, "this vertex was not split", it.vertices) for it in left)
        else:
            for finding in self._on_moments:
                if finding.status == "vacuous":
                    finding.reason = "the run ended before the instance was reduced"
        return self.findings

    def _add(self, finding: Finding, verdicts: Iterable[Verdict]) -> None:
        finding.add(self._listen(finding.lemma, verdicts))
