"""Lemma 7: After Step 2 a triangle component has at most one vertex of value 0: none if it has a
bad triangle, and only one of V2 if it has a pretty-good triangle.

Assumes a maximal packing, and that Rule 8 is exhausted. Only the last clause needs Rule 8, which
the printed proof does not mention: see erratum 8.
"""

from types import SimpleNamespace

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.evidence.symbolic import confirm
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import instance_of
from proofs_as_tests.support.verdicts import found, no, yes
from trikernel.paper import discharging

LEMMA = lemma("component-balance")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.mutation
def test_worked_cases():
    assert found(LEMMA, case("012 456 9ab cde efg", "013 cdh")) == [yes("012"), yes("cdefg")]
    assert found(LEMMA, case("025 135", "03 145 245")) == [yes("01235")]
    assert found(LEMMA, case("012 034 678", "24 015 035 679")) == [yes("01234"), yes("678")]
    only_one_in_v2 = case("012 034 256", "24 018 038 257")
    assert found(LEMMA, only_one_in_v2) == [yes("0123456")]
    assert found(LEMMA, instance_of("HjGnV?K", "016 123 245")) == [no("6")]


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("packing", "unpacked", "at_zero"),
    [
        ("012 034", "015 036", "24"),
        ("012 034", "015", "2"),
        ("012 034 056", "017 038", "24"),
        ("012 034", "24 015 035", "24"),  # Step 3 would pay one of the two
    ],
)
def test_it_fails_if_step_2_moves_nothing(packing, unpacked, at_zero, monkeypatch):
    monkeypatch.setattr(discharging, "step_2", lambda *_: ())
    assert found(LEMMA, case(packing, unpacked)) == [no(at_zero)]


FAMILY = Family(
    LEMMA, packing="046 145 356", fixed="24 25", symbolic="03 05 16 26 34 01 02 12 13 23"
)


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))


def count(size: int, good: int, bad: int) -> int:
    """The arithmetic of the proof: Step 1 leaves 2 for a good triangle and 3 for a bad one.

    pre: good >= 0 and bad >= 0 and size <= 2 * (good + bad) + 1
    post: _ <= (0 if bad else 1)
    """
    return max(0, size - 2 * good - 3 * bad)


def count_twin(size: int, good: int, bad: int) -> int:
    """
    pre: good >= 0 and bad >= 0 and size <= 2 * (good + bad) + 1
    post: _ == 0
    """
    return count(size, good, bad)


def step_2(values: tuple[int, int, int]) -> int:
    """The real Step 2, on three vertices with values up to 4: how many stay at 0.

    pre: all(0 <= each <= 4 for each in values)
    post: _ == max(0, 3 - sum(values))
    """
    value = dict(enumerate(values))
    sets = SimpleNamespace(components=[frozenset(value)], V1=frozenset({2}))
    for source, target in list(discharging.step_2(sets, value)):
        value[source] -= 1
        value[target] += 1
    return sum(1 for each in value.values() if each == 0)


def step_2_twin(values: tuple[int, int, int]) -> int:
    """
    pre: all(0 <= each <= 4 for each in values)
    post: _ == values.count(0)
    """
    return step_2(values)


@pytest.mark.parametrize("contracts", [(count, count_twin), (step_2, step_2_twin)])
def test_crosshair_on_the_counting(contracts, record):
    assert confirm(*contracts)
    record("crosshair", "unbounded counts" if count in contracts else "Step 2")
