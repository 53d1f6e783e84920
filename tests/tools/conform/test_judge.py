from itertools import combinations
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.tools.conform.support import TRIANGLE, request
from trikernel import InputError, judge
from trikernel.tools.conform import judge_optima


def cliques(words):
    found = (combinations(sorted(ord(c) - ord("a") for c in word), 2) for word in words.split())
    return [list(pair) for pair in sorted({pair for each in found for pair in each})]


def complete(n):
    return [list(pair) for pair in combinations(range(n), 2)]


def hard(n):
    """K_n less a seeded third of its edges, so that Mantel's bound is far from tight."""
    source = Random(0)
    return [pair for pair in complete(n) if source.random() < 0.65]


def kernel(edges=TRIANGLE, k=1, **fields):
    size = request(edges)["vertices"]
    return {"id": "c1", "kernel": {"vertices": size, "edges": edges, "k": k, **fields}}


@pytest.mark.parametrize(
    "reply",
    [
        {"id": "c1", "answer": "yes"},
        {"id": "c1", "answer": "yes", "kernel": None, "seconds": 0.1},
        kernel(),
        kernel(packing=None),
        kernel([[2, 1], [0, 2], [1, 0]], packing=[[2, 0, 1]], origin=["a", "b", "c"]),
        kernel(((0, 1), (0, 2), (1, 2))),
        kernel([], k=0),
    ],
)
def test_right_replies(reply):
    judgment = judge(request(), reply)
    assert judgment
    assert judgment.reason is None


