"""HiGHS against exhaustive search, and against closed forms."""

from itertools import combinations
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.support.corpus import atlas, plain
from tests.tools.solve.support import exact_optimum
from trikernel.auditing.exhaustive_search import optimum
from trikernel.engine.mutable_graph import edge_pieces, graph_from, pack_greedily
from trikernel.paper.definitions import Problem, edges, triangles
from trikernel.paper.rules import greedy_packing
from trikernel.tools.solve.integer_program import optimize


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


@pytest.mark.parametrize(("problem", "best"), [(Problem.PACKING, 12), (Problem.COVERING, 16)])
@pytest.mark.parametrize("stopped_short", [False, True])
def test_highs_ends_at_its_goal_and_not_before(problem, best, stopped_short):
    """On K9, from a solution that is one short of the goal or from none."""
    piece, start = edges(complete(9)), ()
    if stopped_short:
        start = optimize(piece, problem).solution
        start = start[1:] if problem is Problem.PACKING else (*start, min({*piece} - {*start}))
    assert len(optimize(piece, problem, start, goal=best).solution) == best
