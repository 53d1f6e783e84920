"""Lemma 5: the rules stop at a reduced instance, and each within the paper's count."""

from collections import Counter
from collections.abc import Iterator
from operator import sub
from random import Random

from trikernel.auditing.exhaustion import fault_in_ending
from trikernel.auditing.verdict import Moment, Verdict
from trikernel.engine import rules
from trikernel.engine.instance import Instance
from trikernel.engine.run import Run, Schedule, reduce
from trikernel.engine.steps import Pack, RemoveCrown, Split, Step, Swap
from trikernel.engine.sweep import sweep
from trikernel.graph import vertices_of


def most_applications(n: int, m: int, k: int | None) -> dict[int, int]:
    """Lemma 5's counts. Rules 6 and 7 share theirs, and those of Rules 6-8 hold between two crowns.

    S never holds more than m/3 triangles, so that serves for k. Rule 2 also deletes vertices, old
    and split (erratum 6). The sweep does not stop for Rule 1 between two K4s, so m bounds Rule 3.
    """
    k = m // 3 if k is None else min(k, m // 3)
    return {1: 1, 2: m + n + 2 * m, 3: m // 6, 4: 2 * m, 5: 1, 6: k, 7: k, 8: 3 * k, 9: k}


class Odometer:
    """A schedule that measures another, and ends the run at a step that Lemma 5 does not allow."""

    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.stalled: Verdict | None = None

    def __call__(self, instance: Instance, order: Random | None) -> Iterator[Step]:
        limits = most_applications(len(instance.graph), instance.edge_count, instance.k)
        spent: Counter[int] = Counter()
        last: Step | None = None
        for step in self.schedule(instance, order):
            before, lost = _sizes(instance), _vertices_lost(instance, step)
            yield step
            if lost is None:
                return self._stall(step, "took a vertex out of V(S)")
            if not _gains(instance, step, last, *map(sub, _sizes(instance), before)):
                return self._stall(step, "took a step that makes no progress")
            if step.rule:
                spent.update((6, 7) if step.rule in (6, 7) else (step.rule,))
                if spent[step.rule] > limits[step.rule]:
                    return self._stall(step, f"went past its count of {limits[step.rule]}")
            spent[8] -= lost  # it may have to win them back
            if isinstance(step, RemoveCrown):
                del spent[6], spent[7], spent[8]
            last = step

    def _stall(self, step: Step, fault: str) -> None:
        name = f"Rule {step.rule}" if step.rule else "the greedy method"
        self.stalled = Verdict(False, f"{name} {fault}")

    def fault(self, run: Run) -> Verdict | None:
        """What is wrong with the run, whatever its schedule believes."""
        return self.stalled or fault_in_ending(run.final, run.answer)


def _sizes(instance: Instance) -> tuple[int, int, int, int]:
    return len(instance.graph), instance.edge_count, len(instance.packing), len(instance.packed_at)


def _vertices_lost(instance: Instance, step: Step) -> int | None:
    """How many vertices of its old triangles Rule 6 or 7 leaves out; None if it may leave none.

    In the paper's order they leave out none, so V(S) never shrinks, and 3k bounds Rule 8. Only a
    Rule 7 that is taken where Rule 6 applies can, and the sweep sometimes takes one.
    """
    if not isinstance(step, Swap) or step.rule == 8:
        return 0
    lost = vertices_of(step.removed) - vertices_of(step.added)
    early = (rules.find_one_for_two(instance, each) for each in step.removed)
    return len(lost) if not lost or (step.rule == 7 and any(early)) else None


def _gains(
    after: Instance, step: Step, last: Step | None, n: int, m: int, packed: int, covered: int
) -> bool:
    """Whether a step made progress, given how it changed |V|, |E|, |S| and |V(S)|."""
    if isinstance(step, Split):  # one more vertex has edges, and at most 2m can
        return m == 0 and all(map(after.graph.get, (step.vertex, step.new_vertex)))
    if isinstance(step, Pack):  # S may be given up just after a crown
        return packed > 0 or isinstance(last, RemoveCrown)
    if isinstance(step, Swap):
        return (packed, covered) > (0, 0)
    return (m, n) < (0, 0)


def verdicts_on(run: Run, fault: Verdict | None) -> Iterator[Verdict]:
    """The fault that an odometer has found, or else a verdict for each rule that applied."""
    if fault:
        yield fault
    else:
        for rule, count in run.applications.items():
            yield Verdict(True, f"Rule {rule} kept to its count: {count} in all")


def termination(moment: Moment) -> Iterator[Verdict]:
    """Lemma 5: on this graph, the rules reach a reduced instance within their counts."""
    instance, odometer = moment.instance, Odometer(sweep)
    run = reduce(instance.graph, instance.problem, instance.k, schedule=odometer)
    return verdicts_on(run, odometer.fault(run))
