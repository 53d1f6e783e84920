"""`audit`, and what it returns."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from trikernel.api.describe import Namer, still_to_do, witness_of
from trikernel.api.effects import Effect, Effects
from trikernel.api.kernelization import (
    method_called,
    problem_called,
    refuse_with_crown,
    schedule_called,
    whole_number,
)
from trikernel.auditing import table
from trikernel.auditing.exhaustion import fault_in_ending
from trikernel.auditing.findings import Finding, RunChecker, Status, check_as_it_stands
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.crowning import run as crowning
from trikernel.crowning.checks import findings as crown_findings
from trikernel.crowning.checks.table import CLAIMS, claim
from trikernel.engine.instance import Instance, Method, Problem
from trikernel.engine.lifting import origins
from trikernel.engine.run import Observer, reduce
from trikernel.engine.steps import Answer, Step
from trikernel.errors import InputError
from trikernel.graph import Triangle, Vertex
from trikernel.vertex_names import GraphLike, NamedGraph, number_packing, number_vertices


@dataclass(frozen=True)
class Check:
    """What one lemma had to say. Only the status "holds" is a pass."""

    name: str
    title: str  # "Lemma 6"
    assumes: tuple[int, ...]  # the rules that must be exhausted
    status: Status
    cases: int  # the objects on which it held
    witness: dict[str, Any] | None  # the first failure, in the input's names
    reason: str | None  # why it was skipped
    note: str | None = None  # what was checked in place of the claim, where the graph is large


@dataclass(frozen=True)
class Audit:
    checks: tuple[Check, ...]
    answer: Answer | None  # if a rule decided
    still_applies: tuple[str, ...]  # with a given packing: each rule that applies, and where
    _input: NamedGraph = field(repr=False, compare=False)
    _final: Instance = field(repr=False, compare=False)
    _effects: dict[int, Effect] = field(repr=False, compare=False)
    fault: dict[str, Any] | None = None  # a witness that the run itself went wrong
    method: Method = Method.PAPER

    @property
    def holds(self) -> bool:
        """Whether neither the run nor any check failed. Some may still be vacuous or skipped."""
        return not self.fault and all(check.status != "fails" for check in self.checks)

    @property
    def reduced(self) -> bool:
        """Whether the audit has confirmed that no rule applies at the end, or before the gluing."""
        return not (self.fault or self.answer or self.still_applies)

    def to_json(self) -> dict[str, Any]:
        """What `trikernel audit --json` prints."""
        final = self._final
        return {
            "input": self._input.counts(),
            "method": self.method.value,
            "problem": final.problem.value,
            "holds": self.holds,
            "checks": [{**vars(check), "assumes": list(check.assumes)} for check in self.checks],
            "answer": self.answer,
            "reduced": self.reduced,
            "fault": self.fault,
            "still_applies": list(self.still_applies),
            "effects": {str(rule): asdict(each) for rule, each in sorted(self._effects.items())},
            "instance": {
                "vertices": len(final.graph),
                "edges": final.edge_count,
                "packed": len(final.packing),
                "free": len(final.free),
                "k": final.k,
            },
        }


def audit(
    graph: GraphLike,
    k: int | None = None,
    problem: Problem | str = "packing",
    *,
    packing: Iterable[Iterable[Hashable]] | None = None,
    lemma: str | int | None = None,
    force: bool = False,
    seed: int | None = None,
    schedule: str = "sweep",
    method: Method | str = "paper",
) -> Audit:
    """Kernelize the graph, and check the lemmas on the run and on the reduced instance.

    With `packing`, check that graph and packing as they are. A lemma whose hypotheses they do
    not meet is skipped, unless `force` is set. `lemma` picks one check, by name or number.

    With `method="crown"`, check that method's claims. It refuses `packing`, `force`, `seed` and
    `schedule`.

    >>> diamond = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]
    >>> audit(diamond, packing=[(0, 1, 2)], lemma=12).checks[0].status
    'holds'
    """
    named, method = number_vertices(graph), method_called(method)
    lemmas = lemmas_called(lemma, method)
    k, problem, seed = whole_number(k, "k"), problem_called(problem), whole_number(seed, "seed")
    if method is Method.CROWN:
        given = {"packing": packing is not None, "force": force, "seed": seed is not None}
        refuse_with_crown({**given, "schedule": schedule != "sweep"}, 'method="crown"')
    if packing is not None:
        return audit_packing(named, number_packing(named, packing), lemmas, problem, k, force)
    if force:
        raise InputError("force needs a packing: a run checks each lemma where its hypotheses hold")
    return audit_run(named, lemmas, problem, k, schedule, seed, method=method)


def lemmas_called(key: str | int | None, method: Method) -> Sequence[table.Lemma]:
    """The check of this name, or all of the method's."""
    if method is Method.CROWN:
        return CLAIMS if key is None else (claim(key),)
    return table.LEMMAS if key is None else (table.lemma(key),)


def audit_run(
    named: NamedGraph,
    lemmas: Sequence[table.Lemma],
    problem: Problem,
    k: int | None,
    schedule: str,
    seed: int | None,
    progress: Observer | None = None,
    method: Method = Method.PAPER,
) -> Audit:
    effects = Effects()
    checker: RunChecker | crown_findings.RunChecker

    def observe(instance: Instance, step: Step) -> None:
        if progress:
            progress(instance, step)
        effects.observe(instance, step)
        checker.observe(instance, step)

    if method is Method.CROWN:
        checker = crown_findings.RunChecker(named.graph, lemmas)
        run = crowning.reduce(named.graph, problem, k, observe=observe)
    else:
        checker = RunChecker(lemmas, schedule_called(schedule))
        run = reduce(named.graph, problem, k, schedule=checker.odometer, seed=seed, observe=observe)
    origin = origins(run.steps)

    def name(v: Vertex) -> Hashable:
        return named.names[origin(v)]

    checks = tuple(_check(each, name) for each in checker.finish(run))
    fault = witness_of(checker.fault, name) if checker.fault else None
    return Audit(checks, run.answer, (), named, run.final, effects.finish(run.final), fault, method)


def audit_packing(
    named: NamedGraph,
    packing: Iterable[Triangle],
    lemmas: Sequence[table.Lemma],
    problem: Problem,
    k: int | None,
    force: bool,
) -> Audit:
    hypotheses, name = (
        Hypotheses(Instance(named.graph, packing, problem, k)),
        named.names.__getitem__,
    )
    checks = (_check(each, name) for each in check_as_it_stands(hypotheses, lemmas, force))
    left = tuple(still_to_do(step, name) for step in hypotheses.steps_left())
    overlooked = None if left else fault_in_ending(hypotheses.instance, None)
    fault = witness_of(overlooked, name) if overlooked else None
    return Audit(tuple(checks), None, left, named, hypotheses.instance, {}, fault)


def _check(finding: Finding, name: Namer) -> Check:
    lemma, reason = finding.lemma, None
    if finding.status == "skipped":
        reason = still_to_do(finding.obstacle, name) if finding.obstacle else finding.reason
    witness = witness_of(finding.failures[0], name) if finding.failures else None
    status, cases, note = finding.status, finding.held, finding.instead
    return Check(lemma.name, lemma.title, lemma.assumes, status, cases, witness, reason, note)
