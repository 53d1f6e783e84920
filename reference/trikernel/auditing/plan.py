"""What to audit. `audit` reports the outcome and `explain` draws it, so they cannot differ."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from trikernel.auditing.findings import Listener, pass_on
from trikernel.auditing.lemma import Lemma
from trikernel.auditing.methods import MethodRecord
from trikernel.auditing.replay import GivenRun
from trikernel.auditing.runner import CheckedRun, checked_packing, checked_run
from trikernel.engine.instance import MutableInstance
from trikernel.engine.run import Observer
from trikernel.paper.definitions import Graph, Problem, Triangle
from trikernel.paper.lemmas import Verdict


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
    strict: bool = False
    given_run: GivenRun | None = None  # with one, it takes the place of the schedule

    def check_options(self, prefix: str, packing: bool, run: bool, in_order: bool) -> None:
        """Before anything is read: whether these, if given, go with the rest of the plan."""
        self.method.check_options(
            prefix,
            packing=packing,
            force=self.force,
            seed=self.seed,
            schedule=self.schedule,
            auditing=True,
            run=run,
            in_order=in_order,
        )
        self.method.lemmas_called(self.lemma)

    def start(self) -> MutableInstance:
        return MutableInstance(self.graph, self.packing or (), self.problem, self.k)

    def carry_out(self, observers: Sequence[Observer], listen: Listener = pass_on) -> CheckedRun:
        checks, lemmas = self.method.checks, self.method.lemmas_called(self.lemma)
        if self.packing is not None:
            done = checked_packing(self.start(), checks, lemmas, self.force, listen)
        else:
            schedule = self.given_run or self.method.schedule_called(self.schedule)
            run = (self.graph, self.problem, self.k, schedule, checks, lemmas, self.seed)
            done = checked_run(*run, listen, observers, self.method.by_the_paper)
        if done.is_reduced and not done.has_failed:
            excess = self._over_the_bound(done.run.final)
            if excess is not None:
                return replace(done, fault=Verdict(False, excess))
        return done

    def _over_the_bound(self, kernel: MutableInstance) -> str | None:
        """How the kernel is too large, if it is.

        Every audit prints the size bound, so this is checked whichever lemmas were asked for.
        """
        n, bound = len(kernel.graph), self.method.bounds[self.problem]
        S = self.method.stated_packing(kernel.packing)
        if S is not None and n > 3 * len(S):
            return f"no rule applies, but |V| = {n:,} is more than 3|S| = {3 * len(S):,}"
        if kernel.k is not None and n > bound.most(kernel.k):
            return f"no rule applies, but |V| = {n:,} is more than {bound.in_figures(kernel.k)}"
        return None

    def requires(self, lemma: Lemma) -> bool:
        """Whether there is no verdict without this check."""
        return self.strict or self.lemma is not None or self.problem in lemma.required_for

    def unchecked(self, done: CheckedRun) -> str | None:
        """Why an audit in which nothing failed has no verdict. None if it holds, or failed."""
        if done.has_failed:
            return None
        skipped = [each.lemma for each in done.findings if each.status == "skipped"]
        if missing := [each.title for each in skipped if self.requires(each)]:
            return f"skipped {', '.join(missing)}"
        if self.strict and all(each.status == "vacuous" for each in done.findings):
            return "every check was vacuous"
        return None
