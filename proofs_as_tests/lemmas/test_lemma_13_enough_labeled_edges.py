"""Lemma 13: F' and V1' together have no more vertices than L' has edges.

Assumes a maximal packing, and that Rules 2, 4 and 9 are exhausted. The paper goes through Lemmas 1
and 10-12. Counting one component at a time needs fewer rules.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules, none_smaller_beyond_the_atlas
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from support.cases import case, said, verdict
from trikernel.auditing.paper_lemmas import lemma

LEMMA = lemma("enough-labeled-edges")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(2, "@", ""),  # an isolated vertex
    Control(4, "IwCXHKBu?", "012 345 678"),  # two vertices of V1' span an edge of a bad triangle
    Control(9, "C^", "023"),  # K4 minus an edge
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.deep
@pytest.mark.timeout(3600)
def test_the_large_control_is_smallest():
    assert none_smaller_beyond_the_atlas(LEMMA, CONTROLS[1])


@pytest.mark.mutation
def test_worked_cases():
    note = "{} vertices in F' and V1', {} edges in L'".format
    assert said(LEMMA, case("012 245", "013")) == [verdict(True, note(1, 1), "3", "01")]
    assert said(LEMMA, case("012", "013")) == [verdict(False, note(2, 1), "23", "01")]
    assert said(LEMMA, case("012")) == []


FAMILY = Family(
    LEMMA, packing="136 246 345", fixed="06 15 25", symbolic="02 03 04 14 56 01 12 23 37 67"
)


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))
