"""Lemma 2: The search finds a matched crown inside (A, B) exactly when there is one.

Assumes that Rule 2 is exhausted. As printed, the lemma speaks of all crowns and has too weak a
criterion: see errata 2 and 3.
"""

from collections import Counter
from itertools import combinations

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import first_step, lemma
from proofs_as_tests.support import literal
from proofs_as_tests.support.cases import case, crown, vertices
from proofs_as_tests.support.corpus import atlas, atlas_pairs, network_of, plain, triangles
from proofs_as_tests.support.verdicts import found, no, seen, yes
from trikernel.auditing import second_opinions
from trikernel.engine.instance import MutableInstance
from trikernel.paper import lemmas
from trikernel.paper.crowns import find_crown
from trikernel.paper.definitions import edges

LEMMA = lemma("crown-search")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.parametrize("most", [5, 6])
def test_against_the_definition_for_every_a(most):
    """B is all edges that avoid A, or all but one of them."""
    outcomes = Counter()
    for network in atlas(most):
        if first_step(MutableInstance(plain(network)).snapshot(), [2]):
            continue
        graph = plain(network)
        for allowed in (set(it) for count in (1, 2, 3, 4) for it in combinations(network, count)):
            outside = {side for side in edges(graph) if allowed.isdisjoint(side)}
            for heads in [outside, *(outside - {side} for side in outside)]:
                options = literal.crowns(network, allowed, heads)
                crown = find_crown(graph, allowed, heads)
                assert (crown and set(crown.vertices)) == max(options, key=len, default=None)
                assert search_inside(graph, allowed, heads)[0]
                outcomes[bool(options)] += 1
    assert min(outcomes[True], outcomes[False]) >= 10 ** (most - 4)


def search_inside(graph, allowed, heads):
    spans = second_opinions.candidates(graph, allowed, heads)
    known = set(second_opinions.not_ruled_out(graph, spans))
    (only,) = seen(lemmas.crown_search(graph, allowed, heads, known))
    return only


@pytest.mark.mutation
def test_both_answers_come_with_a_witness():
    assert found(LEMMA, case("012", "013")) == [yes("23", "01", "012")]
    assert found(LEMMA, case("025 135", "03 145 245")) == [yes("", "15 25")]
    assert found(LEMMA, case("012")) == []


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("unpacked", "allowed", "heads", "expected"),
    [
        ("012 034 035", "245", "01 03", no("245", "01 03")),
        # 5 has an edge to spare, and then so has 4
        ("014 024 025 035 678", "458", "01 02 03 67", no("8", "67")),
        ("014 024 025 035", "45", "01 02 03", yes("", "01 02 03")),
        # 2 has a neighbor that only another candidate's edge brings into V(H)
        ("012 345 23", "25", "01 34", no("25", "01 34")),
        ("012 345 365 23", "25", "01 34 36", yes("", "01 34 36")),
        ("012 345 23 789", "29", "01 34 78", no("9", "78")),
        # no candidates: one spans nothing, one spans an edge outside B, one has a loose edge
        ("012 013 023", "23", "01", yes("", "01")),
        ("012 03 014 45", "34", "01", yes("", "01")),
    ],
)
def test_a_search_that_finds_nothing_is_not_believed(
    unpacked, allowed, heads, expected, monkeypatch
):
    monkeypatch.setattr(lemmas.section_3, "find_crown", lambda *_: None)
    result = search_inside(case("", unpacked).graph, {*vertices(allowed)}, {*triangles(heads)})
    assert result == expected


@pytest.mark.mutation
@pytest.mark.parametrize("matching", [{}, {2: (0, 5)}])
def test_nor_is_the_matching(matching, monkeypatch):
    monkeypatch.setattr(lemmas.section_3, "find_crown", lambda *_: None)
    monkeypatch.setattr(second_opinions, "maximum_matching", lambda _: matching)
    assert search_inside(case("012").graph, {2}, {(0, 1)})[0] is False


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("result", "allowed", "heads"),
    [
        (crown("2", "01", "012"), "3", "01"),
        (crown("2", "01", "012"), "2", "45"),
        (crown("", "", ""), "2", "01"),
        (crown("2", "01", "013"), "23", "01"),
        (crown("9a", "56 67 78 58", "569 67a 789 58a"), "9a", "56 67 78 58"),
    ],
    ids=["outside A", "outside B", "empty", "not a crown", "not matched"],
)
def test_what_the_search_finds_is_not_believed(result, allowed, heads, monkeypatch):
    graph = case("", "012 013 569 679 789 589 56a 67a 78a 58a").graph
    monkeypatch.setattr(lemmas.section_3, "find_crown", lambda *_: result)
    assert search_inside(graph, {*vertices(allowed)}, {*triangles(heads)})[0] is False


@pytest.mark.deep
def test_the_checks_own_search_against_the_definition_without_rule_2():
    outcomes = Counter()
    for instance in atlas_pairs(7, free_vertex=True):
        options = literal.rule_9(network_of(instance.graph), instance.packing)
        known = second_opinions.labeled_crown(instance.graph, instance.labeled_edges())
        assert known == {
            v for each in options for v in each if literal.spanned(network_of(instance.graph), [v])
        }
        outcomes[bool(known)] += 1
    assert min(outcomes[True], outcomes[False]) >= ENOUGH
