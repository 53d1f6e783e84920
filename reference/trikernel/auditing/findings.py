"""Adding up verdicts, and checking one instance as it stands."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.lemma import Lemma, Moment
from trikernel.crowning.steps import Step
from trikernel.paper.lemmas import Verdict

Status = Literal["holds", "vacuous", "fails", "skipped"]
# Sees the verdicts of each check, and hands them on.
Listener = Callable[[Lemma, Iterable[Verdict]], Iterable[Verdict]]


@dataclass
class Finding:
    """All that one lemma had to say."""

    lemma: Lemma
    held: int = 0  # objects on which it held
    before_crowns: int = 0  # how many of those were seen just before a crown was removed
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


def pass_on(_: Lemma, verdicts: Iterable[Verdict]) -> Iterable[Verdict]:
    return verdicts


def check_as_it_stands(
    hypotheses: Hypotheses,
    lemmas: Sequence[Lemma],
    force: bool = False,
    listen: Listener = pass_on,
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
