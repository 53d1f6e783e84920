"""Lemma 9: After Step 3 every vertex of V2 has value at least 1.

Assumes a maximal packing, and that Rules 6 and 8 are exhausted. Step 3 runs once in a component:
see erratum 4.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from support.cases import case, said, verdict
from trikernel.auditing.paper_lemmas import lemma

LEMMA = lemma("pretty-good-funded")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(6, "F?q~w", "046 256"),
    Control(8, "FCZVW", "056 146"),
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.mutation
def test_worked_cases():
    """Step 2 pays 2, and Step 3 pays 4. In the second graph there is no pair to pay 2."""
    note = "this vertex of V2 has value"
    assert said(LEMMA, case("012 034", "24 015 035")) == [
        verdict(True, f"{note} 1", v) for v in "24"
    ]
    assert said(LEMMA, case("012 456", "013 024")) == [verdict(False, f"{note} 0", "2")]


FAMILY = Family(
    LEMMA, packing="056 146", fixed="15 24 26", symbolic="03 04 12 23 35 01 02 13 34 36"
)


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))
