"""Each clause of each of the paper's lemmas can fail, and its failure is told from the others."""

from dataclasses import replace

import pytest

from proofs_as_tests.evidence.clauses import each_fails_differently
from proofs_as_tests.support.cases import case, crown
from proofs_as_tests.support.corpus import instance_of
from trikernel.paper import lemmas
from trikernel.paper.discharging import discharge, structure_of
from trikernel.paper.steps import Decide, Split

pytestmark = pytest.mark.mutation

DIAMOND, EARS = case("", "012 013").graph, crown("23", "01", "012")


def analyzed(instance):
    s = structure_of(instance.snapshot())
    return s, discharge(s)


def with_values(instance, step, values):
    """The analysis, with these values in place of the true ones after that step."""
    s, ledger = analyzed(instance)
    after = list(ledger.after)
    after[step] = {**after[step], **values}
    return s, replace(ledger, after=tuple(after))


def test_lemmas_1_and_2(monkeypatch):
    existence, search = [], []
    for found in (None, crown("2", "", "")):
        monkeypatch.setattr(lemmas.section_3, "find_crown", lambda *_, found=found: found)
        existence.append([*lemmas.crown_existence(DIAMOND, {2, 3})])
        search.append([*lemmas.crown_search(DIAMOND, {2, 3}, {(0, 1)}, {2, 3})])
    each_fails_differently(*existence)
    each_fails_differently(*search)


def test_lemma_3(monkeypatch):
    no_crown = crown("2", "02", "012")
    cases = [(no_crown, (1, 1)), (EARS, (0, 1)), (EARS, (1, 0))]
    failures = [[*lemmas.crown_removal(DIAMOND, *it)] for it in cases]
    # No true crown breaks this clause, so it takes a predicate that lets a false one through.
    monkeypatch.setattr(lemmas.section_3, "is_crown", lambda *_: True)
    each_fails_differently(*failures, lemmas.crown_removal(DIAMOND, no_crown, (1, 1)))


def test_lemma_4():
    parts = [(), (1, 2, 9), (1, 2, 3, 4), (1, 2, 3)]
    splits = [None, Split(0, (1, 2), 4), *(Split(0, part, 5) for part in parts)]
    cases = [(it, (0, 0)) for it in splits]
    cases += [(Split(0, (1, 2), 5), fall) for fall in ((1, 0), (0, 1))]
    each_fails_differently(*(lemmas.vertex_split(case("012 034").graph, 0, *it) for it in cases))


def test_lemma_5_names_the_rule():
    """test_lemma_05_termination.py takes each of the nine bounds to its limit and past it."""
    (failure,) = lemmas.termination(3, 3, 1, [Decide(5, "yes")] * 2)
    assert failure.holds is False
    assert "Rule 5" in failure.note


def test_lemma_7():
    each_fails_differently(
        lemmas.component_balance(*with_values(case("012", "013"), 2, {0: 0})),
        lemmas.component_balance(*with_values(case("012 034", "015"), 2, {2: 0})),
        lemmas.component_balance(*analyzed(instance_of("HjGnV?K", "016 123 245"))),
    )


def test_lemma_8():
    graphs = [case("012 034", it) for it in ("24 015 036", "24 015 035 016 036")]
    each_fails_differently(*(lemmas.unique_spanner(analyzed(it)[0]) for it in graphs))


def test_the_lemmas_of_one_clause():
    each_fails_differently(
        lemmas.labeled_edge_uniqueness(analyzed(case("012", "013 024"))[0]),
        lemmas.pretty_good_funded(*analyzed(instance_of("FCZVW", "056 146"))),
        lemmas.independence(analyzed(case("", "01"))[0]),
        lemmas.free_vertex_spans(*analyzed(case("012 034", "24 015 036"))),
        lemmas.enough_labeled_edges(*analyzed(case("012", "013"))),
    )
    each_fails_differently(
        lemmas.excellent_vertex_spans(*analyzed(instance_of("FEzVO", "035 146")))
    )


def test_theorem_1():
    each_fails_differently(
        lemmas.kernel_bound(*analyzed(case("012", "3"))),
        lemmas.kernel_bound(*analyzed(case("012", k=0))),
        lemmas.kernel_bound(*with_values(case("012"), 2, {0: 2})),
        lemmas.kernel_bound(*with_values(case("012"), 2, {0: -1, 1: 3})),
        lemmas.kernel_bound(*with_values(case("012"), 4, {0: 0, 1: 2})),
    )


def test_without_rule_5_theorem_1_blames_k():
    (failure,) = lemmas.kernel_bound(*analyzed(case("012", k=0)))
    assert "k = 0" in failure.note
