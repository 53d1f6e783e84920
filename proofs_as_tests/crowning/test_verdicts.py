"""Worked cases: all that each check says, where it holds and where one part of it fails."""

import networkx as nx
import pytest

from proofs_as_tests.crowning.controls import BOWTIES
from proofs_as_tests.support.cases import case, crown, enlarged, said, spelled, verdict
from proofs_as_tests.support.corpus import instance_of, plain
from trikernel.auditing.crown_claims import CHECKS
from trikernel.auditing.lemma import Moment
from trikernel.crowning.claims import counting, on_packings, safety, theorem_b
from trikernel.crowning.claims.best_packings import Packed
from trikernel.crowning.steps import Cap, drop
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import Problem
from trikernel.paper.steps import RemoveCrown

pytestmark = pytest.mark.mutation

# Wheels with the hub 0, under a packing that leaves 1 free.
FIVE = ("023 045", "01 12 34 15")
SEVEN = ("023 045 067", "01 12 34 56 17")
K4 = ("012", "03 13 23")


def step(number, packing, unpacked=""):
    instance, check = case(packing, unpacked), CHECKS.called(f"step {number}").source
    return [spelled(each) for each in check(Packed(instance.graph, instance.packing))]


def holds(number, *packed):
    return [each[0] for each in step(number, *packed)]


def of_network(name, network):
    return said(CHECKS.called(name), MutableInstance(plain(network)))


def test_idle():
    assert said(CHECKS.called("idle"), case("", "012 23")) == [
        verdict(True, "an idle edge", edges="23"),
        verdict(True, "an idle vertex", "3"),
    ]


def test_crown_checks_each_crown_that_the_search_finds():
    found = said(CHECKS.called("crown"), case("", "012 013 456 457"))
    assert {each[0] for each in found} == {True}
    assert {v for each in found for v in each[2]} == {2, 3, 6, 7}


def test_cap():
    k4, cap = case("", " ".join(K4)), Cap((0, 1, 2), 3)
    cases = [
        (k4, cap, True, "the optimum falls by 1", None),
        (enlarged(k4), cap, True, "a cap", safety.TOO_LARGE),
        (case("", "012 013 23 04 14"), cap, False, "this is not a cap", None),
        (case("", "013 123"), cap, False, "this is not a triangle", None),
        (case(*K4, problem=Problem.COVERING), cap, False, "a cap is safe for packing only", None),
    ]
    for instance, taken, truth, note, instead in cases:
        (found,) = CHECKS.called("cap").on_step(instance, taken)
        assert spelled(found) == verdict(truth, note, "3", "", "012", instead)
    assert said(CHECKS.called("cap"), case(*K4, problem=Problem.COVERING)) == []


@pytest.mark.parametrize(("fall", "truth"), [(0, False), (1, True), (2, False)])
def test_a_cap_must_lower_the_optimum_as_it_lowers_k(fall, truth):
    cap = Cap((0, 1, 2), 3)
    (found,) = safety.cap_safety(case(*K4).graph, Problem.PACKING, cap, (fall, 2))
    assert found.holds is truth is (fall == drop(cap, Problem.PACKING))


def test_search():
    search = CHECKS.called("search")
    crowns = [("2", "012"), ("3", "013"), ("23", "012"), ("23", "013")]
    either = [[verdict(True, "the crown found", C, "01", P)] for C, P in crowns]
    assert said(search, case("", "012 013")) in either
    assert said(search, case(*FIVE)) == [verdict(True, "no crown was found, and (c) holds")]
    assert said(search, case("")) == []


@pytest.mark.parametrize(
    ("unpacked", "found"),
    [
        ("012 3", crown("3", "", "")),  # no head
        ("012 013 23", crown("3", "01", "013")),  # not a crown
        ("012 034", crown("0", "12 34", "012 034")),  # not matched
    ],
)
def test_what_the_search_must_not_find(unpacked, found):
    (result,) = CHECKS.called("search").on_step(case("", unpacked), RemoveCrown(found))
    assert result.holds is False


