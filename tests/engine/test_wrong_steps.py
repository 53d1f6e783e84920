"""Bugs that an engine might have, as wrong steps and schedules. Each must be caught."""

from dataclasses import replace

import networkx as nx
import pytest

from proofs_as_tests.support.agreement import agreed_run
from proofs_as_tests.support.cases import case, crown
from proofs_as_tests.support.corpus import network_of, plain, triangles
from trikernel import audit
from trikernel.auditing.methods import METHODS
from trikernel.crowning.steps import BOUND, Cap, Glue
from trikernel.engine.method_names import Method
from trikernel.paper import rules
from trikernel.paper.definitions import Problem
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Swap,
)

PAPER, CROWN = METHODS[Method.PAPER], METHODS[Method.CROWN]
COVERING, K4, WHEEL = Problem.COVERING, "012 013 23", "012 023 034 045 015"


def swap(rule, removed, added):
    return Swap(rule, tuple(triangles(removed)), tuple(triangles(added)))


def removal(*parts):
    return RemoveCrown(crown(*parts))


# By name: the method, an instance, and the step that the bug takes on it.
SEEN_BY_THE_AUDIT = {
    "Rule 1 says no to k = 0 for covering": (
        PAPER,
        case("", problem=COVERING, k=0),
        Decide(1, "no"),
    ),
    "Rule 4 grows E1 for one round": (PAPER, case("", WHEEL), Split(0, (1, 2, 5), 6)),
    "Rule 4 allows an empty part": (PAPER, case("", "012"), Split(0, (1, 2), 3)),
    "Rule 5 fires at |S| = k": (PAPER, case("012", problem=COVERING, k=1), Decide(5, "no")),
    "Rule 8 accepts as many vertices as before": (
        PAPER,
        case("012 456", "013"),
        swap(8, "012 456", "013 456"),
    ),
    "Rule 8 takes in a vertex that is not free": (
        PAPER,
        case("012 034 567", "125"),
        swap(8, "012 034", "034 125"),
    ),
    "Rule 9 leaves out an edge that C spans": (PAPER, case("012", K4), removal("3", "01", "013")),
    "Rule 9 gives two edges one triangle": (
        PAPER,
        case("012 034", "015 035"),
        removal("5", "01 03", "015"),
    ),
    "the packing is given up without a crown": (PAPER, case("012"), Pack(((0, 1, 2),), ())),
    "idle deletes an edge of a triangle": (CROWN, case("", "012"), DeleteEdge((0, 1))),
    "split cuts a triangle": (CROWN, case("", "012"), Split(0, (1,), 3)),
    "a crown is not matched": (CROWN, case("", "012 034"), removal("0", "12 34", "012 034")),
    "cap overlooks a second spanner": (CROWN, case("", f"{K4} 014"), Cap((0, 1, 2), 3)),
    "cap is used for covering": (CROWN, case("", K4, problem=COVERING), Cap((0, 1, 2), 3)),
    "the bound does not wait for the rules": (CROWN, case("", K4, k=2), Decide(BOUND, "yes")),
    "the bound is off by one": (CROWN, case("", WHEEL, k=3), Decide(BOUND, "yes")),
    "glue does not wait for the rules": (
        CROWN,
        case("", "012 345", k=9),
        Glue((0, 3), {4: 3, 5: 3}),
    ),
}
# No lemma or claim speaks of these steps.
OTHERS = {
    "Rule 2 deletes a vertex of degree 2": (PAPER, case("", "012"), DeleteVertex(2)),
    "Rule 3 looks at one edge's triangles only": (
        PAPER,
        case("", f"{K4} 234"),
        DeleteK4((0, 1, 2, 3)),
    ),
    "Rule 7 takes triangles that share an edge": (
        PAPER,
        case("012 456", "013"),
        swap(7, "012 456", "012 013 456"),
    ),
    "Rule 8 as printed reuses a packed edge": (
        PAPER,
        case("012 034 136", "135 24"),
        swap(8, "012 034", "024 135"),
    ),
    "Rule 9 takes a crown whose head is not labeled": (
        PAPER,
        case("012"),
        removal("2", "01", "012"),
    ),
    "the greedy method packs an edge twice": (PAPER, case("012", "013"), Pack((), ((0, 1, 3),))),
    "the crown method uses Rule 3": (CROWN, case("", K4), DeleteK4((0, 1, 2, 3))),
}
WRONG_STEPS = SEEN_BY_THE_AUDIT | OTHERS


def plant(monkeypatch, method, instance, step):
    """The schedule packs S and takes the wrong step. From there on it is right."""
    right = method.schedules["sweep"]

    def schedule(now, order):
        if instance.packing:
            yield Pack((), tuple(sorted(instance.packing)))
        yield step
        yield from right(now, order)

    monkeypatch.setitem(method.schedules, "sweep", schedule)


@pytest.mark.parametrize(("method", "instance", "step"), WRONG_STEPS.values(), ids=WRONG_STEPS)
def test_the_specification_refuses_a_wrong_step(method, instance, step, monkeypatch):
    asked = (method, instance.graph, instance.problem, instance.k)
    agreed_run(*asked)
    plant(monkeypatch, method, instance, step)
    with pytest.raises(AssertionError) as refusal:
        agreed_run(*asked)
    assert str(refusal.value).startswith(f"{step} is not allowed")


@pytest.mark.parametrize("name", SEEN_BY_THE_AUDIT)
def test_the_audit_fails_on_a_wrong_step(name, monkeypatch):
    method, instance, step = SEEN_BY_THE_AUDIT[name]
    asked = (network_of(instance.graph), instance.k, instance.problem)
    assert not audit(*asked, method=method.name).failed
    plant(monkeypatch, method, instance, step)
    assert audit(*asked, method=method.name).failed


@pytest.mark.parametrize(
    ("rule", "instance"),
    [
        (2, case("012", "3")),
        (3, case("012", K4)),
        (4, case("012 034")),
        (6, case("012", "013 024")),
        (7, case("012 034", "24 015 036")),
        (8, case("012 034", "23 24 015")),
        (9, case("012", "013")),
    ],
)
def test_a_schedule_that_overlooks_a_rule_is_caught_whichever_lemma_is_asked_for(
    rule, instance, monkeypatch
):
    def up_to_that_rule(now, order):
        yield Pack((), tuple(sorted(instance.packing)))
        assert rules.next_step(now.snapshot()).rule == rule

    monkeypatch.setitem(PAPER.schedules, "sweep", up_to_that_rule)
    with pytest.raises(AssertionError, match="not reduced"):
        agreed_run(PAPER, instance.graph)
    report = audit(network_of(instance.graph), lemma=1)
    assert (report.holds, report.checks[0].status) == (False, "skipped")
    assert f"Rule {rule}" in report.fault["note"]


def test_a_crown_method_that_stops_early_is_caught():
    idle = replace(CROWN, schedules={"sweep": lambda *_: iter(())})
    for graph, k in (case("", K4).graph, None), (plain(nx.wheel_graph(6)), 1):
        with pytest.raises(AssertionError, match="not reduced"):
            agreed_run(idle, graph, k=k)


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_a_step_that_leaves_another_instance_is_caught(method):
    def lowering_k_twice(now, order):
        for step in method.schedules["sweep"](now, order):
            yield step
            now.k -= isinstance(step, RemoveCrown)

    faulty = replace(method, schedules={"sweep": lowering_k_twice})
    with pytest.raises(AssertionError, match="left another instance"):
        agreed_run(faulty, case("", "012 013").graph, k=5)
