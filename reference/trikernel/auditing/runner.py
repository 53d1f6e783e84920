"""Holding a run of any method to its checks. Nothing is taken on the schedule's word."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from trikernel.auditing.allowed_reasons import Objection
from trikernel.auditing.fall_of_optima import is_small
from trikernel.auditing.findings import Finding, Listener, check_as_it_stands, pass_on
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.lemma import Checks, Fault, Lemma, Moment, Occasion
from trikernel.auditing.progress import ProgressGuard
from trikernel.auditing.replay import FIRST_STEP_LINE, GivenRun, Refusal, StepGuard
from trikernel.crowning.claims.conditions import CONDITIONS
from trikernel.crowning.steps import BOUND, GLUE, ODD_CROWN, Step
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import edge_count, without_idle
from trikernel.engine.run import Observer, Run, Schedule, reduce
from trikernel.paper.definitions import Graph, Problem
from trikernel.paper.lemmas import Verdict
from trikernel.paper.proofs import step_found
from trikernel.paper.steps import Answer, Decide, RemoveCrown


@dataclass(frozen=True)
class CheckedRun:
    run: Run
    findings: list[Finding]
    fault: Verdict | None  # what is wrong with the run itself, whichever lemmas were checked
    steps_left: Sequence[Step] = ()  # with a given packing or run: one for each rule that applies
    refusal: Refusal | None = None  # the step at which the fault lies, if it lies at one
    # With a given packing, by a failed lemma's name: the step that its proof finds at the witness.
    found_by_proofs: Mapping[str, Step] = field(default_factory=dict)

    @property
    def has_failed(self) -> bool:
        return self.fault is not None or any(each.failures for each in self.findings)

    @property
    def is_reduced(self) -> bool:
        """Whether no rule applies at the end, as far as the checks have confirmed."""
        return self.fault is None and not (self.run.answer or self.steps_left)


def checked_packing(
    given: MutableInstance, checks: Checks, lemmas: Sequence[Lemma], force: bool, listen: Listener
) -> CheckedRun:
    """A run of no steps. If the engine finds no rule that applies, that is confirmed without it."""
    hypotheses = Hypotheses(given)
    findings, left = check_as_it_stands(hypotheses, lemmas, force, listen), hypotheses.steps_left()
    fault = None if left else checks.fault_in_ending(given, None)
    moment, found = Moment(given), {}
    for each in findings:
        if each.failures and (
            step := step_found(each.lemma.claim, moment.structure, each.failures[0])
        ):
            found[each.lemma.name] = step
    verdict = fault.verdict if fault else None
    return CheckedRun(Run((), given), findings, verdict, left, found_by_proofs=found)


def checked_run(
    graph: Graph,
    problem: Problem,
    k: int | None,
    schedule: Schedule,
    checks: Checks,
    lemmas: Sequence[Lemma],
    seed: int | None = None,
    listen: Listener = pass_on,
    observers: Sequence[Observer] = (),
    by_the_paper: bool = False,
) -> CheckedRun:
    """Reduce (graph, k), and check these lemmas on the way. Observers see a step after they do.

    If the run is `by_the_paper`, each step must be one that the specification allows.
    """
    given = schedule if isinstance(schedule, GivenRun) else None
    checker, steps = _Checker(checks, lemmas, listen), StepGuard(schedule)
    progress = ProgressGuard(steps if by_the_paper else schedule)

    def before_step(instance: MutableInstance, step: Step) -> None:
        checker.before_step(instance, step)
        for observe in observers:
            observe(instance, step)

    checker.on_the_input(graph)
    guarded = steps if given else progress  # a given run is finite, so it may dawdle
    run = reduce(graph, problem, k, schedule=guarded, seed=seed, observe=before_step)
    refusal = steps.refusal
    if given:
        done = checker.after_a_given_run(given, run, refusal)
    else:
        if refusal:
            checker.blame_a_step(run, refusal)
        elif progress.stalled is not None:
            checker.blame(Fault(progress.stalled, blamed="termination"))
        elif not checker.has_ended:
            checker.at_the_end(run.final, run.answer, is_early=run.answer is not None)
        done = CheckedRun(run, checker.findings, checker.fault, refusal=refusal)
    for finding in checker.findings:
        if finding.lemma.on_run and checker.fault is None:
            counts = finding.lemma.on_run(len(graph), edge_count(graph), k, run.steps)
            checker.add(finding, map(_excused, counts) if given and not given.in_order else counts)
    return done


def _excused(count: Verdict) -> Verdict:
    """Lemma 5 counts the steps of a run in the paper's order, so no other run can refute it."""
    excuse = f"{count.note}, but that bound is for a run in the paper's order"
    return Verdict(None, excuse) if count.holds is False else count


