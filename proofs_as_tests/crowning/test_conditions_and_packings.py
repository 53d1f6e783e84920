"""The conditions and the list of largest packings, against their literal readings."""

import networkx as nx
import pytest

from proofs_as_tests.crowning.controls import applies
from proofs_as_tests.support import literal
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import atlas, plain, random_networks
from trikernel.crowning.claims import conditions
from trikernel.crowning.claims.best_packings import Packed, best_of, is_small, largest_packings
from trikernel.engine.mutable_graph import without_idle

pytestmark = pytest.mark.mutation


@pytest.mark.parametrize("rule", [2, 4, 10])
def test_a_condition_fails_just_where_its_rule_applies(rule):
    for network in atlas(5):
        backwards = nx.relabel_nodes(network, {v: 5 - v for v in network})
        for graph in map(plain, (network, backwards)):
            assert bool(conditions.CONDITIONS[rule](graph)) == applies(network, rule)


def test_both_tests_of_c_agree_with_the_definition_of_a_crown():
    for network in atlas(6):
        if not applies(network, 2):
            graph, expected = plain(network), applies(network, 9)
            assert bool(conditions.by_every_set(graph)) == expected
            assert bool(conditions.by_halls_theorem(graph)) == expected


def test_they_agree_on_larger_graphs():
    networks = [nx.from_graph6_bytes(b"FF|{w"), *random_networks(150, 7, 12)]
    graphs = [without_idle(plain(network)) for network in networks]
    said = [bool(conditions.by_every_set(graph)) for graph in graphs]
    assert said == [bool(conditions.by_halls_theorem(graph)) for graph in graphs]
    assert said == [bool(conditions.spanning_few(graph)) for graph in graphs]
    assert {*said} == {False, True}


def test_a_crown_far_from_any_vertex_of_degree_2():
    """Under a hub, either class of an even cycle spans just the spokes to the other."""
    for spokes in range(11, 16):
        assert bool(conditions.spanning_few(plain(nx.wheel_graph(spokes + 1)))) == (spokes % 2 == 0)


def test_every_largest_packing_is_listed_once():
    for network in atlas(5):
        maximal = [literal.sets(each) for each in literal.maximal_packings(network)]
        expected = [each for each in maximal if len(each) == max(map(len, maximal))]
        found = [literal.sets(each) for each in largest_packings(plain(network))]
        assert len(found) == len(expected)
        assert all(each in found for each in expected)


def test_there_are_30_steiner_triple_systems_on_7_points():
    assert len({*map(frozenset, largest_packings(plain(nx.complete_graph(7))))}) == 30


def test_the_best_packings_have_the_most_vertices():
    bowtie, apart = ((0, 1, 2), (0, 3, 4)), ((0, 3, 4), (1, 2, 5))
    assert best_of([bowtie, apart, bowtie]) == [apart]


def test_which_graphs_are_small():
    sizes = [nx.complete_graph(9), nx.complete_graph(10), nx.wheel_graph(49), nx.wheel_graph(50)]
    assert [is_small(plain(each)) for each in sizes] == [True, False, True, False]


def test_a_wheel_is_five_spokes_with_two_packed_triangles():
    five = Packed(plain(nx.wheel_graph(6)), [(0, 2, 3), (0, 4, 5)])
    ((wheel,),) = five.wheels.values()
    assert wheel.hub == 0
    assert wheel.rim in [(1, 2, 3, 4, 5), (1, 5, 4, 3, 2)]
    assert {*wheel.triangles} == five.packing
    assert Packed(plain(nx.wheel_graph(8)), [(0, 2, 3), (0, 4, 5), (0, 6, 7)]).wheels == {1: []}
    assert Packed(plain(nx.complete_graph(4)), [(0, 1, 2)]).wheels == {3: []}


def test_a_cap_is_found_whether_its_spanner_comes_first_or_last():
    first = case("", "012 013 023 014 025").graph  # only 123 is capped, by 0
    last = case("", "543 542 532 541 530").graph
    assert (conditions.capped(first), conditions.capped(last)) == ((1, 2, 3, 0), (2, 3, 4, 5))
