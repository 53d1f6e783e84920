"""One step of one rule. The expected steps come from brute force that does not use trikernel."""

import io
import json
from collections import Counter
from itertools import combinations, product

import networkx as nx
import pytest

from proofs_as_tests.support import literal
from tests.tools.conform.support import request
from trikernel import InputError, judge
from trikernel.paper.definitions import Problem
from trikernel.tools.certificates.records import record_of
from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.serve import serve
from trikernel.tools.conform.step import finding
from trikernel.tools.conform.step.asking import a_step, check_request
from trikernel.tools.conform.step.cases import questions_on, step_cases, stored
from trikernel.tools.conform.step.listing import all_steps
from trikernel.tools.conform.step.shrinking import shrink_step


def asking(rule, words, packing="", **fields):
    """Each word is a clique on a = 0, b = 1, and so on."""
    cliques = numbered(f"{words} {packing}")
    edges = sorted({pair for each in cliques for pair in combinations(sorted(each), 2)})
    return {**request(edges, k=9), "rule": rule, "packing": numbered(packing), **fields}


def numbered(words):
    return [[ord(letter) - ord("a") for letter in word] for word in words.split()]


def swap(rule, removed, added):
    return {"step": "swap", "rule": rule, "removed": numbered(removed), "added": numbered(added)}


def crown(vertices, head, witness):
    parts = {"head": numbered(head), "witness": numbered(witness)}
    return {"step": "crown", "vertices": numbered(vertices)[0], **parts}


def judged(asked, step):
    return judge(asked, {"id": "c1", "step": step}, expect="step")


def served(asked):
    [line] = serve(io.BytesIO(json.dumps(asked).encode()), expect="step")
    return json.loads(line)


def frozen(value):
    """A step in no order, and without the names of its fields."""
    if isinstance(value, dict):
        return tuple(frozen(it) for key, it in value.items() if key not in ("step", "rule"))
    return value if isinstance(value, int | str) else frozenset(map(frozen, value))


def by_brute_force(asked):
    graph = nx.empty_graph(asked.vertices)
    graph.add_edges_from(asked.edges)
    S, every, rule = literal.sets(asked.packing), literal.triangles_in(graph.edges), asked.rule
    if rule == 2:
        yield from ((it,) for it in literal.sets(graph.edges) - literal.edge_set(every))
        yield from ((v,) for v in set(graph).difference(*every))
    if rule == 3:
        for four in {a | b for a, b in combinations(every, 2) if len(a | b) == 4}:
            if [four > T for T in every if len(T & four) > 1] == [True] * 4:
                yield (four,)
    if rule == 4:
        yield from ((v, part, len(graph)) for v in graph for part in literal.rule_4(graph, v))
    for old in map(frozenset, combinations(S, min(rule - 5, 2)) if rule in (6, 7, 8) else ()):
        room = literal.triangles_in(literal.sets(graph.edges) - literal.edge_set(S - old))
        if rule == 8:
            yield from ((old, it) for it in literal.printed_rule_8(graph, S, old) if it <= room)
        for size in range(len(old) + 1, 3 * len(old) + 1) if rule != 8 else ():
            yield from (
                (old, frozenset(it)) for it in combinations(room, size) if literal.disjoint(it)
            )
    for C in literal.rule_9(graph, S) if rule == 9 else ():
        head = list(literal.spanned(graph, C))
        for serving in product(*([v for v in C if side | {v} in every] for side in head)):
            if len(set(serving)) == len(head):
                witness = (side | {v} for side, v in zip(head, serving, strict=True))
                yield C, frozenset(head), frozenset(witness)


@pytest.mark.parametrize("rule", [2, 3, 4, 6, 7, 8, 9])
def test_the_listed_steps_are_those_of_brute_force(rule):
    sample = [it for it in stored([rule]) if it.request.vertices <= 11][::12]
    for found in sample:
        listed = [frozen(record_of(step)) for step in all_steps(found.request)]
        assert Counter(listed) == Counter(by_brute_force(found.request)), found.request.id
        assert (found.kind == "near-miss") == (not listed)
    assert len(sample) > 3


@pytest.mark.parametrize("every", [13, pytest.param(1, marks=pytest.mark.deep)])
def test_every_case_may_be_asked_and_has_an_id_of_its_own(every):
    requests = [case.request for case in step_cases()]
    assert len({it.id for it in requests}) == len(requests)
    for each in requests[::every]:
        check_request(each)


def test_a_seed_changes_no_case_that_keeps_its_id():
    first, second = ({it.request.id: it for it in step_cases(seed, [3])} for seed in (0, 1))
    assert all(first[name] == second[name] for name in first.keys() & second.keys())
    assert len(first.keys() - second.keys()) > 100


@pytest.mark.deep
@pytest.mark.parametrize("rule", [2, 3, 4, 8])
def test_the_search_still_finds_every_kind_of_case(rule):
    assert {it.kind for it in finding.found_for(rule)} == {it.kind for it in stored([rule])}


BOOK = asking(9, "abd abe", "abc")
FAN = asking(9, "abf bcf", "abd bce")
WINDMILL = asking(4, "abc ade afg")
# Turning abc into abf leaves room for cde only if nobody holds cd and ce.
WIDER = asking(8, "abf cde", "abc ade")


