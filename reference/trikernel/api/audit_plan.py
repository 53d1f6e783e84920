"""What to audit. `audit` reports the outcome and `explain` draws it, so they cannot differ."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from trikernel.auditing.findings import Listener, pass_on
from trikernel.auditing.runner import CheckedRun, checked_packing, checked_run
from trikernel.engine.instance import MutableInstance
from trikernel.engine.run import Observer
from trikernel.methods import MethodRecord
from trikernel.paper.definitions import Graph, Problem, Triangle


@dataclass(frozen=True)
class AuditPlan:
    """The arguments of `audit`, on vertices that are integers."""

    graph: Graph
    method: MethodRecord
    problem: Problem = Problem.PACKING
    k: int | None = None
    lemma: str | int | None = None
    packing: Collection[Triangle] | None = None  # with one, no rule is applied
    force: bool = False
    schedule: str = "sweep"
    seed: int | None = None

    def start(self) -> MutableInstance:
        return MutableInstance(self.graph, self.packing or (), self.problem, self.k)

    def carry_out(self, observers: Sequence[Observer], listen: Listener = pass_on) -> CheckedRun:
        checks, lemmas = self.method.checks, self.method.lemmas_called(self.lemma)
        if self.packing is not None:
            return checked_packing(self.start(), checks, lemmas, self.force, listen)
        question = (self.graph, self.problem, self.k, self.method.schedule_called(self.schedule))
        return checked_run(*question, checks, lemmas, self.seed, listen, observers)
