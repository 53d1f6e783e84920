"""An ending is true exactly when the specification's rule offers its step.

Three readings are compared: the rule, the real instance's answer, and the formula that z3 gets.
"""

from itertools import combinations, product
from random import Random

import numpy as np
import pytest
import z3

from proofs_as_tests.printed.instances import Tables, by_order, drawn, small
from trikernel.paper import rules
from trikernel.paper.definitions import is_packing, triangles
from trikernel.paper.proofs.endings import IdleEdge, LoneK4, SplitOff, StillPacking, Trade
from trikernel.paper.proofs.known_graph import KnownGraph
from trikernel.paper.steps import DeleteEdge
from trikernel.tools.prove import facts


def in_threes(vertices):
    return tuple(zip(*[iter(vertices)] * 3, strict=True))


def as_sets(parts):
    return sorted(tuple(sorted(each)) for each in parts)


def flat(*parts):
    return tuple(v for part in parts for T in part for v in T)


class Reading:
    """One kind of ending, at a tuple of `size` vertices."""

    def formula(self, vertices):
        return facts.claimed_by(self.ending(vertices))

    def answer(self, g, vertices):
        return g.allows(self.ending(vertices))

    def candidates(self, s, random):
        return self.offered(s)

    def judge(self, s):
        offered = set(map(self.spelled, self.offered(s)))
        return lambda vertices: self.spelled(vertices) in offered

    def spelled(self, vertices):
        return tuple(sorted(vertices))


class Rule2(Reading):
    size, ending = 2, IdleEdge

    def offered(self, s):
        return [it.edge for it in rules.in_no_triangle(s.instance) if isinstance(it, DeleteEdge)]


class Rule3(Reading):
    size, ending = 4, LoneK4

    def offered(self, s):
        return [step.vertices for step in rules.lone_k4(s.instance)]

    def candidates(self, s, random):
        return list(combinations(range(min(6, len(s.instance.V))), 4)) + self.offered(s)


class Rule4(Reading):
    size = 1

    def ending(self, vertices):
        return SplitOff(*vertices)

    def offered(self, s):
        """The parts that the rule offers make up the neighbors in C(v), and are not all."""
        found = []
        for v, C in s.C.items():
            parts = [set(step.part) for step in rules.splits_at(s.instance, v)]
            inside = set().union(*(part for part in parts if part <= C))
            if inside == s.instance.G[v] & C != s.instance.G[v]:
                found.append((v,))
        return found

    def candidates(self, s, random):
        return [(v,) for v in s.instance.V]


class Swap(Reading):
    def __init__(self, rule, removed, added):
        self.rule, self.removed, self.added, self.size = rule, removed, added, 3 * (removed + added)

    def halves(self, vertices):
        return in_threes(vertices)[: self.removed], in_threes(vertices)[self.removed :]

    def ending(self, vertices):
        return Trade(*self.halves(vertices))

    def spelled(self, vertices):
        return flat(*map(as_sets, self.halves(vertices)))

    def offered(self, s):
        if self.rule is None:
            return [flat(new) for new in rules.packings(rules.unpacked_edges(s.instance), 1)]
        return [flat(step.removed, step.added) for step in rules.RULES[self.rule](s.instance)]

    def candidates(self, s, random):
        olds = combinations(sorted(s.instance.S), self.removed)
        some = list(triangles(s.instance.G))[:12]
        trades = [flat(*each) for each in product(olds, combinations(some, self.added))]
        return self.offered(s) + random.sample(trades, min(len(trades), 25))


class Repacking(Swap):
    def ending(self, vertices):
        return StillPacking(*self.halves(vertices))

    def judge(self, s):
        def is_still_a_packing(vertices):
            old, new = map(as_sets, self.halves(vertices))
            return is_packing(s.instance.G, [*(s.instance.S - set(old)), *new])

        return is_still_a_packing


class PrintedRule8(Swap):
    def formula(self, vertices):
        return facts.is_wider_pair(*self.halves(vertices))

    def answer(self, g, vertices):
        return g.is_wider_pair(*self.halves(vertices))

    def judge(self, s):
        def is_allowed(vertices):
            old, new = map(as_sets, self.halves(vertices))
            allowed = s.F.union(*old)
            induced = {side for side in s.instance.E if allowed.issuperset(side)}
            return (
                len(s.instance.S.intersection(old)) == 2
                and len(set(flat(new))) > len(set(flat(old)))
                and tuple(new) in rules.packings(induced, 2)
            )

        return is_allowed


READINGS = {
    "rule 2": Rule2(),
    "rule 3": Rule3(),
    "rule 4": Rule4(),
    "not maximal": Swap(None, 0, 1),
    "rule 6": Swap(6, 1, 2),
    "rule 7": Swap(7, 2, 3),
    "rule 8": Swap(8, 2, 2),
    "rule 8 as printed": PrintedRule8(8, 2, 2),
    "still a packing": Repacking(8, 2, 2),
}


def near(vertices, n, random):
    """These vertices, and the same with one of them changed."""
    changed = list(vertices)
    changed[random.randrange(len(changed))] = random.randrange(n)
    return tuple(vertices), tuple(changed)


@pytest.fixture(scope="module", params=[12, pytest.param(1, marks=pytest.mark.deep)])
def groups(request):
    instances = [*small()[:: request.param], *drawn()[: 360 // request.param]]
    return [(group, Tables(group)) for group in by_order(instances)]


@pytest.mark.parametrize("reading", READINGS.values(), ids=READINGS)
def test_the_three_readings_agree(groups, reading):
    random, seen = Random(0), set()
    names = tuple(z3.Const(f"x{i}", facts.VERTEX) for i in range(reading.size))
    formula = reading.formula(names)
    for group, tables in groups:
        rows, places, expected = [], [], []
        for row, s in enumerate(group):
            g, is_offered = KnownGraph(s), reading.judge(s)
            for candidate in reading.candidates(s, random):
                for vertices in near(candidate, tables.n, random):
                    expected.append(is_offered(vertices))
                    assert reading.answer(g, vertices) == expected[-1], (s.instance, vertices)
                    rows.append(row)
                    places.append(vertices)
        if rows:
            constants = dict(zip(map(str, names), np.transpose(places), strict=True))
            assert tables.value(formula, rows, constants).tolist() == expected
        seen.update(expected)
    assert seen == {True, False}


@pytest.mark.parametrize("removed, added", [(0, 0), (0, 2), (1, 0), (1, 1), (2, 1), (3, 4)])
def test_a_trade_of_any_other_shape_is_false(removed, added):
    T = (facts.a, facts.b, facts.c)
    assert z3.is_false(facts.claimed_by(Trade((T,) * removed, (T,) * added)))
