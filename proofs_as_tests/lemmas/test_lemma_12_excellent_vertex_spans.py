"""Lemma 12: Vertices of V1' span only edges of L'.

Assumes a maximal packing, and that Rules 4 and 8 are exhausted. On a reduced instance V1' is
empty, so the lemma only has something to say before Rule 9.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules, none_smaller_beyond_the_atlas
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from support.cases import case, said, verdict
from trikernel.auditing.paper_lemmas import lemma

LEMMA = lemma("excellent-vertex-spans")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(4, "FEzVO", "035 146"),
    Control(8, "HjGnV?K", "016 123 245"),  # where Lemma 7(ii) fails
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.deep
@pytest.mark.timeout(3600)
def test_the_large_control_is_smallest():
    assert none_smaller_beyond_the_atlas(LEMMA, CONTROLS[1])


@pytest.mark.mutation
def test_worked_cases():
    count = "edges outside L' that this vertex spans:"
    assert said(LEMMA, case("012", "013")) == [verdict(True, f"{count} 0", "2", "01")]
    assert said(LEMMA, case("012 456", "013 245")) == [verdict(False, f"{count} 1", "2", "45")]


FAMILY = Family(
    LEMMA, packing="035 146", fixed="04 06 24 26", symbolic="13 15 25 45 56 01 02 12 23 34"
)


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))
