"""Lemma 4: Rule 4 keeps both optima, and its greedy search is complete.

Assumes no rule. Some citations give the number 4 to labeled-edge uniqueness, which is Lemma 6
here. Both parts of a split are non-empty, as in its proof.
"""

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from support import agreement
from support.cases import case, enlarged, said, spelled, verdict
from support.corpus import atlas, plain
from trikernel.auditing import splits
from trikernel.auditing.paper_lemmas import lemma
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.paper.steps import Split

LEMMA = lemma("vertex-split")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


def test_the_search_against_every_partition_up_to_7_vertices():
    splits = sum(sum(agreement.rule_4(MutableInstance(plain(network)))) for network in atlas(7))
    assert splits >= ENOUGH


FAMILY = Family(LEMMA, packing="012 034", fixed="05 15", symbolic="13 24 35 36 46 06 16 25 23 56")


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))


BOWTIE = case("012 034")
EMPTY = "a part is empty, or the new vertex is not new"


@pytest.mark.mutation
def test_it_speaks_of_each_vertex_that_can_be_split():
    keeps = "the split keeps the optima"
    assert said(LEMMA, case("012 034 456", "7 89 8a 9a 9b ab")) == [
        verdict(True, keeps, v) for v in "04"
    ]
    large = splits.soundness_of(enlarged(BOWTIE), Split(0, (1, 2), 5))
    assert spelled(large) == verdict(
        True, "the split keeps every triangle", "0", instead=splits.TOO_LARGE
    )


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("split", "note", "where"),
    [
        (Split(0, (), 5), EMPTY, "0"),
        (Split(0, (1, 2, 3, 4), 5), EMPTY, "0"),
        (Split(0, (1, 2), 4), EMPTY, "0"),
        (Split(0, (1, 2, 3), 5), "a triangle joins the two parts", "0123"),
    ],
)
def test_an_unsound_split_fails(split, note, where):
    assert spelled(splits.soundness_of(BOWTIE, split)) == verdict(False, note, where)


@pytest.mark.mutation
@pytest.mark.parametrize("after", [(1, 2), (2, 1)])
def test_it_fails_if_either_optimum_changes(after, monkeypatch):
    monkeypatch.setattr(splits, "optima_after", lambda *_: after)
    assert said(LEMMA, BOWTIE) == [verdict(False, "the split changes the optima", "0")]


@pytest.mark.mutation
def test_it_fails_if_the_search_misses_a_split(monkeypatch):
    monkeypatch.setattr(rules, "find_split", lambda *_: None)
    assert said(LEMMA, BOWTIE) == [verdict(False, "the search missed a split of this vertex", "0")]
