"""The reduction and the analysis on a few small graphs: quick enough for the mutation run."""

from itertools import chain, product
from random import Random

import networkx as nx
import pytest

from support import agreement, literal
from support.cases import case
from support.corpus import instance_of, network_of, plain, planted, random_networks, triangles
from trikernel.auditing.exhaustion import fault_in_ending
from trikernel.auditing.lemma import Moment
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.lifting import lift_covering, lift_packing, origins
from trikernel.engine.paper_order import paper_order
from trikernel.engine.run import SCHEDULES, reduce, while_in_time
from trikernel.engine.sites import first_step, still_applies
from trikernel.engine.steps import apply
from trikernel.examples import SMALL_EXAMPLES
from trikernel.paper.definitions import Problem, edges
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
LARGER = [*planted(25), *planted(25, (2, 6))]
GRAPHS = [*(it.graph for it in LARGER[::3]), *map(plain, random_networks(24, 10, 24))]


@pytest.mark.parametrize("check", [*agreement.RULES.values(), agreement.structure])
def test_the_literal_reading(check):
    assert {applies for instance in SMALL for applies in check(instance)} == {True, False}


@pytest.mark.parametrize("packing", ["", "012", "012 034"])
def test_the_answers_of_rules_1_and_5(packing):
    for problem, k in product(Problem, range(-2, 4)):
        instance = case(packing, problem=problem, k=k)
        first = literal.rule_1(network_of(instance.graph), problem, k)
        fifth = literal.rule_5(instance.packing, problem, k)
        assert rules.find_trivial_answer(instance) == (first and Decide(1, first))
        assert rules.find_large_packing(instance) == (fifth and Decide(5, fifth))


@pytest.mark.parametrize("rule", [2, 6, 7, 8])
def test_few_sites_against_all(rule):
    for instance in chain(SMALL, LARGER):
        expected, step = first_step(instance, [rule]), still_applies(instance, rule)
        assert (step and step.rule) == (expected and rule)


@pytest.mark.parametrize(("problem", "schedule"), list(product(Problem, SCHEDULES)))
def test_runs_keep_the_optimum_and_lift(problem, schedule):
    solve, valid, lift = {
        "packing": (literal.best_packing, literal.is_packing, lift_packing),
        "covering": (literal.best_covering, literal.is_covering, lift_covering),
    }[problem]
    for instance in [*SMALL[::3], case("034", "012 013 056 057 067 089 8ab 8cd")]:
        network = network_of(instance.graph)
        run = reduce(instance.graph, problem, schedule=SCHEDULES[schedule])
        assert fault_in_ending(run.final, run.answer) is None
        solution = [tuple(sorted(each)) for each in solve(network_of(run.final.graph))]
        lifted = lift(run.steps, solution)
        assert len(lifted) == len(solution) + run.offset == len(solve(network))
        assert valid(network, lifted)


@pytest.mark.parametrize("schedule", SCHEDULES)
def test_runs_with_k_end_as_the_rules_say(schedule):
    for instance, problem, k in product(SMALL[::4], Problem, (0, 1, 2)):

        def before(now, step):
            assert step.rule == 1 or not first_step(now, [1]) or step.rule in (2, 3, 4)
            assert step.rule not in (6, 7, 8, 9) or not first_step(now, [5])

        run = reduce(instance.graph, problem, k, schedule=SCHEDULES[schedule], observe=before)
        assert fault_in_ending(run.final, run.answer) is None
        assert run.final.k == k - run.offset


@pytest.mark.parametrize("seed", [None, 1])
def test_the_sweep_ends_reduced(seed):
    for graph in GRAPHS:
        assert fault_in_ending(reduce(graph, seed=seed).final, None) is None


def test_the_sweep_ends_reduced_from_a_supplied_packing():
    for instance in chain(SMALL, LARGER[::2]):
        run = reduce(instance.graph, packing=sorted(instance.packing))
        assert run.steps[0] == Pack((), tuple(sorted(instance.packing))) or not instance.packing
        assert fault_in_ending(run.final, None) is None


@pytest.mark.parametrize(
    "instance",
    [
        case("015 023", "12 13 24 25 26 34 35 36"),  # a swap unpacks a triangle that is waiting
        # Only a triangle that a swap has brought in leads to the next swap.
        case("1bc 35b 48c 678", "01 0b 0c 14 24 25 28 2c 38 3c 47 4b 56 5f 6b 6c 7c 8b 8f cf"),
    ],
)
def test_the_sweep_follows_its_own_swaps(instance):
    final = reduce(instance.graph, packing=sorted(instance.packing)).final
    assert fault_in_ending(final, None) is None


