"""Lemma 1: An independent set larger than the set of edges it spans contains a crown.

Assumes that Rule 2 is exhausted. The paper cites this lemma, and it rests on Hall's theorem, so it
is checked and not proved here. The crown found is a matched one.
"""

from itertools import combinations

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from tests import literal
from tests.corpus import atlas, plain
from trikernel.lemmas.crowns import crown_within
from trikernel.lemmas.table import lemma

LEMMA = lemma("crown-existence")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(2, "@", ""),  # an isolated vertex spans nothing
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


def test_every_independent_set_up_to_7_vertices():
    verdicts = [
        verdict.holds
        for network in atlas(7)
        if not any(literal.rule_2(network))
        for count in range(2, len(network))
        for chosen in combinations(network, count)
        for verdict in crown_within(plain(network), set(chosen))
    ]
    assert len(verdicts) >= ENOUGH
    assert all(verdicts)
