"""Lemma 1: An independent set larger than the set of edges it spans contains a crown.

Assumes that Rule 2 is exhausted. The crown found is a matched one.
"""

from itertools import combinations

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import first_step, lemma
from proofs_as_tests.support.cases import case, crown, vertices
from proofs_as_tests.support.corpus import atlas, plain
from proofs_as_tests.support.verdicts import found, yes
from trikernel.engine.instance import MutableInstance
from trikernel.paper import lemmas

LEMMA = lemma("crown-existence")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


def test_every_independent_set_up_to_7_vertices():
    verdicts = [
        verdict.holds
        for network in atlas(7)
        if not first_step(MutableInstance(plain(network)).snapshot(), [2])
        for count in range(2, len(network))
        for chosen in combinations(network, count)
        for verdict in lemmas.crown_existence(plain(network), set(chosen))
    ]
    assert len(verdicts) >= ENOUGH
    assert all(verdicts)


@pytest.mark.mutation
def test_the_three_sets_that_are_tried():
    """F is {3, 7}. Of the candidates, 2 and 3 make a crown, and 7 spans two edges."""
    instance = case("012 045 068", "013 047 067 58")
    assert found(LEMMA, instance) == [yes("23", "01")]
    assert found(LEMMA, case("012 456", "013 457 458")) == [
        yes("23678", "01 45"),
        yes("378", "01 45"),
    ]


@pytest.mark.mutation
def test_candidates_are_tried_though_only_some_are_a_crown():
    instance = case("012 045 068", "013 019 01a 047 067 58")
    assert [each[1] for each in found(LEMMA, instance)] == [
        *map(vertices, ("2379a", "239a", "379a"))
    ]


@pytest.mark.mutation
@pytest.mark.parametrize("chosen", ["2", "45"], ids=["no larger", "not independent"])
def test_it_speaks_only_of_large_independent_sets(chosen):
    assert not list(lemmas.crown_existence(case("012", "45").graph, set(vertices(chosen))))


@pytest.mark.mutation
@pytest.mark.parametrize("result", [None, crown("23", "01", "013 012"), crown("6", "45", "456")])
def test_it_fails_unless_a_crown_is_found_inside(result, monkeypatch):
    monkeypatch.setattr(lemmas.section_3, "find_crown", lambda *_: result)
    (only,) = lemmas.crown_existence(case("012 456", "013").graph, {2, 3})
    assert only.holds is False
