"""Each clause of each of our claims can fail, and its failure is told from the others."""

from dataclasses import replace

import networkx as nx
import pytest

from proofs_as_tests.evidence.clauses import each_fails_differently
from proofs_as_tests.support.cases import case, crown, vertices
from proofs_as_tests.support.corpus import plain, triangles
from trikernel.crowning.claims import counting, safety, theorem_b, theorem_c, theorem_d
from trikernel.crowning.claims.best_packings import Packed, Wheel
from trikernel.crowning.claims.on_packings import Listing
from trikernel.crowning.claims.states import Turning
from trikernel.crowning.odd_crowns import OddCrown, State
from trikernel.crowning.steps import Cap
from trikernel.paper.definitions import Problem
from trikernel.paper.steps import DeleteEdge, DeleteVertex

pytestmark = pytest.mark.mutation

WHEEL, K4, K7 = plain(nx.wheel_graph(6)), plain(nx.complete_graph(4)), plain(nx.complete_graph(7))
WHEEL_CROWN = OddCrown(tuple(triangles("012 034")), (), (tuple(triangles("01 02 03 04 05")),))


def graph(text):
    return case("", text).graph


def test_idle():
    steps = DeleteEdge((0, 1)), DeleteVertex(0)
    each_fails_differently(*(safety.idle_safety(K4, step) for step in steps))


def test_cap():
    cap = Cap((0, 1, 2), 3)
    each_fails_differently(
        safety.cap_safety(K4, Problem.COVERING, cap, (1, 2)),
        safety.cap_safety(graph("013 123"), Problem.PACKING, cap, (1, 2)),
        safety.cap_safety(K7, Problem.PACKING, cap, (1, 2)),
        safety.cap_safety(K4, Problem.PACKING, cap, (0, 2)),
    )


def test_search(monkeypatch):
    monkeypatch.setattr(safety, "matched_crowns", lambda _: iter(()))
    each_fails_differently(
        safety.search_completeness(graph("012")),
        safety.is_what_the_search_seeks(graph("012 3"), crown("3", "", "")),
        safety.is_what_the_search_seeks(K4, crown("3", "01", "013")),
        safety.is_what_the_search_seeks(graph("012 034"), crown("0", "12 34", "012 034")),
    )


def test_fact_0_and_theorems_a_and_b():
    each_fails_differently(
        counting.independent_part(graph("01")),
        counting.covering_bound(graph("012"), lambda *_: 1),
        counting.packing_bound(K4, lambda *_: 1),
    )


def test_theorem_c(monkeypatch):
    none, some, failures = frozenset(), frozenset({(0, 1)}), []
    for ends in ({(none, 1), (some, 1)}, {(none, 1), (none, 2)}):
        monkeypatch.setattr(theorem_c, "ends", lambda *_, ends=ends: ends)
        failures.append([*theorem_c.canonical_core(K4)])
    each_fails_differently(*failures)


def packed(packing, unpacked=""):
    instance = case(packing, unpacked)
    return Packed(instance.graph, instance.packing)


RIM = "01 12 34 15"  # with 023 and 045 packed, a wheel of the free vertex 1
BREAKS_A_CLAUSE = {
    theorem_b.free_vertices: [("012 034", "135"), ("012 345", "06 16 36 46")],
    theorem_b.turning: [("012 245", "013")],
    theorem_b.one_labeled_edge: [("012", "013 024")],
    theorem_b.wheels: [
        ("023 045 267", RIM),
        ("023 045", f"{RIM} 06 26 56"),
        ("023 045", f"{RIM} 16"),
    ],
    theorem_b.partners: [
        ("012", "013 014"),
        ("012 034", "125 346"),
        ("012 245", "013"),
        ("012 045", "013 046 25"),
        ("012 456", "013 24 25"),
    ],
    theorem_b.one_edge_each: [("012", "013 024")],
    theorem_b.one_component: [("012", "013"), ("012 034 135 146", "07 08")],
    theorem_b.several_components: [("012 345", "23"), ("012 034 135 678", "09")],
}


@pytest.mark.parametrize("step", BREAKS_A_CLAUSE)
def test_the_steps_of_theorem_b(step):
    each_fails_differently(*(step(packed(*it)) for it in BREAKS_A_CLAUSE[step]))


