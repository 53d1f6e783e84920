"""`refute_rule` and `refute_claim`."""

import subprocess
import sys
from collections import Counter

import networkx as nx
import numpy as np
import pytest

from proofs_as_tests.support import literal, specified
from proofs_as_tests.support.corpus import atlas, network_of
from trikernel import InputError, refute_claim, refute_rule
from trikernel.paper.lemmas import Verdict
from trikernel.tools.search.small_graphs import all_graphs, with_one_more_vertex


def take_a_triangle(graph):
    for each in sorted(map(sorted, literal.triangles_in(graph.edges))):
        graph.remove_edges_from(map(tuple, literal.sides(each)))
        return graph, 1
    return None


@pytest.mark.parametrize("problem", ["packing", "covering"])
def test_an_unsafe_rule_fails_on_a_smallest_graph(problem):
    def is_wrong(graph):
        result = take_a_triangle(graph.copy())
        return result and literal.optimum(graph, problem) != literal.optimum(result[0], problem) + 1

    found = refute_rule(take_a_triangle, problem).counterexample
    assert is_wrong(found.graph)  # so it is not the graph that the rule changed
    assert len(found.graph) == min(len(each) for each in atlas(6) if is_wrong(each))
    assert nx.utils.graphs_equal(nx.from_graph6_bytes(found.graph6.encode()), found.graph)


def test_a_safe_rule_counts_the_graphs_it_applies_to():
    def rename(graph):
        return (nx.relabel_nodes(graph, str), 0) if graph.size() == 3 else None

    report = refute_rule(rename, max_vertices=5)
    assert (report.cases, report.counterexample) == (1 + 3 + 4, None)  # on 3, 4 and 5 vertices
    assert "Cases: 8." in str(report) and "explore" in str(report)


def test_a_claim_sees_each_reduced_pair():
    """The figures are those of the census table, from an independent program."""
    seen = Counter()

    def bound(graph, packing):
        seen[len(graph)] += nx.is_connected(graph)
        return len(graph) <= 3 * len(packing)

    report = refute_claim(bound)
    assert (report.counterexample, +seen) == (None, {3: 1, 5: 26, 6: 100, 7: 1053})
    assert report.with_free_vertex == 8 and "free vertex: 8" in str(report)


@pytest.mark.parametrize("exhausted", [(), (9,), (2, 7), (3, 4, 6), (1, 5, 8)])
def test_exactly_the_named_rules_are_exhausted(exhausted):
    rules = set(exhausted) - {1, 5}
    expected = sum(
        not any(specified.applies(graph, packing, rule) for rule in rules)
        for graph in atlas(5)[1:]
        for packing in literal.maximal_packings(graph)
    )
    report = refute_claim(literal.is_maximal, exhausted=iter(exhausted), max_vertices=5)
    assert (report.cases, report.counterexample) == (expected, None)


def test_a_false_claim_comes_with_its_packing():
    found = refute_claim(lambda graph, packing: not specified.free(graph, packing)).counterexample
    assert len(found.graph) == 6
    assert specified.is_reduced(found.graph, found.packing)
    assert specified.free(found.graph, found.packing)


def test_a_claim_may_change_what_it_is_given():
    def destroy(graph, packing):
        graph.clear(), packing.clear()
        return False

    found = refute_claim(destroy).counterexample
    assert (found.graph.size(), found.packing) == (3, ((0, 1, 2),))


def test_a_report_with_no_case_says_so():
    for report in (
        refute_rule(lambda graph: None),
        refute_claim(lambda graph, packing: None, max_vertices=4),
        refute_claim(lambda graph, packing: False, max_vertices=2),
    ):
        assert (report.cases, report.counterexample) == (0, None)
        assert str(report).startswith("Nothing was tested")


def yields_true_and_returns_false():
    yield True
    return False