class _Checker:
    def __init__(self, checks: Checks, lemmas: Sequence[Lemma], listen: Listener) -> None:
        self.checks, self.listen = checks, listen
        self.findings = [Finding(lemma) for lemma in lemmas]
        self.fault: Verdict | None = None
        self.has_ended = False
        self.crowns = 0
        self.rounds = 0  # of odd crowns, with other rules between them
        self.last_rule: int | None = None
        self.by_rule: dict[int | None, list[Finding]] = {}
        for finding in self.findings:
            for rule in finding.lemma.step_rules:
                self.by_rule.setdefault(rule, []).append(finding)

    def due(self, occasion: Occasion) -> list[Finding]:
        return [each for each in self.findings if occasion in each.lemma.occasions]

    def add(self, finding: Finding, verdicts: Iterable[Verdict]) -> None:
        finding.add(self.listen(finding.lemma, verdicts))

    def on_the_input(self, graph: Graph) -> None:
        if due := self.due("input"):
            moment = Moment(MutableInstance(without_idle(graph)))
            for finding in due:
                self.add(finding, finding.lemma.check(moment))

    def check_step(self, instance: MutableInstance, step: Step) -> None:
        for finding in self.by_rule.get(step.rule, ()):
            if finding.lemma.on_step:
                self.add(finding, finding.lemma.on_step(instance, step))

    def before_step(self, instance: MutableInstance, step: Step) -> None:
        self.check_step(instance, step)
        if step.rule in (BOUND, GLUE) and not self.has_ended:  # these rely on the rules' end
            answer = step.answer if isinstance(step, Decide) else None
            self.at_the_end(instance, answer, is_early=False)
        elif isinstance(step, RemoveCrown):
            self.crowns += 1
            # A pass over a large graph for each of a long chain of crowns would be quadratic.
            if is_small(instance) or self.crowns.bit_count() == 1:
                self.before_a_crown(instance)
        elif step.rule == ODD_CROWN != self.last_rule:
            self.rounds += 1
            if self.rounds.bit_count() == 1:
                self.before_an_odd_crown(instance)
        self.last_rule = step.rule

    def before_an_odd_crown(self, instance: MutableInstance) -> None:
        """A crown or a split may still apply here, so a failure counts only with its hypotheses."""
        moment = Moment(instance)
        applies = cache(lambda rule: bool(CONDITIONS[rule](instance.graph)))
        for finding in self.due("odd crown"):
            verdicts = list(finding.lemma.check(moment))
            has_failed = any(it.holds is False for it in verdicts)
            if not (has_failed and any(map(applies, finding.lemma.assumes))):
                self.add(finding, verdicts)

    def before_a_crown(self, instance: MutableInstance) -> None:
        moment = Moment(instance)
        for finding in self.due("crown"):
            verdicts, held = list(finding.lemma.check(moment)), finding.held
            # Only a failure needs the hypotheses, or it would be the schedule's.
            if all(it.holds for it in verdicts) or not Hypotheses(instance).obstacle(finding.lemma):
                self.add(finding, verdicts)
                finding.before_crowns += finding.held - held

    def at_the_end(self, final: MutableInstance, answer: Answer | None, is_early: bool) -> None:
        """A run ends early if its answer does not wait for the rules to be exhausted."""
        self.has_ended = True
        if fault := self.checks.fault_in_ending(final, answer):
            self.blame(fault)
        else:
            self.check_the_end(final, is_early)

    def check_the_end(self, final: MutableInstance, is_early: bool) -> None:
        if is_early:
            for finding in self.due("end"):
                if finding.status == "vacuous":
                    finding.reason = "the run ended before the instance was reduced"
        else:
            # Built afresh, so that the sets which the engine has kept up to date play no part.
            moment = Moment(MutableInstance(final.graph, final.packing, final.problem, final.k))
            left_aside = self.checks.left_aside(final)
            for finding in self.due("end"):
                if unmet := left_aside.intersection(finding.lemma.assumes):
                    finding.reason = f"Rule {min(unmet)} still applies"
                else:
                    self.add(finding, finding.lemma.check(moment))

    def after_a_given_run(self, given: GivenRun, run: Run, refusal: Refusal | None) -> CheckedRun:
        """Another program's fault is no lemma's. The lemmas are checked on the steps before it."""
        taken, left = len(run.steps), []
        if refusal is None and taken < len(given.steps):
            refusal = Refusal(taken, given.steps[taken], Objection("an answer has ended the run"))
        ending = self.checks.fault_in_ending(run.final, run.answer)
        if ending is None:
            self.check_the_end(run.final, is_early=run.answer is not None)
        else:
            hypotheses = Hypotheses(run.final)
            left, moment = hypotheses.steps_left(), Moment(run.final)
            for finding in self.due("end"):
                if obstacle := hypotheses.obstacle(finding.lemma):
                    finding.obstacle, finding.reason = obstacle, "the run stopped early"
                else:
                    self.add(finding, finding.lemma.check(moment))
        fault: Verdict | None
        if refusal:
            fault = refusal.verdict(f"line {FIRST_STEP_LINE + refusal.place}")
        elif ending:
            fault = Verdict(False, "the run stopped early") if left else ending.verdict
        else:
            wrong = given.fault_in_claim(run)
            fault = None if wrong is None else Verdict(False, wrong)
        return CheckedRun(run, self.findings, fault, left, refusal)

    def blame_a_step(self, run: Run, refusal: Refusal) -> None:
        """A lemma on that rule's steps also says what it finds wrong, unless the step was taken."""
        if refusal.place == len(run.steps):
            self.check_step(run.final, refusal.step)
        self.blame(Fault(refusal.verdict(f"step {refusal.place + 1}"), blamed=""))

    def blame(self, fault: Fault) -> None:
        self.fault = fault.verdict
        for finding in self.findings:
            finding.reason = fault.verdict.note
            if finding.lemma.name == fault.blamed:
                self.add(finding, [fault.verdict])
