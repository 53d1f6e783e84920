"""Audit as `audit` does, but keep every verdict, so that its witness can be drawn."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

from trikernel.auditing.findings import Finding, RunChecker, check_as_it_stands
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.table import LEMMAS, Lemma
from trikernel.auditing.verdict import Verdict
from trikernel.crowning import run as crowning
from trikernel.crowning.checks import findings as crown_findings
from trikernel.crowning.checks.table import CLAIMS
from trikernel.engine.instance import Instance, Method, Problem
from trikernel.engine.run import Observer, Schedule, reduce
from trikernel.engine.steps import Step
from trikernel.graph import Graph, Triangle

Verdicts = dict[str, list[Verdict]]  # by the lemma's name
Ending = Literal["reduced", "stopped", "given"]  # a run stops short of reduced at an answer


@dataclass(frozen=True)
class Evidence:
    start: Instance
    steps: tuple[Step, ...]  # those taken
    steps_left: tuple[Step, ...]  # with a given packing: one for each rule that still applies
    ending: Ending
    findings: list[Finding]
    verdicts: dict[int, Verdicts]  # by the number of steps taken before the check
    method: Method = Method.PAPER


class _Recorder:
    def __init__(self) -> None:
        self.steps_taken = 0
        self.verdicts: dict[int, Verdicts] = {}

    def keep(self, lemma: Lemma, verdicts: Iterable[Verdict]) -> list[Verdict]:
        # Copied, because a witness may be a set that the run goes on to change.
        kept = [replace(it, vertices=(*it.vertices,), edges=(*it.edges,)) for it in verdicts]
        self.verdicts.setdefault(self.steps_taken, {}).setdefault(lemma.name, []).extend(kept)
        return kept

    def counting(self, *observers: Observer | None) -> Observer:
        def observe(instance: Instance, step: Step) -> None:
            for each in filter(None, observers):
                each(instance, step)
            self.steps_taken += 1

        return observe


def evidence_of_run(
    graph: Graph,
    problem: Problem,
    k: int | None,
    schedule: Schedule,
    seed: int | None,
    progress: Observer | None = None,
) -> Evidence:
    recorder = _Recorder()
    checker = RunChecker(LEMMAS, schedule, recorder.keep)
    observe = recorder.counting(progress, checker.observe)
    run = reduce(graph, problem, k, schedule=checker.odometer, seed=seed, observe=observe)
    findings = checker.finish(run)
    ending: Ending = "stopped" if run.answer or checker.fault else "reduced"
    return Evidence(
        Instance(graph, (), problem, k), run.steps, (), ending, findings, recorder.verdicts
    )


def evidence_of_crown_run(
    graph: Graph, problem: Problem, k: int | None, progress: Observer | None = None
) -> Evidence:
    recorder = _Recorder()
    checker = crown_findings.RunChecker(graph, CLAIMS, recorder.keep)
    run = crowning.reduce(graph, problem, k, observe=recorder.counting(progress, checker.observe))
    findings, start = checker.finish(run), Instance(graph, (), problem, k)
    ending: Ending = "stopped" if run.answer else "reduced"
    return Evidence(start, run.steps, (), ending, findings, recorder.verdicts, Method.CROWN)


def evidence_of_packing(
    graph: Graph, packing: Iterable[Triangle], problem: Problem, k: int | None, force: bool
) -> Evidence:
    recorder, hypotheses = _Recorder(), Hypotheses(Instance(graph, packing, problem, k))
    findings = check_as_it_stands(hypotheses, LEMMAS, force, recorder.keep)
    left = tuple(hypotheses.steps_left())
    return Evidence(hypotheses.instance, (), left, "given", findings, recorder.verdicts)
