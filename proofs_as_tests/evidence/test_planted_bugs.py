"""Realistic bugs, planted in the reference one at a time. Each must be caught."""

import ast
import inspect
import textwrap
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from itertools import chain
from types import CodeType

import pytest

from proofs_as_tests.evidence.controls import fails
from proofs_as_tests.evidence.soundness import is_exercised
from support import agreement
from support.corpus import atlas_pairs, planted
from trikernel.analysis import discharging, structure
from trikernel.analysis.ledger import OverdraftError
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.lemma import Moment
from trikernel.auditing.paper_lemmas import lemma
from trikernel.engine import labeled_crowns as crown
from trikernel.engine import rules, sites, steps
from trikernel.engine.instance import MutableInstance
from trikernel.paper.discharging import Ledger


@cache
def corpus():
    """Built before any bug is planted, since planting instances uses the rules."""
    choices = [(2, 3, 4, 6, 7, 8, 9), (2, 3, 4, 6, 7, 8), (2,), ()]
    grown = (planted(30, exhausted, most=14) for exhausted in choices)
    instances = chain(*grown, atlas_pairs(7, free_vertex=True))
    return [(it.graph, sorted(it.packing)) for it in instances]


# A detector takes an instance, and raises AssertionError or OverdraftError if it sees a fault.


def check_of(key):
    def detect(instance):
        assert Hypotheses(instance).obstacle(lemma(key)) or not fails(lemma(key), Moment(instance))

    return detect


def soundness_of(rule):
    return lambda instance: is_exercised(rule, instance)


def reading_of(compare):
    return lambda instance: len(instance.graph) > 10 or list(compare(instance))


@dataclass(frozen=True)
class Bug:
    name: str
    function: object
    right: str
    wrong: str
    caught_by: object


THEOREM = check_of("kernel-bound")
BUGS = [
    Bug(
        "Rule 1 says no to k = 0 for covering",
        rules.find_trivial_answer,
        "k < 0",
        "k <= 0",
        soundness_of(1),
    ),
    Bug(
        "Rule 2 deletes only vertices of degree below 2",
        rules.find_idle_vertex,
        "if idle",
        "if len(neighbors) < 2",
        reading_of(agreement.rule_2),
    ),
    Bug(
        "Rule 3 looks at one edge's triangles only",
        rules.find_lone_k4,
        "not has_other_spanner(graph, a, b, four)",
        "True",
        soundness_of(3),
    ),
    Bug("Rule 3 lowers k by 1 for covering too", steps.drop, "else 2", "else 1", soundness_of(3)),
    Bug(
        "Rule 4 grows E1 for one round",
        rules.find_split,
        "frontier.extend(joined)",
        "pass",
        check_of(4),
    ),
    Bug(
        "Rule 4 allows an empty part", rules.find_split, "len(part) ==", "len(part) >", check_of(5)
    ),
    Bug(
        "Rule 5 fires at |S| = k",
        rules.find_large_packing,
        "<= instance.k",
        "< instance.k",
        soundness_of(5),
    ),
    Bug(
        "Rule 6 wants vertex-disjoint triangles",
        rules.first_edge_disjoint,
        "> 4",
        "> 5",
        check_of(6),
    ),
    Bug(
        "Rule 7 takes triangles that share an edge",
        rules.first_edge_disjoint,
        "> 4",
        "> 3",
        soundness_of(7),
    ),
    Bug(
        "Rule 8 as printed reuses packed edges",
        MutableInstance.triangles_freed_by,
        "spanners(self.unpacked",
        "spanners(self.graph",
        soundness_of(8),
    ),
    Bug(
        "Rule 8 accepts as many vertices as before",
        rules.find_wider_pair,
        "> len(own)",
        ">= len(own)",
        check_of(5),
    ),
    Bug(
        "Rule 8 takes in vertices that are not free",
        rules.find_wider_pair,
        "v in instance.free",
        "v in instance.graph",
        reading_of(agreement.rule_8),
    ),
    Bug(
        "Rule 9 allows spans outside B",
        crown.crown_candidates,
        "all(side in heads",
        "any(side in heads",
        check_of(2),
    ),
    Bug(
        "Rule 9 stops the alternating search early",
        crown.find_crown,
        "lost.add(partner.pop(v))",
        "partner.pop(v)",
        check_of(2),
    ),
    Bug("Rule 9 lowers k by |C|", steps.drop, "crown.head", "crown.vertices", soundness_of(9)),
    Bug(
        "the sweep looks for Rule 8 nowhere",
        sites.rule_8_pairs,
        "len(at_opposite) > 1",
        "len(at_opposite) > 9",
        check_of(6),
    ),
    Bug(
        "every good triangle is excellent",
        structure.is_excellent,
        "not any(",
        "not all(",
        check_of(12),
    ),
    Bug(
        "V1 keeps the vertices of other triangles",
        structure.classify,
        " - vertices_of(pretty_good | bad)",
        "",
        reading_of(agreement.structure),
    ),
    Bug(
        "V1 keeps the ends of labeled edges",
        structure.classify,
        "(excellent) - ends",
        "(excellent)",
        check_of(10),
    ),
    Bug(
        "a Step 3 pair may have any second labeled edge",
        structure.step_3_pairs,
        "if edge(v, x) in structure.labeled",
        "if True",
        reading_of(agreement.structure),
    ),
    Bug(
        "Initialization funds excellent triangles too",
        discharging.initialize,
        "*structure.bad]",
        "*structure.bad, *structure.excellent]",
        THEOREM,
    ),
    Bug(
        "Step 2 serves V1 last",
        discharging.balance_components,
        "v not in structure",
        "v in structure",
        check_of(7),
    ),
    Bug(
        "Step 2 takes a vertex's last 1",
        discharging.balance_components,
        "values[v] - 1",
        "values[v]",
        check_of(7),
    ),
    Bug(
        "Step 3 runs for every pair",
        discharging.pay_from_pairs,
        "in_need.pop",
        "in_need.get",
        THEOREM,
    ),
    Bug(
        "Step 3 forgets the vertex at 0",
        discharging.pay_from_pairs,
        "pair.v), empty)",
        "pair.v), spanner)",
        check_of(9),
    ),
    Bug(
        "Step 3 forgets the spanner",
        discharging.pay_from_pairs,
        "pair.x), spanner)",
        "pair.x), empty)",
        check_of(11),
    ),
    Bug("a transfer takes nothing from its source", Ledger.transfer, "-= 1", "-= 0", THEOREM),
]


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
    except (AssertionError, OverdraftError):
        return True
    return False


@pytest.mark.parametrize("bug", BUGS, ids=lambda bug: bug.name)
def test_the_bug_is_caught(bug):
    pairs = corpus()
    with planted_in_place(bug):
        witness = next((pair for pair in pairs if is_caught(bug.caught_by, pair)), None)
    assert witness is not None
    assert not is_caught(bug.caught_by, witness)
