"""Each step of the engine is one that the specification allows, and each run ends reduced."""

from itertools import chain, cycle, islice, product
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.support.agreement import agreed_run, paper_allows
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.chains import CHAINS, random_gadget, wheels, with_hub
from proofs_as_tests.support.corpus import atlas, atlas_pairs, plain, planted, random_networks
from trikernel.auditing.methods import METHODS
from trikernel.engine.method_names import Method
from trikernel.engine.mutable_graph import graph_from, pack_in_order
from trikernel.paper import rules
from trikernel.paper.definitions import Problem, edges, triangles
from trikernel.paper.steps import Swap

PAPER, CROWN = METHODS[Method.PAPER], METHODS[Method.CROWN]
deep = pytest.mark.deep
each_method = pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)


def rules_used(runs):
    return {rule for run in runs for rule in run.applications}


def questions(method, ks):
    seeds = (None, 1) if "seed" in method.options else (None,)
    return [{"problem": p, "k": k, "seed": seed} for p, k, seed in product(Problem, ks, seeds)]


def in_turn(method, graphs, ks):
    """Each graph with the next question, so that few runs meet them all."""
    asked = cycle(questions(method, ks))
    return (agreed_run(method, graph, **next(asked)) for graph in graphs)


@each_method
def test_every_graph_up_to_7_vertices(method):
    runs = in_turn(method, map(plain, atlas(7)), [None, 2, None, 4, None, 1, None])
    assert rules_used(runs) >= method.rule_names.keys() - {12}  # two components need 8 vertices


@each_method
@pytest.mark.parametrize("most", [5, pytest.param(7, marks=deep)])
def test_every_small_graph_with_every_question(method, most):
    cases = product(map(plain, atlas(most)), questions(method, [None, *range(-1, most)]))
    assert rules_used(agreed_run(method, graph, **asked) for graph, asked in cases) >= {1, 2, 4, 9}


@pytest.mark.parametrize("most", [6, pytest.param(7, marks=deep)])
def test_every_small_graph_from_every_maximal_packing(most):
    runs = (agreed_run(PAPER, it.graph, packing=sorted(it.packing)) for it in atlas_pairs(most))
    assert rules_used(runs) >= {2, 3, 4, 6, 7, 8, 9}


@pytest.mark.parametrize("count", [40, pytest.param(1000, marks=deep)])
def test_planted_instances_from_their_packing_or_half_of_it(count):
    runs = (
        agreed_run(PAPER, it.graph, packing=sorted(it.packing)[::stride])
        for it in chain(planted(count), planted(count // 2, (2, 6)))
        for stride in (1, 2)
    )
    assert rules_used(runs) == {2, 3, 4, 6, 7, 8, 9}


def constructed(count):
    yield from map(plain, random_networks(count, 10, 30))
    yield from (instance.graph for instance in planted(count))
    for seed in range(count):
        random, sparse = Random(seed), nx.gnm_random_graph(30, 25 + seed % 20, seed)
        new = random.sample(range(1, 31), 30)
        yield with_hub([(new[u], new[v]) for u, v in sparse.edges])
        links = edges(CHAINS[seed % len(CHAINS)](24))
        yield graph_from([*links, *(random.sample(range(24), 2) for _ in range(seed % 4))])


@each_method
@pytest.mark.parametrize("count", [20, pytest.param(1000, marks=deep)])
def test_constructed_graphs(method, count):
    assert rules_used(in_turn(method, constructed(count), [None, 8, 30])) >= {2, 4, 9}


@each_method
@pytest.mark.parametrize("count", [15, pytest.param(1500, marks=deep)])
def test_the_narrowest_searches_leave_nothing(method, count, narrow_searches):
    assert rules_used(in_turn(method, constructed(count), [None])) >= {2, 4, 9}


@each_method
@pytest.mark.parametrize("family", CHAINS)
@pytest.mark.parametrize("n", [120, pytest.param(600, marks=deep)])
def test_chains_long_enough_for_regions_and_hubs(method, family, n):
    run = agreed_run(method, family(n))
    assert run.offset > 0 or (method, family) == (PAPER, wheels)  # which has no labeled crown


@each_method
@pytest.mark.parametrize("count", [20, pytest.param(1000, marks=deep)])
def test_gadgets_around_much_used_edges(method, count, narrow_searches):
    graphs = (random_gadget(Random(seed))(16) for seed in range(count))
    assert rules_used(in_turn(method, graphs, [None])) >= {2, 4, 9}


def test_the_quick_greedy_packing_is_the_specification_s():
    for graph in map(plain, chain(atlas(5), random_networks(100, 6, 20))):
        assert list(pack_in_order(graph)) == list(rules.greedy_packing(triangles(graph)))


@each_method
@pytest.mark.parametrize("count", [1, pytest.param(20, marks=deep)])
def test_clustered_graphs(method, count):
    networks = (nx.powerlaw_cluster_graph(60, 2 + seed % 3, 0.8, seed) for seed in range(count))
    assert 9 in rules_used(in_turn(method, map(plain, networks), [None]))


def test_the_bounds_and_the_gluing():
    wheels = plain(nx.disjoint_union_all([nx.wheel_graph(6)] * 3))
    runs = (agreed_run(CROWN, wheels, problem, k) for problem in Problem for k in range(5, 11))
    assert rules_used(runs) == {11, 12}


@pytest.mark.parametrize(
    "instance",
    [
        case("015 023", "12 13 24 25 26 34 35 36"),  # a swap unpacks a triangle that is waiting
        # Only a triangle that a swap has brought in leads to the next swap.
        case("1bc 35b 48c 678", "01 0b 0c 14 24 25 28 2c 38 3c 47 4b 56 5f 6b 6c 7c 8b 8f cf"),
    ],
)
def test_swaps_that_follow_from_swaps(instance):
    run = agreed_run(PAPER, instance.graph, packing=sorted(instance.packing))
    assert run.applications.keys() & {6, 7, 8}


def test_the_specification_as_a_schedule():
    graphs = chain(map(plain, atlas(5)), (it.graph for it in planted(20, most=12)))
    asked = cycle(questions(PAPER, [None, 2, 5]))
    runs = (agreed_run(PAPER, graph, schedule="paper", **next(asked)) for graph in graphs)
    assert rules_used(runs) >= {2, 4, 5, 6, 9}


def test_a_swap_is_judged_on_its_surroundings_as_on_the_whole_instance():
    outcomes = set()
    for instance in (it.snapshot() for it in islice(atlas_pairs(7, True), 0, None, 150)):
        pair = tuple(sorted(instance.S))[:2]
        for rule, removed, size in (6, pair[:1], 2), (7, pair, 3), (8, pair, 2):
            allowed = set(rules.RULES[rule](instance))
            offered = (Swap(rule, removed, new) for new in rules.packings(instance.E, size))
            for swap in {*allowed, *islice(offered, 12)}:
                assert paper_allows(instance, swap) == (swap in allowed)
                outcomes.add((rule, swap in allowed))
    assert len(outcomes) == 6
