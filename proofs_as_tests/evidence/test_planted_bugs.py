"""Realistic bugs in the specification, planted one at a time. Each must be caught.

They misread the paper in ways that a mutation of one operator does not. The bugs that an engine
might have are in tests/engine/test_wrong_steps.py.
"""

import ast
import inspect
import textwrap
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from itertools import chain
from types import CodeType

import pytest

from proofs_as_tests.support.cases import case
from proofs_as_tests.support.corpus import atlas_pairs, planted
from trikernel.auditing.exhaustive_search import optimum
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.lemma import Moment
from trikernel.auditing.paper_lemmas import CHECKS
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import copy_of
from trikernel.paper import crowns, discharging, rules, steps
from trikernel.paper.definitions import Problem, is_packing, vertices_of


@cache
def corpus():
    """Built before any bug is planted, since planting instances uses the rules."""
    choices = [(2, 3, 4, 6, 7, 8, 9), (2, 3, 4, 6, 7, 8), (2,), ()]
    grown = (planted(30, exhausted, most=14) for exhausted in choices)
    instances = chain(*grown, atlas_pairs(7, free_vertex=True))
    return [(it.graph, sorted(it.packing)) for it in instances]


# A detector takes an instance, and raises AssertionError if it sees a fault.


def check_of(key):
    def detect(instance):
        if not Hypotheses(instance).obstacle(CHECKS.called(key)):
            assert all(it.holds is not False for it in CHECKS.called(key).check(Moment(instance)))

    return detect


def soundness_of(rule):
    """Each step lowers k as it lowers the optimum."""

    def detect(instance):
        for problem in Problem:
            before = replace(instance.snapshot(), problem=problem, k=0)
            for step in rules.RULES[rule](before):
                left = steps.after(before, step)
                best, rest = (optimum(copy_of(it.G), problem) for it in (before, left))
                assert left.k == rest - best

    return detect


def rule_8_widens(instance):
    before = instance.snapshot()
    for step in rules.wider_pair(before):
        S = steps.after(before, step).S
        assert is_packing(before.G, S) and len(S) == len(before.S)
        assert len(vertices_of(S)) > len(vertices_of(before.S))


# No lemma's check sees the next two bugs in the corpus, so a worked case must.


def v1_by_hand(_):
    """2 is the tip of the excellent triangle 012, which keeps it out of V1 only if 245 is there."""
    assert {2} == Moment(case("012", "013")).structure.V1
    assert set() == Moment(case("012 245", "013")).structure.V1


def pairs_by_hand(_):
    """The edge 23 makes no further pair, since 04 is not labeled."""
    structure = Moment(case("012 034", "23 24 015 035")).structure
    assert set(discharging.step_3_pairs(structure)) == {(0, 1, 2, 3, 4), (0, 3, 4, 1, 2)}


@dataclass(frozen=True)
class Bug:
    function: object
    right: str
    wrong: str
    caught_by: object


THEOREM = check_of("kernel-bound")
BUGS = {
    "Rule 3 looks at one edge's triangles only": Bug(
        rules.lone_k4, " and is_alone", "", soundness_of(3)
    ),
    "Rule 3 lowers k by 1 for covering too": Bug(steps.drop, "else 2", "else 1", soundness_of(3)),
    "Rule 8 as printed reuses packed edges": Bug(
        rules.wider_pair, "R | edges_in(old)", "instance.E", rule_8_widens
    ),
    "Rule 8 takes in vertices that are not free": Bug(
        rules.wider_pair, "F | vertices_of(old)", "instance.V", rule_8_widens
    ),
    "Rule 9 allows spans outside B": Bug(crowns.candidates, "H <= B", "H & B", check_of(2)),
    "Rule 9 stops the alternating search early": Bug(
        crowns.crown_left_by, "[partner[v] for v in spanned_by[side]]", "()", check_of(2)
    ),
    "Rule 9 lowers k by |C|": Bug(steps.drop, "crown.head", "crown.vertices", soundness_of(9)),
    "every good triangle is excellent": Bug(
        discharging.structure_of, "if is_pretty_good(T)", "if False", check_of(12)
    ),
    "V1 keeps the vertices of other triangles": Bug(
        discharging.structure_of, " - vertices_of(S2) - vertices_of(S3)", "", v1_by_hand
    ),
    "V1 keeps the ends of labeled edges": Bug(
        discharging.structure_of, "(S1) - vertices_of(L)", "(S1)", check_of(10)
    ),
    "a Step 3 pair may have any second edge": Bug(
        discharging.step_3_pairs, "x) in s.L", "x) in s.instance.E", pairs_by_hand
    ),
    "the initialization funds excellent triangles too": Bug(
        discharging.initialization, "in s.S3:", "in s.S3 | s.S1:", THEOREM
    ),
    "Step 2 serves V1 last": Bug(
        discharging.step_2,
        "sorted(unpaid & s.V1) + sorted(unpaid - s.V1)",
        "sorted(unpaid - s.V1) + sorted(unpaid & s.V1)",
        check_of(7),
    ),
    "Step 2 takes a vertex's last 1": Bug(
        discharging.step_2, "value[v] - 1", "value[v]", check_of(7)
    ),
    "Step 3 runs for every pair": Bug(discharging.step_3, "s.C[v] in seen", "False", THEOREM),
    "Step 3 forgets the vertex at 0": Bug(discharging.step_3, "min(unpaid)", "v", check_of(9)),
    "Step 3 forgets the spanner": Bug(discharging.step_3, "min(free_spanners)", "v", check_of(11)),
    "a transfer takes nothing from its source": Bug(discharging.discharge, "-= 1", "-= 0", THEOREM),
}


@contextmanager
def planted_in_place(bug):
    """Swap the function's code, so that every module that has imported it gets the bug."""
    source = textwrap.dedent(inspect.getsource(bug.function))
    assert source.count(bug.right) == 1, "the code has changed: plant this bug again"
    module = compile(ast.parse(source.replace(bug.right, bug.wrong)), "<planted>", "exec")
    original, name = bug.function.__code__, bug.function.__name__
    bug.function.__code__ = next(
        it for it in module.co_consts if isinstance(it, CodeType) and it.co_name == name
    )
    try:
        yield
    finally:
        bug.function.__code__ = original


def is_caught(detector, pair):
    try:
        detector(MutableInstance(*pair))
    except AssertionError:
        return True
    return False


@pytest.mark.parametrize("bug", BUGS.values(), ids=BUGS)
def test_the_bug_is_caught(bug):
    pairs = corpus()
    with planted_in_place(bug):
        witness = next((pair for pair in pairs if is_caught(bug.caught_by, pair)), None)
    assert witness is not None
    assert not is_caught(bug.caught_by, witness)
