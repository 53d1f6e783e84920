"""Lemma 8: The two labeled edges of a Step 3 pair have one spanner, the same one.

Assumes a maximal packing, and that Rules 7 and 8 are exhausted. The spanners meant are those in F
or V1, outside the pair's component. The printed proof needs Rule 8 without saying so: see erratum
9.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from support.cases import case, said, verdict, vertices
from trikernel.auditing.paper_lemmas import lemma

LEMMA = lemma("unique-spanner")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(7, "FCpfw", "046 156"),
    Control(8, "GCQef[", "036 057 167"),  # the edge wy is packed
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.mutation
def test_worked_cases():
    count, pair = "spanners of the pair's labeled edges:", ("01 03", "012 034")
    assert said(LEMMA, case("012 034", "24 015 035")) == [verdict(True, f"{count} 1", "5", *pair)]
    assert said(LEMMA, case("012 034", "24 015 036")) == [verdict(False, f"{count} 2", "56", *pair)]
    both = case("012 034", "24 015 035 016 036")
    assert said(LEMMA, both) == [verdict(False, f"{count} 2", "56", *pair)]


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("third", "unpacked", "spanners"),
    [("678", "789 016", "56"), ("078", "079 018", "5"), ("678", "016", "5")],
    ids=["V1 outside C(v)", "V1 inside C(v)", "neither in V1 nor free"],
)
def test_which_other_spanners_count(third, unpacked, spanners):
    ((holds, _, found, *_),) = said(LEMMA, case(f"012 034 {third}", f"24 015 035 {unpacked}"))
    assert (holds, found) == (len(spanners) == 1, vertices(spanners))


FAMILY = Family(
    LEMMA, packing="057 167 456", fixed="04 14 35 36 37", symbolic="02 25 26 27 34 01 03 13 23 24"
)


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))
