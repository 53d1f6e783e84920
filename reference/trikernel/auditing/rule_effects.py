"""What each rule did over a run: the audit's table of rules."""

from collections import defaultdict
from dataclasses import dataclass

from trikernel.crowning.steps import Step, drop
from trikernel.engine.instance import MutableInstance


@dataclass
class Effect:
    """All but `applications` are net changes."""

    applications: int = 0
    vertices: int = 0
    edges: int = 0
    packed: int = 0
    k: int = 0

    def add_sizes(self, instance: MutableInstance, sign: int) -> None:
        self.vertices += sign * len(instance.graph)
        self.edges += sign * instance.edge_count
        self.packed += sign * len(instance.packing)


class Effects:
    """Give `reduce` its `observe`, and then call `finish`."""

    def __init__(self) -> None:
        self._by_rule: dict[int | None, Effect] = defaultdict(Effect)
        self._rule: int | None = None  # of the last step; None collects what is no rule's doing

    def observe(self, instance: MutableInstance, step: Step) -> None:
        effect = self._by_rule[step.rule]
        if step.rule != self._rule:
            self._by_rule[self._rule].add_sizes(instance, +1)
            effect.add_sizes(instance, -1)
            self._rule = step.rule
        effect.applications += 1
        effect.k -= drop(step, instance.problem)

    def finish(self, final: MutableInstance) -> dict[int, Effect]:
        self._by_rule[self._rule].add_sizes(final, +1)
        return {rule: effect for rule, effect in self._by_rule.items() if rule}
