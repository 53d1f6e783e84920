"""Searching near the last change: both methods still finish, and a chain costs linear work."""

from collections import Counter
from random import Random

import networkx as nx
import pytest

from support.cases import case
from support.chains import CHAINS, fan, linked_squares, wheels, with_hub
from support.corpus import plain, planted, random_networks
from trikernel.crowning import rules as crown_rules
from trikernel.engine import core as crowning
from trikernel.engine import rules, simplify, sites, sweep
from trikernel.engine import search_regions as nearby
from trikernel.engine.instance import MutableInstance
from trikernel.engine.paper_order import next_step
from trikernel.engine.run import reduce
from trikernel.engine.steps import apply
from trikernel.graph import graph_from
from trikernel.paper.definitions import Problem, edges
from trikernel.paper.steps import Split

quick, deep = pytest.mark.mutation, pytest.mark.deep


def graphs(count):
    yield from map(plain, random_networks(count, 10, 30))
    yield from (instance.graph for instance in planted(count))
    for seed in range(count):
        random, sparse = Random(seed), nx.gnm_random_graph(30, 25 + seed % 20, seed)
        new = random.sample(range(1, 31), 30)
        yield with_hub([(new[u], new[v]) for u, v in sparse.edges])
        chain = CHAINS[seed % len(CHAINS)](24)
        yield graph_from([*edges(chain), *(random.sample(range(24), 2) for _ in range(seed % 4))])


@pytest.mark.parametrize(
    "count", [pytest.param(4, marks=quick), 25, pytest.param(3000, marks=deep)]
)
def test_the_narrowest_searches_leave_nothing(count, monkeypatch):
    """The limits are turned down until small graphs have hubs, and regions that fall short."""
    monkeypatch.setattr(sweep, "WHOLE_SEARCHES", 0)
    monkeypatch.setattr(simplify, "HUB", 0)
    monkeypatch.setattr(nearby, "FIRST_BUDGET", 1)
    monkeypatch.setattr(nearby, "GROWTH", 2)
    for graph in graphs(count):
        assert next_step(reduce(graph).final) is None
        for problem in Problem:
            assert crown_rules.next_step(crowning.reduce(graph, problem).final) is None


@quick
def test_regions_widen_until_one_is_the_component():
    regions = nearby.SearchRegions(plain(nx.path_graph(100)))
    assert regions.is_done and regions.next_region(set()) == set()
    assert regions.next_region({0}) == set(range(8))  # whose degrees add up to 15, of 16 allowed
    assert regions.next_region(set()) == set(range(32))
    assert regions.next_region({99}) == set(range(92, 100))  # a new change goes first
    assert regions.next_region(set()) == set(range(68, 100))
    assert not regions.is_done
    assert regions.next_region(set()) == set(range(100))
    assert regions.is_done


@quick
def test_a_region_may_spend_all_of_its_budget():
    assert len(nearby.SearchRegions(plain(nx.cycle_graph(100))).next_region({0})) == 8


@quick
def test_the_sites_stay_within_the_region():
    instance = case("012 456", "013 457")
    assert simplify.edges_within(instance.graph, {0, 1, 3, 4}) == [(0, 1), (0, 3), (1, 3)]
    assert sites.rule_9_vertices(instance, {0, 3}) == {2, 3}


@quick
def test_the_first_sixteen_searches_see_the_whole_graph(monkeypatch):
    whole = {"simplify": [], "_improve_packing": []}

    def watch(name, real):
        def watched(*arguments):
            whole[name].append(arguments[-1] is None)
            return real(*arguments)

        monkeypatch.setattr(sweep, name, watched)

    for name in whole:
        watch(name, getattr(sweep, name))
    reduce(fan(40))
    for searches in whole.values():
        assert searches[:17] == [True] * 16 + [False]


@quick
def test_a_hub_is_split_as_far_as_the_region_has_reached():
    instance = MutableInstance(
        with_hub([(1, 2), *((v, v + 1) for v in (*range(3, 49), *range(50, 99)))])
    )
    regions, found = nearby.SearchRegions(instance.graph), []
    touched = {0, 1}
    while touched or not regions.is_done:
        steps = []
        for step in simplify.simplify(instance, touched, regions):
            apply(instance, step)
            steps.append(step)
        found.append(steps)
        regions.next_region(touched)
        touched = set()
    assert found[:2] == [[], [Split(0, (1, 2), 100)]]
    assert [step for steps in found[2:] for step in steps] == [Split(0, tuple(range(3, 50)), 101)]


@pytest.mark.parametrize(
    ("method", "family", "links"),
    [
        (reduce, fan, 2),
        (reduce, linked_squares, 4),
        (crowning.reduce, fan, 2),
        (crowning.reduce, wheels, 4),
    ],
)
@quick
def test_twice_the_chain_is_twice_the_work(method, family, links, monkeypatch):
    """Work is counted in the vertices and packed triangles that each search may look at."""
    work = Counter()

    def charge(module, name, cost):
        real = getattr(module, name)

        def charged(*arguments):
            work[n] += cost(*arguments)
            return real(*arguments)

        monkeypatch.setattr(module, name, charged)

    charge(rules, "find_split", lambda instance, v, _: len(instance.graph[v]))
    charge(rules, "find_labeled_crown", lambda it, _, region: len(region or it.graph))
    charge(MutableInstance, "labeled_edges", lambda it, region=None: len(region or it.graph))
    charge(sweep, "_grow_at", lambda *_: 1)
    charge(crown_rules, "find_crown", lambda _, among: len(among))
    monkeypatch.setattr(sweep, "WHOLE_SEARCHES", 2)
    monkeypatch.setattr(simplify, "HUB", 8)
    for n in (150, 300):
        run = method(family(n))
        assert not run.final.graph and run.applications[9] >= n // links - 3
    assert work[300] < 2.5 * work[150]


@quick
def test_a_set_that_has_shrunk_is_rebuilt():
    instance = MutableInstance(plain(nx.windmill_graph(500, 3)))
    for v in range(1, 999, 2):
        instance.pack((0, v, v + 1))
    for shrunk in (instance.free, instance.unpacked[0]):
        assert shrunk == {999, 1000} and shrunk.__sizeof__() < 8000
