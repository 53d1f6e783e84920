"""What `--expect` asks of a reply, and what a report says of a failure."""

import io
import json
import os
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from proofs_as_tests.support.command import invoke
from tests.tools.conform.support import ROOT, TRIKERNEL, conform, planted, request, script
from tests.tools.conform.test_judge import cliques, complete, hard, kernel
from trikernel import InputError, judge
from trikernel.interface.cli import conform as command
from trikernel.tools.conform.serve import serve
from trikernel.tools.solve import integer_program

ONE_RULE = [sys.executable, ROOT / "docs/candidate/one_rule.py"]
K5_AND_MORE = cliques("abcde efg efh gi")  # Its core is the K5, with offset 1.
K5 = complete(5)


def changing(change):
    """A program that sends each graph back, after this statement."""
    return script(f"""
for line in sys.stdin:
    asked = json.loads(line)
    {change}
    print(json.dumps({{"id": asked["id"], "kernel": asked}}), flush=True)""")


def core(edges, offset):
    return {"id": "c1", "core": edges, "offset": offset}


@pytest.mark.parametrize(
    ("reply", "kind"),
    [
        ({"id": "c1", "answer": "yes"}, None),
        ({"id": "c1", "answer": "no"}, "answer"),
        (kernel(K5_AND_MORE, 3, vertices=99, packing=[]), None),
        (kernel(K5, 2), None),
        (kernel(K5, 3), "equivalence"),
        (kernel(K5, None, offset=1), None),
        (kernel(K5, None, offset=2), "equivalence"),  # though k' = 1 would keep the answer
        (kernel(K5, 3, offset=1), "equivalence"),
        (kernel(K5, None), "malformed"),
        (kernel(K5, None, offset=True), "malformed"),
    ],
)
def test_safe_asks_only_for_equivalence(reply, kind):
    judgment = judge(request(K5_AND_MORE, 3), reply, expect="safe")
    assert (judgment.kind, judgment.holds, bool(judgment)) == (kind, not kind, not kind)


@pytest.mark.parametrize(
    ("reply", "kind", "words"),
    [
        (core([pair[::-1] for pair in K5[::-1]], 1), None, []),
        (core(K5, 2), "equivalence", ["1, not 2"]),
        (core([*K5, [6, 8]], 1), "core", ["{6, 8} should have gone", "Rule 2"]),
        (core(cliques("abcde efg efh"), 0), "core", ["{4, 5}", "gone", "crown"]),
        (core(cliques("abcde efg efh"), 1), "equivalence", ["gone", "not equivalent"]),
        (core(K5[1:], 1), "core", ["{0, 1} should have stayed"]),
        (core([], 1), "equivalence", ["should have stayed"]),
        (core([*K5, [0, 8]], 1), "core", ["{0, 8} cannot"]),
        (core([[0, 9]], 1), "malformed", ["out of range"]),
        ({"id": "c1", "answer": "yes"}, "malformed", ['"core"']),
    ],
)
def test_a_wrong_core_is_told_which_edges(reply, kind, words):
    judgment = judge(request(K5_AND_MORE), reply, expect="core")
    assert judgment.kind == kind
    assert all(each in judgment.reason for each in words)


def test_the_move_that_is_left_is_in_the_requests_numbers():
    edges = cliques("abcde efgh")  # The K4 is lone only once e is split.
    reason = judge(request(edges, problem="covering"), core(edges, 0), expect="core").reason
    assert "K4 on {" in reason and sorted(reason.split("K4 on {")[1][:10:3]) == list("4567")


def test_a_core_needs_no_solver(monkeypatch):
    monkeypatch.setattr(integer_program, "_program", None)
    asked = request(hard(60), 479, "covering")
    assert judge(asked, core(hard(60), 0), expect="core")
    assert judge(asked, core(hard(60)[1:], 0), expect="core").kind == "core"


def test_too_large_and_not_equivalent_is_not_equivalent():
    asked = request(k=2)
    assert judge(asked, kernel(k=2, vertices=7)).kind == "size"
    assert judge(asked, kernel(k=1, vertices=7)).kind == "equivalence"
    candidate = changing("asked['k'] -= len(asked['edges']) > 8")
    options = ("--only", "rule-2/prism/packing/k=3", "--shrink-time", 200)
    assert conform(candidate, *options)["failures"][0]["kind"] == "equivalence"


def test_an_unknown_expectation_is_refused():
    with pytest.raises(InputError, match="half"):
        judge(request(), kernel(), expect="half")


def test_judging_in_threads_leaves_standard_output_alone(monkeypatch):
    seen, program = [], integer_program._program

    def watched(*arguments):
        seen.append(os.fstat(1).st_ino)
        return program(*arguments)

    def holds(n):
        asked = request(hard(n), 0, "covering")
        return judge(asked, kernel(hard(n), None, offset=0), expect="safe").holds

    monkeypatch.setattr(integer_program, "_program", watched)
    before = os.fstat(1).st_ino, threading.active_count()
    with ThreadPoolExecutor(3) as threads:
        assert all(threads.map(holds, (12, 13, 14)))
    assert (os.fstat(1).st_ino, threading.active_count()) == before
    assert set(seen) == {before[0]}


