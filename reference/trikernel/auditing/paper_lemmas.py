"""The paper's lemmas, each with the cases and the occasions that its check is given."""

from dataclasses import replace

from trikernel.auditing import cases
from trikernel.auditing.lemma import Check, Checks, Fault, Lemma, lemma_of
from trikernel.auditing.rules_left import fault_in_ending
from trikernel.engine.instance import MutableInstance
from trikernel.paper.lemmas import section_3, section_4, section_5
from trikernel.paper.lemmas.claim import Claim
from trikernel.paper.steps import Answer


def _of_section_5(claim: Claim, check: Check) -> Lemma:
    """A lemma that does not assume Rule 9 is checked before crowns too, where it says most."""
    if 9 in claim.assumes:
        return lemma_of(claim, check, "packing", "end")
    return lemma_of(claim, check, "packing", "crown", "end")


def _on_sets(claim: Claim) -> Lemma:
    return _of_section_5(claim, lambda it: claim.check(it.structure))


def _on_values(claim: Claim) -> Lemma:
    return _of_section_5(claim, lambda it: claim.check(it.structure, it.ledger))


LEMMAS = (
    lemma_of(section_3.LEMMA_1, cases.independent_sets, "free", "crown", "end"),
    lemma_of(section_3.LEMMA_2, cases.labeled_search, "free", "crown", "end"),
    replace(
        lemma_of(section_3.LEMMA_3, cases.labeled_crowns, "free", "end"),
        step_rules=(9,),
        on_step=cases.crown_step,
    ),
    replace(
        lemma_of(section_4.LEMMA_4, cases.splittable_vertices, "graph"),
        step_rules=(4,),
        on_step=cases.split_step,
    ),
    replace(lemma_of(section_4.LEMMA_5, cases.run_from_here, "graph"), on_run=cases.whole_run),
    _on_sets(section_5.LEMMA_6),
    _on_values(section_5.LEMMA_7),
    _on_sets(section_5.LEMMA_8),
    _on_values(section_5.LEMMA_9),
    _on_sets(section_5.LEMMA_10),
    _on_values(section_5.LEMMA_11),
    _on_values(section_5.LEMMA_12),
    _on_values(section_5.LEMMA_13),
    _on_values(section_5.THEOREM_1),
)


def _fault_in_ending(final: MutableInstance, answer: Answer | None) -> Fault | None:
    verdict = fault_in_ending(final, answer)
    return None if verdict is None else Fault(verdict, blamed=section_4.LEMMA_5.name)


_UNKNOWN = "there is no lemma {key!r}; give a number from 1 to 13, or one of {names}"
CHECKS = Checks(LEMMAS, _fault_in_ending, unknown=_UNKNOWN)
