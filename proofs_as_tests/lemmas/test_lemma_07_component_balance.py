"""Lemma 7: After Step 2 a triangle component has at most one vertex of value 0: none if it has a
bad triangle, and only one of V2 if it has a pretty-good triangle.

Assumes a maximal packing, and that Rule 8 is exhausted. Only the last clause needs Rule 8, which
the printed proof does not mention: see erratum 8.
"""

from types import SimpleNamespace

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules, none_smaller_beyond_the_atlas
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.symbolic import confirm
from support.cases import case, said, verdict
from trikernel.analysis import discharging
from trikernel.analysis.discharging import balance_components
from trikernel.auditing import counting
from trikernel.auditing.paper_lemmas import lemma
from trikernel.paper.discharging import Ledger

LEMMA = lemma("component-balance")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(8, "HjGnV?K", "016 123 245"),  # the pretty-good triangle has no vertex in V2
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.deep
@pytest.mark.timeout(3600)
def test_the_large_control_is_smallest():
    assert none_smaller_beyond_the_atlas(LEMMA, CONTROLS[0])


def counted(empty, excellent, pretty_good, bad):
    kinds = f"{excellent} excellent, {pretty_good} pretty-good and {bad} bad triangles"
    return f"vertices at 0: {empty}, in a component of {kinds}"


@pytest.mark.mutation
def test_worked_cases():
    assert said(LEMMA, case("012 456 9ab cde efg", "013 cdh")) == [
        verdict(True, counted(1, 1, 0, 0), "012"),
        verdict(True, counted(0, 1, 0, 1), "cdefg"),
    ]
    assert said(LEMMA, case("025 135", "03 145 245")) == [
        verdict(True, counted(1, 0, 2, 0), "01235")
    ]
    only_one_in_v2 = case("012 034 256", "24 018 038 257")
    assert said(LEMMA, only_one_in_v2) == [verdict(True, counted(1, 1, 2, 0), "0123456")]
    assert said(LEMMA, CONTROLS[0].instance()) == [verdict(False, counted(1, 2, 1, 0), "6")]


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("packing", "unpacked", "expected"),
    [
        ("012 034", "015 036", verdict(False, counted(2, 2, 0, 0), "24")),
        ("012 034", "015", verdict(False, counted(1, 1, 0, 1), "2")),
        ("012 034 056", "017 038", verdict(False, counted(2, 2, 0, 1), "24")),
    ],
)
def test_it_fails_if_step_2_moves_nothing(packing, unpacked, expected, monkeypatch):
    monkeypatch.setattr(discharging, "balance_components", lambda *_: None)
    assert said(LEMMA, case(packing, unpacked)) == [expected]


@pytest.mark.mutation
def test_the_arithmetic():
    assert [counting.most_vertices(x) for x in (1, 2, 5)] == [3, 5, 11]
    assert counting.value_on_vertices(good=5, bad=7) == 31
    assert [counting.left_at_zero(7, value) for value in (5, 7, 9)] == [2, 0, 0]


FAMILY = Family(
    LEMMA, packing="046 145 356", fixed="24 25", symbolic="03 05 16 26 34 01 02 12 13 23"
)


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))


def count(vertices: int, good: int, bad: int) -> int:
    """
    pre: good >= 0 and bad >= 0 and vertices <= counting.most_vertices(good + bad)
    post: _ <= (0 if bad else 1)
    """
    return counting.left_at_zero(vertices, counting.value_on_vertices(good, bad))


def count_twin(vertices: int, good: int, bad: int) -> int:
    """
    pre: good >= 0 and bad >= 0 and vertices <= counting.most_vertices(good + bad)
    post: _ == 0
    """
    return count(vertices, good, bad)


def step_2(values: tuple[int, int, int]) -> int:
    """The real Step 2, on three vertices of any values: how many stay at 0.

    pre: all(each >= 0 for each in values)
    post: _ == counting.left_at_zero(3, sum(values))
    """
    ledger = Ledger(dict(enumerate(values)))
    balance_components(
        None, SimpleNamespace(components=[{0, 1, 2}], excellent_vertices={2}), ledger
    )
    return sum(1 for each in ledger.values.values() if each == 0)


def step_2_twin(values: tuple[int, int, int]) -> int:
    """
    pre: all(each >= 0 for each in values)
    post: _ == values.count(0)
    """
    return step_2(values)


@pytest.mark.parametrize("contracts", [(count, count_twin), (step_2, step_2_twin)])
def test_crosshair_on_the_counting(contracts, record):
    assert confirm(*contracts)
    record("crosshair", "unbounded counts")
