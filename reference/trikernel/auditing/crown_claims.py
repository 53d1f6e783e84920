"""The crown method's claims, each with the cases and the occasions that its check is given.

Under (b), all that can be idle is a component of one or two vertices. Steps 5, 7 and 8 say nothing
of those, so they do not assume (a).
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from trikernel.auditing.exhaustive_search import optimum
from trikernel.auditing.fall_of_optima import fall_by
from trikernel.auditing.lemma import Checks, Fault, Lemma, Moment, Occasion, OnStep, lemma_of
from trikernel.auditing.quick_conditions import fails_at, still_in_doubt
from trikernel.crowning.claims import conditions, counting, safety, theorem_b, theorem_c
from trikernel.crowning.claims.on_packings import on_packings
from trikernel.crowning.rules import RULES, Rule, first_step, large_graph
from trikernel.crowning.steps import CAP, CROWN, IDLE, SPLIT, Cap, Step
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import Problem
from trikernel.paper.lemmas import Verdict
from trikernel.paper.lemmas.claim import Claim
from trikernel.paper.rules import trivial_answer
from trikernel.paper.steps import Answer, Decide, DeleteEdge, DeleteVertex, RemoveCrown, Split


def _on_graph(claim: Claim, *occasions: Occasion) -> Lemma:
    return lemma_of(claim, lambda it: claim.check(it.graph), "graph", *occasions)


def _bound(claim: Claim, problem: Problem) -> Lemma:
    lemma = lemma_of(claim, lambda it: claim.check(it.graph, optimum), "graph", "end")
    return replace(lemma, required_for=(problem,))


def _step(claim: Claim, best: bool = True) -> Lemma:
    """Of Theorem B, on every best packing, or without `best` on every largest one."""

    def check(moment: Moment) -> Iterator[Verdict]:
        for alike, listing in moment.listings:
            yield from alike.for_each(on_packings(claim.check, [listing], best))

    return replace(lemma_of(claim, check, "graph", "end"), required_for=())


def _safety(claim: Claim, rule: int, on_step: OnStep) -> Lemma:
    """In a run it sees each step that is taken, and otherwise each that the rule could take."""

    def check(moment: Moment) -> Iterator[Verdict]:
        steps = dict.fromkeys(RULES[rule](moment.snapshot))
        for step in steps:
            yield from on_step(moment.instance, step)
        missed = None if steps else _rule_left(moment.instance, rule)
        if missed is not None:
            yield missed

    return replace(lemma_of(claim, check, "graph"), step_rules=(rule,), on_step=on_step)


def _split_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    split = cast(Split, step)
    return safety.split_safety(instance.graph, split.vertex, split, fall_by(instance, step))


def _crown_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    crown = cast(RemoveCrown, step).crown
    return safety.crown_safety(instance.graph, crown, fall_by(instance, step))


def _idle_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    return safety.idle_safety(instance.graph, cast(DeleteEdge | DeleteVertex, step))


def _cap_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    fall = fall_by(instance, step)
    return safety.cap_safety(instance.graph, instance.problem, cast(Cap, step), fall)


def _found_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    return safety.is_what_the_search_seeks(instance.graph, cast(RemoveCrown, step).crown)


def _search(moment: Moment) -> Iterator[Verdict]:
    in_doubt = still_in_doubt(moment.graph)
    yield from safety.search_completeness(in_doubt)
    if len(in_doubt) < len(moment.graph):
        instead = "a component is too large for the plain search, so checked that it has no crown"
        yield Verdict(True, "(c) holds", instead=instead)


CLAIMS = (
    _safety(safety.IDLE_SAFETY, IDLE, _idle_step),
    _safety(safety.SPLIT_SAFETY, SPLIT, _split_step),
    _safety(safety.CROWN_SAFETY, CROWN, _crown_step),
    _safety(safety.CAP_SAFETY, CAP, _cap_step),
    _on_graph(counting.FACT_0, "input", "end"),  # it says most where there are crowns
    replace(
        lemma_of(safety.SEARCH, _search, "graph", "end"), step_rules=(CROWN,), on_step=_found_step
    ),
    _bound(counting.THEOREM_A, Problem.COVERING),
    _step(theorem_b.STEP_1, best=False),
    _step(theorem_b.STEP_2),
    _step(theorem_b.STEP_3),
    _step(theorem_b.STEP_4),
    _step(theorem_b.STEP_5),
    _step(theorem_b.STEP_6),
    _step(theorem_b.STEP_7),
    _step(theorem_b.STEP_8),
    _bound(counting.THEOREM_B, Problem.PACKING),
    replace(_on_graph(theorem_c.THEOREM_C, "input"), required_for=()),  # the end has no move left
)

# The claim that fails if a run ends while a rule applies.
_BLAMED = {
    IDLE: safety.IDLE_SAFETY,
    SPLIT: safety.SPLIT_SAFETY,
    CROWN: safety.SEARCH,
    CAP: safety.CAP_SAFETY,
}


def _rule_left(instance: MutableInstance, rule: int) -> Verdict | None:
    """A failure, if this is one of the problem's rules and its condition does not hold."""
    is_used = rule in conditions.RULES[instance.problem]
    where = fails_at(instance.graph, rule) if is_used else ()
    return Verdict(False, f"Rule {rule} still applies", where) if where else None


def fault_in_ending(
    instance: MutableInstance, answer: Answer | None, bound: Rule = large_graph
) -> Fault | None:
    """A rule still applies, which only Rule 1 excuses, or the answer is not the one that is due."""
    rules = (trivial_answer, bound)
    step = None if instance.k is None else first_step(instance.snapshot(), rules)
    if not (step and step.rule == 1):
        for rule, blamed in _BLAMED.items():
            left = _rule_left(instance, rule)
            if left is not None:
                return Fault(left, blamed.name)
    due = step.answer if isinstance(step, Decide) else None
    if answer == due:
        return None
    note = f"the run's answer is {answer}, and that of Rule 1 and the bound is {due}"
    theorem = counting.THEOREM_B if instance.problem is Problem.PACKING else counting.THEOREM_A
    return Fault(Verdict(False, note), theorem.name)


def _left_aside(instance: MutableInstance) -> set[int]:
    unused = conditions.CONDITIONS.keys() - conditions.RULES[instance.problem]
    return {rule for rule in unused if fails_at(instance.graph, rule)}


CHECKS = Checks(CLAIMS, fault_in_ending, _left_aside)
