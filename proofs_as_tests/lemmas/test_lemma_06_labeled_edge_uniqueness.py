"""Lemma 6: A packed triangle has at most one labeled edge.

Assumes a maximal packing, and that Rules 3, 6 and 8 are exhausted. It is also cited as "Lemma 4".
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from support.cases import case, said, verdict
from trikernel.auditing.paper_lemmas import lemma

LEMMA = lemma("labeled-edge-uniqueness")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(3, "C~", "012"),  # K4
    Control(6, "DU{", "034"),
    Control(8, "EQzw", "025 135"),
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.mutation
def test_worked_cases():
    count = "labeled edges in this packed triangle:"
    assert said(LEMMA, case("012 456 9ab", "013 457 468")) == [
        verdict(True, f"{count} 1", "", "01", "012"),
        verdict(False, f"{count} 2", "", "45 46", "456"),
    ]


FAMILY = Family(LEMMA, packing="045 135", fixed="25", symbolic="02 03 14 23 24 01 12 34 46 56")


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))
