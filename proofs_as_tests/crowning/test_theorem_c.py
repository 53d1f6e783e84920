"""Theorem C: its check tries every move and can fail, and the engine arrives at its one end."""

import networkx as nx
import pytest

from proofs_as_tests.support import brute_crowns, literal
from proofs_as_tests.support.corpus import atlas, plain, random_networks
from trikernel.crowning import core_moves as core
from trikernel.crowning.claims.theorem_c import canonical_core
from trikernel.engine import core_search as engine
from trikernel.engine.mutable_graph import without_idle
from trikernel.paper.definitions import Problem, edge, edges


def test_the_heads_are_those_of_brute_force():
    seen = 0
    for network in atlas(6):
        network = nx.Graph(edges(without_idle(plain(network))))
        if network and nx.is_connected(network):
            sets = brute_crowns.crowns(network, network)
            crowns = [C for C in sets if literal.is_crown(network, C, matched=True)]
            expected = {frozenset(literal.spanned(network, C)) for C in crowns}
            found = {frozenset(literal.sets(H)) for H in core.crown_heads(plain(network))}
            assert found == expected
            seen += len(found) > 1
    assert seen >= 20


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize("count", [150, pytest.param(5000, marks=pytest.mark.deep)])
def test_the_engine_ends_where_every_order_does(problem, count):
    """Whole graphs, so that moves in different components are interleaved too."""
    with_choice = 0
    for network in [*atlas(6), *random_networks(count, 7, 11)]:
        graph = plain(network)
        start, found = core.live(frozenset(edges(graph))), engine.core(graph, problem)
        left = frozenset(edge(found.origin[u], found.origin[v]) for u, v in edges(found.graph))
        assert core.ends(start, problem) == {(left, found.offset)}
        with_choice += len(core.moves(start, problem)) > 1
    assert with_choice >= 100


def test_it_fails_with_a_move_that_makes_a_choice(monkeypatch):
    """Deleting an edge of K6 keeps its largest packing, but which edge goes is a choice."""
    k6, moves = plain(nx.complete_graph(6)), core.moves
    assert not list(canonical_core(k6))

    def with_any_edge(state, problem):
        return moves(state, problem) | {(state - {side}, 0) for side in state if len(state) == 15}

    monkeypatch.setattr(core, "moves", with_any_edge)
    assert [verdict.holds for verdict in canonical_core(k6)] == [False, False]


def test_a_large_component_is_not_passed():
    assert [verdict.holds for verdict in canonical_core(plain(nx.wheel_graph(13)))] == [None]
