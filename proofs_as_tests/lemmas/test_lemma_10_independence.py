"""Lemma 10: No edge joins two vertices that are free or in V1.

Assumes a maximal packing, and that Rule 2 is exhausted. The paper states it for F' and V1', and
proves this stronger form.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.verdicts import found, no, yes

LEMMA = lemma("independence")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.mutation
def test_worked_cases():
    assert found(LEMMA, case("012", "013")) == [yes("23")]
    assert found(LEMMA, case("012", "013 34")) == [no("", "34")]
    assert found(LEMMA, case("012", "3")) == []
    paid = case("012 034 678 8ab", "24 015 035 679")  # 5 is not in F'
    assert found(LEMMA, paid) == [yes("59")]
    assert found(LEMMA, case("012 034", "015 035")) == [yes("245")]  # nor is 2 in V1'