@pytest.mark.parametrize(
    ("reply", "kind", "words"),
    [
        (None, "malformed", "must be an object"),
        ({"answer": "yes"}, "malformed", '"id" is missing'),
        ({"id": "c2", "answer": "yes"}, "malformed", '"id" must be "c1"'),
        ({"id": "c1"}, "malformed", "neither"),
        ({**kernel(), "answer": "yes"}, "malformed", "both"),
        ({"id": "c1", "answer": True}, "malformed", "not true"),
        ({"id": "c1", "answer": "YES"}, "malformed", 'not "YES"'),
        ({"id": "c1", "error": "\x1b[2J"}, "malformed", r'"\u001b[2J"'),
        ({"id": "c1", "kernel": []}, "malformed", "must be an object"),
        (kernel(k=True), "malformed", '"k" must be an integer'),
        (kernel(k=1.0), "malformed", '"k" must be an integer'),
        (kernel(k={1}), "malformed", "a Python set"),
        (kernel(vertices=-1), "malformed", "negative"),
        (kernel(vertices=2), "malformed", "out of range"),
        (kernel([[0, 1], [0, 2], [-1, 2]]), "malformed", "out of range"),
        (kernel([[0, True], [0, 2], [1, 2]]), "malformed", "2 integers"),
        (kernel([[0, 1, 2]]), "malformed", "2 integers"),
        (kernel([*TRIANGLE, [1, 1]]), "malformed", "loop"),
        (kernel([*TRIANGLE, [1, 0]]), "malformed", "twice"),
        (kernel(packing=[[0, 1, 1]]), "malformed", "repeats a vertex"),
        (kernel(packing=[[0, 1, 2], [2, 1, 0]]), "malformed", "twice"),
        (kernel(packing={}), "malformed", "must be a list"),
        ({"id": "c1", "answer": "no"}, "answer", "size 1"),
        (kernel(cliques("abc def"), k=2), "parameter", "k' = 2"),
        (kernel([], k=-1), "size", "negative"),
        (kernel(vertices=4), "size", "3k' = 3"),
        (kernel(vertices=10**5000), "size", "3k' = 3"),
        (kernel([[0, 1]]), "equivalence", "size 0"),
        (kernel(packing=[]), "not-reduced", "not maximal"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_wrong_replies(reply, kind, words):
    judgment = judge(request(), reply)
    assert not judgment
    assert judgment.kind == kind
    assert words in judgment.reason


def test_an_integer_id_is_not_matched_by_true():
    assert judge(request(id=1), {"id": 1, "answer": "yes"})
    assert not judge(request(id=1), {"id": True, "answer": "yes"})


@pytest.mark.parametrize(
    ("words", "k", "packing", "reason"),
    [
        ("", 0, [], "Rule 1"),
        ("abc cd", 9, [[0, 1, 2]], "Rule 2"),
        ("abcd", 9, [[0, 1, 2]], "Rule 3"),
        ("abc ade", 9, [[0, 1, 2], [0, 3, 4]], "Rule 4"),
        (
            "abc acd ade abe bcf cdf def bef",
            3,
            [[0, 1, 2], [0, 3, 4], [2, 3, 5], [1, 4, 5]],
            "Rule 5",
        ),
        ("abc abd bce", 9, [[0, 1, 2]], "Rule 6"),
        ("abc ade acd bcf deg", 9, [[0, 1, 2], [0, 3, 4]], "Rule 7"),
        ("abc ade abd bcf", 9, [[0, 1, 2], [0, 3, 4]], "Rule 8"),
        ("abc abd", 9, [[0, 1, 2]], "Rule 9"),
        ("abc abd", 9, [[0, 2, 3]], "no triangle"),
        ("abc abd", 9, [[0, 1, 2], [0, 1, 3]], "{0, 1}"),
    ],
)
def test_a_packing_claims_that_no_rule_applies(words, k, packing, reason):
    edges = cliques(words)
    assert judge(request(edges, k), kernel(edges, k))
    assert reason in judge(request(edges, k), kernel(edges, k, packing=packing)).reason


def test_a_huge_vertex_count_is_never_allocated():
    asked = request(k=10**15)
    assert judge(asked, kernel(k=10**15, vertices=10**15))
    reply = kernel(k=10**15, vertices=10**15, packing=[[0, 1, 2]])
    assert "vertex 3" in judge(asked, reply).reason


@pytest.fixture
def hurried(monkeypatch):
    monkeypatch.setattr(judge_optima, "SECONDS", 0.2)
    yield
    for cache in (judge_optima._of_small, judge_optima._of_large):
        cache.cache_clear()


@pytest.mark.parametrize(("n", "words"), [(60, "too hard"), (150, "too large")])
def test_a_kernel_that_cannot_be_solved_is_not_accepted(n, words, hurried):
    """For hard(60), k lies well between every lower bound and any covering that is found."""
    judgment = judge(request(k=479, problem="covering"), kernel(hard(n), 479))
    assert judgment.kind == "undecided"
    assert words in judgment.reason


def test_a_bad_packing_is_found_even_in_a_kernel_that_cannot_be_solved(hurried):
    reply = kernel(hard(60), 479, packing=[[0, 1, 2], [0, 1, 3]])
    assert judge(request(k=479, problem="covering"), reply).kind == "packing"


def test_a_kernel_that_cannot_be_solved_is_accepted_for_its_core(hurried):
    book = [[63, 64], *([u, v] for u in (63, 64) for v in (65, 66, 67))]
    asked = request(hard(60) + book, 480, "covering")
    assert judge(asked, kernel([[u + 7, v + 7] for u, v in hard(60)], 479))
    with pytest.raises(InputError, match="differ by 1"):
        judge(asked, kernel(hard(60), 480))


@pytest.mark.parametrize(("problem", "optimum"), [("packing", 150), ("covering", 151)])
def test_a_large_graph_is_judged(problem, optimum):
    """On a wheel the problems are matching and vertex cover of its rim, here of 301 vertices."""
    wheel = [[v, w] for v in range(301) for w in ((v + 1) % 301, 301)]
    fan = [each for each in wheel if each != [0, 301]]
    asked = request(wheel, optimum, problem)
    assert judge(asked, {"id": "c1", "answer": "yes"})
    assert judge(asked, {"id": "c1", "answer": "no"}).kind == "answer"
    assert judge(asked, kernel([[301 - u, 301 - v] for u, v in wheel], optimum))
    k = 151 if problem == "packing" else 150  # The fan's optimum is 150 for both.
    assert judge(request(wheel, k, problem), kernel(fan, k - (problem == "packing"))).kind == (
        "equivalence"
    )


@pytest.mark.parametrize(
    ("problem", "k", "most", "formula"),
    [("covering", 3, 6, "2k' = 6"), ("packing", 3, 7, "5k'/2 = 7"), ("packing", 2, 5, "5k'/2 = 5")],
)
def test_the_crown_method_has_its_own_bounds(problem, k, most, formula):
    asked = request(k=k, problem=problem)
    assert judge(asked, kernel(k=k, vertices=most), method="crown")
    assert judge(asked, kernel(k=k, vertices=most + 1))
    assert formula in judge(asked, kernel(k=k, vertices=most + 1), method="crown").reason
    with pytest.raises(InputError, match="fast"):
        judge(asked, kernel(), method="fast")


def test_greedy_bounds_refute_a_dense_kernel():
    assert judge(request(k=100), kernel(complete(60), 100)).kind == "equivalence"


def test_mantels_bound_settles_a_clique(hurried):
    for k, answer in [(379, "no"), (380, "yes")]:
        assert judge(request(complete(40), k, "covering"), {"id": "c1", "answer": answer})


def test_the_solver_stops_at_its_time_limit(hurried):
    bounds = judge_optima.best_bounds(tuple(map(tuple, hard(60))), judge_optima.Problem.COVERING)
    assert bounds.lower < 479 < bounds.upper


@pytest.mark.parametrize(("problem", "yes", "no"), [("packing", 7, 8), ("covering", 9, 8)])
def test_k7_by_the_fano_plane_and_mantels_theorem(problem, yes, no):
    assert judge(request(complete(7), yes, problem), {"id": "c1", "answer": "yes"})
    assert judge(request(complete(7), no, problem), {"id": "c1", "answer": "no"})


@pytest.mark.parametrize(
    "bad", [request(k="1"), request(vertices=2), request(hard(60), 479, "covering")]
)
def test_a_request_that_cannot_be_judged_is_an_error(bad, hurried):
    with pytest.raises(InputError, match="request"):
        judge(bad, {"id": "c1", "answer": "yes"})


JSON = st.recursive(
    st.none() | st.booleans() | st.integers(-1, 3) | st.floats() | st.text(max_size=2),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=1), inner),
    max_leaves=8,
)


@settings(derandomize=True, database=None, deadline=None)
@given(st.sampled_from(["vertices", "edges", "k", "packing"]), JSON)
def test_any_value_in_any_field_gets_a_judgment(field, value):
    reply = kernel()
    reply["kernel"][field] = value
    judgment = judge(request(), reply)
    assert judgment or judgment.reason.isprintable()
