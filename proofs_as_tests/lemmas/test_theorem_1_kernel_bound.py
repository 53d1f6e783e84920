"""Theorem 1: |V| <= 3|S| <= 3k, and the ledger ends with every vertex at 1 or more.

Assumes a maximal packing, and that Rules 2, 3, 4, 5, 6, 8 and 9 are exhausted. Rule 1 only tidies
the answer, and Rule 7 is not needed at all: see "A shorter proof" in docs/errata.md.
"""

from dataclasses import replace

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.controls import Control, needed_rules, none_smaller_beyond_the_atlas
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample_lemma
from proofs_as_tests.evidence.symbolic import confirm
from support.cases import case, said, verdict
from support.corpus import instance_of
from trikernel.analysis import discharging
from trikernel.auditing import counting
from trikernel.auditing.paper_lemmas import lemma
from trikernel.engine.run import reduce
from trikernel.graph import graph_from
from trikernel.optimum import optimum
from trikernel.paper.definitions import Problem, edges
from trikernel.paper.lemmas import Verdict

LEMMA = lemma("kernel-bound")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


CONTROLS = [
    Control(2, "@", ""),
    Control(3, "C~", "012"),
    Control(4, "IwCXHKBu?", "012 345 678"),
    Control(5, "Bw", "012", k=0),
    Control(6, "D^{", "234"),
    Control(8, "EQzw", "045 135"),
    Control(9, "C^", "023"),
]


def test_each_rule_is_needed(record):
    assert record("controls", needed_rules(LEMMA, CONTROLS)) == LEMMA.assumes


@pytest.mark.deep
@pytest.mark.timeout(3600)
def test_the_large_control_is_smallest():
    assert none_smaller_beyond_the_atlas(LEMMA, CONTROLS[2])


def test_the_size_bound_alone_needs_the_same_rules():
    """Without Rule 8 the ledger already fails on 6 vertices, and |V| <= 3|S| itself on 7."""

    def size_only(moment):
        instance = moment.instance
        yield Verdict(
            counting.within_bound(len(moment.graph), len(instance.packing), instance.k), ""
        )

    controls = [Control(8, "FQjVw", "026 156") if it.dropped == 8 else it for it in CONTROLS]
    assert needed_rules(replace(LEMMA, check=size_only), controls) == LEMMA.assumes


@pytest.mark.mutation
def test_worked_cases():
    note = "|V| = {}, 3|S| = {}, total value {}, {} unpaid".format
    tight = case("012 034 678", "24 015 035", k=3)
    assert said(LEMMA, tight) == [verdict(True, note(9, 9, 9, 0))]
    assert said(LEMMA, case("012", k=0)) == [verdict(False, note(3, 3, 3, 0))]
    assert said(LEMMA, case("")) == []
    # The bound is met, and the ledger still leaves a vertex at 0, or hands out too much.
    assert said(LEMMA, case("012 034", "5")) == [verdict(False, note(6, 6, 6, 1), "5")]
    assert said(LEMMA, case("012", "013 023")) == [verdict(False, note(4, 3, 9, 0))]
    assert said(LEMMA, case("012 034 056", "017 027")) == [verdict(False, note(8, 9, 15, 0))]


@pytest.mark.mutation
def test_step_4_pays_what_is_left():
    assert said(LEMMA, case("012 245", "013"))[0][0] is True


@pytest.mark.mutation
def test_it_fails_if_a_step_makes_value_from_nothing(monkeypatch):
    def mint(instance, structure, ledger):
        ledger.values[0] += 1

    monkeypatch.setattr(discharging, "pay_remainder", mint)
    assert said(LEMMA, case("012"))[0][0] is False


@pytest.mark.mutation
def test_the_arithmetic():
    assert counting.total_value(labeled_edges=5, bad=7) == 36
    asked = [(6, 2, None), (6, 2, 2), (7, 2, None), (6, 2, 1)]
    assert [counting.within_bound(*each) for each in asked] == [True, True, False, False]


FAMILY = Family(
    LEMMA, packing="012 034 067", fixed="24 015 035", symbolic="26 27 46 47 56 57 16 36 17 37"
)


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))


# A K4, a K4 minus an edge that hangs on it, an edge in no triangle, and a part that is reduced.
GRAPH = graph_from(
    [
        *edges(instance_of("EUZw").graph),
        *((u + 6, v + 6) for u, v in edges(instance_of("C~").graph)),
        *((u + 9, v + 9) for u, v in edges(instance_of("Cz").graph)),
        (0, 12),
    ]
)
BEST = {problem: optimum(GRAPH, problem) for problem in Problem}


def whole_kernel(covering: bool, k: int) -> str:
    """
    post: _ != "wrong"
    """
    problem = Problem.COVERING if covering else Problem.PACKING
    run, expected = reduce(GRAPH, problem, k), problem.is_yes(BEST[problem], k)
    if run.answer:
        return "answer" if (run.answer == "yes") == expected else "wrong"
    final = run.final
    equivalent = problem.is_yes(optimum(final.graph, problem), final.k) == expected
    return "kernel" if equivalent and final.k <= k and len(final.graph) <= 3 * final.k else "wrong"


def whole_kernel_twin(covering: bool, k: int) -> str:
    """
    post: _ != "kernel"
    """
    return whole_kernel(covering, k)


def count(paid: int, unpaid: int, unspent: int, good: int, bad: int, k: int) -> bool:
    """The paid vertices and L' hold at most the total, and Lemma 13 bounds the others.

    pre: paid + unspent <= counting.total_value(good, bad) and unpaid <= unspent and good + bad <= k
    post: _
    """
    return counting.within_bound(paid + unpaid, good + bad, k)


def count_twin(paid: int, unpaid: int, unspent: int, good: int, bad: int, k: int) -> bool:
    """
    pre: paid + unspent <= counting.total_value(good, bad) and unpaid <= unspent and good + bad <= k
    post: min(paid, unpaid, good, bad) < 1 or paid + unpaid < 3 * k
    """
    return count(paid, unpaid, unspent, good, bad, k)


@pytest.mark.parametrize("contracts", [(whole_kernel, whole_kernel_twin), (count, count_twin)])
def test_crosshair_for_every_k(contracts, record):
    assert confirm(*contracts)
    record("crosshair", "unbounded k and counts")
