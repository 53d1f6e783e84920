"""What `trikernel lemma` says of its examples and counterexamples, by the specification's rules."""

import re
from pathlib import Path

import pytest

from proofs_as_tests.evidence.controls import (
    ATLAS,
    counterexamples_among,
    fails,
    graphs_on,
    is_maximal,
    rules_that_apply,
)
from proofs_as_tests.support.corpus import atlas, plain
from trikernel.auditing.lemma import Moment
from trikernel.auditing.lemma_examples import DOSSIERS, dossier_of
from trikernel.auditing.methods import METHODS, method_called

# A check that two methods share is taken once.
OWNERS = {lemma: method for method in reversed(METHODS.values()) for lemma in method.checks.lemmas}
CHECKS = [(method, it, dossier_of(method.name, it.name)) for it, method in OWNERS.items()]
RULES = [(*check, rule) for check in CHECKS for rule in check[1].assumes]


def named(rows):
    return [
        pytest.param(*it, id="-".join(map(str, (it[0].name, it[1].name, *it[3:])))) for it in rows
    ]


def test_every_row_belongs_to_a_check_and_the_papers_are_complete():
    for name, rows in DOSSIERS.items():
        assumes = {it.name: it.assumes for it in METHODS[name].checks.lemmas}
        assert all({*it.without, *it.searched} <= {*assumes[key]} for key, it in rows.items())
    for lemma in method_called("paper").checks.lemmas:
        known = dossier_of("paper", lemma.name)
        assert (bool(known.coq), bool(known.example)) == (True, True)
        assert tuple(known.without) == lemma.assumes


def test_coq_states_and_proves_each_name():
    coq = Path(__file__).parents[1] / "coq"
    sources = "\n".join(path.read_text("utf-8") for path in coq.rglob("*.v"))
    stated = re.findall(r"^Definition (\w+)", sources, re.M)
    proved = re.findall(r"^(?:Theorem|Lemma|Corollary) (\w+)_holds\b", sources, re.M)
    assert {name for *_, known in CHECKS for name in known.coq} - ({*stated} & {*proved}) == set()


@pytest.mark.parametrize(("method", "lemma", "known"), named(it for it in CHECKS if it[2].example))
def test_the_example_meets_the_hypotheses_and_the_check_says_something(method, lemma, known):
    moment = Moment(known.example.instance())
    assert is_maximal(moment) or not method.keeps_packing
    assert [*rules_that_apply(method, moment, lemma.assumes)] == []
    assert {verdict.holds for verdict in lemma.check(moment)} == {True}


@pytest.mark.parametrize(
    ("method", "lemma", "known", "rule"), named(it for it in RULES if it[3] in it[2].without)
)
def test_only_that_rule_applies_and_the_check_fails(method, lemma, known, rule):
    case = known.without[rule]
    moment = Moment(case.instance())
    assert is_maximal(moment) or not method.keeps_packing
    assert [*rules_that_apply(method, moment, lemma.assumes)] == [rule]
    assert fails(lemma, moment)
    # The search that finds nothing smaller does find something on this graph.
    assert next(counterexamples_among([moment.graph], method, lemma, rule, case.k), None)


def searches():
    """The atlas as one search, and each larger number of vertices as a deep one."""
    deep = [pytest.mark.deep, pytest.mark.timeout(7200)]
    for row in named(RULES):
        *_, known, rule = row.values
        if (most := known.searched_up_to(rule)) is not None:
            for n in range(min(most, ATLAS), most + 1):
                yield pytest.param(*row.values, n, id=f"{row.id}-to-{n}", marks=deep * (n > ATLAS))


@pytest.mark.parametrize(("method", "lemma", "known", "rule", "n"), [*searches()])
def test_the_search_finds_none_as_far_as_it_is_said_to_go(method, lemma, known, rule, n):
    k = known.without[rule].k if rule in known.without else None
    graphs = graphs_on(n) if n > ATLAS else map(plain, atlas(n))
    assert next(counterexamples_among(graphs, method, lemma, rule, k), None) is None
