"""The census of every graph on at most 7 vertices."""

from functools import cache

from proofs_as_tests.evidence.specification import LEMMAS
from proofs_as_tests.support.corpus import atlas, graph6, plain
from trikernel.tools.census.tally import tally_of


@cache
def _tally():
    return tally_of(((graph6(network), plain(network)) for network in atlas(7)), LEMMAS)


def census_of(lemma):
    """The number of cases in which the lemma had something to say. It must hold in all."""
    tally = _tally()
    assert [each for each in tally.failures if each["name"] == lemma.name] == []
    assert tally.failed[lemma.name] == tally.undecided[lemma.name] == 0
    return tally.exercised[lemma.name]
