"""Lemma 5: The rules stop after polynomially many steps.

Assumes no rule. The check is that no rule exceeds the paper's count. The audit also demands that
every step makes progress, that Rules 6 and 7 keep V(S), and that the run ends reduced.
"""

from itertools import combinations, islice

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample, sample_lemma
from proofs_as_tests.evidence.specification import lemma
from proofs_as_tests.support.cases import case, crown
from proofs_as_tests.support.corpus import atlas_pairs, triangles
from proofs_as_tests.support.verdicts import found, no, seen, yes
from trikernel.auditing import cases, paper_lemmas
from trikernel.auditing.progress import ProgressGuard
from trikernel.engine.run import reduce
from trikernel.engine.sweep import sweep
from trikernel.paper import lemmas, rules
from trikernel.paper.definitions import Problem, vertices_of
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Swap,
)

LEMMA = lemma("termination")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA, max_vertices=20)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


def test_from_a_given_packing():
    def check(instance):
        start = instance.snapshot()
        run = [step for step, _ in rules.run(start)]
        assert all(it.holds for it in lemmas.termination(len(start.V), len(start.E), None, run))
        growth = [step for step in run if step.rule in (6, 7)]
        assert all(vertices_of(step.removed) <= vertices_of(step.added) for step in growth)
        return any(step.rule for step in run)

    assert sample(check, max_vertices=20) >= ENOUGH


def test_in_the_papers_order_no_choice_of_rule_6_or_7_shrinks_v_of_s():
    """Every swap that the rules allow, on the free-vertex pairs up to 7 vertices."""
    swaps = {6: 0, 7: 0}
    for instance in (each.snapshot() for each in atlas_pairs(7, free_vertex=True)):
        for step in list(rules.one_for_two(instance)) or rules.two_for_three(instance):
            assert vertices_of(step.removed) <= vertices_of(step.added)
            swaps[step.rule] += 1
    assert min(swaps.values()) >= ENOUGH


@pytest.mark.mutation
def test_it_speaks_of_each_rule_that_applied():
    assert found(LEMMA, case("", "012 013")) == [yes(), yes()]  # Rules 2 and 9
    assert found(LEMMA, case("", "012", k=0)) == [yes()]
    assert found(LEMMA, case("", "012", k=0, problem=Problem.COVERING)) == [yes()]
    assert found(LEMMA, case("", "012")) == []


def test_the_audit_notices_an_early_stop(monkeypatch):
    monkeypatch.setattr(cases, "sweep", lambda *given: islice(sweep(*given), 1))
    assert found(paper_lemmas.CHECKS.called(5), case("", "012 013")) == [no("23")]


def swap(rule, removed, added):
    return Swap(rule, tuple(triangles(removed)), tuple(triangles(added)))


def pack(removed, added):
    return Pack(tuple(triangles(removed)), tuple(triangles(added)))


def stalls(instance, *steps):
    """Whether the audit stops a schedule of these steps. Only the last may be at fault."""
    guard = ProgressGuard(lambda *_: iter(steps))
    run = reduce(instance.graph, k=instance.k, schedule=guard, packing=sorted(instance.packing))
    assert run.steps[-len(steps) :] == steps
    return guard.stalled is not None and guard.stalled.holds is False


K6 = " ".join(f"{u}{v}" for u, v in combinations(range(6), 2))
EAR = RemoveCrown(crown("z", "xy", "xyz"))


@pytest.mark.mutation
@pytest.mark.parametrize(
    "step",
    [
        Split(0, (), 6),
        Split(0, (1, 2, 3, 4, 5), 6),
        swap(6, "012", "012"),
        swap(8, "012 034", "013 024"),
        swap(8, "012 034", "125"),
        RemoveCrown(crown("", "", "")),
        pack("", ""),
        pack("012", ""),
    ],
)
def test_a_step_that_gains_nothing_fails(step):
    assert stalls(case("012 034", K6), step)


@pytest.mark.mutation
def test_the_run_ends_at_the_first_such_step():
    guard = ProgressGuard(lambda *_: iter([pack("", "")] * 3))
    assert len(reduce({}, schedule=guard).steps) == 1


@pytest.mark.mutation
def test_each_kind_of_progress_is_accepted():
    steps = DeleteEdge((8, 9)), DeleteVertex(8), Split(0, (6, 7), 36), swap(8, "012 034", "012 345")
    instance = case("012 034", f"{K6} 067 89 xyz")
    assert not stalls(instance, *steps, EAR, pack("012", ""), pack("", "012"))


@pytest.mark.mutation
def test_v_of_s_may_shrink_only_by_a_rule_7_that_jumps_ahead_of_rule_6():
    ears = case("012 345", "016 027 128")
    assert not stalls(ears, swap(7, "012 345", "016 027 128"))
    assert stalls(ears, swap(6, "012 345", "016 027 128"))
    assert stalls(case("012 345", "678 9ab cde"), swap(7, "012 345", "678 9ab cde"))


@pytest.mark.mutation
def test_the_guard_hands_on_the_order():
    graph = case("", K6).graph
    for seed in range(3):
        guarded = reduce(graph, schedule=ProgressGuard(sweep), seed=seed)
        assert guarded.steps == reduce(graph, seed=seed).steps


ONE_OF = {
    1: Decide(1, "yes"),
    2: DeleteVertex(0),
    3: DeleteK4((0, 1, 2, 3)),
    4: Split(0, (1, 2), 5),
    5: Decide(5, "yes"),
    6: swap(6, "012", "01a 02b"),
    7: swap(7, "345 678", "34c 35d 678"),
    8: swap(8, "012 034", "125 034"),
    9: EAR,
}


def held(run, k=1):
    """For each rule that the run uses, on a graph with 7 vertices and 20 edges."""
    return [verdict[0] for verdict in seen(lemmas.termination(7, 20, k, run))]


@pytest.mark.mutation
@pytest.mark.parametrize(("k", "packed"), [(0, 0), (4, 4), (9, 6), (None, 6)])
def test_the_counts_are_the_papers(k, packed):
    counts = {
        1: 1,
        2: 7 + 3 * 20,
        3: 3,
        4: 40,
        5: 1,
        6: packed,
        7: packed,
        8: 3 * packed,
        9: packed,
    }
    for rule, most in counts.items():
        assert held([ONE_OF[rule]] * most, k) == ([True] if most else [])
        assert held([ONE_OF[rule]] * (most + 1), k) == [False]


@pytest.mark.mutation
def test_rules_6_and_7_share_a_count_of_k_between_two_crowns():
    six, seven = ONE_OF[6], ONE_OF[7]
    assert held([six, seven]) == held([seven, pack("", "012"), six]) == [False, False]
    assert held([six, EAR, seven]) == held([seven, EAR, six]) == [True] * 3


@pytest.mark.mutation
def test_rule_8_has_a_count_of_3k_and_one_more_for_each_vertex_lost():
    turn, losing_u = ONE_OF[8], swap(7, "pqr stu", "prw qrf stv")
    assert held([*[turn] * 3, EAR, *[turn] * 3]) == [True, True]
    assert held([turn, losing_u, *[turn] * 3]) == [True, True]
    assert held([turn, losing_u, *[turn] * 4]) == [True, False]
    assert held([turn, losing_u], k=0) == [False, True]
