"""Theorem 1: |V| <= 3|S| <= 3k, and the ledger ends with every vertex at 1 or more.

Assumes a maximal packing, and that Rules 2, 3, 4, 5, 6, 8 and 9 are exhausted. Rule 1 only tidies
the answer, and Rule 7 is not needed at all: see "A shorter proof" in docs/errata.md.
"""

from dataclasses import replace

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.families import exercised, members
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.specification import first_step, lemma, meets_hypotheses
from proofs_as_tests.evidence.symbolic import confirm
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import atlas_pairs, instance_of
from proofs_as_tests.support.verdicts import found, no, seen, yes
from trikernel.auditing.exhaustive_search import optimum
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper import discharging, lemmas, rules
from trikernel.paper.definitions import Problem, edges
from trikernel.paper.lemmas.examples import Example
from trikernel.paper.steps import Decide

LEMMA = lemma("kernel-bound")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


@pytest.mark.parametrize("rule", LEMMA.assumes)
def test_the_size_bound_alone_needs_the_same_rules(rule):
    """Without Rule 8 the ledger already fails on 6 vertices, and |V| <= 3|S| itself on 7."""
    examples = {each.rule: each.counterexample for each in LEMMA.claim.without}
    examples[8] = Example("FQjVw", "026 156")
    it = instance_of(examples[rule].graph6, examples[rule].triangles, k=examples[rule].k).snapshot()
    assert not any(rules.make_maximal(it))
    assert [each for each in LEMMA.assumes if first_step(it, [each])] == [rule]
    assert len(it.V) > 3 * (len(it.S) if it.k is None else it.k)


def test_without_rule_8_the_size_bound_holds_up_to_6_vertices():
    pairs = (each.snapshot() for each in atlas_pairs(6))
    assert all(first_step(it, (2, 3, 4, 6, 9)) for it in pairs if len(it.V) > 3 * len(it.S))


@pytest.mark.mutation
def test_worked_cases():
    assert found(LEMMA, case("012 034 678", "24 015 035", k=3)) == [yes()]
    assert found(LEMMA, case("012", k=0)) == [no()]
    assert found(LEMMA, case("")) == []
    # The bound is met, and the ledger still leaves a vertex at 0, or hands out too much.
    assert found(LEMMA, case("012 034", "5")) == [no("5")]
    assert found(LEMMA, case("012", "013 023")) == [no()]
    assert found(LEMMA, case("012 034 056", "017 027")) == [no()]


@pytest.mark.mutation
def test_step_4_pays_what_is_left():
    assert found(LEMMA, case("012 245", "013")) == [yes()]


@pytest.mark.mutation
@pytest.mark.parametrize("step", range(5))
@pytest.mark.parametrize(
    "change", [{0: 1}, {(0, 1, 2): -4, 0: 4}], ids=["value from nothing", "an overdraft"]
)
def test_it_fails_on_a_false_ledger(step, change):
    s = discharging.structure_of(case("012").snapshot())
    ledger = discharging.discharge(s)
    after = list(ledger.after)
    after[step] = {holder: value + change.get(holder, 0) for holder, value in after[step].items()}
    assert seen(lemmas.kernel_bound(s, replace(ledger, after=tuple(after)))) == [no()]


@pytest.mark.mutation
def test_the_size_is_checked_whatever_the_ledger_says():
    s = discharging.structure_of(case("012", "3").snapshot())
    values = dict.fromkeys(range(4), 0.75)
    ledger = replace(discharging.discharge(s), after=(values,) * 5)
    assert seen(lemmas.kernel_bound(s, ledger)) == [no()]


def test_a_family_on_8_vertices(record):
    family = members("012 034 067", "24 015 035", optional="26 27 46 47 56 57 16 36 17 37")
    assert record("family", exercised(LEMMA, family)) > 0


# A K4, a K4 minus an edge that hangs on it, an edge in no triangle, and a part that is reduced.
GRAPH = graph_from(
    [
        *edges(instance_of("EUZw").graph),
        *((u + 6, v + 6) for u, v in edges(instance_of("C~").graph)),
        *((u + 9, v + 9) for u, v in edges(instance_of("Cz").graph)),
        (0, 12),
    ]
)
START = MutableInstance(GRAPH).snapshot()
BEST = {problem: optimum(GRAPH, problem) for problem in Problem}


def whole_kernel(covering: bool, k: int) -> str:
    """
    post: _ != "wrong"
    """
    problem = Problem.COVERING if covering else Problem.PACKING
    start = replace(START, problem=problem, k=k)
    *_, (last, final) = rules.run(start)
    expected = problem.is_yes(BEST[problem], k)
    if isinstance(last, Decide):
        return "answer" if (last.answer == "yes") == expected else "wrong"
    equivalent = problem.is_yes(optimum(final.G, problem), final.k) == expected
    return "kernel" if equivalent and final.k <= k and len(final.V) <= 3 * final.k else "wrong"


def whole_kernel_twin(covering: bool, k: int) -> str:
    """
    post: _ != "kernel"
    """
    return whole_kernel(covering, k)


def count(paid: int, unpaid: int, unspent: int, good: int, bad: int, k: int) -> bool:
    """The paid vertices and L' hold at most the total, and Lemma 13 bounds the others.

    pre: paid + unspent <= 3 * (good + bad) and unpaid <= unspent and good + bad <= k
    post: _
    """
    return paid + unpaid <= 3 * (good + bad) <= 3 * k


def count_twin(paid: int, unpaid: int, unspent: int, good: int, bad: int, k: int) -> bool:
    """
    pre: paid + unspent <= 3 * (good + bad) and unpaid <= unspent and good + bad <= k
    post: min(paid, unpaid, good, bad) < 1 or paid + unpaid < 3 * k
    """
    return count(paid, unpaid, unspent, good, bad, k)


def test_crosshair_for_every_k(record):
    assert confirm(whole_kernel, whole_kernel_twin)
    record("crosshair", "unbounded k")


def test_the_arithmetic_holds_for_all_counts(record):
    assert confirm(count, count_twin)
    record("crosshair", "arithmetic")


def test_the_ledger_meets_the_precondition_of_the_arithmetic():
    with_unpaid = 0
    for instance in (each.snapshot() for each in atlas_pairs(7, free_vertex=True)):
        if not meets_hypotheses(LEMMA, instance):
            continue
        s = discharging.structure_of(instance)
        ledger = discharging.discharge(s)
        paid = sum(ledger.after[3][v] >= 1 for v in instance.V)
        unpaid, unspent = len(ledger.F_prime | ledger.V1_prime), len(ledger.L_prime)
        assert paid + unpaid == len(instance.V)
        assert paid + unspent <= 3 * (len(s.S1 | s.S2) + len(s.S3))
        assert unpaid <= unspent
        with_unpaid += unpaid > 0
    assert with_unpaid
