"""Lemma 6: A packed triangle has at most one labeled edge.

Assumes a maximal packing, and that Rules 3, 6 and 8 are exhausted. It is also cited as "Lemma 4".
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.verdicts import found, no, yes

LEMMA = lemma("labeled-edge-uniqueness")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.mutation
def test_worked_cases():
    expected = [yes("", "01", "012"), no("", "45 46", "456")]
    assert found(LEMMA, case("012 456 9ab", "013 457 468")) == expected
    spent = case("012 034", "24 015 035")  # by Step 3, and labeled all the same
    assert found(LEMMA, spent) == [yes("", "01", "012"), yes("", "03", "034")]
