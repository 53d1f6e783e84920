"""Run the checks, on a whole run or on one instance as it stands, and add up their verdicts."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from trikernel.auditing import crowns, splits, termination
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.optima import is_small
from trikernel.auditing.table import Lemma
from trikernel.auditing.verdict import Moment, Verdict
from trikernel.engine.instance import Instance
from trikernel.engine.run import Run, Schedule
from trikernel.engine.steps import RemoveCrown, Split, Step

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
    instead: str | None = None  # what was checked in place of the claim, on some object

    def add(self, verdicts: Iterable[Verdict]) -> None:
        for verdict in verdicts:
            self.instead = verdict.instead or self.instead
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
    """Checks the lemmas while a run goes on: give `reduce` its `odometer` and `observe`.

    It takes nothing on the schedule's word. After `finish`, `fault` says what is wrong with the
    run itself, such as a rule that still applies.
    """

    def __init__(
        self, lemmas: Sequence[Lemma], schedule: Schedule, listen: Listener = _pass_on
    ) -> None:
        self._listen = listen
        self._crowns = 0
        self.odometer = termination.Odometer(schedule)
        self.findings = [Finding(lemma) for lemma in lemmas]
        self.fault: Verdict | None = None

    def observe(self, instance: Instance, step: Step) -> None:
        if isinstance(step, Split):
            for finding in self._about(splits.vertex_split):
                self._add(finding, [splits.soundness_of(instance, step)])
        elif isinstance(step, RemoveCrown):
            for finding in self._about(crowns.crown_removal):
                self._add(finding, [crowns.removal_of(instance, step.crown)])
            self._crowns += 1
            # A pass over a large graph for each of a long chain of crowns would be quadratic.
            if is_small(instance) or self._crowns.bit_count() == 1:
                self._check_before_a_crown(instance)

    def _check_before_a_crown(self, instance: Instance) -> None:
        moment = Moment(instance)
        for finding in self._about_moments():
            lemma = finding.lemma
            if 9 not in lemma.assumes and lemma.check is not crowns.crown_removal:
                verdicts = list(lemma.check(moment))
                # Only a failure needs the hypotheses, or it would be the schedule's.
                if all(it.holds for it in verdicts) or not Hypotheses(instance).obstacle(lemma):
                    self._add(finding, verdicts)

    def finish(self, run: Run) -> list[Finding]:
        self.fault = self.odometer.fault(run)
        for finding in self._about(termination.termination):
            self._add(finding, termination.verdicts_on(run, self.fault))
        if self.fault:
            for finding in self.findings:
                finding.reason = self.fault.note
        elif run.answer:
            for finding in self._about_moments():
                if finding.status == "vacuous":
                    finding.reason = "the run ended before the instance was reduced"
        else:
            moment = Moment(Instance(run.final.graph, run.final.packing, k=run.final.k))
            for finding in self._about_moments():
                self._add(finding, finding.lemma.check(moment))
        return self.findings

    def _about(self, check: object) -> list[Finding]:
        return [each for each in self.findings if each.lemma.check is check]

    def _about_moments(self) -> list[Finding]:
        on_steps = (splits.vertex_split, termination.termination)
        return [each for each in self.findings if each.lemma.check not in on_steps]

    def _add(self, finding: Finding, verdicts: Iterable[Verdict]) -> None:
        finding.add(self._listen(finding.lemma, verdicts))
