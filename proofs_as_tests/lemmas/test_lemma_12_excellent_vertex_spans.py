"""Lemma 12: Vertices of V1' span only edges of L'.

Assumes a maximal packing, and that Rules 4 and 8 are exhausted. On a reduced instance V1' is
empty, so the lemma only has something to say before Rule 9.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.verdicts import found, no, yes

LEMMA = lemma("excellent-vertex-spans")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.mutation
def test_worked_cases():
    assert found(LEMMA, case("012", "013")) == [yes("2", "01")]
    assert found(LEMMA, case("012 456", "013 245")) == [no("2", "45")]
    assert found(LEMMA, case("012 034", "015 035")) == [yes("4", "03")]  # Step 2 pays 2
    spent = case("012 034 678", "24 015 035 789 016")  # Step 3 spends 01, which 6 spans
    assert found(LEMMA, spent) == [no("6", "01")]
