"""`audit`, and what it returns."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from typing import Any

from trikernel.auditing.findings import Finding, Status
from trikernel.auditing.lemma import Moment
from trikernel.auditing.methods import method_called
from trikernel.auditing.plan import AuditPlan
from trikernel.auditing.replay import FIRST_STEP_LINE
from trikernel.auditing.rule_effects import Effect, Effects
from trikernel.auditing.runner import CheckedRun
from trikernel.engine.collector import fewer_collections
from trikernel.engine.instance import MutableInstance
from trikernel.engine.lifting import origins
from trikernel.engine.method_names import Method
from trikernel.engine.run import Observer
from trikernel.interface.api.arguments import integer_or_none, problem_called
from trikernel.interface.api.choices import MethodName, ProblemName, ScheduleName
from trikernel.interface.inputs.given_run import RunLike, read_run, replaying
from trikernel.interface.inputs.vertex_names import (
    GraphLike,
    NamedGraph,
    number_packing,
    number_vertices,
)
from trikernel.paper.definitions import Problem, Vertex
from trikernel.paper.steps import Answer
from trikernel.tools.describe import DistinctNames, Namer, fault_in_words, still_to_do, witness_of
from trikernel.tools.limits import Limits
from trikernel.tools.section_5_json import sets_and_values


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
    # If it fails under `force`: the `rule` that its proof finds there, with a `note` on the step.
    proof_finds: dict[str, Any] | None = None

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
    still_applies: tuple[str, ...]  # with a given packing or run: each rule that applies, and where
    _input: NamedGraph = field(repr=False, compare=False)
    _final: MutableInstance = field(repr=False, compare=False)
    _effects: dict[int, Effect] = field(repr=False, compare=False)
    fault: dict[str, Any] | None = None  # a witness that the run itself went wrong
    method: Method = Method.PAPER
    unchecked: str | None = None  # why there is no verdict, although nothing failed
    rules_left: tuple[int, ...] = ()  # the numbers of the rules in `still_applies`
    _structure: Callable[[], dict[str, Any]] | None = field(default=None, repr=False, compare=False)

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
        return {**self._summary(), "structure": self._structure and self._structure()}

    def _summary(self) -> dict[str, Any]:
        """All but the structure, which is as large as the graph."""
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
            "rules_left": list(self.rules_left),
            "effects": {str(rule): asdict(each) for rule, each in sorted(self._effects.items())},
            "instance": {
                "vertices": len(final.graph),
                "edges": final.edge_count,
                "packed": len(final.packing),
                "free": len(final.free),
                "k": final.k,
            },
        }


@fewer_collections()
def audit(
    graph: GraphLike,
    k: int | None = None,
    problem: ProblemName | None = None,
    *,
    packing: Iterable[Iterable[Hashable]] | None = None,
    lemma: str | int | None = None,
    force: bool = False,
    seed: int | None = None,
    schedule: ScheduleName = "sweep",
    method: MethodName = "paper",
    strict: bool = False,
    run: RunLike | None = None,
    in_order: bool = False,
) -> Audit:
    """Kernelize the graph, and check the lemmas on the run and on the reduced instance.

    With `packing`, check that graph and packing as they are. A lemma whose hypotheses they do
    not meet is skipped, unless `force` is set. `lemma` picks one check, by name or number.
    With `strict`, the audit holds only if no check is skipped, and not all are vacuous.

    With `run`, the path or the lines of any program's certificate, replay that in place of our own
    run. Its first step that the specification does not allow is the audit's `fault`. With
    `in_order`, so is one that is not of the lowest rule that applies. The certificate gives k and
    the problem, which otherwise is packing by default.

    With `method="crown"` or `"odd-crown"`, check that method's claims. These refuse `packing`,
    `force`, `seed`, `schedule` and `run`.

    >>> diamond = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]
    >>> audit(diamond, packing=[(0, 1, 2)], lemma=12).checks[0].status
    'holds'
    """
    named, record = number_vertices(graph), method_called(method)
    asked = None if problem is None else problem_called(problem)
    k, seed = integer_or_none(k, "k"), integer_or_none(seed, "seed")
    question = (named.graph, record, asked or Problem.PACKING, k)
    plan = AuditPlan(*question, lemma, None, force, schedule, seed, strict)
    plan.check_options("", packing is not None, run is not None, in_order)
    if run is not None:
        named, plan = replaying(read_run(run, named, in_order, Limits()), named, plan, asked)
    elif packing is not None:
        plan = replace(plan, packing=number_packing(named, packing))
    return audit_of(named, plan)


def audit_of(named: NamedGraph[Hashable], plan: AuditPlan, *observers: Observer) -> Audit:
    effects = Effects()
    done = plan.carry_out([*observers, effects.observe])
    run, origin = done.run, origins(done.run.steps)

    def name(v: Vertex) -> Hashable:
        return named.names[origin(v)]

    checks = tuple(_check(each, name, plan.requires(each.lemma), done) for each in done.findings)
    distinct = DistinctNames(named.names, run.steps)
    # Section 5's sets need a maximal packing, and a run that answers may stop without one.
    is_maximal = done.is_reduced or (done.steps_left and all(it.rule for it in done.steps_left))
    has_structure = plan.method.by_the_paper and is_maximal and not run.answer
    return Audit(
        checks,
        run.answer,
        tuple(still_to_do(step, distinct) for step in done.steps_left),
        named,
        run.final,
        effects.finish(run.final),
        _fault(done, name, distinct, is_given=plan.given_run is not None),
        plan.method.name,
        plan.unchecked(done),
        tuple(step.rule for step in done.steps_left if step.rule),
        partial(sets_and_values, Moment(run.final), distinct) if has_structure else None,
    )


def _fault(done: CheckedRun, name: Namer, distinct: Namer, is_given: bool) -> dict[str, Any] | None:
    """A witness, with the rule and the certificate's line if one step is at fault."""
    if done.fault is None:
        return None
    at = done.refusal
    return witness_of(done.fault, name) | {
        "note": fault_in_words(done, distinct),
        "rule": at.step.rule if at else None,
        "line": FIRST_STEP_LINE + at.place if at and is_given else None,
    }


def _check(finding: Finding, name: Namer, required: bool, done: CheckedRun) -> Check:
    lemma, reason = finding.lemma, None
    if finding.status == "skipped":
        reason = still_to_do(finding.obstacle, name) if finding.obstacle else finding.reason
    witness = witness_of(finding.failures[0], name) if finding.failures else None
    found = (finding.status, finding.held, witness, reason, finding.instead, finding.before_crowns)
    step = done.found_by_proofs.get(lemma.name)
    by_proof = {"rule": step.rule, "note": still_to_do(step, name)} if step else None
    return Check(lemma.name, lemma.title, lemma.assumes, *found, required, by_proof)
