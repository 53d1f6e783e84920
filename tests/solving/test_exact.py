"""HiGHS against exhaustive search, and against closed forms."""

import ctypes
import os
from itertools import combinations
from random import Random

import highspy
import networkx as nx
import pytest

from support.corpus import atlas, plain
from tests.solving.support import exact_optimum
from trikernel.graph import edge_pieces, graph_from, pack_greedily
from trikernel.optimum import optimum
from trikernel.paper.definitions import Problem, edges, triangles
from trikernel.paper.rules import greedy_packing


def complete(n):
    return graph_from(combinations(range(n), 2))


def sampled(count):
    random = Random(4)
    for _ in range(count):
        n = random.randint(7, 13)
        yield graph_from(random.sample(list(combinations(range(n), 2)), 2 * n + 2), range(n))


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize(("most", "count"), [(5, 25), pytest.param(7, 500, marks=pytest.mark.deep)])
def test_highs_agrees_with_exhaustive_search(problem, most, count):
    for graph in [*map(plain, atlas(most)), *sampled(count)]:
        assert exact_optimum(graph, problem) == optimum(graph, problem), edges(graph)


def test_complete_graphs():
    assert exact_optimum(complete(9), Problem.PACKING) == 12  # a Steiner triple system
    assert exact_optimum(complete(7), Problem.COVERING) == 21 - 3 * 4  # Mantel's theorem


def test_edge_pieces_are_the_pieces_of_the_triangles():
    for graph in [*map(plain, atlas(6)), *sampled(50)]:
        together = nx.Graph()
        for each in nx.enumerate_all_cliques(nx.Graph(edges(graph))):
            if len(each) == 3:
                nx.add_path(together, combinations(sorted(each), 2))
        expected = map(sorted, nx.connected_components(together))
        assert sorted(edge_pieces(graph)) == sorted(expected)


def test_the_fast_greedy_packing_is_the_specifications():
    for graph in [*map(plain, atlas(6)), *sampled(50)]:
        assert list(pack_greedily(graph, edges(graph))) == list(greedy_packing(triangles(graph)))


@pytest.mark.skipif(os.name != "posix", reason="prints through the C library")
def test_a_talkative_highs_does_not_reach_standard_output(monkeypatch, capfd):
    libc, run = ctypes.CDLL(None), highspy.Highs.run
    monkeypatch.setattr(highspy.Highs, "run", lambda it: (libc.puts(b"chatter"), run(it)))
    assert exact_optimum(complete(4), Problem.COVERING) == 2
    libc.fflush(None)
    os.write(1, b"ours\n")
    assert capfd.readouterr() == ("ours\n", "chatter\n")
