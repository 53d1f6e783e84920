"""Mantel's bound on cliques, against exhaustive search and a linear program that lists them all."""

import math
from fractions import Fraction
from itertools import combinations
from random import Random

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

import trikernel
from proofs_as_tests.support.corpus import plain, random_networks
from tests.tools.solve.support import GRAPHS, complete, exact_optimum
from trikernel.auditing.exhaustive_search import optimum
from trikernel.engine.mutable_graph import edge_pieces, graph_from
from trikernel.interface.inputs.read import read_graph
from trikernel.paper.definitions import Problem
from trikernel.tools.solve.cliques import Program, clique_bounds
from trikernel.tools.solve.piece import Piece


def mantel(clique):
    return math.comb(len(clique), 2) - len(clique) ** 2 // 4


def all_cliques(piece):
    found = (tuple(sorted(it)) for it in nx.enumerate_all_cliques(nx.Graph(piece)) if len(it) > 2)
    return {each: [piece.index(side) for side in combinations(each, 2)] for each in found}


def overlapping_cliques(seed):
    random = Random(seed)
    groups = (sorted(random.sample(range(13), random.randint(4, 7))) for _ in range(4))
    graph = graph_from(side for group in groups for side in combinations(group, 2))
    return max(edge_pieces(graph), key=len)


@pytest.mark.parametrize("count", [25, pytest.param(1500, marks=pytest.mark.deep)])
def test_no_covering_is_smaller(count):
    for network in random_networks(count, 5, 9):
        for piece in edge_pieces(plain(network)):
            assert 1 <= max(clique_bounds(piece)) <= optimum(graph_from(piece), Problem.COVERING)


@pytest.mark.parametrize("seed", range(6))
def test_the_bound_is_that_of_all_cliques(seed):
    cliques = all_cliques(piece := overlapping_cliques(seed))
    rows = [[-(i in sides) for i in range(len(piece))] for sides in cliques.values()]
    value = linprog([1] * len(piece), rows, [-mantel(it) for it in cliques], bounds=(0, 1)).fun
    bound = max(clique_bounds(piece))
    assert value - 1 < bound <= math.ceil(value - 1e-6)
    assert bound <= exact_optimum(graph_from(piece), Problem.COVERING)


def test_any_weights_give_a_true_bound():
    cliques, random = all_cliques(piece := complete(6)), Random(0)
    program = Program(cliques, len(piece))
    for scale in (0.01, 0.1, 0.25, 1) * 10:
        y = [Fraction(int(1024 * scale * random.random()), 1024) for _ in cliques]
        weighted = list(zip(y, cliques.items(), strict=True))
        loads = [sum(w for w, (_, sides) in weighted if i in sides) for i in range(len(piece))]
        value = sum(w * mantel(it) for w, (it, _) in weighted) - sum(max(x - 1, 0) for x in loads)
        assert program.proved_by(np.array(y, float)) == math.ceil(value) <= 6
    for wild in (math.nan, math.inf, -math.inf, 1e300, -1.0):
        assert program.proved_by(np.full(len(cliques), wild)) <= 6
    # Rounding up must not turn a little too much weight into a whole edge.
    assert Program({(*range(6),): [*range(15)]}, 15).proved_by(np.array([1 + 1e-9])) == 6


def test_a_graph_with_very_many_cliques_is_no_harder():
    network = nx.complete_multipartite_graph(*[2] * 25)  # 2^25 maximal cliques
    bounds = clique_bounds(sorted(network.edges))
    assert any(bound > network.number_of_edges() / 3 for bound in bounds)  # beats any packing


def test_solve_uses_it(monkeypatch):
    monkeypatch.setattr(Piece, "fits", lambda *_: False)  # leaves HiGHS out
    chain = {side for first in (0, 9, 18) for side in complete(11, first)}  # two shared edges
    assert trikernel.solve(chain, "covering").lower >= 3 * mantel(range(11)) - 2 > len(chain) / 3


@pytest.mark.deep
@pytest.mark.skipif(not GRAPHS.is_dir(), reason="the public graphs are not beside the checkout")
def test_a_collaboration_network(monkeypatch):
    monkeypatch.setattr(Piece, "fits", lambda piece, _: piece.triangles <= 100)
    named = read_graph(str(GRAPHS / "ca-GrQc.txt")).named
    assert trikernel.solve(named, "covering").lower >= 4477  # an independent linear program's
