"""Audit as `audit` does, but keep every verdict, so that its witness can be drawn."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from trikernel.auditing.findings import Finding, check_as_it_stands
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.lemma import Lemma
from trikernel.auditing.paper_lemmas import LEMMAS
from trikernel.auditing.runner import checked_run
from trikernel.crowning.steps import Step
from trikernel.engine.instance import MutableInstance
from trikernel.engine.run import Observer
from trikernel.graph import MutableGraph
from trikernel.method_names import Method
from trikernel.methods import METHODS, MethodRecord
from trikernel.paper.definitions import Problem, Triangle
from trikernel.paper.lemmas import Verdict

Verdicts = dict[str, list[Verdict]]  # by the lemma's name
Ending = Literal["reduced", "stopped", "given"]  # a run stops short of reduced at an answer


@dataclass(frozen=True)
class Evidence:
    start: MutableInstance
    steps: tuple[Step, ...]  # those taken
    steps_left: tuple[Step, ...]  # with a given packing: one for each rule that still applies
    ending: Ending
    findings: list[Finding]
    verdicts: dict[int, Verdicts]  # by the number of steps taken before the check
    method: MethodRecord
    fault: Verdict | None = None  # what is wrong with the run itself


class _Recorder:
    def __init__(self) -> None:
        self.steps_taken = 0
        self.verdicts: dict[int, Verdicts] = {}

    def keep(self, lemma: Lemma, verdicts: Iterable[Verdict]) -> list[Verdict]:
        # Copied, because a witness may be a set that the run goes on to change.
        kept = [replace(it, vertices=(*it.vertices,), edges=(*it.edges,)) for it in verdicts]
        self.verdicts.setdefault(self.steps_taken, {}).setdefault(lemma.name, []).extend(kept)
        return kept

    def counting(self, progress: Observer | None) -> Observer:
        def observe(instance: MutableInstance, step: Step) -> None:
            if progress:
                progress(instance, step)
            self.steps_taken += 1

        return observe


def evidence_of_run(
    graph: MutableGraph,
    method: MethodRecord,
    problem: Problem,
    k: int | None,
    schedule: str = "sweep",
    seed: int | None = None,
    progress: Observer | None = None,
) -> Evidence:
    recorder, order, checks = _Recorder(), method.schedule_called(schedule), method.checks
    done = checked_run(
        graph,
        problem,
        k,
        order,
        checks,
        checks.lemmas,
        seed=seed,
        listen=recorder.keep,
        observe=recorder.counting(progress),
    )
    ending: Ending = "stopped" if done.run.answer or done.fault else "reduced"
    start, steps = MutableInstance(graph, (), problem, k), done.run.steps
    return Evidence(start, steps, (), ending, done.findings, recorder.verdicts, method, done.fault)


def evidence_of_packing(
    graph: MutableGraph, packing: Iterable[Triangle], problem: Problem, k: int | None, force: bool
) -> Evidence:
    recorder, hypotheses = _Recorder(), Hypotheses(MutableInstance(graph, packing, problem, k))
    findings = check_as_it_stands(hypotheses, LEMMAS, force, recorder.keep)
    left = tuple(hypotheses.steps_left())
    return Evidence(
        hypotheses.instance, (), left, "given", findings, recorder.verdicts, METHODS[Method.PAPER]
    )
