"""Past the small graphs: the walk, what it has bred, given graphs, and shrinking."""

import subprocess
import sys
from importlib.resources import files
from itertools import islice
from random import Random

import networkx as nx
import pytest

from proofs_as_tests.support import literal, specified
from tests.tools.search.false_claims import asked
from trikernel import refute_claim, refute_rule, structure
from trikernel.tools.search import bred
from trikernel.tools.search.exhausting import RULES_WITHOUT_K, Exhausted
from trikernel.tools.search.walk import Walk

ENOUGH_TIME = 600  # a search ends at its first counterexample, long before this


def assert_exactly(pair, applying, among=RULES_WITHOUT_K):
    graph = pair.to_networkx()
    assert literal.is_packing(graph, pair.packing) and literal.is_maximal(graph, pair.packing)
    assert {rule for rule in among if specified.applies(graph, pair.packing, rule)} == applying


@pytest.mark.parametrize("rules", [RULES_WITHOUT_K, (4, 8), (7,), (3, 9), ()])
def test_the_walk_exhausts_its_rules_by_the_specification(rules):
    steps = Walk(Exhausted(frozenset(rules)), Random(0)).steps()
    small = [pair for pair in islice(steps, 150) if pair and pair.size <= (10, 0)]
    assert len(small) > 15
    for pair in small:
        assert_exactly(pair, set(), rules)


def test_from_nothing_the_walk_finds_free_vertices_among_several_components():
    walk = Walk(Exhausted(), Random(0))
    steps = islice(walk.steps(), 5000)
    assert any(any(it.free and it.components > 1 for it in walk.corpus.kept) for _ in steps)


@pytest.mark.parametrize("every", [pytest.param(1, marks=pytest.mark.deep), 15])
def test_the_stored_pairs_list_the_rules_that_apply(every):
    for each in bred.bred(set())[::every]:
        if each.order <= 12:
            assert_exactly(each.pair, each.applying)
        elif not each.applying:  # too large to look for crowns by brute force
            assert specified.is_reduced(each.pair.to_networkx(), each.pair.packing)


@pytest.mark.deep
def test_the_command_breeds_pairs_like_the_stored_ones():
    lines = subprocess.check_output([sys.executable, "-m", bred.__name__], text=True).splitlines()
    stored = files("trikernel.tools.search").joinpath("bred.txt").read_text().splitlines()
    assert lines[0] == stored[0] and len(lines) > 0.8 * len(stored)


@pytest.mark.parametrize(
    "name",
    [
        "n <= 2.5|S| + 1",
        "|F| <= |S| / 2",
        "there is one triangle component",
        "the labeled edges are connected",
    ],
)
def test_a_claim_that_holds_on_small_graphs_is_refuted(name):
    report = refute_claim(asked(name), max_vertices=0, explore=ENOUGH_TIME)
    found = report.counterexample
    assert 7 < len(found.graph) <= 16 and not report
    assert specified.is_reduced(found.graph, found.packing)
    assert asked(name)(found.graph, found.packing) is False
    assert str(list(found.packing)) in found.reason


def test_theorem_1_is_refuted_without_rule_4():
    rules = (2, 3, 6, 7, 8, 9)
    found = refute_claim(
        lambda graph, packing: len(graph) <= 3 * len(packing),
        exhausted=rules,
        max_vertices=0,
        explore=ENOUGH_TIME,
    ).counterexample
    assert 3 * len(found.packing) < len(found.graph) <= 16
    assert not any(specified.applies(found.graph, found.packing, rule) for rule in rules)


def test_a_true_claim_ends_with_its_time_and_counts_what_it_saw():
    seen = []

    def claim(graph, packing):
        seen.append(bool(specified.free(graph, packing)))
        return True

    report = refute_claim(claim, max_vertices=3, explore=0.2)
    assert report.holds
    assert (report.cases, report.sampled) == (len(seen), len(seen) - 1)
    assert report.with_free_vertex == sum(seen)