def test_step_7_needs_two_triangles_for_each_wheel():
    it = packed("012 034 135", "06 07")
    vars(it)["wheels"] = {f: [Wheel(0, (f, 1, 2, 3, 4), ((0, 1, 2), (0, 3, 4)))] for f in (6, 7)}
    each_fails_differently(
        theorem_b.one_component(it),
        *(theorem_b.one_component(packed(*it)) for it in BREAKS_A_CLAUSE[theorem_b.one_component]),
    )


def test_odd_crown():
    each_fails_differently(
        theorem_d.odd_crown_safety(WHEEL, Problem.COVERING, WHEEL_CROWN, (2, 3)),
        theorem_d.odd_crown_safety(WHEEL, Problem.PACKING, replace(WHEEL_CROWN, rims=()), (2, 3)),
        theorem_d.odd_crown_safety(WHEEL, Problem.PACKING, WHEEL_CROWN, (1, 3)),
    )


def state(inside, hole):
    return State(frozenset(triangles(inside)), hole)


def turning(G, S, K, z, **forged):
    """Turns keep most clauses true by themselves, so those take forged states, heads or rims."""
    it = Turning(G, frozenset(triangles(S)), frozenset(vertices(K)), z)
    vars(it).update(forged)
    return it


def on_the_wheel(**forged):
    return turning(WHEEL, "012 034", "01234", 5, **forged)


def test_step_d1():
    no_states = [state("012 015", 3), state("015", 2), state("012 034", 1)]
    each_fails_differently(
        theorem_d.states(turning(graph("012 3"), "012", "012", None)),
        *(theorem_d.states(on_the_wheel(states=[it])) for it in no_states),
        theorem_d.states(turning(K7, "012 045 346", "012", 3, states=[state("013", 2)])),
    )


def test_step_d2():
    each_fails_differently(
        theorem_d.turns(on_the_wheel(states=[state("012 034 135", 5)], turns=lambda it: [it])),
        theorem_d.turns(on_the_wheel(states=[state("012 015", None)], turns=lambda it: [it])),
        theorem_d.turns(on_the_wheel(states=[state("012 034", None)], turns=lambda it: [it])),
    )


def test_steps_d3_and_d4():
    each_fails_differently(
        theorem_d.one_triangle(on_the_wheel(states=[state("012 034", 1)])),
        theorem_d.one_triangle(on_the_wheel(states=[state("012 034", 5)], C=frozenset({0, 5}))),
        theorem_d.no_triangle_of_holes(turning(K4, "012", "012", 3)),
    )


def test_step_d5():
    start, C = state("012 034", 5), frozenset(range(1, 6))
    forgeries = [
        {"rims": []},
        {"heads": [(0, 5)]},
        {"C": C, "states": [state("012 023", 5)]},
        {"C": C, "states": [start, state("012", 4)]},
        {"C": C, "states": [state("012", 5)]},
    ]
    each_fails_differently(*(theorem_d.heads_and_rims(on_the_wheel(**it)) for it in forgeries))


def test_steps_d6_and_d7(monkeypatch):
    failures = [[*theorem_d.odd_rims(on_the_wheel(rims=[(0, frozenset({1, 2}))]))]]
    for chase in (lambda h, T, U: [T], lambda h, T, U: [state("", U.hole)]):
        monkeypatch.setattr(theorem_d, "chase", chase)
        failures.append([*theorem_d.the_chase(on_the_wheel())])
    each_fails_differently(*failures)


def test_step_d8(monkeypatch):
    failures = []
    for change in ({"rims": ()}, {"rims": (), "heads": ((0, 1), (0, 3))}):
        found = replace(WHEEL_CROWN, **change)
        monkeypatch.setattr(theorem_d, "crown_on", lambda *_, found=found: found)
        failures.append([*theorem_d.the_odd_crown(on_the_wheel())])
    each_fails_differently(*failures)


def test_theorem_d(monkeypatch):
    packings = [frozenset(triangles(it)) for it in ("012 015", "012")]
    failures = []
    for found in (None, replace(WHEEL_CROWN, rims=()), *packings):
        monkeypatch.setattr(theorem_d, "search", lambda *_, found=found: found)
        failures.append([*theorem_d.odd_crown_bound(Listing(WHEEL, [], []))])
    each_fails_differently(*failures)
