"""Whichever clause of a lemma breaks, its verdict names the object that it speaks about."""

from dataclasses import replace

import pytest

from proofs_as_tests.support.cases import case, crown, vertices
from proofs_as_tests.support.verdicts import no, seen, yes
from trikernel import paper
from trikernel.paper import lemmas
from trikernel.paper.discharging import discharge, structure_of
from trikernel.paper.lemmas.section_5 import LEMMA_6, LEMMA_7
from trikernel.paper.lemmas.verdict import undecided
from trikernel.paper.steps import Split

pytestmark = pytest.mark.mutation

DIAMOND, NO_CROWN = case("", "012 013").graph, crown("2", "02", "012")


def analyzed(*arguments, **options):
    s = structure_of(case(*arguments, **options).snapshot())
    return s, discharge(s)


@pytest.mark.parametrize("found", [None, NO_CROWN])
def test_lemma_1_names_the_set_and_what_it_spans(monkeypatch, found):
    monkeypatch.setattr(lemmas.section_3, "find_crown", lambda *_: found)
    assert seen(lemmas.crown_existence(DIAMOND, {2, 3})) == [no("23", "01")]


def test_lemmas_2_and_3_name_a_false_crown(monkeypatch):
    monkeypatch.setattr(lemmas.section_3, "find_crown", lambda *_: NO_CROWN)
    assert seen(lemmas.crown_search(DIAMOND, {2, 3}, {(0, 1)}, {2, 3})) == [no("2", "02", "012")]
    monkeypatch.setattr(lemmas.section_3, "is_crown", lambda *_: True)
    assert seen(lemmas.crown_removal(DIAMOND, NO_CROWN, (1, 1))) == [no("2", "02", "012")]


def test_lemma_4_names_the_vertex():
    split = Split(0, (1, 2, 9), 5)
    assert seen(lemmas.vertex_split(case("012 034").graph, 0, split, (0, 0))) == [no("0")]


@pytest.mark.parametrize(
    ("third", "unpacked", "spanners"),
    [("678", "789 036", "56"), ("678", "036", "5"), ("678 7ab", "789 7ac 036", "56")],
    ids=["in V1", "neither in V1 nor free", "in V1, and paid by Step 2"],
)
def test_lemma_8_counts_the_spanners_of_the_second_edge_too(third, unpacked, spanners):
    s, _ = analyzed(f"012 034 {third}", f"24 015 035 {unpacked}")
    ((holds, witness, *_),) = seen(lemmas.unique_spanner(s))
    assert (holds, witness) == (len(spanners) == 1, vertices(spanners))


def test_lemma_8_speaks_of_every_pair():
    s, _ = analyzed("012 034 678 69a", "24 015 035 8a 67b 69b")
    pairs = [yes("5", "01 03", "012 034"), yes("b", "67 69", "678 69a")]
    assert sorted(seen(lemmas.unique_spanner(s))) == pairs


def test_lemma_13_leaves_out_the_edges_that_step_3_spent():
    s, ledger = analyzed("012 034 678", "24 015 035 679")
    forged = replace(ledger, V1_prime=frozenset())  # so that the one edge left is enough
    assert seen(lemmas.enough_labeled_edges(s, forged)) == [yes("9", "67")]


def test_theorem_1_names_the_unpaid_vertices():
    assert seen(lemmas.kernel_bound(*analyzed("012", "3"))) == [no("3")]
    for k, others in ((0, {1: 2}), (1, {1: 5}), (1, {1: 4, 2: -1})):
        s, ledger = analyzed("012", k=k)
        after = (
            *ledger.after[:3],
            {**ledger.after[3], 0: 0, **others},
            {**ledger.after[4], 0: 0, 1: 2},
        )
        assert seen(lemmas.kernel_bound(s, replace(ledger, after=after))) == [no("0")]


def test_an_undecided_verdict_names_its_object():
    assert seen([undecided("too large", [1, 2])]) == [(None, [1, 2], [], [], False)]


def test_a_claim_must_say_why_it_assumes_each_rule():
    assert replace(LEMMA_6, assumes=(3,), without=LEMMA_6.without[:1]).assumes == (3,)
    with pytest.raises(ValueError, match="Lemma 6"):
        replace(LEMMA_6, assumes=(3, 6, 7, 8))


def test_a_claim_about_values_must_say_after_which_step():
    with pytest.raises(ValueError, match="Lemma 7"):
        replace(LEMMA_7, after_step=None)
    with pytest.raises(ValueError, match="Lemma 6"):
        replace(LEMMA_6, after_step=2)


def test_the_empty_graph_is_its_own_kernel():
    assert not paper.kernelize([], None).V
