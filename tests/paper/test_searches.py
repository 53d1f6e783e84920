"""The specification's clever searches, against brute force."""

from itertools import chain, permutations, product
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.support import literal
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import atlas, atlas_pairs, network_of, plain, planted
from trikernel.engine.instance import MutableInstance
from trikernel.paper import crowns, rules
from trikernel.paper.discharging import step_3_pairs, structure_of


def sizes(quick, full):
    return pytest.mark.parametrize("most", [pytest.param(quick, marks=pytest.mark.mutation), full])


@sizes(5, 7)
def test_rule_4_finds_the_least_parts_of_every_partition(most):
    splits = 0
    for network in atlas(most):
        instance = MutableInstance(plain(network)).snapshot()
        for v in network:
            parts = literal.rule_4(network, v)
            least = {part for part in parts if not any(other < part for other in parts)}
            assert literal.sets(it.part for it in rules.splits_at(instance, v)) == least
            splits += bool(parts)
    assert splits >= 50


@sizes(5, 7)
def test_rule_9_finds_the_largest_matched_crown(most):
    outcomes = set()
    for instance in (each.snapshot() for each in atlas_pairs(most, free_vertex=True)):
        if not any(rules.in_no_triangle(instance)):
            network = network_of(instance.G)
            options = literal.rule_9(network, instance.S)
            found = [step.crown for step in rules.labeled_crown(instance)]
            assert [set(it.vertices) for it in found] == sorted(options, key=len)[-1:]
            for crown in found:
                assert literal.sets(crown.head) == literal.spanned(network, crown.vertices)
                assert literal.is_packing(network, crown.witness)
                assert len(crown.witness) == len(crown.head)
            outcomes.add(bool(found))
    assert outcomes == {True, False}


def random_spans(seed):
    """Up to six vertices, each over some of five edges that share no end."""
    random, heads = Random(seed), [(10 + 2 * i, 11 + 2 * i) for i in range(5)]
    return {v: random.sample(heads, random.randint(1, 3)) for v in range(random.randint(1, 6))}


@sizes(60, 600)
def test_the_matching_is_maximum(most):
    for spans in map(random_spans, range(most)):
        partner = crowns.maximum_matching(spans)
        assert all(side in spans[v] for v, side in partner.items())
        largest = max(len(set(choice)) for choice in product(*spans.values()))
        assert len(set(partner.values())) == len(partner) == largest


@sizes(30, 200)
def test_the_crown_search_on_random_bipartite_graphs(most):
    outcomes = set()
    for spans in map(random_spans, range(most)):
        heads = set(chain.from_iterable(spans.values()))
        network = nx.Graph([*heads, *((v, u) for v in spans for side in spans[v] for u in side)])
        options = literal.crowns(network, spans, heads)
        crown = crowns.find_crown(plain(network), set(spans), heads)
        assert (crown and set(crown.vertices)) == max(options, key=len, default=None)
        outcomes.add(crown and len(crown.vertices) == len(spans))
    assert outcomes == {None, True, False}


@pytest.mark.mutation
def test_a_candidate_spans_only_edges_of_b_and_has_no_other_neighbor():
    graph = plain(
        nx.Graph([(0, 1), (1, 2), (3, 4), *product([5], (0, 1)), *product([6], (0, 1, 3))])
    )
    graph |= {7: set()}
    assert crowns.candidates(graph, {5, 6, 7}, {(0, 1), (3, 4)}) == {5: [(0, 1)]}


@sizes(15, 300)
def test_step_3_pairs_are_all_that_lemma_8_speaks_of(most):
    pairs = 0
    for instance in chain(planted(most), atlas_pairs(7 if most > 100 else 5, free_vertex=True)):
        s = structure_of(instance.snapshot())
        labeled = literal.sets(s.L)
        expected = [
            (v, u, w, x, y)
            for first, second in permutations(s.S2, 2)
            for (v, u, w), (also_v, x, y) in product(permutations(first), permutations(second))
            if v == also_v and y in instance.graph[w] and literal.sets([(v, u), (v, x)]) <= labeled
        ]
        assert sorted(step_3_pairs(s)) == sorted(expected)
        pairs += len(expected)
    assert pairs >= 10


@pytest.mark.mutation
def test_one_round_turns_a_whole_augmenting_path():
    a, b = (10, 11), (12, 13)
    assert crowns.along_augmenting_paths({0: [a], 1: [a, b]}, {1: a}) == {0: a, 1: b}


@pytest.mark.mutation
def test_excellent_triangles_make_no_step_3_pair():
    """The edge 24 joins them, but it is labeled."""
    assert not list(step_3_pairs(structure_of(case("012 034 246", "015 035 247").snapshot())))
