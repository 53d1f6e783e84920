"""The kernelization algorithm: apply a schedule's steps until it has no more."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import chain
from random import Random

from trikernel.engine.instance import Instance, Method, Problem
from trikernel.engine.paper_order import paper_order
from trikernel.engine.steps import Answer, Decide, Pack, Step, apply, drop
from trikernel.engine.sweep import sweep
from trikernel.graph import Graph, Triangle

Schedule = Callable[[Instance, Random | None], Iterator[Step]]
SCHEDULES: dict[str, Schedule] = {"sweep": sweep, "paper": paper_order}

# Sees each step, and the instance just before that step. It must change neither.
Observer = Callable[[Instance, Step], None]


@dataclass(frozen=True)
class Run:
    steps: tuple[Step, ...]
    final: Instance  # reduced, unless there is an answer
    method: Method = Method.PAPER

    @property
    def answer(self) -> Answer | None:
        last = self.steps[-1] if self.steps else None
        return last.answer if isinstance(last, Decide) else None

    @property
    def offset(self) -> int:
        """optimum(input) - optimum(final)."""
        return sum(drop(step, self.final.problem) for step in self.steps)

    @property
    def applications(self) -> dict[int, int]:
        """How often each rule applied."""
        return dict(sorted(Counter(step.rule for step in self.steps if step.rule).items()))


def while_in_time(schedule: Schedule, in_time: Callable[[], bool]) -> Schedule:
    """The schedule, cut short. Every step is safe by itself, so a run may stop anywhere."""

    def shortened(instance: Instance, order: Random | None) -> Iterator[Step]:
        steps = schedule(instance, order)
        while in_time() and (step := next(steps, None)):
            yield step

    return shortened


def reduce(
    graph: Graph,
    problem: Problem = Problem.PACKING,
    k: int | None = None,
    *,
    schedule: Schedule = sweep,
    packing: Collection[Triangle] = (),
    seed: int | None = None,
    observe: Observer | None = None,
) -> Run:
    """Reduce (graph, k). The greedy method starts from `packing`, and `seed` shuffles its order."""
    instance = Instance(graph, problem=problem, k=k)
    supplied = [Pack(removed=(), added=tuple(packing))] if packing else []
    steps = []
    for step in chain(supplied, schedule(instance, None if seed is None else Random(seed))):
        if observe:
            observe(instance, step)
        apply(instance, step)
        steps.append(step)
        if isinstance(step, Decide):
            break
    return Run(tuple(steps), instance)
