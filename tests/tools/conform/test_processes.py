"""Candidates that misbehave as processes."""

import fcntl
import json
import shlex
import signal
import subprocess
import sys

import pytest

from proofs_as_tests.support.command import invoke
from tests.tools.conform.support import TRIKERNEL, conform, planted, request, script
from trikernel import InputError

FEW = ("--only", "rule-1/triangle")
ONE = ("--replay", "-")


def failure_of(source, *options):
    options = (*ONE, "--shrink-time", 0, *options)
    [failure] = conform(script(source), *options, stdin=json.dumps(request()))["failures"]
    return failure


@pytest.mark.parametrize(
    ("source", "kind", "words"),
    [
        ("pass", "exit", "status 0 before"),
        ("os.kill(os.getpid(), signal.SIGKILL)", "exit", "signal 9"),
        ("print(right(input()), end='')", "exit", "end of line"),
        ("behave(); sys.exit(3)", "exit", "status 3 after"),
        ("behave(); print('done')", "extra-output", '"done"'),
        ("behave()\nwhile True: print(' ' * 9999)", "extra-output", "after"),
        ("print('ready'); behave()", "garbage", 'printed "ready": not JSON'),
        ("os.write(1, b'\\xff\\n')", "garbage", "not UTF-8"),
        ("print('[' * 500_000)", "garbage", "nested too deeply"),
        ("print('9' * 500_000)", "garbage", "too many digits"),
        ("""print('{"id": "c1", "answer": "no", "answer": "yes"}')""", "garbage", "twice"),
        ("while True: print('y')", "garbage", "not JSON"),
        ("while True: os.write(1, b'y' * 9999)", "flood", "flooded"),
        ("if os.fork() == 0: time.sleep(600)", "exit", "before"),
    ],
)
def test_a_clear_verdict(source, kind, words):
    failure = failure_of(source, "--timeout", 100)
    assert failure["kind"] == kind
    assert words in failure["reason"]


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("time.sleep(600)", "2 s"),
        ("for line in sys.stdin: print(right(line))", "flush"),
        ("os.close(1); time.sleep(600)", "standard output"),
        ("os.write(2, b'y' * 2_000_000); time.sleep(600)", "standard error"),
        ("behave(); time.sleep(600)", "still running"),
    ],
)
def test_a_timeout_says_what_was_seen(source, words):
    failure = failure_of(source, "--timeout", 2)
    assert failure["kind"] == "timeout"
    assert words in failure["reason"]


def test_a_request_larger_than_the_pipe_does_not_block_us():
    path = json.dumps(request([[v, v + 1] for v in range(20_000)]))
    options = (*ONE, "--timeout", 0.3, "--shrink-time", 0)
    [failure] = conform(script("time.sleep(600)"), *options, stdin=path)["failures"]
    assert "not reading" in failure["reason"]
    assert not failure["reproduced"]


@pytest.mark.parametrize(
    "source",
    [
        "for line in sys.stdin: os.write(2, b'y' * 200_000); print(right(line), flush=True)",
        "for line in sys.stdin: print(right(line), end='\\r\\n', flush=True)",
        "behave(); print()",
    ],
)
def test_harmless_habits_are_accepted(source):
    assert conform(script(source), *FEW)["conforms"]


def test_a_crash_is_shrunk_and_shows_standard_error():
    source = """
for line in sys.stdin:
    assert len(json.loads(line)["edges"]) < 2, "\\x1b[2J overflow"
    print(right(line), flush=True)"""
    options = ("--only", "rule-5/k6", "--shrink-time", 200)
    shown = invoke("conform", *options, "--", *script(source)).stdout
    [line] = (each for each in shown.splitlines() if each.startswith("Request"))
    assert len(json.loads(line.removeprefix("Request"))["edges"]) == 2
    assert "Stderr   AssertionError: \\x1b[2J overflow" in shown
    assert "\x1b" not in shown


def test_a_hang_is_shrunk():
    source = """
for line in sys.stdin:
    if json.loads(line)["vertices"] > 1: time.sleep(600)
    print(right(line), flush=True)"""
    options = (*ONE, "--timeout", 2, "--shrink-time", 200)
    asked = json.dumps(request([], k=0, vertices=3))
    [failure] = conform(script(source), *options, stdin=asked)["failures"]
    assert (failure["kind"], failure["case"]["vertices"]) == ("timeout", 2)


