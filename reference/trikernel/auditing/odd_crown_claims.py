"""The claims of the odd-crown method: those of the crown method, and Theorem D."""

from collections.abc import Iterator
from dataclasses import replace
from typing import cast

from trikernel.auditing import crown_claims
from trikernel.auditing.fall_of_optima import fall_by
from trikernel.auditing.lemma import Check, Fault, Lemma, Moment, lemma_of
from trikernel.crowning.claims import theorem_d
from trikernel.crowning.claims.states import on_turnings
from trikernel.crowning.odd_crown_rules import enough_packed, is_within_bound, odd_crown_or_packing
from trikernel.crowning.steps import ODD_CROWN, RemoveOddCrown, Step
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import Problem, is_packing
from trikernel.paper.lemmas import Verdict
from trikernel.paper.lemmas.claim import Claim
from trikernel.paper.rules import trivial_answer
from trikernel.paper.steps import Answer


def _odd_crown_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    crown, fall = cast(RemoveOddCrown, step).crown, fall_by(instance, step)
    return theorem_d.odd_crown_safety(instance.graph, instance.problem, crown, fall)


def _odd_crown_found(moment: Moment) -> Iterator[Verdict]:
    for step in odd_crown_or_packing(moment.snapshot):
        if isinstance(step, RemoveOddCrown):
            yield from _odd_crown_step(moment.instance, step)


def _of_theorem_d(claim: Claim, check: Check) -> Lemma:
    """These check the proof, by search. `_fault_in_ending` confirms the bound, at any size."""
    return replace(lemma_of(claim, check, "graph", "odd crown", "end"), required_for=())


def _step(claim: Claim, assumes_no_better: bool = True) -> Lemma:
    def check(moment: Moment) -> Iterator[Verdict]:
        for alike, turnings in moment.turnings:
            yield from alike.for_each(on_turnings(claim.check, [turnings], assumes_no_better))

    return _of_theorem_d(claim, check)


def _on_each_component(moment: Moment) -> Iterator[Verdict]:
    for alike, listing in moment.listings:
        yield from alike.for_each(theorem_d.odd_crown_bound(listing))


CLAIMS = (
    *crown_claims.CLAIMS,
    replace(
        lemma_of(theorem_d.ODD_CROWN_SAFETY, _odd_crown_found, "graph"),
        step_rules=(ODD_CROWN,),
        on_step=_odd_crown_step,
    ),
    _step(theorem_d.STEP_D1, assumes_no_better=False),
    _step(theorem_d.STEP_D2, assumes_no_better=False),
    _step(theorem_d.STEP_D3),
    _step(theorem_d.STEP_D4),
    _step(theorem_d.STEP_D5),
    _step(theorem_d.STEP_D6),
    _step(theorem_d.STEP_D7),
    _step(theorem_d.STEP_D8),
    _of_theorem_d(theorem_d.THEOREM_D, _on_each_component),
)


def _fault_in_ending(instance: MutableInstance, answer: Answer | None) -> Fault | None:
    """For packing, the graph must be irreducible, and S must show the bound."""
    if instance.problem is Problem.COVERING:
        return crown_claims.fault_in_ending(instance, answer)
    final = instance.snapshot()
    if any(trivial_answer(final)) or (is_packing(final.G, final.S) and is_within_bound(final)):
        return crown_claims.fault_in_ending(instance, answer, bound=enough_packed)
    note = "the run stopped without a packing S that has n - c <= 2|S|"
    return Fault(Verdict(False, note, triangles=final.S), blamed=theorem_d.THEOREM_D.name)


CHECKS = replace(crown_claims.CHECKS, lemmas=CLAIMS, fault_in_ending=_fault_in_ending)
