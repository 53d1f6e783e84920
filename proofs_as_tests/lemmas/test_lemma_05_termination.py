"""Lemma 5: The rules stop after polynomially many steps.

Assumes no rule. The check is that every step makes measurable progress, that no rule exceeds the
paper's count, that Rules 6 and 7 keep V(S), and that the run ends reduced. The last is tested
further in test_exhaustion.py.
"""

from itertools import combinations, islice

import pytest

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.families import Family, on_five_and_ten_edges
from proofs_as_tests.evidence.sampling import ENOUGH, sample, sample_lemma
from support import literal
from support.cases import case, crown, said, verdict
from support.corpus import atlas_pairs, network_of, triangles
from trikernel.auditing import progress as termination
from trikernel.auditing.paper_lemmas import lemma
from trikernel.auditing.progress import Odometer, most_applications
from trikernel.engine.paper_order import paper_order
from trikernel.engine.run import reduce
from trikernel.engine.sites import first_step
from trikernel.engine.sweep import sweep
from trikernel.paper.definitions import Problem, vertices_of
from trikernel.paper.steps import DeleteEdge, DeleteVertex, Pack, RemoveCrown, Split, Swap

LEMMA = lemma("termination")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


def test_in_paper_order():
    def check(instance):
        odometer = Odometer(paper_order)
        run = reduce(instance.graph, schedule=odometer, packing=sorted(instance.packing))
        assert odometer.fault(run) is None
        growth = [step for step in run.steps if step.rule in (6, 7)]
        assert all(vertices_of(step.removed) <= vertices_of(step.added) for step in growth)
        return run.applications

    assert sample(check, max_vertices=25) >= ENOUGH


FAMILY = Family(LEMMA, packing="012 034", fixed="05 15", symbolic="13 24 35 36 46 06 16 25 23 56")


@on_five_and_ten_edges
def test_crosshair(edges, record):
    assert record(*FAMILY.confirmed(edges))


def test_in_the_papers_order_no_choice_of_rule_6_or_7_shrinks_v_of_s():
    """Every swap that the literal reading allows, on the free-vertex pairs up to 7 vertices."""
    swaps = {1: 0, 2: 0}
    for instance in atlas_pairs(7, free_vertex=True):
        size = 1 if first_step(instance, [6]) else 2
        if size == 1 or first_step(instance, [7]):
            network = network_of(instance.graph)
            for removed in combinations(instance.packing, size):
                for added in literal.rule_6_or_7(network, instance.packing, removed):
                    assert vertices_of(removed) <= vertices_of(added)
                    swaps[size] += 1
    assert min(swaps.values()) >= ENOUGH


@pytest.mark.mutation
def test_the_counts_are_the_papers():
    fixed = {1: 1, 2: 7 + 3 * 20, 3: 3, 4: 40, 5: 1}
    assert most_applications(7, 20, 4) == {**fixed, 6: 4, 7: 4, 8: 12, 9: 4}
    assert most_applications(7, 20, 9) == {**fixed, 6: 6, 7: 6, 8: 18, 9: 6}
    assert most_applications(7, 20, None) == most_applications(7, 20, 9)
    assert [type(count) for count in most_applications(7, 20, None).values()] == [int] * 9


@pytest.mark.mutation
def test_it_speaks_of_each_rule_that_applied():
    def kept(*counts):
        return [verdict(True, f"Rule {rule} kept to its count: {n} in all") for rule, n in counts]

    assert said(LEMMA, case("", "012 013")) == kept((2, 2), (9, 1))
    assert said(LEMMA, case("", "012", k=0)) == kept((1, 1))
    assert said(LEMMA, case("", "012", k=0, problem=Problem.COVERING)) == kept((5, 1))


@pytest.mark.mutation
def test_it_notices_an_early_stop(monkeypatch):
    monkeypatch.setattr(termination, "sweep", lambda *given: islice(sweep(*given), 1))
    note = "the run stopped although Rule 9 applies"
    assert said(LEMMA, case("", "012 013")) == [verdict(False, note, "23")]


def swap(rule, removed, added):
    return Swap(rule, tuple(triangles(removed)), tuple(triangles(added)))


def pack(removed, added):
    return Pack(tuple(triangles(removed)), tuple(triangles(added)))


def stall_of(instance, *steps):
    """What the odometer says to a schedule of these steps. Only the last may be at fault."""
    odometer = Odometer(lambda *_: iter(steps))
    run = reduce(instance.graph, k=instance.k, schedule=odometer, packing=sorted(instance.packing))
    assert run.steps[-len(steps) :] == steps
    if odometer.stalled is None:
        return None
    assert odometer.fault(run) is odometer.stalled
    assert odometer.stalled.holds is False
    return odometer.stalled.note


