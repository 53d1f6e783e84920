"""Lemma 3: Removing a crown lowers both optima by exactly |H|.

Assumes no rule. It holds for crowns that are not matched, too. The optima come from exhaustive
search. On a graph too large for that, the check is of the facts that the proof rests on.
"""

from collections import Counter
from itertools import combinations

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import fall, lemma
from proofs_as_tests.support.cases import case, crown, enlarged
from proofs_as_tests.support.corpus import atlas, plain
from proofs_as_tests.support.verdicts import found, no, seen, yes
from trikernel.auditing import cases
from trikernel.engine.instance import MutableInstance
from trikernel.paper import lemmas
from trikernel.paper.crowns import is_crown, is_matched
from trikernel.paper.steps import RemoveCrown

LEMMA = lemma("crown-removal")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


def removal_of(instance, crown):
    by = fall(instance.snapshot(), RemoveCrown(crown)) if instance.edge_count <= 100 else None
    (only,) = seen(lemmas.crown_removal(instance.graph, crown, by))
    return only


def test_every_small_crown_of_either_kind_up_to_7_vertices():
    unmatched = Counter()
    for graph in map(plain, atlas(7)):
        for chosen in (it for count in (1, 2, 3) for it in combinations(graph, count)):
            if (crown := cases.any_crown_on(graph, chosen)) and crown.head:
                assert removal_of(MutableInstance(graph), crown)[0]
                unmatched[len(crown.vertices) < len(crown.head)] += 1
    assert min(unmatched[True], unmatched[False]) >= ENOUGH


DIAMOND, EARS = case("012", "013"), crown("23", "01", "012")
# Two vertices joined to all of a 4-cycle are a crown, and not a matched one.
OCTAHEDRON = "014 124 234 034 015 125 235 035"


@pytest.mark.mutation
def test_both_optima_are_compared():
    assert found(LEMMA, enlarged(DIAMOND, 100)) == [yes("23", "01", "012")]
    k4 = case("012 456", "013 457 467")  # beside it, the optima are 1 and 2
    assert removal_of(k4, EARS) == yes("23", "01", "012")


@pytest.mark.mutation
@pytest.mark.parametrize("by", [(0, 1), (1, 0), (2, 2)])
def test_it_fails_if_either_optimum_falls_by_another_amount(by):
    assert seen(lemmas.crown_removal(DIAMOND.graph, EARS, by)) == [no("23", "01", "012")]


@pytest.mark.mutation
def test_a_large_graph_has_the_proof_checked_and_says_so():
    assert found(LEMMA, enlarged(DIAMOND)) == [yes("23", "01", "012", in_part=True)]


@pytest.mark.mutation
@pytest.mark.parametrize("size", [20, 101])
@pytest.mark.parametrize(
    ("unpacked", "parts"),
    [
        ("012 023", ("2", "01", "012")),  # a triangle at C has no edge in H
        ("012 023", ("2", "01 03", "012")),  # P is not a packing of |H| triangles
        ("012 023", ("2", "01 03", "012 023")),  # P is not a packing of |H| triangles
        ("012 013", ("2", "01", "013")),  # an edge of P outlasts the removal
        ("012 23", ("2", "01", "012")),  # a neighbor of C is outside V(H)
    ],
)
def test_each_fact_can_fail_at_any_size(unpacked, parts, size):
    assert removal_of(enlarged(case("", unpacked), size), crown(*parts)) == no(*parts)


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("unpacked", "parts"),
    [
        ("012", ("12", "01 02", "012")),
        ("012 013", ("2", "01 03", "012 013")),
        ("012 23", ("2", "01", "012")),
        ("012 023", ("2", "01 03", "012")),
        ("012 013", ("23", "01 01", "012 013")),
        ("012 023", ("2", "01 03", "012 023")),
        ("012 013", ("2", "01", "013")),
        ("012 345", ("2", "01", "345")),
    ],
)
def test_each_condition_of_a_crown_is_demanded(unpacked, parts):
    assert not is_crown(case("", unpacked).graph, crown(*parts))


@pytest.mark.mutation
def test_crowns_that_no_matching_finds_are_tried_in_small_graphs():
    instance = case("016 127 238 039 abc", f"{OCTAHEDRON} abd 6e 7e 8e 9e")
    matched = yes("cd", "ab", "abc")
    head, witness = "01 03 12 23", "014 035 125 234"
    other = yes("45", head, witness)
    assert found(LEMMA, instance) == [matched, other]
    assert len(found(LEMMA, enlarged(instance))) == 1
    assert not is_matched(crown("45", head, witness))
    assert found(LEMMA, case("016 127 238 039", f"{OCTAHEDRON} 6e 7e 8e 9e")) == [other]


@pytest.mark.mutation
def test_every_witness_is_tried_for_up_to_six_vertices():
    book = case("", "012 013 014 015 016 017 018").graph
    assert cases.any_crown_on(book, range(2, 8)) == crown("234567", "01", "012")
    assert cases.any_crown_on(book, range(2, 9)) is None
    assert cases.any_crown_on(case("", "012 023").graph, [2]) is None
    assert cases.any_crown_on(case("", "0").graph, [0]) == crown("0", "", "")


@pytest.mark.mutation
def test_a_lone_candidate_is_tried_too(monkeypatch):
    monkeypatch.setattr(cases, "find_crown", lambda *_: None)
    assert [each[1:3] for each in found(LEMMA, case("012 245", "013"))] == [([3], [(0, 1)])]
