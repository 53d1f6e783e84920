"""Lemma 2: The search finds a matched crown inside (A, B) exactly when there is one.

Assumes that Rule 2 is exhausted. As printed, the lemma speaks of all crowns and has too weak a
criterion: see errata 2 and 3.
"""

from collections import Counter
from itertools import combinations

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from tests import literal
from tests.corpus import atlas, plain
from trikernel.graph import edges
from trikernel.lemmas.table import lemma
from trikernel.reduction.crown import find_crown

LEMMA = lemma("crown-search")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(2, "FQzV_", "024 135"),  # an edge in no triangle joins a crown vertex to the head
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


def test_against_the_definition_for_every_a_up_to_6_vertices():
    """B is all edges that avoid A, or all but one of them."""
    outcomes = Counter()
    for network in atlas(6):
        if any(literal.rule_2(network)):
            continue
        graph = plain(network)
        for allowed in (set(it) for count in (1, 2, 3, 4) for it in combinations(network, count)):
            outside = {side for side in edges(graph) if allowed.isdisjoint(side)}
            for heads in [outside, *(outside - {side} for side in outside)]:
                options = literal.crowns(network, allowed, heads)
                crown = find_crown(graph, allowed, heads)
                assert (crown and set(crown.vertices)) == max(options, key=len, default=None)
                outcomes[bool(options)] += 1
    assert min(outcomes[True], outcomes[False]) >= ENOUGH
