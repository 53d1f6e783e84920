"""What `trikernel lemma` says of its examples and counterexamples, by the specification's rules."""

import re
from dataclasses import replace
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
from trikernel.auditing.examples import instance_of_example
from trikernel.auditing.lemma import Moment
from trikernel.auditing.methods import METHODS, method_called

# A check that two methods share is taken once.
OWNERS = {lemma: method for method in reversed(METHODS.values()) for lemma in method.checks.lemmas}
CHECKS = [(method, it, it.claim) for it, method in OWNERS.items()]
RULES = [(method, it, each, each.rule) for method, it, claim in CHECKS for each in claim.without]


def named(rows):
    return [
        pytest.param(*it, id="-".join(map(str, (it[0].name, it[1].name, *it[3:])))) for it in rows
    ]


def test_the_papers_records_are_complete():
    for lemma in method_called("paper").checks.lemmas:
        assert lemma.claim.coq
        assert all(each.counterexample for each in lemma.claim.without)


def test_a_record_must_account_for_each_rule_that_it_assumes():
    with pytest.raises(ValueError, match="Lemma 8"):
        replace(method_called("paper").checks.called(8).claim, assumes=(6, 7, 8))


@pytest.mark.parametrize(("method", "lemma", "claim"), named(CHECKS))
def test_a_record_agrees_with_its_check(method, lemma, claim):
    assert claim.check.__doc__.startswith(f"{claim.title}: ")
    assert claim.assumes_maximal_packing == (lemma.depends_on == "packing")


def test_coq_states_and_proves_each_name():
    coq = Path(__file__).parents[1] / "coq"
    sources = "\n".join(path.read_text("utf-8") for path in coq.rglob("*.v"))
    stated = re.findall(r"^Definition (\w+)", sources, re.M)
    proved = re.findall(r"^(?:Theorem|Lemma|Corollary) (\w+)_holds\b", sources, re.M)
    assert {name for *_, known in CHECKS for name in known.coq} - ({*stated} & {*proved}) == set()


@pytest.mark.parametrize(("method", "lemma", "known"), named(CHECKS))
def test_the_example_meets_the_hypotheses_and_the_check_says_something(method, lemma, known):
    moment = Moment(instance_of_example(known.example))
    assert is_maximal(moment) or "packing" not in method.options
    assert [*rules_that_apply(method, moment, lemma.assumes)] == []
    assert {verdict.holds for verdict in lemma.check(moment)} == {True}


@pytest.mark.parametrize(
    ("method", "lemma", "known", "rule"), named(it for it in RULES if it[2].counterexample)
)
def test_only_that_rule_applies_and_the_check_fails(method, lemma, known, rule):
    case = known.counterexample
    moment = Moment(instance_of_example(case))
    assert is_maximal(moment) or "packing" not in method.options
    assert [*rules_that_apply(method, moment, lemma.assumes)] == [rule]
    assert fails(lemma, moment)
    # The search that finds nothing smaller does find something on this graph.
    assert next(counterexamples_among([moment.graph], method, lemma, rule, case.k), None)


def searches():
    """The atlas as one search, and each larger number of vertices as a deep one."""
    deep = [pytest.mark.deep, pytest.mark.timeout(7200)]
    for row in named(RULES):
        *_, known, _ = row.values
        most = known.searched_up_to
        for n in range(min(most, ATLAS), most + 1):
            yield pytest.param(*row.values, n, id=f"{row.id}-to-{n}", marks=deep * (n > ATLAS))


@pytest.mark.parametrize(("method", "lemma", "known", "rule", "n"), [*searches()])
def test_the_search_finds_none_as_far_as_it_is_said_to_go(method, lemma, known, rule, n):
    k = known.counterexample and known.counterexample.k
    graphs = graphs_on(n) if n > ATLAS else map(plain, atlas(n))
    assert next(counterexamples_among(graphs, method, lemma, rule, k), None) is None
