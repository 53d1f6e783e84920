"""Audit as `audit` does, but keep every verdict, so that its witness can be drawn."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from trikernel.auditing.findings import Finding, check_as_it_stands
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.lemma import Lemma
from trikernel.auditing.runner import checked_run
from trikernel.crowning.steps import Step
from trikernel.engine.instance import MutableInstance
from trikernel.engine.run import Observer
from trikernel.graph import MutableGraph
from trikernel.methods import MethodRecord
from trikernel.paper.definitions import Problem
from trikernel.paper.lemmas import Verdict

Verdicts = dict[str, list[Verdict]]  # by the lemma's name
INPUT = -1  # the time of the checks on the input, before those of the first step
Ending = Literal["reduced", "stopped", "given"]  # a run stops short of reduced at an answer


@dataclass
class Evidence:
    start: MutableInstance
    method: MethodRecord
    ending: Ending = "given"
    steps: list[Step] = field(default_factory=list)  # those taken
    steps_left: Sequence[Step] = ()  # with a given packing: one for each rule that still applies
    findings: Sequence[Finding] = ()
    verdicts: dict[int, Verdicts] = field(default_factory=dict)  # by the steps taken until then
    fault: Verdict | None = None  # what is wrong with the run itself

    def keep(self, lemma: Lemma, verdicts: Iterable[Verdict]) -> list[Verdict]:
        # Copied, because a witness may be a set that the run goes on to change.
        kept = [replace(it, vertices=(*it.vertices,), edges=(*it.edges,)) for it in verdicts]
        is_first = lemma.name not in self.verdicts.get(INPUT, ())
        time = INPUT if "input" in lemma.occasions and is_first else len(self.steps)
        self.verdicts.setdefault(time, {}).setdefault(lemma.name, []).extend(kept)
        return kept


def evidence_of_run(
    graph: MutableGraph,
    method: MethodRecord,
    problem: Problem,
    k: int | None,
    schedule: str = "sweep",
    seed: int | None = None,
    progress: Observer | None = None,
    lemma: str | None = None,
) -> Evidence:
    it = Evidence(MutableInstance(graph, (), problem, k), method)

    def observe(instance: MutableInstance, step: Step) -> None:
        if progress:
            progress(instance, step)
        it.steps.append(step)

    order, lemmas = method.schedule_called(schedule), method.lemmas_called(lemma)
    done = checked_run(
        graph, problem, k, order, method.checks, lemmas, seed=seed, listen=it.keep, observe=observe
    )
    ending: Ending = "stopped" if done.run.answer or done.fault else "reduced"
    return replace(it, ending=ending, findings=done.findings, fault=done.fault)


def evidence_of_packing(
    instance: MutableInstance, method: MethodRecord, force: bool, lemma: str | None = None
) -> Evidence:
    it, hypotheses = Evidence(instance, method), Hypotheses(instance)
    findings = check_as_it_stands(hypotheses, method.lemmas_called(lemma), force, it.keep)
    return replace(it, findings=findings, steps_left=[*hypotheses.steps_left()])
