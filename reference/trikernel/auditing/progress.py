"""Cutting off a run that makes no progress, since it might never end."""

from collections.abc import Iterator
from operator import sub
from random import Random

from trikernel.crowning.steps import Step
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.run import Schedule
from trikernel.paper.definitions import vertices_of
from trikernel.paper.lemmas import Verdict
from trikernel.paper.steps import Pack, RemoveCrown, Split, Swap


class ProgressGuard:
    """A schedule that follows another, and stops at a step that gains nothing.

    A step costs it O(1), and a swap that loses a vertex a scan of six edges.
    """

    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.stalled: Verdict | None = None

    def __call__(self, instance: MutableInstance, order: Random | None) -> Iterator[Step]:
        last: Step | None = None
        for step in self.schedule(instance, order):
            before, loses = _sizes(instance), _loses_a_vertex(instance, step)
            yield step
            if loses:
                return self._stall(step, "took a vertex out of V(S)")
            if not _gains(instance, step, last, *map(sub, _sizes(instance), before)):
                return self._stall(step, "took a step that makes no progress")
            last = step

    def _stall(self, step: Step, fault: str) -> None:
        name = f"Rule {step.rule}" if step.rule else "the greedy method"
        self.stalled = Verdict(False, f"{name} {fault}")


def _loses_a_vertex(instance: MutableInstance, step: Step) -> bool:
    """Whether Rule 6 or 7 leaves out a vertex of its old triangles, against erratum 6.

    A Rule 7 that is taken where Rule 6 applies may do so.
    """
    if not isinstance(step, Swap) or vertices_of(step.removed) <= vertices_of(step.added):
        return False
    early = (rules.find_one_for_two(each, rules.tips_of(instance, each)) for each in step.removed)
    return step.rule == 6 or (step.rule == 7 and not any(early))


def _sizes(instance: MutableInstance) -> tuple[int, int, int, int]:
    return len(instance.graph), instance.edge_count, len(instance.packing), len(instance.third)


def _gains(
    after: MutableInstance, step: Step, last: Step | None, n: int, m: int, packed: int, covered: int
) -> bool:
    """Whether a step made progress, given how it changed |V|, |E|, |S| and |V(S)|."""
    if isinstance(step, Split):  # one more vertex has edges, and at most 2m can
        return m == 0 and all(map(after.graph.get, (step.vertex, step.new_vertex)))
    if isinstance(step, Pack):  # S may be given up just after a crown
        return packed > 0 or isinstance(last, RemoveCrown)
    if isinstance(step, Swap):
        return (packed, covered) > (0, 0)
    return (m, n) < (0, 0)
