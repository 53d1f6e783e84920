"""Lemma 11: Vertices of F' span only edges of L'.

Assumes a maximal packing, and that Rule 7 is exhausted. The paper goes through Lemma 8. Rule 8 is
not needed here, since Step 3 runs only in a component with a vertex at 0, where the edge wy cannot
be packed.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.verdicts import found, no, yes

LEMMA = lemma("free-vertex-spans")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.mutation
def test_worked_cases():
    """In the second graph Step 3 spends 01 and 03, and pays 6 only. The vertex 8 spans nothing."""
    assert found(LEMMA, case("012", "013")) == [yes("3", "01")]
    assert found(LEMMA, case("012 034 179", "24 015 036 175 8")) == [no("5", "01")]
