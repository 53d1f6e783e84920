"""Lemma 4: Rule 4 keeps both optima, and its greedy search is complete.

Assumes no rule. Some citations give the number 4 to labeled-edge uniqueness, which is Lemma 6
here. Both parts of a split must be non-empty: see erratum 5.
"""

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from tests.corpus import atlas, plain
from tests.kernel import agreement
from trikernel.instance import Instance
from trikernel.lemmas.table import lemma

LEMMA = lemma("vertex-split")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


def test_the_search_against_every_partition_up_to_7_vertices():
    splits = sum(sum(agreement.rule_4(Instance(plain(network)))) for network in atlas(7))
    assert splits >= ENOUGH