def test_fact_0():
    fact, note = CHECKS.called("fact 0"), "the sets of this component"
    assert said(fact, case("", "012 3")) == [verdict(True, note, "012")]
    assert of_network("fact 0", nx.wheel_graph(10)) == [verdict(True, note, "0123456789")]
    assert of_network("fact 0", nx.wheel_graph(11)) == [
        verdict(True, note, "0123456789a", instead=counting.FEW)
    ]


def test_fact_0_fails_on_an_idle_edge():
    note = "its independent part has a larger surplus"
    assert said(CHECKS.called("fact 0"), case("", "01")) == [verdict(False, note, "01")]
    ((truth, _, worse, *_),) = said(CHECKS.called("fact 0"), case("", "012 23 34 456"))
    assert (truth, worse) == (False, [2, 3])  # no set of one degree shows it
    tailed = nx.lollipop_graph(9, 3)  # only the tail's vertices have degree below 4
    assert of_network("fact 0", tailed) == [verdict(False, note, "9ab")]
    assert of_network("fact 0", nx.cycle_graph(11)) == [verdict(False, note, "0123456789a")]


def test_theorem_a():
    need = "vertices need a covering optimum of"
    assert said(CHECKS.called("theorem a"), case(*K4)) == [
        verdict(True, f"4 {need} 2, and it is 2", "0123")
    ]
    assert said(CHECKS.called("theorem a"), case("012")) == [
        verdict(False, f"3 {need} 2, but it is only 1", "012")
    ]


def test_theorem_b():
    need = "vertices need a packing optimum of"
    assert said(CHECKS.called("theorem b"), case(*K4)) == [
        verdict(False, f"4 {need} 2, but it is only 1", "0123")
    ]
    assert said(CHECKS.called("theorem b"), case(*FIVE)) == [
        verdict(True, f"6 {need} 2, and 2 triangles are packed", "012345", "", "012 034")
    ]
    assert said(CHECKS.called("theorem b"), instance_of(BOWTIES))[0][:2] == (
        False,
        f"34 {need} 14, but it is only 13",
    )


def test_the_greedy_packing_starts_where_degrees_are_low():
    ears = case("", "012 013 124 025")  # in the order of their names, 012 would block the rest
    assert said(CHECKS.called("theorem a"), ears)[0][4] == [(0, 1, 3), (0, 2, 5), (1, 2, 4)]


def test_what_is_too_large_is_undecided(monkeypatch):
    wheel, everything = nx.wheel_graph(50), [*range(50)]
    assert [each[:3] for each in of_network("theorem a", wheel)] == [
        (None, "a component is too large for an exact optimum", everything)
    ]
    assert [each[:3] for each in of_network("step 1", wheel)] == [
        (None, on_packings.TOO_LARGE, everything)
    ]
    for most, expected in (5, [True] * 5), (4, [None]):  # the wheel has 5 largest packings
        monkeypatch.setattr(on_packings, "MOST_PACKINGS", most)
        assert [each[0] for each in said(CHECKS.called("step 4"), case(*FIVE))] == expected


def test_step_1_sees_every_largest_packing_and_the_others_only_the_best():
    graph = case("", "012 034 125")  # 012 034 leaves 5 free, and 125 034 leaves nothing
    assert [len(said(CHECKS.called(it), graph)) for it in ("step 1", "step 2")] == [1, 0]
    with_one_packing = case("", "012 3")
    assert [each[0] for each in said(CHECKS.called("step 1"), with_one_packing)] == [False]
    listings = [listing for _, listing in Moment(graph).listings]
    assert [*on_packings.on_packings(theorem_b.free_vertices, listings)] == []


