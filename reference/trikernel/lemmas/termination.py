"""Lemma 5: every step makes progress of a kind that can only be made polynomially often."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from random import Random

from trikernel.instance import Instance
from trikernel.lemmas.verdict import Moment, Verdict
from trikernel.optimum import SMALL_GRAPH_EDGES
from trikernel.reduction.paper_order import next_step
from trikernel.reduction.run import Run, Schedule, reduce
from trikernel.reduction.steps import Decide, Pack, Split, Step, Swap, drop
from trikernel.reduction.sweep import sweep


@dataclass
class Effect:
    """What one rule did over a run. All but `applications` are net changes."""

    applications: int = 0
    vertices: int = 0
    edges: int = 0
    packed: int = 0
    k: int = 0


def most_applications(n: int, m: int) -> dict[int, int]:
    """Lemma 5's counts as repaired in erratum 6, with m/3, the most S can hold, in place of k."""
    k = m // 3
    growth = (k + 1) * k  # S grows at most k times between two crowns
    splits = 2 * m
    return {
        **{1: 1, 2: m + n + splits, 3: m // 6, 4: splits, 5: 1},
        **{6: growth, 7: growth, 8: (growth + k + 1) * 3 * k, 9: k},
    }


class Odometer:
    """A schedule that measures another, and ends the run at a step that gains nothing."""

    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.effects: dict[int, Effect] = defaultdict(Effect)
        self.limits: dict[int, int] = {}
        self.stalled: Step | None = None

    def __call__(self, instance: Instance, order: Random | None) -> Iterator[Step]:
        self.limits = most_applications(len(instance.graph), instance.edge_count)
        for step in self.schedule(instance, order):
            before = _measure(instance)
            effect = self.effects[step.rule] if step.rule else Effect()
            effect.applications += 1
            yield step
            vertices, edges, packed, covered = (
                new - old for new, old in zip(_measure(instance), before, strict=True)
            )
            effect.vertices += vertices
            effect.edges += edges
            effect.packed += packed
            effect.k -= drop(step, instance.problem)
            if isinstance(step, Split):  # one more vertex has edges, and at most 2m can
                gained = edges == 0 and all(map(instance.graph.get, (step.vertex, step.new_vertex)))
            elif isinstance(step, Swap):
                gained = (packed, covered) > (0, 0)
            else:  # a Pack follows a change of the graph or of S
                gained = isinstance(step, Pack | Decide) or (edges, vertices) < (0, 0)
            if not gained or (step.rule and effect.applications > self.limits[step.rule]):
                self.stalled = step
                return

    def verdicts(self, run: Run) -> Iterator[Verdict]:
        if self.stalled:
            yield Verdict(False, f"Rule {self.stalled.rule} took a step that makes no progress")
            return
        for rule, effect in sorted(self.effects.items()):
            note = (
                f"Rule {rule} applied {effect.applications} times, of at most {self.limits[rule]}"
            )
            yield Verdict(effect.applications <= self.limits[rule], note)
        small = run.answer is None and run.final.edge_count <= SMALL_GRAPH_EDGES
        if small and (left := next_step(run.final)):
            cause = f"Rule {left.rule} applies" if left.rule else "S is not maximal"
            yield Verdict(False, f"the run stopped although {cause}")


def _measure(instance: Instance) -> tuple[int, int, int, int]:
    return len(instance.graph), instance.edge_count, len(instance.packing), len(instance.packed_at)


def termination(moment: Moment) -> Iterator[Verdict]:
    """Lemma 5: on this graph, the rules stop after polynomially many steps."""
    instance, odometer = moment.instance, Odometer(sweep)
    run = reduce(instance.graph, instance.problem, instance.k, schedule=odometer)
    return odometer.verdicts(run)
