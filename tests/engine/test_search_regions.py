"""Searching near the last change: a chain costs linear work."""

from math import inf
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.support.chains import FAMILIES, fan_through_a_book
from proofs_as_tests.support.corpus import plain
from proofs_as_tests.support.counted_steps import counted_steps
from trikernel.auditing.methods import METHODS
from trikernel.engine import spanners
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.engine.search_regions import SearchRegions
from trikernel.paper.definitions import edges_in, is_triangle


def test_regions_start_near_the_change_and_widen_until_one_is_the_component():
    regions = SearchRegions(plain(nx.path_graph(1000)))
    assert regions.is_done and regions.next_region(set()) == set()
    assert {0} <= regions.next_region({0}) < set(range(500))
    assert {999} <= regions.next_region({999}) < set(range(500, 1000))  # a new change goes first
    later = [regions.next_region(set()) for _ in range(20) if not regions.is_done]
    assert regions.is_done and later[-1] == set(range(1000))


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
@pytest.mark.parametrize("family", FAMILIES)
@pytest.mark.parametrize("n", [300, pytest.param(2000, marks=pytest.mark.deep)])
def test_three_times_the_graph_is_three_times_the_work(method, family, n):
    small, large = (counted_steps(method, family(size)) for size in (n, 3 * n))
    assert large < 3.6 * small


def test_the_count_sees_a_much_used_edge_that_is_scanned_after_each_step(monkeypatch):
    monkeypatch.setattr(spanners, "OFTEN", inf)
    small, large = (counted_steps(METHODS["crown"], fan_through_a_book(n)) for n in (900, 2700))
    assert large > 4 * small


@pytest.mark.mutation
def test_kept_spanners_follow_every_change(monkeypatch):
    monkeypatch.setattr(spanners, "HUB", 2)
    monkeypatch.setattr(spanners, "OFTEN", 1)
    instance, random = MutableInstance(plain(nx.complete_graph(8))), Random(0)
    for _ in range(300):
        u, v, w = three = tuple(sorted(random.sample(range(8), 3)))
        if is_triangle(instance.unpacked, three):
            instance.pack(three)
        elif v in instance.graph[u]:
            instance.delete_edge(u, v)
        for side in (u, w), (v, w):
            if side[1] not in instance.graph[side[0]]:
                instance.add_edge(*side)
        now = instance.snapshot()
        G, R = now.G, graph_from(now.E - edges_in(now.S), now.V)
        for a, b in now.E:
            assert list(instance.spanners.of(a, b)) == sorted(G[a] & G[b])
            assert list(instance.tips.of(b, a)) == sorted(R[a] & R[b])
    assert instance.spanners.kept and instance.tips.kept and instance.packing


def test_a_set_that_has_shrunk_is_rebuilt():
    instance = MutableInstance(plain(nx.windmill_graph(500, 3)))
    for v in range(1, 999, 2):
        instance.pack((0, v, v + 1))
    assert instance.unpacked[0] == {999, 1000} and instance.unpacked[0].__sizeof__() < 8000
