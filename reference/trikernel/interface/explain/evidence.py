"""Audit as `audit` does, but keep every verdict, so that its witness can be drawn."""

from collections.abc import Iterable
from dataclasses import replace

from trikernel.auditing.lemma import Lemma
from trikernel.auditing.plan import AuditPlan
from trikernel.crowning.steps import Step
from trikernel.engine.run import Observer
from trikernel.paper.lemmas import Verdict

Verdicts = dict[str, list[Verdict]]  # by the lemma's name
INPUT = -1  # the time of the checks on the input, before those of the first step


class Evidence:
    def __init__(self, plan: AuditPlan, *observers: Observer) -> None:
        self.plan = plan
        self.steps: list[Step] = []  # those taken
        self.verdicts: dict[int, Verdicts] = {}  # by the steps taken until then
        self.done = plan.carry_out([*observers, lambda _, it: self.steps.append(it)], self._keep)

    def _keep(self, lemma: Lemma, verdicts: Iterable[Verdict]) -> list[Verdict]:
        # Copied, because a witness may be a set that the run goes on to change.
        kept = [replace(it, vertices=(*it.vertices,), edges=(*it.edges,)) for it in verdicts]
        is_first = lemma.name not in self.verdicts.get(INPUT, ())
        time = INPUT if "input" in lemma.occasions and is_first else len(self.steps)
        self.verdicts.setdefault(time, {}).setdefault(lemma.name, []).extend(kept)
        return kept