def test_step_1():
    assert step(1, *FIVE) == [verdict(True, "a free vertex", "1", "", FIVE[0])]
    assert holds(1, *K4) == [True]
    assert holds(1, "012 034", "135") == [False]  # it spans an unpacked edge
    assert holds(1, "012 345", "06 16 36 46") == [False]  # it has neighbors in two components


def test_step_2():
    assert step(2, *FIVE) == [
        verdict(True, "a turn", "13", "02", FIVE[0]),
        verdict(True, "a turn", "14", "05", FIVE[0]),
    ]


def test_step_3():
    note = "labeled in one triangle"
    assert step(3, *FIVE) == [verdict(True, note, "", side, FIVE[0]) for side in ("02", "05")]
    assert step(3, "012", "03 13 04 24") == [
        verdict(False, "one triangle has 2 labeled edges", "", "01 02", "012")
    ]


def test_step_4():
    assert step(4, *FIVE) == [verdict(True, "a wheel", "012345", "", FIVE[0])]
    assert holds(4, FIVE[0] + " 267", FIVE[1]) == [False]  # 2 is not private
    assert holds(4, FIVE[0], FIVE[1] + " 16") == [False]  # the free 6 is adjacent to the rim
    assert holds(4, FIVE[0], FIVE[1] + " 06") == [True]  # but it may be to the hub
    assert holds(4, FIVE[0] + " 078 09a", FIVE[1] + " 06 67 89 6a") == [True, True]


def test_step_5():
    assert step(5, *SEVEN) == [
        verdict(True, "the set I", "13", "02", SEVEN[0]),
        verdict(True, "the set I", "16", "07", SEVEN[0]),
    ]
    assert step(5, *FIVE) == []
    assert holds(5, "012 045", "03 13 06 46") == [True]
    note = "these free vertices cannot each have an edge of their own"
    assert step(5, "012", "03 13 04 14") == [verdict(False, note, "34", "", "012")]


@pytest.mark.parametrize(
    ("packing", "unpacked"),
    [
        ("012 245", "03 13"),  # the partner 2 cannot be freed
        ("012 045", "03 13 06 46 25"),  # the partners 2 and 5 are adjacent
        ("012 456", "03 13 24 25"),  # the partner 2 spans an edge of another component
        ("023 045 078", "01 12 34 15 06 67 28"),  # the partner 8 spans an edge of a wheel
    ],
)
def test_step_5_fails(packing, unpacked):
    assert holds(5, packing, unpacked) == [False]


def test_step_6():
    note = "the edges that I spans"
    assert step(6, *SEVEN) == [
        verdict(True, note, "13", "02 04 07", SEVEN[0]),
        verdict(True, note, "16", "02 05 07", SEVEN[0]),
    ]
    assert holds(6, "012", "03 13 04 24") == [False]


def test_step_7():
    assert step(7, *FIVE) == [verdict(True, "x = 2, f0 = 1, f1 = 0", "012345", "", FIVE[0])]
    assert step(7, *SEVEN) == [verdict(True, "x = 3, f0 = 0, f1 = 1", "01234567", "", SEVEN[0])]
    assert step(7, "012") == []
    assert holds(7, "012 034", "05 15") == [False]  # y = 2 f1
    assert holds(7, "012 034 056 078", "09 0a") == [False]
    assert holds(7, "023 045 067 089", "01 12 34 15 0a") == [False]  # a wheel leaves y = 2


def test_step_8():
    note, packing = "x = {}, f0 = 0, f1 = 0", "012 034 567"
    assert step(8, packing, "45") == [
        verdict(True, note.format(2), "01234", "", packing),
        verdict(False, "2|X| = 6 is more than 5x = 5", "567", "", packing),
    ]
    assert step(8, *SEVEN) == []
    assert holds(8, "012 034 135 678", "09") == [False, False]  # y = 2 f1 + 1, yet 2|X| < 5x
    assert holds(8, "012 034 056 078 abc", "09") == [True, False]  # y = 2 f1 + 2, and 2|X| = 5x
