"""Holding each step of a run to the specification, whether the run is ours or another program's."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import cast

from trikernel.auditing.allowed import objection
from trikernel.auditing.allowed_reasons import Objection
from trikernel.auditing.fall_of_optima import fall_by
from trikernel.auditing.replay_order import RuleOrder
from trikernel.crowning import steps as any_method
from trikernel.engine.instance import MutableInstance
from trikernel.engine.run import Run, Schedule
from trikernel.paper.definitions import Problem
from trikernel.paper.lemmas import Verdict
from trikernel.paper.steps import Step, drop

FIRST_STEP_LINE = 2  # of a certificate, after its header


@dataclass(frozen=True)
class GivenRun:
    """Another program's steps. It is a schedule that takes them as they come."""

    steps: Sequence[Step]
    fault_in_claim: Callable[[Run], str | None]  # how its stated result differs from the replay's
    in_order: bool = False  # whether each step must be of the lowest rule that applies

    def __call__(self, instance: MutableInstance, order: Random | None) -> Iterator[Step]:
        return iter(self.steps)


@dataclass(frozen=True)
class Refusal:
    """The first step of a run that the specification would not have taken."""

    place: int  # how many steps came before it
    step: Step
    cause: Objection | Step  # the condition that it breaks, or a step that had to come first

    def verdict(self, where: str) -> Verdict:
        """Its note leaves out the objects, since only the caller has names for them."""
        rule, cause = self.step.rule, self.cause
        note = f"{where} takes Rule {rule}" if rule else f"{where} changes the packing"
        if isinstance(cause, Objection):
            vertices, edges, triangles = map(cause.of_size, (1, 2, 3))
            return Verdict(False, f"{note}, which is not allowed", vertices, edges, triangles)
        lower = f"Rule {cause.rule} applies" if cause.rule else "the packing is not maximal"
        return Verdict(False, f"{note}, but {lower}")


class StepGuard:
    """A schedule that follows another, and stops before a step that its rule does not allow.

    It also stops after a step that lowered k by the wrong amount.
    """

    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.refusal: Refusal | None = None

    def __call__(self, instance: MutableInstance, order: Random | None) -> Iterator[Step]:
        in_order = isinstance(self.schedule, GivenRun) and self.schedule.in_order
        turns = RuleOrder(instance) if in_order else None
        for place, step in enumerate(cast(Iterator[Step], self.schedule(instance, order))):
            cause = objection(instance, step) or (turns.against(step) if turns else None)
            if cause is None:
                k, due = instance.k, _fall_due(instance, step)
                yield step
                if (fell := _fall(k, instance, step)) != due:
                    cause = Objection(f"it lowers k by {fell}, and the optimum by {due}")
            if cause is not None:
                self.refusal = Refusal(place, step, cause)
                return


def _fall_due(instance: MutableInstance, step: Step) -> int:
    """By how much the step lowers the optimum: by search in a small graph, else by the paper."""
    if step.rule in (3, 9) and (searched := fall_by(instance, step)):
        packing, covering = searched
        return packing if instance.problem is Problem.PACKING else covering
    return drop(step, instance.problem)


def _fall(k: int | None, after: MutableInstance, step: Step) -> int:
    """By how much k fell. Without k, it is what the step adds to the run's offset."""
    if k is None or after.k is None:
        return any_method.drop(step, after.problem)
    return k - after.k