def test_paper_order_takes_the_lowest_rule_and_packs_afresh_after_a_crown():
    def before(now, step):
        if last and isinstance(last[-1], RemoveCrown) and now.packing:
            assert step == Pack(tuple(sorted(now.packing)), ())
        else:
            lower = range(1, step.rule or 5)
            assert not first_step(now, lower)
        last.append(step)

    for instance in [*SMALL, case("012 456", "013")]:
        last = []
        reduce(instance.graph, schedule=paper_order, observe=before)


@pytest.mark.parametrize("schedule", SCHEDULES.values())
def test_a_seed_shuffles_the_packing_and_repeats_itself(schedule):
    graph = plain(nx.complete_graph(5))
    packings = [reduce(graph, schedule=schedule, seed=seed).final.packing for seed in (1, 2, 3, 1)]
    assert packings[0] == packings[3] != packings[1] != packings[2]
    in_time = while_in_time(schedule, lambda: True)
    assert reduce(graph, schedule=in_time, seed=1).final.packing == packings[0]


@pytest.mark.parametrize("order", [None, Random(1)])
def test_the_greedy_packing_is_maximal(order):
    for graph in GRAPHS[-4:]:
        step, network = (
            rules.find_greedy(MutableInstance(graph), edges(graph), order),
            network_of(graph),
        )
        assert literal.is_packing(network, step.added)
        assert literal.is_maximal(network, step.added)
        assert step.removed == ()


@pytest.mark.parametrize("rule", [6, 7, 8])
def test_a_thick_book(rule):
    pages = " ".join(f"01{page}" for page in "abcdefghijklmnopqrstuvw")
    books = [case("012 034", f"{pages} {more}") for more in ("", "23 24", "24 035", "12z")]
    assert {applies for book in books for applies in agreement.RULES[rule](book)} == {True, False}


@pytest.mark.parametrize(
    ("instance", "expected"),
    [
        (case("012 034", "24 015 035"), {2: [(0, 2)], 3: [((0, 3), 5), ((0, 1), 4)], 4: []}),
        (case("012 245", "013"), {2: [], 3: [], 4: [((0, 1), 3)]}),
        # 6 is in V1, and goes ahead of 2 and 4. The pair then pays the first of these.
        (
            case("012 034 067", "24 015 035 075"),
            {2: [(0, 6), (0, 2)], 3: [((0, 3), 5), ((0, 1), 4)], 4: []},
        ),
        # Two components, each in the order of its lowest vertex.
        (
            case("567 589 012 034", "56a 58b 01c 03d"),
            {2: [(0, 2), (5, 7)], 3: []},
        ),
        (case("012 034", "015 036"), {2: [(0, 2)], 3: [], 4: [((0, 1), 4), ((0, 3), 5)]}),
    ],
)
def test_ledgers_worked_from_the_text(instance, expected):
    ledger = Moment(instance).ledger
    for step, transfers in expected.items():
        assert [each[1:] for each in ledger.transfers if each.step == step] == transfers
    assert {sum(values.values()) for values in ledger.after} == {3 * len(instance.packing)}


def test_without_a_seed_the_lowest_vertices_come_first():
    run = reduce(plain(nx.complete_graph(7)))
    assert run.steps == (Pack((), tuple(triangles("012 034 056 135 146 236 245"))),)


def test_a_seed_also_chooses_among_the_triangles_on_an_edge():
    book = case("", "012 013 014")
    chosen = {rules.find_greedy(book, [(0, 1)], Random(seed)).added for seed in range(20)}
    assert len(chosen) == 3


def test_a_split_takes_its_packed_triangles_along():
    instance = case("012 034")
    apply(instance, Split(0, (1, 2), 5))
    assert instance.packing == {(1, 2, 5), (0, 3, 4)}


@pytest.mark.parametrize(("problem", "left"), [(Problem.PACKING, 4), (Problem.COVERING, 3)])
def test_a_k4_lowers_k_by_its_own_optimum(problem, left):
    assert reduce(plain(nx.complete_graph(4)), problem, 5).final.k == left


@pytest.mark.parametrize("schedule", SCHEDULES.values())
def test_rule_1_comes_first_and_again_once_the_graph_is_empty(schedule):
    path = case("", "01").graph
    assert reduce(path, k=0, schedule=schedule).steps == (Decide(1, "yes"),)
    assert reduce(path, k=1, schedule=schedule).applications == {1: 1, 2: 3}


def test_a_split_of_a_split_vertex_lifts_to_the_input():
    origin = origins([Split(0, (1, 2, 3, 4), 7), Split(7, (1, 2), 8)])
    assert [origin(v) for v in (1, 7, 8)] == [1, 0, 0]


def test_a_list_of_more_than_twenty_keeps_five_triangles_on_an_edge():
    pages = [(0, 1, page) for page in range(2, 22)]
    assert rules.representatives(pages) == pages
    assert rules.representatives([*pages, (0, 2, 3)]) == [*pages[:5], (0, 2, 3)]