@pytest.mark.parametrize(
    ("asked", "step"),
    [
        (asking(1, "", k=1), {"step": "decide", "rule": 1, "answer": "no"}),
        (asking(1, "abc", k=0, problem="covering"), None),
        (asking(2, "abc cd"), {"step": "delete-vertex", "vertex": 3}),
        (asking(3, "abcd abe"), None),
        (WINDMILL, {"step": "split", "vertex": 0, "part": [6, 1, 5, 2], "new_vertex": 7}),
        (asking(5, "", "abc", k=1), None),
        (asking(6, "abd bce acf", "abc"), swap(6, "cba", "fca abd bce")),
        (WIDER, swap(8, "abc ade", "cde abf")),
        (BOOK, crown("c", "ab", "abc")),
        (BOOK, crown("ed", "ba", "abe")),
    ],
)
def test_any_step_that_the_rule_allows_is_right(asked, step):
    assert judged(asked, step).holds
    assert judge(asked, served(asked), expect="step").holds


@pytest.mark.parametrize(
    ("asked", "step", "kind", "names"),
    [
        (WIDER, None, "missed-step", "{0, 1, 5}, {2, 3, 4}"),
        (WIDER, swap(7, "abc ade", "cde abf"), "wrong-step", "Rule 7"),
        (WIDER, {"step": "pack", "removed": [], "added": []}, "wrong-step", "Rule 8"),
        (
            asking(3, "abcd abe"),
            {"step": "delete-k4", "vertices": [0, 1, 2, 3]},
            "wrong-step",
            "4}",
        ),
        (asking(2, "abc"), {"step": "delete-vertex", "vertex": 10**30}, "wrong-step", "0" * 30),
        (FAN, crown("f", "ab bc", "abf bcf"), "wrong-step", "{1, 5}"),
        (BOOK, {"step": "crown", "vertices": [3]}, "malformed", '"head"'),
        (BOOK, False, "malformed", "false"),
    ],
)
def test_a_wrong_reply_is_told_where_it_is_wrong(asked, step, kind, names):
    judgment = judged(asked, step)
    assert judgment.kind == kind
    assert names in judgment.reason


def test_a_kernel_does_not_pass_for_no_step():
    assert judge(asking(2, "abc"), {"id": "c1", "answer": "no"}, expect="step").kind == "malformed"


def test_some_cases_allow_only_the_printed_rule_8_and_say_so():
    told = 0
    for found in stored([8]):
        if found.kind == "near-miss" and told < 3:
            asked = {**found.request.to_json(), "id": "c1"}
            graph, S = nx.Graph(asked["edges"]), literal.sets(asked["packing"])
            for old in combinations(S, 2):
                for new in literal.printed_rule_8(graph, S, old):
                    lists = {"removed": [*map(list, old)], "added": [*map(list, new)]}
                    assert "erratum 1" in judged(asked, {**swap(8, "", ""), **lists}).reason
                    told += 1
    assert told >= 3


def test_null_is_right_where_the_only_crowns_are_not_matched():
    misses = (it.request for it in stored([9]) if it.kind == "near-miss")
    asked = next(
        it
        for it in misses
        if literal.rule_9(nx.Graph(it.edges), literal.sets(it.packing), matched=False)
    )
    assert judged({**asked.to_json(), "id": "c1"}, None).holds


@pytest.mark.parametrize(
    ("asked", "names"),
    [
        (request(), '"rule"'),
        (asking(10, "abc"), '"rule"'),
        (asking(True, "abc"), '"rule"'),
        ({**request(), "rule": 2}, '"packing"'),
        (asking(4, "", "abc"), "empty"),
        (asking(6, "abc"), "not maximal"),
        (asking(6, "", "abc abd"), "{0, 1}"),
        ({**BOOK, "packing": [[2, 3, 4]]}, "{2, 3}"),
        (asking(2, "abc", k=0), "Rule 1"),
        (asking(3, "abc", vertices=4), "Rule 2"),
        ({**FAN, "k": 1}, "Rule 5"),
        ({**WIDER, "rule": 9}, "Rule 8"),
    ],
)
def test_a_request_that_the_paper_would_not_make_is_refused(asked, names):
    assert names in served(asked)["error"]
    with pytest.raises(InputError, match="bad request"):
        judged(asked, None)


def test_any_graph_gives_requests_for_each_rule():
    graphs = [nx.powerlaw_cluster_graph(40, 2 + seed % 2, 0.8, seed) for seed in range(12)]
    plain = [Request(f"g{i}", Problem.PACKING, 0, 40, (*it.edges,)) for i, it in enumerate(graphs)]
    asked = [case.request for case in questions_on(Case(it, "") for it in plain)]
    for each in asked:
        check_request(each)
    assert {it.rule for it in asked} == set(range(1, 10))
    assert {it.rule for it in asked if a_step(it)} >= {2, 4, 6, 8, 9}
    assert {it.request.rule for it in questions_on([Case(plain[0], "")], [6, 7])} == {6, 7}


@pytest.mark.parametrize(("rule", "fewest"), [(2, 1), (3, 4), (4, 5), (6, 5), (8, 6), (9, 4)])
def test_graph_and_packing_shrink_together(rule, fewest):
    """A program that always answers null. The fewest vertices are those of the step itself."""
    best = [case.request for case in step_cases(rules=[rule])][-1]
    assert best.vertices > 256

    def still_fails(attempt):
        nonlocal best
        check_request(attempt)
        best = attempt if (fails := a_step(attempt) is not None) else best
        return fails

    shrink_step(best, still_fails)
    assert fewest <= best.vertices <= fewest + 2
