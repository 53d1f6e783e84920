"""What either schedule of the paper's method promises, on a few small graphs."""

from itertools import product

import networkx as nx
import pytest

from proofs_as_tests.support import literal
from proofs_as_tests.support.agreement import agreed_run
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import instance_of, network_of, plain, planted, triangles
from trikernel.auditing.examples import SMALL_EXAMPLES
from trikernel.auditing.methods import METHODS
from trikernel.engine import run as engine
from trikernel.engine.instance import MutableInstance, apply
from trikernel.engine.lifting import lift_covering, lift_packing, origins
from trikernel.engine.method_names import Method
from trikernel.paper.definitions import Problem
from trikernel.paper.rules import RULES, make_maximal
from trikernel.paper.steps import Decide, Pack, RemoveCrown, Split

pytestmark = pytest.mark.mutation

# Made on import, and so before any mutant is switched on.
SMALL = [
    *(MutableInstance(instance_of(it.graph6).graph, it.packing) for it in SMALL_EXAMPLES.values()),
    *planted(24, most=9),
    *planted(12, (2,), most=10),
    case("012", "013 024 5"),
    case("012 245", "013"),  # the tip of an excellent triangle lies in a bad one
    case("012 034 067", "015 035 24 26"),
    case("012 034", "015 035 126 24"),
    case("012 034", "24 015 036"),
    case("012 034", "23 24 015"),
    case("012 034", "015 036 027 048"),
    case("013 145", "04 05 06 12 16 24 36"),  # as a Step 3 pair, but the second is not pretty-good
]
PAPER = METHODS[Method.PAPER]
SCHEDULES, reduce = PAPER.schedules, PAPER.reduce


def any_applies(instance, rules):
    value = instance.snapshot()
    return any(any(RULES[rule](value)) for rule in rules)


@pytest.mark.parametrize(("problem", "schedule"), list(product(Problem, SCHEDULES)))
def test_runs_keep_the_optimum_and_lift(problem, schedule):
    solve, valid, lift = {
        "packing": (literal.best_packing, literal.is_packing, lift_packing),
        "covering": (literal.best_covering, literal.is_covering, lift_covering),
    }[problem]
    for instance in [*SMALL[::3], case("034", "012 013 056 057 067 089 8ab 8cd")]:
        network = network_of(instance.graph)
        run = agreed_run(PAPER, instance.graph, problem, schedule=schedule)
        solution = [tuple(sorted(each)) for each in solve(network_of(run.final.graph))]
        lifted = lift(run.steps, solution)
        assert len(lifted) == len(solution) + run.offset == len(solve(network))
        assert valid(network, lifted)


@pytest.mark.parametrize("schedule", SCHEDULES)
def test_runs_with_k_end_as_the_rules_say(schedule):
    for instance, problem, k in product(SMALL[::4], Problem, (0, 1, 2)):

        def before(now, step):
            assert step.rule == 1 or not any_applies(now, [1]) or step.rule in (2, 3, 4)
            assert step.rule not in (6, 7, 8, 9) or not any_applies(now, [5])

        run = reduce(instance.graph, problem, k, schedule=schedule, observe=before)
        assert run.steps == agreed_run(PAPER, instance.graph, problem, k, schedule=schedule).steps
        assert run.final.k == k - run.offset


def test_a_supplied_packing_is_the_any_applies():
    for instance in SMALL:
        packing = tuple(sorted(instance.packing))
        run = agreed_run(PAPER, instance.graph, packing=packing)
        assert run.steps[0] == Pack((), packing) or not packing


def test_paper_order_takes_the_lowest_rule_and_packs_afresh_after_a_crown():
    def before(now, step):
        if last and isinstance(last[-1], RemoveCrown) and now.packing:
            assert step == Pack(tuple(sorted(now.packing)), ())
        else:
            lower = range(1, step.rule or 5)
            assert not any_applies(now, lower)
        last.append(step)

    for instance in [*SMALL, case("012 456", "013")]:
        last = []
        reduce(instance.graph, schedule="paper", observe=before)


@pytest.mark.parametrize("schedule", SCHEDULES)
def test_a_seed_shuffles_the_packing_and_repeats_itself(schedule):
    graph = plain(nx.complete_graph(5))
    packings = [reduce(graph, schedule=schedule, seed=seed).final.packing for seed in (1, 2, 3, 1)]
    assert packings[0] == packings[3] != packings[1] != packings[2]
    in_time = engine.while_in_time(SCHEDULES[schedule], lambda: True)
    assert engine.reduce(graph, schedule=in_time, seed=1).final.packing == packings[0]


@pytest.mark.parametrize("seed", [None, 1])
@pytest.mark.parametrize("schedule", SCHEDULES)
def test_the_packing_is_maximal_before_each_swap_and_crown(schedule, seed):
    seen = set()

    def before(now, step):
        assert step.rule not in (6, 7, 8, 9) or not any(make_maximal(now.snapshot()))
        seen.add(step.rule)

    for instance in SMALL:
        reduce(instance.graph, schedule=schedule, seed=seed, observe=before)
    assert seen >= {6, 9}


def test_in_paper_order_without_a_seed_the_lowest_vertices_come_first():
    run = reduce(plain(nx.complete_graph(7)), schedule="paper")
    assert run.steps == (Pack((), tuple(triangles("012 034 056 135 146 236 245"))),)


def test_a_seed_can_choose_any_triangle_on_an_edge():
    book = case("", "012 013 014").graph
    assert len({reduce(book, seed=seed).steps[0].added for seed in range(20)}) == 3


def test_a_split_takes_its_packed_triangles_along():
    instance = case("012 034")
    apply(instance, Split(0, (1, 2), 5))
    assert instance.packing == {(1, 2, 5), (0, 3, 4)}


@pytest.mark.parametrize(("problem", "left"), [(Problem.PACKING, 4), (Problem.COVERING, 3)])
def test_a_k4_lowers_k_by_its_own_optimum(problem, left):
    assert reduce(plain(nx.complete_graph(4)), problem, 5).final.k == left


@pytest.mark.parametrize("schedule", SCHEDULES)
def test_rule_1_comes_first_and_again_once_the_graph_is_empty(schedule):
    path = case("", "01").graph
    assert reduce(path, k=0, schedule=schedule).steps == (Decide(1, "yes"),)
    assert reduce(path, k=1, schedule=schedule).steps[-1] == Decide(1, "no")


def test_a_split_of_a_split_vertex_lifts_to_the_input():
    origin = origins([Split(0, (1, 2, 3, 4), 7), Split(7, (1, 2), 8)])
    assert [origin(v) for v in (1, 7, 8)] == [1, 0, 0]
