"""Lemma 3: Removing a crown lowers both optima by exactly |H|.

Assumes no rule. It holds for crowns that are not matched, too. The optima come from exhaustive
search.
"""

from collections import Counter
from itertools import combinations

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from tests.corpus import atlas, plain
from trikernel.lemmas.crowns import any_crown_on, removal_of
from trikernel.lemmas.table import lemma

LEMMA = lemma("crown-removal")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


def test_every_small_crown_of_either_kind_up_to_7_vertices():
    unmatched = Counter()
    for graph in map(plain, atlas(7)):
        for chosen in (it for count in (1, 2, 3) for it in combinations(graph, count)):
            if (crown := any_crown_on(graph, chosen)) and crown.head:
                assert removal_of(graph, crown).holds
                unmatched[len(crown.vertices) < len(crown.head)] += 1
    assert min(unmatched[True], unmatched[False]) >= ENOUGH
