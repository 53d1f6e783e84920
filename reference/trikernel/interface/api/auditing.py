"""`audit`, and what it returns."""

from collections.abc import Hashable, Iterable
from dataclasses import asdict, dataclass, field
from typing import Any

from trikernel.auditing.findings import Finding, Status
from trikernel.auditing.methods import method_called
from trikernel.auditing.plan import AuditPlan
from trikernel.auditing.rule_effects import Effect, Effects
from trikernel.engine.instance import MutableInstance
from trikernel.engine.lifting import origins
from trikernel.engine.method_names import Method
from trikernel.engine.run import Observer
from trikernel.interface.api.arguments import integer_or_none, problem_called
from trikernel.interface.api.choices import MethodName, ProblemName, ScheduleName
from trikernel.interface.inputs.vertex_names import (
    GraphLike,
    NamedGraph,
    number_packing,
    number_vertices,
)
from trikernel.paper.definitions import Vertex
from trikernel.paper.steps import Answer
from trikernel.tools.describe import Namer, still_to_do, witness_of


@dataclass(frozen=True)
class Check:
    """What one lemma had to say. It is true exactly when its status is "holds"."""

    name: str
    title: str  # "Lemma 6"
    assumes: tuple[int, ...]  # the rules that must be exhausted
    status: Status
    cases: int  # the objects on which it held
    witness: dict[str, Any] | None  # the first failure, in the input's names
    reason: str | None  # why it was skipped
    note: str | None = None  # what was checked in place of the claim, where the graph is large
    before_crowns: int = 0  # of the cases, those that were seen just before a crown was removed
    required: bool = True  # whether the audit has no verdict if this is skipped

    @property
    def holds(self) -> bool:
        """Whether it held on at least one case. A vacuous check is no evidence."""
        return self.status == "holds"

    def __bool__(self) -> bool:
        return self.holds


@dataclass(frozen=True)
class Audit:
    """True exactly when `trikernel audit` would exit with 0."""

    checks: tuple[Check, ...]
    answer: Answer | None  # if a rule decided
    still_applies: tuple[str, ...]  # with a given packing: each rule that applies, and where
    _input: NamedGraph = field(repr=False, compare=False)
    _final: MutableInstance = field(repr=False, compare=False)
    _effects: dict[int, Effect] = field(repr=False, compare=False)
    fault: dict[str, Any] | None = None  # a witness that the run itself went wrong
    method: Method = Method.PAPER
    unchecked: str | None = None  # why there is no verdict, although nothing failed

    @property
    def holds(self) -> bool:
        """Whether nothing failed, and no required check was skipped. Some may be vacuous."""
        return not (self.failed or self.unchecked)

    def __bool__(self) -> bool:
        return self.holds

    @property
    def failed(self) -> bool:
        """Whether a check failed, or the run is at fault."""
        return bool(self.fault) or any(check.status == "fails" for check in self.checks)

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
            "failed": self.failed,
            "unchecked": self.unchecked,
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
    problem: ProblemName = "packing",
    *,
    packing: Iterable[Iterable[Hashable]] | None = None,
    lemma: str | int | None = None,
    force: bool = False,
    seed: int | None = None,
    schedule: ScheduleName = "sweep",
    method: MethodName = "paper",
    strict: bool = False,
) -> Audit:
    """Kernelize the graph, and check the lemmas on the run and on the reduced instance.

    With `packing`, check that graph and packing as they are. A lemma whose hypotheses they do
    not meet is skipped, unless `force` is set. `lemma` picks one check, by name or number.
    With `strict`, the audit holds only if no check is skipped, and not all are vacuous.

    With `method="crown"` or `"odd-crown"`, check that method's claims. These refuse `packing`,
    `force`, `seed` and `schedule`.

    >>> diamond = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]
    >>> audit(diamond, packing=[(0, 1, 2)], lemma=12).checks[0].status
    'holds'
    """
    named, record = number_vertices(graph), method_called(method)
    problem = problem_called(problem)
    k, seed = integer_or_none(k, "k"), integer_or_none(seed, "seed")
    record.check_options(
        packing=packing is not None, force=force, seed=seed, schedule=schedule, auditing=True
    )
    given = None if packing is None else number_packing(named, packing)
    plan = AuditPlan(named.graph, record, problem, k, lemma, given, force, schedule, seed, strict)
    return audit_of(named, plan)


def audit_of(named: NamedGraph[Hashable], plan: AuditPlan, *observers: Observer) -> Audit:
    effects = Effects()
    done = plan.carry_out([*observers, effects.observe])
    run, origin = done.run, origins(done.run.steps)

    def name(v: Vertex) -> Hashable:
        return named.names[origin(v)]

    checks = tuple(_check(each, name, plan.requires(each.lemma)) for each in done.findings)
    left = tuple(still_to_do(step, name) for step in done.steps_left)
    fault = None if done.fault is None else witness_of(done.fault, name)
    by_rule = effects.finish(run.final)
    method, gap = plan.method.name, plan.unchecked(done)
    return Audit(checks, run.answer, left, named, run.final, by_rule, fault, method, gap)


def _check(finding: Finding, name: Namer, required: bool) -> Check:
    lemma, reason = finding.lemma, None
    if finding.status == "skipped":
        reason = still_to_do(finding.obstacle, name) if finding.obstacle else finding.reason
    witness = witness_of(finding.failures[0], name) if finding.failures else None
    found = (finding.status, finding.held, witness, reason, finding.instead, finding.before_crowns)
    return Check(lemma.name, lemma.title, lemma.assumes, *found, required)
