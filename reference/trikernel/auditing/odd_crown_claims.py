"""The claims of the odd-crown method: those of the crown method, and Theorem D."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import cast

from trikernel.auditing import crown_claims
from trikernel.auditing.lemma import Fault, Lemma, Moment
from trikernel.auditing.optima import fall_by
from trikernel.crowning.claims import theorem_d
from trikernel.crowning.odd_crown_rules import enough_packed, is_within_bound, odd_crown_or_packing
from trikernel.crowning.steps import CAP, IDLE, ODD_CROWN, SPLIT, RemoveOddCrown, Step
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import Problem, is_packing
from trikernel.paper.lemmas import Verdict
from trikernel.paper.rules import trivial_answer
from trikernel.paper.steps import Answer


def _odd_crown_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    crown, fall = cast(RemoveOddCrown, step).crown, fall_by(instance, step)
    return theorem_d.odd_crown_safety(instance.graph, instance.problem, crown, fall)


def _odd_crown_found(moment: Moment) -> Iterator[Verdict]:
    for step in odd_crown_or_packing(moment.snapshot):
        if isinstance(step, RemoveOddCrown):
            yield from _odd_crown_step(moment.instance, step)


CLAIMS = (
    *crown_claims.CLAIMS,
    Lemma(
        "odd-crown-safety",
        "Odd crown",
        "Deleting an odd crown that the search finds lowers the largest packing by exactly |P|.",
        theorem_d.odd_crown_safety,
        _odd_crown_found,
        assumes=(IDLE, SPLIT, CAP),
        depends_on="graph",
        occasions=(),
        step_rules=(ODD_CROWN,),
        on_step=_odd_crown_step,
    ),
)


def _fault_in_ending(instance: MutableInstance, answer: Answer | None) -> Fault | None:
    """For packing, the graph must be irreducible, and S must show the bound."""
    if instance.problem is Problem.COVERING:
        return crown_claims.fault_in_ending(instance, answer)
    final = instance.snapshot()
    if any(trivial_answer(final)) or (is_packing(final.G, final.S) and is_within_bound(final)):
        return crown_claims.fault_in_ending(instance, answer, bound=enough_packed)
    note = "the run stopped without a packing S that has n - c <= 2|S|"
    return Fault(Verdict(False, note, triangles=final.S), blamed="odd-crown-bound")


CHECKS = replace(
    crown_claims.CHECKS,
    lemmas=CLAIMS,
    called=partial(crown_claims.claim, among=CLAIMS),
    fault_in_ending=_fault_in_ending,
)
