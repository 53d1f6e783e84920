"""Lemma 13: F' and V1' together have no more vertices than L' has edges.

Assumes a maximal packing, and that Rules 2, 4 and 9 are exhausted. The paper goes through Lemmas 1
and 10-12. Counting one component at a time needs fewer rules.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.families import exercised, members
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.verdicts import found, no, yes

LEMMA = lemma("enough-labeled-edges")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.mutation
def test_worked_cases():
    assert found(LEMMA, case("012 245", "013")) == [yes("3", "01")]
    assert found(LEMMA, case("012", "013")) == [no("23", "01")]
    assert found(LEMMA, case("012")) == []
    assert found(LEMMA, case("012 034", "015 035")) == [yes("45", "01 03")]  # Step 2 pays 2


@pytest.mark.mutation
def test_edges_that_step_3_has_spent_do_not_count():
    """The example step-3 beside a diamond: L has three edges, and L' has one for two vertices."""
    assert found(LEMMA, case("025 135 678", "03 145 245 679")) == [no("89", "67")]


def test_a_family_on_8_vertices(record):
    family = members("136 246 345", "06 15 25", optional="02 03 04 14 56 01 12 23 37 67")
    assert record("family", exercised(LEMMA, family)) > 0
