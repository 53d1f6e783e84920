"""Each rule's steps, and what they leave, on cases worked by hand."""

from dataclasses import replace

import pytest

from proofs_as_tests.support.cases import case, crown
from proofs_as_tests.support.corpus import triangles
from trikernel.paper import rules
from trikernel.paper.definitions import Problem, edge, is_triangle, triangle
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Swap,
    after,
)

pytestmark = pytest.mark.mutation
K4 = "012 013 23"


def given(packing, unpacked="", **question):
    return case(packing, unpacked, **question).snapshot()


def steps(rule, *instance, **question):
    return list(rules.RULES[rule](given(*instance, **question)))


def swap(rule, removed, added):
    return Swap(rule, tuple(triangles(removed)), tuple(triangles(added)))


def test_the_two_questions():
    assert [Problem.PACKING.is_yes(2, k) for k in (1, 2, 3)] == [True, True, False]
    assert [Problem.COVERING.is_yes(2, k) for k in (1, 2, 3)] == [False, True, True]


def test_an_edge_or_a_triangle_has_one_spelling():
    assert (edge(2, 1), edge(1, 2), triangle(2, 0, 1)) == ((1, 2), (1, 2), (0, 1, 2))
    assert not is_triangle(given("123").G, (0, 1, 2))


@pytest.mark.parametrize(
    ("problem", "graph", "answers"),
    [
        (Problem.PACKING, "", ["yes", "yes", "no"]),
        (Problem.PACKING, "012", ["yes", "yes", None]),
        (Problem.COVERING, "", ["no", "yes", "yes"]),
        (Problem.COVERING, "012", ["no", None, None]),
    ],
)
def test_rule_1(problem, graph, answers):
    for k, answer in zip((-1, 0, 1, None), (*answers, None), strict=True):
        assert steps(1, graph, problem=problem, k=k) == ([Decide(1, answer)] if answer else [])


def test_rule_2():
    assert steps(2, "012", "23 4") == [DeleteEdge((2, 3)), DeleteVertex(3), DeleteVertex(4)]
    start = given("012", "23 4", k=1)
    assert after(start, DeleteEdge((2, 3))) == given("012", "3 4", k=1)
    assert after(start, DeleteVertex(3)) == given("012", "4", k=1)


def test_rule_3():
    assert set(steps(3, "", f"{K4} 345")) == {DeleteK4((0, 1, 2, 3))}
    assert steps(3, "", f"{K4} 234") == steps(3, "", "012 013") == []
    for problem, k in ((Problem.PACKING, 4), (Problem.COVERING, 3)):
        left = after(given("012 345", K4, problem=problem, k=5), DeleteK4((0, 1, 2, 3)))
        assert left == given("345", "0 1 2", problem=problem, k=k)


def test_rule_4():
    assert steps(4, "012 034") == [Split(0, (1, 2), 5), Split(0, (3, 4), 5)]
    assert after(given("012 034", k=2), Split(0, (1, 2), 5)) == given("125 034", k=2)


@pytest.mark.parametrize(
    ("problem", "answer"), [(Problem.PACKING, "yes"), (Problem.COVERING, "no")]
)
def test_rule_5(problem, answer):
    assert [steps(5, "012", problem=problem, k=k) for k in (0, 1, None)] == [
        [Decide(5, answer)],
        [],
        [],
    ]


def test_the_greedy_method_adds_only_triangles_of_r():
    assert list(rules.make_maximal(given("012", "013 456 457 789"))) == [
        Pack((), ((4, 5, 6), (7, 8, 9)))
    ]
    assert not list(rules.make_maximal(given("012", "013")))


def test_rule_6():
    assert steps(6, "012", "013 024") == [swap(6, "012", "013 024")]
    assert steps(6, "012 456", "013") == []
    left = after(given("012 567", "013 024"), swap(6, "012", "013 024"))
    assert left == given("013 024 567", "12")


def test_rule_7():
    assert steps(7, "012 034", "24 015 036") == [swap(7, "012 034", "015 024 036")]
    assert steps(7, "012 345 678") == []


def test_rule_8():
    assert steps(8, "012 034", "125") == [swap(8, "012 034", "034 125")]
    assert steps(8, "012 034", "015") == []  # no wider
    assert steps(8, "012 034 567", "125") == []  # 5 is not free


def test_rule_8_takes_no_edge_from_a_third_triangle():
    assert swap(8, "035 046", "034 156") not in steps(8, "035 046 256", "34 15 16")


def test_rule_9():
    (step,) = steps(9, "012 456", "013")
    assert step == RemoveCrown(crown("23", "01", "012"))
    assert after(given("012 456", "013", k=3), step) == given("456", "0 1", k=2)
    assert steps(9, "012", "013 023") == []


def test_the_lowest_rule_goes_first_and_s_is_maximal_before_rule_5():
    def run(*instance, **question):
        return [step.rule for step, _ in rules.run(given(*instance, **question))]

    assert run("", "012 034 5", k=1) == [2, 4, None, 5]
    assert run("012", "013 024 125", k=9)[:2] == [6, None]
    assert run("012", "345", k=0, problem=Problem.COVERING) == [None, 5]


def test_s_is_packed_afresh_after_a_crown():
    run = list(rules.run(given("012 456", "013")))
    assert [step for step, _ in run[1:]] == [
        Pack(((4, 5, 6),), ()),
        DeleteVertex(0),
        DeleteVertex(1),
        Pack((), ((4, 5, 6),)),
    ]
    assert run[-1][1] == given("456")


def test_any_greedy_method_will_do():
    def last_first(instance):
        if not instance.S and instance.E:
            yield Pack((), ((0, 1, 3),))

    start = given("", "012 013")
    assert next(rules.run(start, last_first))[1] == replace(start, S={(0, 1, 3)})