@pytest.mark.parametrize(
    ("says", "refuted", "holds"),
    [
        (lambda: Verdict(False, "no"), True, False),
        (lambda: Verdict(True, "yes"), False, True),
        (lambda: Verdict(None, "too large"), False, False),
        (lambda: np.False_, True, False),
        (lambda: np.True_, False, True),
        (lambda: (Verdict(it, "") for it in (True, None, False)), True, False),
        (lambda: (Verdict(it, "") for it in (True, None)), False, False),
        (lambda: (it for it in (True, None)), False, True),
        (lambda: map(bool, (1, 0)), True, False),
        (lambda: iter(()), False, False),
        (lambda: all([Verdict(False, "no")]), True, False),
        (yields_true_and_returns_false, True, False),
    ],
)
def test_what_a_claim_says_is_taken_for_what_it_means(says, refuted, holds):
    report = refute_claim(lambda *_: says(), max_vertices=3)
    assert (report.counterexample is not None, bool(report)) == (refuted, holds)
    assert str(report).startswith("No counterexample") == holds


@pytest.mark.parametrize(
    "said", ["false", (False, "why"), [False], [], 2, len, iter([[False]]), Verdict("no", "")]
)
def test_a_claim_that_gives_no_truth_value_is_refused(said):
    with pytest.raises(InputError, match=r"must return or yield .* Bw "):
        refute_claim(lambda *_: said)


@pytest.mark.parametrize("said", [Verdict(False, "no"), False, True, iter([(nx.Graph(), 0)])])
def test_a_rule_that_gives_no_graph_is_refused(said):
    with pytest.raises(InputError, match="must return None or"):
        refute_rule(lambda _: said)


def test_an_exception_in_a_generator_names_the_graph():
    with pytest.raises(InputError, match=r"claim raised IndexError.* Bw "):
        refute_claim(lambda graph, packing: (packing[1] for _ in graph))


def test_an_exception_names_the_graph():
    with pytest.raises(
        InputError, match=r"rule raised ZeroDivisionError.* A_ .*\(0, 1\)"
    ) as raised:
        refute_rule(lambda graph: (graph, 0 // (graph.size() - 1)))
    assert isinstance(raised.value.__cause__, ZeroDivisionError)
    with pytest.raises(InputError, match=r"claim raised IndexError.* Bw .*packing \[\(0, 1, 2\)\]"):
        refute_claim(lambda graph, packing: packing[1])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: refute_rule(lambda graph: graph), "must return None or .* on the graph @"),
        (lambda: refute_rule(lambda graph: (graph, 0.5)), "must return None or"),
        (lambda: refute_rule(lambda graph: (0, graph)), "must return None or"),
        (lambda: refute_rule(None), "rule must be a function"),
        (lambda: refute_rule(print, "both"), "problem must be"),
        (lambda: refute_rule(print, max_vertices=-1), "max_vertices must be"),
        (lambda: refute_claim(print, max_vertices="7"), "max_vertices must be"),
        (lambda: refute_claim(print, exhausted=(2, 10)), "rule numbers from 1 to 9"),
        (lambda: refute_claim(print, exhausted=2), "rule numbers from 1 to 9"),
        (lambda: refute_claim(print, exhausted=[lambda graph, packing: 0]), "but gave 0 on"),
        (lambda: refute_claim(print, exhausted=[lambda graph: graph[9]]), "rule raised KeyError"),
        (lambda: refute_claim(print, explore=-1), "explore must be"),
        (lambda: refute_claim(print, explore=True), "explore must be"),
        (lambda: refute_rule(print, explore=None), "explore must be"),
        (lambda: refute_rule(print, seed="1"), "seed must be"),
        (lambda: refute_rule(print, graphs=nx.karate_club_graph()), "list of graphs"),
        (lambda: refute_rule(print, graphs="example:karate"), "list of graphs"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_growing_by_a_vertex_gives_each_graph_once():
    """The counts are those of OEIS A000088."""
    level = [()]
    for n, count in enumerate([2, 4, 11, 34, 156, 1044], 1):
        level = with_one_more_vertex(level, n)
        assert len(level) == count


@pytest.mark.deep
def test_the_search_goes_on_past_the_atlas():
    assert Counter(map(len, all_graphs(8)))[8] == 12346
    found = refute_rule(lambda graph: (graph, len(graph) // 8), max_vertices=20).counterexample
    assert nx.is_isomorphic(found.graph, network_of({v: set() for v in range(8)}))


def test_the_plain_install_is_enough():
    extras = {"hypothesis", "crosshair", "pytest", "dask"}
    code = (
        "import sys, trikernel; trikernel.refute_claim(print, max_vertices=2); print(*sys.modules)"
    )
    assert extras.isdisjoint(
        subprocess.check_output([sys.executable, "-c", code], text=True).split()
    )