K6 = " ".join(f"{u}{v}" for u, v in combinations(range(6), 2))
EAR = RemoveCrown(crown("z", "xy", "xyz"))


@pytest.mark.mutation
@pytest.mark.parametrize(
    ("who", "step"),
    [
        ("Rule 4", Split(0, (), 6)),
        ("Rule 4", Split(0, (1, 2, 3, 4, 5), 6)),
        ("Rule 6", swap(6, "012", "012")),
        ("Rule 8", swap(8, "012 034", "013 024")),
        ("Rule 8", swap(8, "012 034", "125")),
        ("Rule 9", RemoveCrown(crown("", "", ""))),
        ("the greedy method", pack("", "")),
        ("the greedy method", pack("012", "")),
    ],
)
def test_a_step_that_gains_nothing_fails(who, step):
    assert stall_of(case("012 034", K6), step) == f"{who} took a step that makes no progress"


@pytest.mark.mutation
def test_the_run_ends_at_the_first_such_step():
    odometer = Odometer(lambda *_: iter([pack("", "")] * 3))
    assert len(reduce({}, schedule=odometer).steps) == 1


@pytest.mark.mutation
def test_each_kind_of_progress_is_accepted():
    steps = DeleteEdge((8, 9)), DeleteVertex(8), Split(0, (6, 7), 36), swap(8, "012 034", "012 345")
    assert (
        stall_of(case("012 034", f"{K6} 067 89 xyz"), *steps, EAR, pack("012", ""), pack("", "012"))
        is None
    )


@pytest.mark.mutation
def test_v_of_s_may_shrink_only_by_a_rule_7_that_jumps_ahead_of_rule_6():
    ears = case("012 345", "016 027 128")
    early = swap(7, "012 345", "016 027 128")
    assert stall_of(ears, early) is None
    assert stall_of(ears, swap(6, "012 345", "016 027 128")) == "Rule 6 took a vertex out of V(S)"
    assert stall_of(case("012 345", "678 9ab cde"), swap(7, "012 345", "678 9ab cde")) == (
        "Rule 7 took a vertex out of V(S)"
    )


# With k = 1, Rule 5 would have ended each of these runs. The paper's counts rest on that.
SUNS = case("012 345 678", "01a 02b 34c 35d 67e 68f xyz", k=1)
GROWTH = swap(6, "012", "01a 02b"), swap(7, "345 678", "34c 35d 678")


@pytest.mark.mutation
def test_rules_6_and_7_share_a_count_of_k_between_two_crowns():
    assert stall_of(SUNS, *GROWTH) == "Rule 7 went past its count of 1"
    assert stall_of(SUNS, *GROWTH[::-1]) == "Rule 6 went past its count of 1"
    assert stall_of(SUNS, GROWTH[0], EAR, GROWTH[1]) is None
    assert stall_of(SUNS, GROWTH[1], EAR, GROWTH[0]) is None


@pytest.mark.mutation
def test_rule_8_has_a_count_of_3k_and_one_more_for_each_vertex_lost():
    blades = ["12g", "34h", "56i", "78j", "9ak", "bcl", "dem"]
    packing = " ".join(f"0{each[:2]}" for each in blades)
    instance = case(f"{packing} 0no pqr stu", f"{' '.join(blades)} pqv prw qrf stv xyz", k=1)
    turns = [swap(8, f"0{each[:2]} 0no", f"{each} 0no") for each in blades]
    past = "Rule 8 went past its count of 3"
    assert stall_of(instance, *turns[:4]) == past
    assert stall_of(instance, *turns[:3], EAR, *turns[3:6]) is None
    losing_u = swap(7, "pqr stu", "prw qrf stv")
    assert stall_of(instance, turns[0], losing_u, *turns[1:4]) is None
    assert stall_of(instance, turns[0], losing_u, *turns[1:5]) == past


@pytest.mark.mutation
def test_rule_9_has_a_count_of_k():
    first = RemoveCrown(crown("2", "01", "012"))
    assert stall_of(case("", "012 xyz", k=1), first, EAR) == "Rule 9 went past its count of 1"
    assert stall_of(case("", "012 xyz"), first, EAR) is None


@pytest.mark.mutation
def test_the_odometer_hands_on_the_order():
    graph = case("", K6).graph
    for seed in range(3):
        assert (
            reduce(graph, schedule=Odometer(sweep), seed=seed).steps
            == reduce(graph, seed=seed).steps
        )
