"""Every rule against a brute-force reading of its text."""

from collections import Counter
from itertools import chain, islice, product

import networkx as nx
import pytest

from support import agreement, literal
from support.corpus import atlas, atlas_pairs, instance_of, network_of, plain, planted
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.labeled_crowns import find_crown
from trikernel.engine.sites import first_step, still_applies
from trikernel.graph import graph_from
from trikernel.optimum import optimum, small_optima
from trikernel.paper.crowns import is_crown
from trikernel.paper.definitions import Problem


def sample():
    return chain(atlas_pairs(6), islice(atlas_pairs(7), 0, None, 13), planted(100, (2,), most=13))


@pytest.mark.parametrize("check", [*agreement.RULES.values(), agreement.structure])
def test_agrees_with_the_literal_reading(check):
    outcomes = Counter(applies for instance in sample() for applies in check(instance))
    assert min(outcomes[True], outcomes[False]) >= 50


@pytest.mark.deep
@pytest.mark.parametrize("check", [*agreement.RULES.values(), agreement.structure])
def test_agrees_on_every_pair_up_to_7_vertices(check):
    assert {applies for instance in atlas_pairs(7) for applies in check(instance)} == {True, False}


@pytest.mark.parametrize(
    ("text", "packing"), [("?", ""), ("@", ""), ("Bw", "012"), ("D{c", "012 034")]
)
def test_rules_1_and_5(text, packing):
    for problem, k in product(Problem, range(-2, 4)):
        instance = instance_of(text, packing, problem=problem, k=k)
        first, fifth = rules.find_trivial_answer(instance), rules.find_large_packing(instance)
        assert (first and first.answer) == literal.rule_1(network_of(instance.graph), problem, k)
        assert (fifth and fifth.answer) == literal.rule_5(instance.packing, problem, k)


@pytest.mark.parametrize("rule", [6, 7, 8])
def test_thinning_a_thick_book_loses_no_swap(rule):
    """With 25 pages on one edge, only five are looked at."""
    outcomes = set()
    for seed, instance in enumerate(planted(25, (2,), most=8)):
        for side in sorted(instance.packed_on)[seed % 3 :][:1]:
            for page in range(100, 125):
                instance.add_vertex(page)
                instance.add_edge(page, side[0])
                instance.add_edge(page, side[1])
        outcomes.update(agreement.RULES[rule](instance))
    assert outcomes == {True, False}


@pytest.mark.parametrize("rule", [6, 7, 8])
def test_the_few_sites_find_what_all_sites_find(rule):
    outcomes = Counter()
    for instance in chain(atlas_pairs(7, free_vertex=rule == 8), planted(200)):
        expected = bool(first_step(instance, [rule]))
        assert bool(still_applies(instance, rule)) == expected
        outcomes[expected] += 1
    assert min(outcomes[True], outcomes[False]) >= 1000


def test_brute_force_optima_agree_with_the_literal_ones():
    for network in atlas(6):
        expected = tuple(literal.optimum(network, problem) for problem in Problem)
        assert tuple(optimum(plain(network), problem) for problem in Problem) == expected
        assert small_optima(plain(network)) == expected


@pytest.mark.parametrize(("n", "packing"), [(7, 7), (8, 8)])
def test_optima_of_complete_graphs(n, packing):
    """K7 is the Fano plane; by Mantel's theorem a covering leaves floor(n^2 / 4) edges."""
    assert small_optima(plain(nx.complete_graph(n))) == (packing, n * (n - 1) // 2 - n * n // 4)


def test_a_large_graph_gets_no_brute_force():
    assert small_optima(plain(nx.complete_graph(9))) is None
    assert small_optima(plain(nx.cycle_graph(101))) is None


@pytest.mark.parametrize("direction", [1, -1])
def test_a_long_augmenting_path_hits_no_recursion_limit(direction):
    n = 5000
    heads = [(0, i) for i in range(1, n + 1)]
    crown_vertices = range(n + 1, 2 * n + 1)[::direction]
    spans = [(v, u) for i, v in enumerate(crown_vertices, 1) for u in (0, i, min(i + 1, n))]
    graph = graph_from(heads + spans)
    crown = find_crown(graph, crown_vertices, set(heads))
    assert len(crown.head) == n
    assert is_crown(graph, crown)


def test_an_instance_works_on_its_own_copy():
    graph = plain(nx.complete_graph(3))
    MutableInstance(graph, [(0, 1, 2)]).delete_vertex(0)
    assert graph == {0: {1, 2}, 1: {0, 2}, 2: {0, 1}}