@pytest.mark.parametrize("graph", [nx.karate_club_graph(), nx.les_miserables_graph()])
def test_a_given_graph_is_reduced_and_its_counterexample_shrunk(graph):
    report = refute_claim(lambda graph, packing: len(packing) < 4, max_vertices=0, graphs=[graph])
    found = report.counterexample
    assert len(found.packing) == 4 and len(found.graph) <= 8
    assert specified.is_reduced(found.graph, found.packing)


def test_a_small_given_graph_is_tried_with_each_packing():
    k5, seen = nx.complete_graph("abcde"), []
    refute_claim(lambda _, packing: seen.append(packing), max_vertices=0, graphs=iter([k5]))
    assert len(seen) == len(set(map(tuple, seen))) == 15  # a shared vertex, and a pairing


def test_a_claim_that_raises_on_a_smaller_graph_keeps_its_counterexample():
    def claim(graph, packing):
        return not packing[2]

    report = refute_claim(claim, max_vertices=0, graphs=[nx.complete_graph(7)])
    assert len(report.counterexample.packing) == 3


def drop_a_hub(graph):
    """Unsafe, and silent on graphs with fewer than nine vertices."""
    hubs = [v for v in graph if graph.degree(v) >= 8]
    return (nx.restricted_view(graph, hubs[:1], []), 0) if hubs else None


@pytest.mark.parametrize("problem", ["packing", "covering"])
@pytest.mark.parametrize("source", [{"explore": ENOUGH_TIME}, {"graphs": [nx.karate_club_graph()]}])
def test_a_rule_is_refuted_past_the_small_graphs(problem, source):
    found = refute_rule(drop_a_hub, problem, max_vertices=0, **source).counterexample
    assert (len(found.graph), found.graph.size(), found.packing) == (9, 9, None)
    assert literal.optimum(found.graph, problem) == 1


def test_a_given_graph_may_be_too_large_for_the_exhaustive_search():
    report = refute_rule(lambda graph: (graph, 0), max_vertices=0, graphs=[nx.complete_graph(13)])
    assert report.holds and report.cases == 1


def idle_edges(graph):
    return [side for side in graph.edges if not list(nx.common_neighbors(graph, *side))]


def idle_vertices(graph, packing=None):
    assert packing is not None
    return (graph.degree(v) == 0 for v in graph)


def test_rules_of_ones_own_can_stand_in_for_rule_2():
    def cases(*rules):
        return refute_claim(lambda *_: True, exhausted=rules, max_vertices=5).cases

    assert cases(2) == cases(idle_edges, idle_vertices) < cases(idle_edges) < cases()


def test_the_walk_keeps_to_a_rule_of_ones_own():
    def has_k4(graph):
        return any(len(clique) > 3 for clique in nx.find_cliques(graph))

    def claim(graph, packing):
        assert not has_k4(graph)
        return len(graph) < 8

    report = refute_claim(claim, exhausted=(2, has_k4), max_vertices=0, explore=ENOUGH_TIME)
    assert len(report.counterexample.graph) == 8 and not has_k4(report.counterexample.graph)


def test_a_check_counts_as_its_status_says():
    def lemma(number, **options):
        return refute_claim(lambda *pair: structure(*pair).check(number), max_vertices=6, **options)

    assert lemma(6).holds
    assert lemma(12).cases == 0  # V1' is empty in a reduced instance
    assert "Lemma 6" in lemma(6, exhausted=(3, 6)).counterexample.reason


def test_a_large_counterexample_is_not_spelled_out(monkeypatch):
    monkeypatch.setattr("trikernel.tools.search.shrinking.MOST_SECONDS", 0)
    triangles = nx.disjoint_union_all([nx.complete_graph(3)] * 200)
    report = refute_claim(lambda *_: False, max_vertices=0, graphs=[triangles])
    assert len(report.counterexample.packing) == 200 and len(str(report)) < 200


def test_a_rule_with_an_option_is_not_given_the_packing():
    def is_small(graph, limit=4):
        return len(graph) < limit

    found = refute_claim(lambda *_: False, exhausted=[is_small]).counterexample
    assert len(found.graph) == 4
