"""The kernelization algorithm: apply a schedule's steps until it has no more."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from itertools import chain
from random import Random

from trikernel.crowning.steps import IDLE, SPLIT, Step, drop
from trikernel.engine.collector import fewer_collections
from trikernel.engine.instance import MutableInstance, apply
from trikernel.engine.method_names import Method
from trikernel.engine.rules import find_greedy
from trikernel.engine.sweep import sweep
from trikernel.paper import rules as specification
from trikernel.paper.definitions import Graph, Problem, Triangle, edges
from trikernel.paper.steps import Answer, Decide, Pack

Schedule = Callable[[MutableInstance, Random | None], Iterator[Step]]

# Sees each step, and the instance just before that step. It must change neither.
Observer = Callable[[MutableInstance, Step], None]


@dataclass(frozen=True)
class Run:
    steps: tuple[Step, ...]
    final: MutableInstance  # reduced, unless there is an answer
    method: Method = Method.PAPER  # whose rules these are

    @property
    def answer(self) -> Answer | None:
        last = self.steps[-1] if self.steps else None
        return last.answer if isinstance(last, Decide) else None

    @property
    def offset(self) -> int:
        """optimum(input) - optimum(final)."""
        # Most steps are of these two rules, which keep the optimum, so skipping them saves time.
        lowering = (step for step in self.steps if step.rule not in (IDLE, SPLIT))
        return sum(drop(step, self.final.problem) for step in lowering)

    @property
    def applications(self) -> dict[int, int]:
        """How often each rule applied."""
        return dict(sorted(Counter(step.rule for step in self.steps if step.rule).items()))


def by_the_specification(instance: MutableInstance, order: Random | None) -> Iterator[Step]:
    """The schedule that runs `paper/` itself. With a seed, the greedy packing is shuffled.

    One step may try three triangles for each pair of S, in O(m^2 t^3), so it suits small graphs.
    """

    def shuffled(_: object) -> Iterator[Pack]:
        return filter(None, [find_greedy(instance, edges(instance.unpacked), order)])

    greedy = shuffled if order else specification.make_maximal
    yield from (step for step, _ in specification.run(instance.snapshot(), greedy))


def while_in_time(schedule: Schedule, in_time: Callable[[], bool]) -> Schedule:
    """The schedule, cut short. Every step is safe by itself, so a run may stop anywhere."""

    def shortened(instance: MutableInstance, order: Random | None) -> Iterator[Step]:
        steps = schedule(instance, order)
        while in_time() and (step := next(steps, None)):
            yield step

    return shortened


@fewer_collections()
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
    instance = MutableInstance(graph, problem=problem, k=k)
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
