"""Lemma 7: After Step 2 a triangle component has at most one vertex of value 0: none if it has a
bad triangle, and only one of V2 if it has a pretty-good triangle.

Assumes a maximal packing, and that Rule 8 is exhausted. Only the last clause needs Rule 8, which
the printed proof does not mention: see erratum 8.
"""

from itertools import product
from types import SimpleNamespace

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.evidence.symbolic import confirm
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import atlas_pairs, instance_of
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


def test_the_arithmetic_holds_for_all_counts(record):
    assert confirm(count, count_twin)
    record("crosshair", "arithmetic")


def test_the_ledger_leaves_as_many_at_0_as_the_arithmetic_says():
    """The proof takes one labeled edge for each good triangle from Lemma 6."""
    seen = set()
    for instance in atlas_pairs(7, free_vertex=True):
        s = discharging.structure_of(instance.snapshot())
        if len(s.L) != len(s.S1 | s.S2):
            continue
        after = discharging.discharge(s).after
        for C in s.components:
            good, bad = (sum(T[0] in C for T in kind) for kind in (s.S1 | s.S2, s.S3))
            assert len(C) <= 2 * (good + bad) + 1
            assert sum(after[1][v] for v in C) == 2 * good + 3 * bad
            at_zero = len(discharging.at_zero(C, after[2]))
            assert at_zero == count(len(C), good, bad)
            seen.add((at_zero, bad > 0))
    assert seen == {(0, False), (0, True), (1, False)}


def test_step_2_pays_as_many_as_the_values_allow():
    sets = SimpleNamespace(components=[frozenset(range(3))], V1=frozenset({2}))
    for values in product(range(5), repeat=3):
        value = dict(enumerate(values))
        for source, target in list(discharging.step_2(sets, value)):
            value[source] -= 1
            value[target] += 1
        assert [*value.values()].count(0) == max(0, 3 - sum(values))
