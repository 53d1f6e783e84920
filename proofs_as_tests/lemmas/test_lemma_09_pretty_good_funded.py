"""Lemma 9: After Step 3 every vertex of V2 has value at least 1.

Assumes a maximal packing, and that Rules 6 and 8 are exhausted. Step 3 runs once in a component:
see erratum 4.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.verdicts import found, no, yes

LEMMA = lemma("pretty-good-funded")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.mutation
def test_worked_cases():
    """Step 2 pays 2, and Step 3 pays 4. In the second graph there is no pair to pay 2."""
    assert found(LEMMA, case("012 034", "24 015 035")) == [yes("2"), yes("4")]
    assert found(LEMMA, case("012 456", "013 024")) == [no("2")]
