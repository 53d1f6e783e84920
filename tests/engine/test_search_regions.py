"""Searching near the last change: a chain costs linear work."""

from cProfile import Profile

import networkx as nx
import pytest

from support.chains import fan, linked_squares, wheels
from support.corpus import plain
from trikernel.engine.instance import MutableInstance
from trikernel.engine.search_regions import SearchRegions
from trikernel.method_names import Method
from trikernel.methods import METHODS


def test_regions_start_near_the_change_and_widen_until_one_is_the_component():
    regions = SearchRegions(plain(nx.path_graph(1000)))
    assert regions.is_done and regions.next_region(set()) == set()
    assert {0} <= regions.next_region({0}) < set(range(500))
    assert {999} <= regions.next_region({999}) < set(range(500, 1000))  # a new change goes first
    later = [regions.next_region(set()) for _ in range(20) if not regions.is_done]
    assert regions.is_done and later[-1] == set(range(1000))


@pytest.mark.parametrize(
    ("method", "family"),
    [("paper", fan), ("paper", linked_squares), ("crown", fan), ("crown", wheels)],
)
def test_twice_the_chain_is_twice_the_work(method, family):
    """Work is counted in calls of any function, so no clock is involved."""
    work = []
    for graph in family(400), family(800):
        with Profile() as profile:
            run = METHODS[Method(method)].reduce(graph)
        assert not run.final.graph
        work.append(sum(entry.callcount for entry in profile.getstats()))
    assert work[1] < 2.5 * work[0]


def test_a_set_that_has_shrunk_is_rebuilt():
    instance = MutableInstance(plain(nx.windmill_graph(500, 3)))
    for v in range(1, 999, 2):
        instance.pack((0, v, v + 1))
    for shrunk in (instance.free, instance.unpacked[0]):
        assert shrunk == {999, 1000} and shrunk.__sizeof__() < 8000
