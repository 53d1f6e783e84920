"""Which of a lemma's hypotheses an instance meets."""

from trikernel.auditing.lemma import Lemma
from trikernel.crowning.steps import Step
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.sites import still_applies
from trikernel.paper.definitions import edges


class Hypotheses:
    """Looks for each rule at most once. The instance must not change meanwhile.

    Each look costs O(m^1.5 log m), and Rule 9 adds one matching.
    """

    def __init__(self, instance: MutableInstance) -> None:
        self.instance = instance
        self.extension = rules.find_greedy(instance, edges(instance.unpacked), None)
        self._steps: dict[int, Step | None] = {}

    def step_of(self, rule: int) -> Step | None:
        """A step that the rule can still take. Ask about Rules 6-9 only if S is maximal."""
        if rule not in self._steps:
            self._steps[rule] = still_applies(self.instance, rule)
        return self._steps[rule]

    def obstacle(self, lemma: Lemma) -> Step | None:
        """A step that shows a hypothesis to be unmet, or None if all are met."""
        if lemma.needs_maximal_packing and self.extension:
            return self.extension
        return next(filter(None, map(self.step_of, lemma.assumes)), None)

    def steps_left(self) -> list[Step]:
        """One step for each rule that still applies; none exactly when the instance is reduced."""
        numbers = (1, 2, 3, 4, 5) if self.extension else range(1, 10)
        return list(filter(None, (*map(self.step_of, numbers), self.extension)))
