"""`objection` against the specification's own lists of steps, on whole instances."""

from itertools import combinations
from random import Random

import pytest

from trikernel.auditing.allowed import objection
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper import rules
from trikernel.paper.crowns import Crown, is_matched_crown_inside
from trikernel.paper.definitions import Problem, span, triangles, vertices_of
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    RemoveCrown,
    Split,
    Swap,
)


def instances(count):
    for seed in range(count):
        random = Random(seed)
        n, density = random.randint(5, 8), random.choice([0.45, 0.6])
        pairs = [it for it in combinations(range(n), 2) if random.random() < density]
        graph = graph_from(pairs, range(n))
        offered = list(triangles(graph))
        random.shuffle(offered)
        problem, k = random.choice(list(Problem)), random.choice([None, -1, 0, 1, 2, 9])
        yield MutableInstance(graph, rules.greedy_packing(offered), problem, k), random


def subsets(items, sizes):
    return [it for size in sizes for it in combinations(sorted(items), size)]


def candidates(whole, random):
    """Steps of every kind, right and wrong, each with whether it is allowed."""
    G, all_triangles = whole.G, list(triangles(whole.G))
    listed = {step for number in (1, 2, 3, 5, 6, 7, 8) for step in rules.RULES[number](whole)}
    steps = [Decide(rule, answer) for rule in (1, 5) for answer in ("yes", "no")]
    steps += [*map(DeleteVertex, range(9)), *map(DeleteEdge, subsets(range(9), [2]))]
    steps += map(DeleteK4, subsets(G, [4]))
    for rule, old, new in (6, 1, 2), (7, 2, 3), (8, 2, 2), (6, 2, 3), (7, 1, 2), (8, 1, 2):
        trades = [(a, b) for a in subsets(whole.S, [old]) for b in subsets(all_triangles, [new])]
        steps += [Swap(rule, *it) for it in random.sample(trades, min(len(trades), 15))]
    yield from ((step, step in listed) for step in [*steps, *listed])
    for part in subsets(G[0], range(len(G[0]) + 1)):
        rest = G[0] - set(part)
        apart = not any(w in G[u] for u in part for w in rest)
        yield Split(0, part, whole.spare), bool(part and rest and apart)
        yield Split(0, part, whole.spare + 1), False
    L = rules.labeled_edges(whole)
    for C in subsets(G, [0, 1, 2]):
        H = tuple(sorted(span(G, C)))
        through = [it for it in all_triangles if set(it) & set(C)]
        for P in subsets(through, [len(H)] if len(H) < 3 else []):
            crown = Crown(C, H, P)
            yield RemoveCrown(crown), is_matched_crown_inside(G, crown, whole.V - vertices_of(L), L)


def test_a_step_is_allowed_exactly_when_the_specification_has_it_and_a_refusal_says_why():
    seen = set()
    for instance, random in instances(120):
        for step, is_allowed in candidates(instance.snapshot(), random):
            found = objection(instance, step)
            assert (found is None) == is_allowed, (instance.snapshot(), step)
            assert is_allowed or "no such step" not in found.in_words()
            seen.add((step.rule, is_allowed))
    assert seen == {(rule, it) for rule in range(1, 10) for it in (True, False)}


def instance_of(*cliques, packing):
    return MutableInstance(graph_from(e for it in cliques for e in combinations(it, 2)), packing)


SUN = [(0, 1, 3), (0, 2, 4), (1, 2, 5)]


def test_a_larger_trade_is_allowed_in_any_order():
    sun = instance_of(*SUN, packing=[(0, 1, 2)])
    assert objection(sun, Swap(6, ((0, 1, 2),), tuple(SUN[::-1]))) is None


@pytest.mark.parametrize("extra", [(0, 1, 2), (3, 4, 5), (6, 7, 8)])
def test_every_triangle_of_a_larger_trade_must_fit(extra):
    sun = instance_of(*SUN, (6, 7, 8), packing=[(0, 1, 2), (6, 7, 8)])
    assert objection(sun, Swap(6, ((0, 1, 2),), (*SUN, extra)))


def test_a_trade_that_only_the_printed_rule_8_allows_is_told_of_the_erratum():
    packing = [(0, 1, 2), (0, 3, 4), (2, 3, 6)]
    instance = instance_of(*packing, (0, 1, 5), (2, 3, 4), packing=packing)
    words = objection(instance, Swap(8, tuple(packing[:2]), ((0, 1, 5), (2, 3, 4)))).in_words()
    assert "erratum 1" in words
    assert "{2, 3} from {2, 3, 6}" in words
