"""`audit`, and what it returns."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any

from trikernel.api.describe import Namer, still_to_do, witness_of
from trikernel.api.kernelization import problem_called, schedule_called, whole_number
from trikernel.errors import InputError
from trikernel.graph import Triangle
from trikernel.instance import Instance, Problem
from trikernel.lemmas import table
from trikernel.lemmas.findings import Finding, RunChecker, Status, check_as_it_stands
from trikernel.lemmas.hypotheses import Hypotheses
from trikernel.lemmas.termination import Effect
from trikernel.named import GraphLike, NamedGraph, number_packing, number_vertices
from trikernel.reduction.lifting import origins
from trikernel.reduction.run import Observer, reduce
from trikernel.reduction.steps import Answer, Step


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


@dataclass(frozen=True)
class Audit:
    checks: tuple[Check, ...]
    answer: Answer | None  # if Rule 1 or 5 decided
    still_applies: tuple[str, ...]  # with a given packing: each rule that applies, and where
    _input: NamedGraph = field(repr=False, compare=False)
    _final: Instance = field(repr=False, compare=False)
    _effects: dict[int, Effect] = field(repr=False, compare=False)

    @property
    def holds(self) -> bool:
        """Whether no check failed. Some may still be vacuous or skipped."""
        return all(check.status != "fails" for check in self.checks)

    def to_json(self) -> dict[str, Any]:
        """What `trikernel audit --json` prints."""
        final = self._final
        return {
            "input": self._input.counts(),
            "holds": self.holds,
            "checks": [{**vars(check), "assumes": list(check.assumes)} for check in self.checks],
            "answer": self.answer,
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
) -> Audit:
    """Kernelize the graph, and check the lemmas on the run and on the reduced instance.

    With `packing`, check that graph and packing as they are. A lemma whose hypotheses they do
    not meet is skipped, unless `force` is set. `lemma` picks one check, by name or number.

    >>> diamond = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]
    >>> audit(diamond, packing=[(0, 1, 2)], lemma=12).checks[0].status
    'holds'
    """
    named = number_vertices(graph)
    lemmas = table.LEMMAS if lemma is None else (table.lemma(lemma),)
    k, problem, seed = whole_number(k, "k"), problem_called(problem), whole_number(seed, "seed")
    if packing is not None:
        return audit_packing(named, number_packing(named, packing), lemmas, problem, k, force)
    if force:
        raise InputError("force needs a packing: a run checks each lemma where its hypotheses hold")
    return audit_run(named, lemmas, problem, k, schedule, seed)


def audit_run(
    named: NamedGraph,
    lemmas: Sequence[table.Lemma],
    problem: Problem,
    k: int | None,
    schedule: str,
    seed: int | None,
    progress: Observer | None = None,
) -> Audit:
    checker = RunChecker(lemmas, schedule_called(schedule))

    def observe(instance: Instance, step: Step) -> None:
        if progress:
            progress(instance, step)
        checker.observe(instance, step)

    run = reduce(named.graph, problem, k, schedule=checker.odometer, seed=seed, observe=observe)
    origin = origins(run.steps)
    checks = (_check(each, lambda v: named.names[origin(v)]) for each in checker.finish(run))
    return Audit(tuple(checks), run.answer, (), named, run.final, dict(checker.odometer.effects))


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
    left = (still_to_do(step, name) for step in hypotheses.steps_left())
    return Audit(tuple(checks), None, tuple(left), named, hypotheses.instance, {})


def _check(finding: Finding, name: Namer) -> Check:
    lemma, reason = finding.lemma, None
    if finding.status == "skipped":
        reason = still_to_do(finding.obstacle, name) if finding.obstacle else finding.reason
    witness = witness_of(finding.failures[0], name) if finding.failures else None
    return Check(
        lemma.name, lemma.title, lemma.assumes, finding.status, finding.held, witness, reason
    )
