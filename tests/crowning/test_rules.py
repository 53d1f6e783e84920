"""Each rule and the search, against brute force."""

from collections import Counter
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.support import brute_crowns as brute
from proofs_as_tests.support import literal
from proofs_as_tests.support.agreement import value_of
from proofs_as_tests.support.corpus import atlas, network_of, plain, random_networks
from trikernel.crowning import rules
from trikernel.crowning.search import matched_crowns
from trikernel.crowning.steps import Glue
from trikernel.engine import crown_search as search
from trikernel.engine.crown_method import find_cap, find_ear
from trikernel.engine.crown_search import ordered_matching
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from, without_idle
from trikernel.paper.crowns import Crown, is_matched_crown_inside
from trikernel.paper.definitions import Problem, edges
from trikernel.paper.steps import Decide, RemoveCrown

quick = pytest.mark.mutation


@pytest.mark.parametrize(
    ("n", "covering", "packing"),
    [
        pytest.param(4, 1, 0, marks=quick),
        pytest.param(5, 2, 2, marks=quick),
        pytest.param(6, 11, 9, marks=quick),
        (7, 74, 62),
    ],
)
def test_which_connected_graphs_are_irreducible(n, covering, packing):
    found = Counter()
    for network in (each for each in atlas(n) if len(each) == n and nx.is_connected(each)):
        for problem in Problem:
            instance = value_of(plain(network), problem=problem)
            irreducible = rules.first_step(instance, rules.RULES.values()) is None
            assert irreducible == brute.is_irreducible(network, problem)
            found[problem] += irreducible
    assert (found["covering"], found["packing"]) == (covering, packing)


@pytest.mark.parametrize(
    "count", [pytest.param(40, marks=quick), 300, pytest.param(20_000, marks=pytest.mark.deep)]
)
def test_the_search_finds_a_crown_exactly_where_there_is_one(count):
    outcomes = Counter()
    for seed, source in enumerate(random_networks(count, 6, 12)):
        graph, random = without_idle(plain(source)), Random(seed)
        network, value = network_of(graph), value_of(graph)
        found = list(matched_crowns(graph))
        assert bool(found) == any(brute.crowns(network, network))
        assert all(is_matched_crown_inside(graph, each, value.V, value.E) for each in found)
        for among in (
            set(graph),
            {v for v in graph if random.random() < 0.6 and len(graph[v]) > 2},
        ):
            crown = search.find_crown(graph, among)
            assert bool(crown) == any(brute.crowns(network, among))
            outcomes[bool(crown)] += 1
            if crown:
                assert among >= {*crown.vertices} and not network.subgraph(crown.vertices).edges
                assert literal.sets(crown.head) == literal.spanned(network, crown.vertices)
                assert literal.is_packing(network, crown.witness)
                tips = [{*t} - {*side} for t, side in zip(crown.witness, crown.head, strict=True)]
                assert len(set().union(*tips) & {*crown.vertices}) == len(crown.head)
    assert min(outcomes[True], outcomes[False]) > count / 4


@quick
def test_the_search_takes_crowns_that_rest_on_one_another():
    fan = graph_from([(0, v) for v in range(1, 7)] + [(v, v + 1) for v in range(1, 6)])
    assert search.find_crown(fan, [1, 3, 5]).vertices == (1, 3, 5)
    assert len(search.find_crown(fan, fan).vertices) == 3


@quick
def test_the_matching_is_maximum_when_the_first_offers_fall_short():
    """Each of the 30 vertices offers 10 of the 25 edges that it spans, and then 20."""
    graph = plain(nx.complete_multipartite_graph(5, 5, 30))
    assert len(search.match(graph, range(10, 40)).partner) == 25
    crown = search.find_crown(graph, graph)
    assert (crown.vertices, len(crown.head)) == (tuple(range(10, 40)), 25)


@quick
def test_ears_and_caps_at_every_site():
    seen = Counter()
    for network in atlas(6):
        packing, covering = (
            MutableInstance(plain(network), problem=problem) for problem in Problem
        )
        for v, span in brute.spans(network).items():
            ear = None
            if span and network.degree(v) == 2:
                ends = tuple(sorted(network[v]))
                ear = RemoveCrown(Crown((v,), (ends,), (tuple(sorted((v, *ends))),)))
            assert find_ear(packing, v) == ear
            seen["ear"] += bool(ear)
        caps = set(brute.caps(network))
        assert {
            (frozenset(it.triangle), it.spanner) for it in rules.cap(packing.snapshot())
        } == caps
        assert not any(rules.cap(covering.snapshot()))
        for site in edges(packing.graph):
            options = {each for each in caps if {*site} < each[0]}
            cap = find_cap(packing, site)
            assert (frozenset(cap.triangle), cap.spanner) in options if cap else not options
            assert find_cap(covering, site) is None
            seen["cap"] += bool(cap)
    assert min(seen.values()) > 50


WHEELS = plain(nx.disjoint_union_all([nx.wheel_graph(6)] * 3))  # each packs 2 and is covered by 3


@quick
@pytest.mark.parametrize(
    ("problem", "k", "answer"),
    [("packing", 6, "yes"), ("packing", 7, None), ("covering", 8, "no"), ("covering", 9, None)],
)
def test_the_bounds_decide_up_to_the_optimum_where_they_are_tight(problem, k, answer):
    step = next(rules.large_graph(value_of(WHEELS, problem=problem, k=k)), None)
    assert step == (answer and Decide(11, answer))


@quick
def test_glue_is_for_packing_with_k_and_several_components():
    moved = {rim: hub for hub in (6, 12) for rim in range(hub + 1, hub + 6)}
    (glue,) = rules.glue(value_of(WHEELS, k=7))
    assert glue == Glue((0, 6, 12), moved)
    assert [glue.undo(each) for each in [(0, 1, 2), (0, 13), (7, 8)]] == [
        [0, 1, 2],
        [12, 13],
        [7, 8],
    ]
    assert not any(rules.glue(value_of(WHEELS)))
    assert not any(rules.glue(value_of(WHEELS, problem=Problem.COVERING, k=9)))
    assert not any(rules.glue(value_of(plain(nx.wheel_graph(6)), k=7)))
    assert not any(rules.glue(value_of({}, k=7)))


@pytest.mark.parametrize("most", [pytest.param(6, marks=quick), 7])
def test_the_ordered_matching_is_as_documented(most):
    reasons = Counter()
    for network in atlas(most):
        if not brute.is_irreducible(network, "covering"):
            continue
        span, rows = brute.spans(network), ordered_matching(plain(network))
        owner = {frozenset(side): v for v, side in rows}
        order = [*owner.values()]
        assert sorted(order) == sorted(network) and all(
            side in span[v] for side, v in owner.items()
        )
        arcs = nx.DiGraph((v, owner[side]) for v in span for side in span[v] if side in owner)
        for i, v in enumerate(order):
            if span[v] - owner.keys():
                reasons["unmatched"] += 1
            elif {*arcs[v]} & {*order[:i]}:
                reasons["earlier"] += 1
            else:
                assert network.subgraph({v, *nx.descendants(arcs, v)}).edges
                reasons["adjacent"] += 1
    assert len(reasons) == 3
