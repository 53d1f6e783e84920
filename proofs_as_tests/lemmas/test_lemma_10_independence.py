"""Lemma 10: No edge joins two vertices that are free or in V1.

Assumes a maximal packing, and that Rule 2 is exhausted. The paper states it for F' and V1', and
proves this stronger form.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from support.cases import case, said, verdict
from trikernel.auditing.paper_lemmas import lemma

LEMMA = lemma("independence")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(2, "A_", ""),  # one edge
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.mutation
def test_worked_cases():
    note = "edges among the {} vertices of F and V1: {}".format
    assert said(LEMMA, case("012", "013")) == [verdict(True, note(2, 0), "23")]
    assert said(LEMMA, case("012", "013 34")) == [verdict(False, note(3, 1), "", "34")]
    assert said(LEMMA, case("012", "3")) == []


FAMILY = Family(
    LEMMA, packing="046 156", fixed="03 25 26", symbolic="05 13 14 24 36 01 12 23 34 45"
)


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))