LEAKS = """
stale = []
for line in sys.stdin:
    asked = json.loads(line)
    stale = [e for e in stale if max(e) < asked["vertices"]] + asked["edges"]
    print(right(json.dumps({**asked, "edges": stale})), flush=True)"""


def test_state_left_from_an_earlier_request_is_found_and_replayed(tmp_path):
    saved = tmp_path / "saved.json"
    report = conform(script(LEAKS), "--save", saved, "--shrink-time", 200)
    [failure] = report["failures"]
    assert len(failure["before"]) == 1
    assert conform(script(LEAKS), "--replay", saved, "--shrink-time", 0)["cases"] == 2
    again = conform(script(LEAKS), *ONE, "--shrink-time", 0, stdin=json.dumps(report))
    assert again["failures"][0]["reason"] == failure["reason"]


def test_a_failure_that_does_not_repeat_is_still_a_failure(tmp_path):
    mark = str(tmp_path / "mark")
    source = f"behave() if os.path.exists({mark!r}) else os.mkdir({mark!r})"
    [failure] = conform(script(source), *FEW)["failures"]
    assert not failure["reproduced"]


def test_max_failures_goes_on_with_a_new_process():
    options = ("--only", "rule-3/k4/", "--max-failures", 99, "--shrink-time", 0)
    report = conform(planted("Rule3Missing", "--no-packing"), *options)
    found = [failure["id"] for failure in report["failures"]]
    assert (report["cases"], found) == (8, ["rule-3/k4/packing/k=1", "rule-3/k4/covering/k=1"])


def test_the_printed_replay_line_fails_again(tmp_path):
    program = tmp_path / "it's here.py"
    program.write_text(planted("Kernel")[4])
    options = ("--method", "crown", "--only", "rule-5/tight", "--", sys.executable, program)
    shown = invoke("conform", *options, "Kernel").stdout.splitlines()
    line = next(each for each in shown if each.startswith("Replay")).removeprefix("Replay")
    line = line.replace("| trikernel", f"| {shlex.join(TRIKERNEL)}")
    again = subprocess.run(["sh", "-c", line], capture_output=True, text=True)
    assert again.returncode == 1
    assert again.stdout.splitlines()[0] == shown[0]


def with_a_child(lock, then):
    """The candidate and a child that has left its group hold a lock for as long as they live."""
    return script(f"""
import fcntl
held = open({str(lock)!r}, "w")
fcntl.flock(held, fcntl.LOCK_EX)
if os.fork() == 0:
    if sys.platform == "linux": os.setsid()
    os.fork()
    time.sleep(600)
    os._exit(0)
{then}""")


@pytest.mark.parametrize(("then", "conforms"), [("behave()", True), ("print('?')", False)])
def test_no_process_is_left_behind(tmp_path, then, conforms):
    lock = tmp_path / "lock"
    assert conform(with_a_child(lock, then), *FEW, "--shrink-time", 0)["conforms"] == conforms
    with lock.open() as file:
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)  # raises if any of them is alive


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGKILL])
def test_nothing_is_left_behind_when_conform_is_stopped(tmp_path, number):
    lock, started = tmp_path / "lock", tmp_path / "started"
    subprocess.run(["mkfifo", started], check=True)
    candidate = with_a_child(lock, f"open({str(started)!r}, 'w').close(); time.sleep(600)")
    with subprocess.Popen(
        [*TRIKERNEL, "conform", "--timeout", "500", "--", *candidate],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        started.read_text()
        process.send_signal(number)
        assert b"Traceback" not in process.stderr.read()
    assert process.returncode != 0
    with lock.open() as file:
        fcntl.flock(file, fcntl.LOCK_EX)  # returns once all of them are dead


def test_a_command_that_cannot_start_is_bad_usage(tmp_path):
    (tmp_path / "text").write_text("not a program")
    for name, cause in (("missing", "no such file"), ("text", "permission denied")):
        with pytest.raises(InputError, match=f"cannot run .*{cause}"):
            conform([tmp_path / name])


@pytest.mark.parametrize(
    "options", [("--timeout", 0), ("--timeout", "nan"), ("--shrink-time", -1), ("--only", "rule-0")]
)
def test_bad_options_are_refused(options):
    with pytest.raises(InputError, match=r"--timeout|--shrink-time|no case"):
        conform(planted("Kernel"), *options)
