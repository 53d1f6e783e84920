"""What was not judged is not passed, and a program is told the true cause of its failure."""

import json
import signal
import subprocess
import sys

import pytest

from proofs_as_tests.support.command import invoke
from tests.tools.conform.support import TRIKERNEL, conform, request, script
from trikernel import InputError, judge
from trikernel.tools.conform.protocol import parse_request
from trikernel.tools.conform.running import hanging

SMALL = ("--only", "rule-1/triangle")
BOOK = ("--only", "scale/1024/degree/book/plain")


def echoing(before_the_reply="pass"):
    """Sending the graph back is safe, and takes no time at any size."""
    return script(f"""
for count, line in enumerate(sys.stdin):
    asked = json.loads(line)
    {before_the_reply}
    print(json.dumps({{"id": asked["id"], "kernel": asked}}), flush=True)""")


def safely(candidate, *options):
    return conform(candidate, "--expect", "safe", "--timeout", 2, *options)


@pytest.mark.parametrize("shape", ["1024/degree/book/plain", "64/numbers/keys"])
def test_a_hang_has_no_verdict_until_its_limit_is_accepted(shape):
    large = ("--only", f"scale/{shape}")  # The second has 1,001 vertices at its least.
    candidate = echoing("if asked['vertices'] > 300: time.sleep(600)")
    report = safely(candidate, *SMALL, *large, "--patience", 0.5)
    assert (report["conforms"], report["max_vertices"]) == (None, 300)
    assert "--max-vertices 300" in report["reason"]
    assert safely(candidate, *SMALL, *large, "--max-vertices", 300)["conforms"]


def test_a_hang_after_earlier_requests_has_no_verdict():
    candidate = echoing("if count == 40: time.sleep(600)")
    report = safely(candidate, "--only", "scale/64/state/stamps-256", "--patience", 1)
    assert (report["conforms"], report["cases"] > 0) == (None, True)
    assert "earlier" in report["reason"]


def test_a_hang_on_a_drawn_graph_has_no_verdict():
    candidate = echoing("if asked['vertices'] > 12: time.sleep(600)")
    options = ("--only", "explore/bred/seed-0/1", "--max-vertices", 10**6)
    report = safely(candidate, *SMALL, *options)
    assert (report["conforms"], report["max_vertices"]) == (None, 12)


@pytest.mark.parametrize("seconds", ["asked['vertices'] / 200", "(asked['vertices'] / 150) ** 4"])
def test_a_slow_program_conforms(seconds):
    report = safely(echoing(f"time.sleep({seconds})"), *SMALL, *BOOK, "--patience", 0.3)
    assert (report["conforms"], report["max_vertices"]) == (True, None)
    assert report["untested"] == [{"mistake": "degrees", "size": 1024, "option": "--patience"}]


def test_a_growing_graph_gains_one_vertex_or_one_edge_at_a_time():
    whole = parse_request(request([[4, 1], [0, 1], [2, 1], [0, 2]], vertices=6))
    steps = [hanging._growing(whole)(n) for n in range(11)]
    assert [it.vertices for it in steps] == [0, 1, 2, 2, 3, 3, 3, 4, 5, 5, 6]
    assert [len(it.edges) for it in steps] == [0, 0, 0, 1, 1, 2, 3, 3, 3, 4, 4]
    assert all(parse_request(it.to_json()) == it for it in steps)


@pytest.mark.parametrize("more", [("--graph", "example:karate"), ("--explore", 0.2)])
def test_what_was_asked_for_must_be_judged(more):
    options = ("--expect", "safe", "--only", "rule-1/empty", "--max-vertices", 1, *more)
    result = invoke("conform", *options, "--", *echoing())
    assert result.exit_code == 3
    assert "Conforms" not in result.stdout


def test_a_users_graph_must_be_judged_for_both_problems():
    candidate = echoing("if asked['k'] == 2 and asked['problem'] == 'covering': time.sleep(600)")
    options = ("--only", "graph/", "--graph", "g6:C~", "--timeout", 0.7)
    report = safely(candidate, *options)
    assert (report["conforms"], report["cases"] > 0) == (None, True)


def test_a_reply_that_is_beyond_the_judge_is_no_pass():
    clique = [[u, v] for u in range(150) for v in range(u)]
    reply = {"id": "c1", "kernel": {"vertices": 150, "edges": clique, "k": 1}}
    judgment = judge(request(), reply, expect="safe")
    assert (judgment.kind, judgment.holds, bool(judgment)) == ("undecided", False, False)
    grown = "vertices=150, edges=[[u, v] for u in range(150) for v in range(u)]"
    candidate = echoing(f"if asked['k'] == 64: asked.update({grown})")
    report = safely(candidate, *SMALL, "--only", "scale/64/numbers/k/covering/k=64")
    assert (report["conforms"], len(report["not_judged"])) == (None, 1)


def test_a_program_that_is_asked_nothing_is_not_called_slow():
    report = safely(echoing(), *SMALL, *BOOK, "--patience", 0)
    assert {it["reason"].partition(",")[0] for it in report["not_judged"]} == {"not asked"}


@pytest.mark.parametrize(
    "first_line",
    [
        f"#!{sys.executable}\r",
        f"#!{sys.executable} -u\r",
        "#!/usr/bin/env sh\r",
        "#!/no/such/python",
        "#!/usr/bin/env no-such-python",
        "\ufeff#!/bin/sh",
        "echo",
    ],
    ids=range(7),
)
def test_a_script_that_cannot_start_is_told_about_its_first_line(first_line, tmp_path):
    (program := tmp_path / "program").write_bytes(f"{first_line}\n".encode())
    program.chmod(0o700)
    with pytest.raises(InputError, match="#! line"):
        conform([program], *SMALL)


def test_a_script_that_starts_is_blamed_for_its_own_exit(tmp_path):
    (program := tmp_path / "my program").write_text("#!/usr/bin/env sh\nexit 127\n")
    program.chmod(0o700)
    assert conform([program], *SMALL, "--shrink-time", 0)["failures"][0]["kind"] == "exit"


def test_a_quoted_command_is_told_to_leave_the_quotes_off():
    with pytest.raises(InputError, match="quotes"):
        conform([f"{sys.executable} program.py"], *SMALL)


@pytest.mark.parametrize(
    "printed", ["right(line) + '\\n'", "json.dumps(json.loads(right(line)), indent=2)"]
)
def test_a_reply_must_be_one_line(printed):
    candidate = script(f"for line in sys.stdin: print({printed}, flush=True)")
    [failure] = conform(candidate, *SMALL)["failures"]
    assert "one reply on one line" in failure["reason"]
    assert "left over" not in str(failure["hint"])


def test_reading_all_the_input_first_is_not_called_slow():
    candidate = script("for line in sys.stdin.readlines(): print(right(line), flush=True)")
    [failure] = conform(candidate, *SMALL, "--timeout", 1, "--shrink-time", 0)["failures"]
    assert "end of input" in failure["reason"]
    assert "slow" not in failure["reason"]


@pytest.mark.parametrize(("source", "conforms"), [("behave()", True), ("behave(); 1 / 0", False)])
def test_the_exit_status_is_seen_though_sigchld_is_ignored(source, conforms):
    done = subprocess.run(
        [*TRIKERNEL, "conform", "--json", *SMALL, "--shrink-time", "0", "--", *script(source)],
        capture_output=True,
        preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN),
    )
    report = json.loads(done.stdout)
    assert report["conforms"] is conforms
    assert all(it["kind"] == "exit" for it in report["failures"])
