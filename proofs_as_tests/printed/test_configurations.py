"""A configuration says what its lemma denies, and what a proof takes as given is so."""

from collections import Counter
from inspect import signature
from itertools import combinations, permutations, product
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.printed.instances import drawn, small
from proofs_as_tests.support.corpus import atlas_pairs, network_of
from proofs_as_tests.support.specified import specified
from trikernel.paper import rules
from trikernel.paper.crowns import find_crown
from trikernel.paper.definitions import edge, edges_in, span, triangles, vertices_of
from trikernel.paper.discharging import discharge, step_3_pairs, structure_of
from trikernel.paper.proofs import PROOFS, section_3, section_4, section_5, step_found
from trikernel.paper.proofs.known_graph import KnownGraph
from trikernel.paper.proofs.questions import Relation
from trikernel.paper.steps import Split, Swap, after

CLAIMS = list(dict.fromkeys(proof.claim for proof in PROOFS if proof.sites))


@pytest.fixture(scope="module")
def discharged():
    """Instances with a maximal packing and a free vertex, most of which are not reduced."""
    pairs = [(network_of(it.graph), it.packing) for it in atlas_pairs(free_vertex=True)]
    for example in (each.counterexample for claim in CLAIMS for each in claim.without):
        pairs.append((nx.from_graph6_bytes(example.graph6.encode()), example.packing))
    structures = [*(structure_of(specified(*pair)) for pair in pairs), *drawn(150, 16)]
    return [(s, discharge(s)) for s in structures if not any(rules.make_maximal(s.instance))]


def is_offered(s, step):
    def spelled(step):
        return (set(step.removed), set(step.added)) if isinstance(step, Swap) else step

    return spelled(step) in map(spelled, rules.RULES[step.rule](s.instance))


@pytest.mark.parametrize("claim", CLAIMS, ids=lambda claim: claim.name)
def test_where_the_check_fails_the_proof_finds_a_step_of_an_assumed_rule(discharged, claim):
    used, arity = Counter(), len(signature(claim.check).parameters)
    for s, ledger in discharged:
        for verdict in claim.check(*(s, ledger)[:arity]):
            if not verdict:
                step = step_found(claim, s, verdict)
                assert step, s.instance
                used[step.rule] += 1
                # The specification's search is slow, and the endings have a test of their own.
                assert used[step.rule] > 40 or is_offered(s, step), s.instance
    assert sorted(used) == list(claim.assumes)


def test_what_lemma_9_takes_from_the_ledger_holds_even_where_rules_apply(discharged):
    pairs = 0
    for s, _ in discharged:
        g = KnownGraph(s)
        for w, T in product(s.C, s.S3):
            assert not section_5.unpaid_beside_bad_triangle(g, w, *T)
        for w, pair in product(s.C, step_3_pairs(s)):
            assert not section_5.unpaid_beside_pair(g, w, *pair)
            pairs += 1
    assert pairs


def test_a_step_3_pair_is_the_specifications(discharged):
    for s, _ in discharged:
        g, ordered = KnownGraph(s), [each for T in s.instance.S for each in permutations(T)]
        fives = (T + other[1:] for T, other in product(ordered, ordered) if T[0] == other[0])
        assert {it for it in fives if section_5.is_step_3_pair(g, *it)} == set(step_3_pairs(s))


def places(g, configuration):
    arity = len(signature(configuration).parameters) - 1
    return [it for it in product(g.G, repeat=arity) if configuration(g, *it)]


def test_no_real_crown_has_what_lemmas_2_and_3_rule_out():
    ruled_out = {each for proof in PROOFS[:3] for each in proof.excluded}
    crowns = 0
    for s in small():
        A = s.instance.V - vertices_of(s.L)
        if crown := find_crown(s.instance.G, A, s.L):
            crowns += 1
            given = {Relation.A: set(zip(A)), Relation.B: s.L, Relation.H: set(crown.head)}
            given[Relation.C] = set(zip(crown.vertices))
            witness = structure_of(specified(network_of(s.instance.G), crown.witness))
            assert not any(places(KnownGraph(witness, given), each) for each in ruled_out)
    assert crowns


def test_lemma_3s_configurations_are_met_exactly_where_its_two_facts_fail():
    random, seen = Random(0), set()
    for s in small()[::10]:
        G = s.instance.G
        C = {v for v in G if random.random() < 0.3}
        H = {side for side in sorted(span(G, C)) if random.random() < 0.8}
        g = KnownGraph(s, {Relation.C: set(zip(C)), Relation.H: H})
        is_missed = any(C.intersection(T) and not H & edges_in([T]) for T in triangles(G))
        stays = any(C.isdisjoint(side) for side in edges_in(s.instance.S) - H)
        assert bool(places(g, section_3.lost_without_head_edge)) == is_missed
        assert bool(places(g, section_3.witness_edge_stays)) == stays
        seen.add((is_missed, stays))
    assert len(seen) == 4


def test_lemma_4s_configuration_is_met_exactly_where_a_split_changes_the_triangles():
    seen = set()
    for s in (s for s in small() if len(s.instance.V) == 4 and not s.instance.S):
        G = s.instance.G
        darts = [(u, v) for u in G for v in G[u]]
        for v, size in product(G, (1, 2)):
            for part in combinations(sorted(G[v]), size):
                g = KnownGraph(s, {Relation.E1: {edge(v, u) for u in part}})
                split = after(s.instance, Split(v, part, s.instance.spare))
                differs = len([*triangles(split.G)]) != len([*triangles(G)])
                ends = (sum(three, ()) for three in product(darts, repeat=3))
                assert any(section_4.triangle_on_one_side(g, v, *it) for it in ends) == differs
                assert any(section_4.joins_the_parts(g, v, *dart) for dart in darts) == differs
                seen.add(differs)
    assert seen == {True, False}
