"""Check the claims on a run of the crown method."""

from collections.abc import Iterable, Sequence

from trikernel.auditing.findings import Finding, Listener
from trikernel.auditing.table import Lemma
from trikernel.auditing.verdict import Moment, Verdict
from trikernel.crowning.checks import conditions, safety
from trikernel.crowning.checks.table import claim
from trikernel.crowning.rules import BOUND, CAP, CROWN, IDLE, SPLIT
from trikernel.engine.instance import Instance
from trikernel.engine.run import Run
from trikernel.engine.steps import Decide, Glue, RemoveCrown, Step
from trikernel.graph import Graph, without_idle

SEARCH, FACT_0 = claim("search"), claim("fact 0")
SAFETY = {IDLE: claim("idle"), SPLIT: claim("split"), CROWN: claim("crown"), CAP: claim("cap")}
BLAMED = SAFETY | {CROWN: SEARCH}  # if a rule is not exhausted at the end


class RunChecker:
    """Checks each step as it is taken, and the rest on the irreducible graph.

    Give `reduce` its `observe`, and then call `finish`.
    """

    def __init__(
        self, graph: Graph, claims: Sequence[Lemma], listen: Listener | None = None
    ) -> None:
        self._listen = listen
        self._findings = {each.name: Finding(each) for each in claims}
        self._was_irreducible = False
        self.fault: Verdict | None = None  # a rule was left, whichever claims are checked
        if FACT_0 in claims:  # it says most where there are crowns, and none is left at the end
            self._add(FACT_0, FACT_0.check(Moment(Instance(without_idle(graph)))))

    def observe(self, instance: Instance, step: Step) -> None:
        if step.rule in SAFETY and SAFETY[step.rule].name in self._findings:
            self._add(SAFETY[step.rule], [safety.safety_of(instance, step)])
        if isinstance(step, RemoveCrown):
            self._add(SEARCH, [safety.was_found(instance, step)])
        elif isinstance(step, Glue) or step.rule == BOUND:
            self._on_irreducible(instance)

    def finish(self, run: Run) -> list[Finding]:
        if not self._was_irreducible and not (run.steps and isinstance(run.steps[-1], Decide)):
            self._on_irreducible(run.final)
        for finding in self._findings.values():
            if not self._was_irreducible and finding.status == "vacuous":
                finding.reason = "Rule 1 gave the answer"
        return list(self._findings.values())

    def _on_irreducible(self, instance: Instance) -> None:
        """The run's word that the rules are exhausted is not taken."""
        self._was_irreducible, unmet = True, set()
        for rule in conditions.CONDITIONS:
            if failure := safety.still_applies(instance, rule):
                unmet.add(rule)
                if rule in conditions.RULES[instance.problem]:
                    self.fault = self.fault or failure
                    self._add(BLAMED[rule], [failure])
        moment = Moment(instance)
        for finding in self._findings.values():
            each = finding.lemma
            if each in SAFETY.values():
                continue
            if unmet.isdisjoint(each.assumes):
                self._add(each, each.check(moment))
            else:
                finding.reason = f"Rule {min(unmet.intersection(each.assumes))} still applies"

    def _add(self, each: Lemma, verdicts: Iterable[Verdict]) -> None:
        if finding := self._findings.get(each.name):
            finding.add(self._listen(each, verdicts) if self._listen else verdicts)
