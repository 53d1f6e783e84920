"""`still_applies` finds a step just where the specification has one, and that step is allowed."""

from collections import Counter
from itertools import chain, islice, product

import networkx as nx
import pytest

from proofs_as_tests.support.agreement import paper_allows
from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import atlas_pairs, plain, planted
from trikernel.engine.instance import MutableInstance
from trikernel.engine.matching import maximum_matching
from trikernel.engine.mutable_graph import graph_from
from trikernel.engine.sites import still_applies
from trikernel.paper.crowns import candidates, crown_left_by, is_crown
from trikernel.paper.definitions import Problem, edges
from trikernel.paper.rules import RULES


def outcomes(instances, rules=(2, 3, 4, 6, 7, 8, 9)):
    """How often each rule applied, and how often it did not."""
    counts = Counter()
    for instance in instances:
        value = instance.snapshot()
        for rule in rules:
            step = still_applies(instance, rule)
            assert bool(step) == any(RULES[rule](value)), (rule, value)
            assert not step or (step.rule == rule and paper_allows(value, step)), (step, value)
            counts[rule, bool(step)] += 1
    return [counts[each] for each in product(rules, (True, False))]


def test_on_small_pairs_and_planted_ones():
    small = chain(atlas_pairs(6), islice(atlas_pairs(7), 0, None, 13))
    assert min(outcomes(chain(small, planted(100, (2,), most=13), planted(60)))) >= 50


@pytest.mark.deep
def test_on_every_pair_up_to_7_vertices():
    assert min(outcomes(chain(atlas_pairs(7), planted(200)))) >= 50


def test_rules_1_and_5():
    asked = product([("",), ("", "0"), ("012",), ("012 034",)], Problem, [None, *range(-2, 4)])
    assert all(outcomes((case(*it, problem=p, k=k) for it, p, k in asked), (1, 5)))


def test_a_thick_book_hides_no_swap():
    """The engine looks at only a few of the many pages on one edge."""
    pages = " ".join(f"01{page}" for page in "abcdefghijklmnopqrstuvw")
    books = [case("012 034", f"{pages} {more}") for more in ("", "23 24", "24 035", "12z")]
    for seed, it in enumerate(planted(12, (2,), most=8)):
        for side in sorted(it.packed_on)[seed % 3 :][:1]:
            graph = graph_from([*edges(it.graph), *product(side, range(100, 125))])
            books.append(MutableInstance(graph, it.packing))
    assert all(outcomes(books, (6, 7, 8)))


@pytest.mark.parametrize("direction", [1, -1])
def test_a_long_augmenting_path_hits_no_recursion_limit(direction):
    n = 5000
    heads = [(0, i) for i in range(1, n + 1)]
    crown_vertices = range(n + 1, 2 * n + 1)[::direction]
    spans = [(v, u) for i, v in enumerate(crown_vertices, 1) for u in (0, i, min(i + 1, n))]
    graph = graph_from(heads + spans)
    spans = candidates(graph, set(crown_vertices), set(heads))
    crown = crown_left_by(spans, maximum_matching(spans))
    assert len(crown.head) == n
    assert is_crown(graph, crown)


def test_an_instance_works_on_its_own_copy():
    graph = plain(nx.complete_graph(3))
    MutableInstance(graph, [(0, 1, 2)]).delete_vertex(0)
    assert graph == {0: {1, 2}, 1: {0, 2}, 2: {0, 1}}
