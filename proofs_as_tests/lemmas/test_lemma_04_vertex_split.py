"""Lemma 4: Rule 4 keeps both optima, and its greedy search is complete.

Assumes no rule. Some citations give the number 4 to labeled-edge uniqueness, which is Lemma 6
here. Both parts of a split are non-empty, as in its proof.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import fall, lemma
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import atlas, plain
from proofs_as_tests.support.verdicts import found, no, seen, yes
from trikernel.auditing import cases
from trikernel.engine.instance import MutableInstance
from trikernel.paper import lemmas, rules
from trikernel.paper.steps import Split

LEMMA = lemma("vertex-split")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


def test_every_split_up_to_7_vertices_keeps_both_optima():
    """That the search finds every split is tested in tests/paper/test_searches.py."""
    held = [
        verdict.holds
        for instance in (MutableInstance(plain(network)).snapshot() for network in atlas(7))
        for split in rules.split_vertex(instance)
        for verdict in lemmas.vertex_split(instance.G, split.vertex, split, fall(instance, split))
    ]
    assert len(held) >= ENOUGH
    assert all(held)


BOWTIE = case("012 034")


def checked(split, by):
    return seen(lemmas.vertex_split(BOWTIE.graph, 0, split, by))


@pytest.mark.mutation
def test_it_speaks_of_each_vertex_that_can_be_split():
    assert found(LEMMA, case("012 034 456", "7 89 8a 9a 9b ab")) == [yes("0"), yes("4")]
    assert checked(Split(0, (1, 2), 5), None) == [yes("0", in_part=True)]


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("split", "where"),
    [
        (Split(0, (), 5), "0"),
        (Split(0, (1, 2, 3, 4), 5), "0"),
        (Split(0, (1, 2), 4), "0"),
        (Split(0, (1, 2, 3), 5), "0123"),
    ],
)
def test_an_unsound_split_fails(split, where):
    assert checked(split, (0, 0)) == checked(split, None) == [no(where)]


@pytest.mark.mutation
@pytest.mark.parametrize("by", [(1, 0), (0, 1)])
def test_it_fails_if_either_optimum_changes(by):
    assert checked(Split(0, (1, 2), 5), by) == [no("0")]


@pytest.mark.mutation
def test_it_fails_if_the_search_misses_a_split(monkeypatch):
    monkeypatch.setattr(cases, "splits_at", lambda *_: iter(()))
    assert found(LEMMA, BOWTIE) == [no("0")]
