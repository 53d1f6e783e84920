"""The exact optima that the checks of a step are given."""

import networkx as nx
import pytest

from proofs_as_tests.support import literal
from proofs_as_tests.support.chains import wheels_on_an_edge
from proofs_as_tests.support.corpus import atlas, plain
from proofs_as_tests.support.counted_steps import counted_work
from trikernel.auditing.exhaustive_search import optimum, small_optima
from trikernel.paper.definitions import Problem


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


def test_wheels_that_share_only_one_edge_are_searched_one_by_one():
    """Each of the 11 holds two triangles, and needs two edges once the shared one is covered."""
    graph = wheels_on_an_edge(44)
    assert counted_work(small_optima, graph) < 100_000
    assert small_optima(graph) == (22, 23)