def test_serve_gives_the_core_in_the_requests_numbers():
    line = json.dumps(request([[8 - u, 8 - v] for u, v in K5_AND_MORE], -5)).encode()
    [reply] = serve(io.BytesIO(line), expect="core")
    assert json.loads(reply) == core([[u + 4, v + 4] for u, v in K5], 1)


@pytest.mark.parametrize("expect", ["safe", "core"])
def test_the_reference_meets_each_expectation(expect):
    options = ("--only", "rule-9/", "--only", "scale/64/hub/every", "--only", "scale/64/rounds/fan")
    options += ("--graph", "example:karate", "--expect", expect, "--patience", 100)
    report = conform([*TRIKERNEL, "serve", "--expect", expect], *options, "--timeout", 100)
    assert (report["conforms"], report["not_judged"]) == (True, [])


def test_one_rule_is_safe_and_is_told_how_much_it_removed():
    options = ("--only", "rule-2/handle/packing/k=1")  # with k = 1,000,000
    assert not conform(ONE_RULE, *options, "--shrink-time", 0)["conforms"]
    removed = conform(ONE_RULE, *options, "--expect", "safe")["removed"]
    assert (removed["edges"], removed["of"]) == (2 * 4, 2 * 7)
    shown = invoke("conform", *options, "--expect", "safe", "--", *changing("pass")).stdout
    assert "nothing" in shown


def test_a_failed_core_is_shrunk_saved_and_replayed(tmp_path):
    keeps_all = script("""
for line in sys.stdin:
    asked = json.loads(line)
    print(json.dumps({"id": asked["id"], "core": asked["edges"], "offset": 0}), flush=True)""")
    options = ("--expect", "core", "--problem", "packing", "--shrink-time", 200)
    saved = tmp_path / "saved.json"
    report = conform(keeps_all, *options, "--only", "rule-3/", "--save", saved, "--max-failures", 3)
    [failure] = report["failures"]  # which the three have in common
    assert (failure["case"]["edges"], len(failure["also_found_by"])) == ([[0, 1]], 2)
    assert not conform(keeps_all, *options, "--replay", saved)["conforms"]


@pytest.mark.parametrize("problem", ["packing", "covering"])
def test_a_wrong_offset_shows_on_a_graph_that_is_too_hard_to_solve(problem, tmp_path, monkeypatch):
    monkeypatch.setattr("trikernel.tools.conform.judge_optima.SECONDS", 0.3)
    graph, saved = tmp_path / "mine.txt", tmp_path / "saved.json"
    graph.write_text("".join(f"v{u} v{v}\n" for u, v in hard(60)))
    options = ("--only", "graph/", "--graph", graph, "--expect", "safe", "--shrink-time", 0)
    slip = changing(f"asked['k'] -= asked['problem'] == {problem!r}")
    [failure] = conform(slip, *options, "--save", saved)["failures"]
    assert failure["kind"] in ("offset", "equivalence") and problem in failure["id"]
    assert not conform(slip, "--replay", saved, *options[4:])["conforms"]


def test_a_users_graph_is_asked_renumbered_too():
    options = ("--only", "graph/", "--graph", "example:karate", "--expect", "safe")
    assert conform(changing("pass"), *options)["cases"] == 12
    wants_order = changing("asked['edges'] = [e for e in asked['edges'] if e[0] < e[1]]")
    [failure] = conform(wants_order, *options, "--shrink-time", 0)["failures"]
    assert "shuffled" in failure["id"]


def test_exploring_finds_a_bug_and_its_id_finds_it_again():
    candidate, options = planted("Rule9LowersKByTheCrown"), ("--shrink-time", 0, "--timeout", 100)
    [first] = conform(candidate, "--only", "explore/", "--explore", 500, *options)["failures"]
    [again] = conform(candidate, "--only", first["id"], *options)["failures"]
    assert (again["id"], again["case"]["edges"]) == (first["id"], first["case"]["edges"])


def test_exploring_ends_and_a_log_gets_progress(monkeypatch):
    monkeypatch.setattr(command, "_QUIET_SECONDS", 0.001)
    options = ("--only", "explore/", "--explore", 1, "--expect", "safe")
    result = invoke("conform", *options, "--", *ONE_RULE)
    assert result.exit_code == 0
    assert "explore/bred/seed-0/" in result.stderr


@pytest.mark.parametrize(
    ("candidate", "family", "hint"),
    [
        (planted("Rule3Missing", "--no-packing"), "rule-3/k4/", "Rule 3"),
        (planted("Rule9LowersKByTheCrown", "--no-packing"), "rule-3/diamond", None),
        (planted("Rule9LowersKByTheCrown", "--no-packing"), "rounds/five", None),
        (planted("Rule5AtEquality"), "rule-1/triangle", None),
        (changing("asked['k'] %= 2**32"), "numbers/k5/covering/k=4294967296", "k 4,294,967,296"),
    ],
)
def test_a_hint_is_given_only_if_it_fits_the_shrunk_case(candidate, family, hint):
    [failure] = conform(candidate, "--only", family, "--shrink-time", 200)["failures"]
    assert hint in failure["hint"] if hint else failure["hint"] is None
    assert f"edges {len(failure['case']['edges'])}" in failure["shows"]
