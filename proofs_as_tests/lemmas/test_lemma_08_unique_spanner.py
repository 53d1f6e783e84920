"""Lemma 8: In F and V1 outside C(v), a Step 3 pair's labeled edges have one spanner, the same one.

Assumes a maximal packing, and that Rules 7 and 8 are exhausted. The printed proof needs Rule 8
without saying so: see erratum 9.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.families import exercised, members
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.support.cases import case, vertices
from proofs_as_tests.support.verdicts import found, no, yes

LEMMA = lemma("unique-spanner")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.mutation
def test_worked_cases():
    pair = "01 03", "012 034"
    assert found(LEMMA, case("012 034", "24 015 035")) == [yes("5", *pair)]
    assert found(LEMMA, case("012 034", "24 015 036")) == [no("56", *pair)]
    assert found(LEMMA, case("012 034", "24 015 035 016 036")) == [no("56", *pair)]


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("third", "unpacked", "spanners"),
    [
        ("678", "789 016", "56"),
        ("078", "079 018", "5"),
        ("678", "016", "5"),
        ("678 7ab", "789 7ac 016", "56"),
    ],
    ids=["V1 outside C(v)", "V1 inside C(v)", "neither in V1 nor free", "V1, paid by Step 2"],
)
def test_which_other_spanners_count(third, unpacked, spanners):
    ((holds, witness, *_),) = found(LEMMA, case(f"012 034 {third}", f"24 015 035 {unpacked}"))
    assert (holds, witness) == (len(spanners) == 1, vertices(spanners))


def test_a_family_on_8_vertices(record):
    family = members("057 167 456", "04 14 35 36 37", optional="02 25 26 27 34 01 03 13 23 24")
    assert record("family", exercised(LEMMA, family)) > 0
