import io
import json
import subprocess

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from proofs_as_tests.support.command import invoke
from tests.tools.conform.support import TRIANGLE, TRIKERNEL, request
from trikernel.tools.conform.serve import serve
from trikernel.tools.limits import Limits

GOOD = json.dumps(request(id="good", k=0)).encode()
ANSWER = {"id": "good", "answer": "yes"}


def replies(data, **limits):
    return [json.loads(line) for line in serve(io.BytesIO(data), Limits(**limits))]


def line(**fields):
    return json.dumps({**request(), **fields}).encode()


def test_each_reply_comes_before_the_next_request():
    kernel = {"vertices": 3, "edges": TRIANGLE, "k": 1, "packing": [[0, 1, 2]]}
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen([*TRIKERNEL, "serve"], **pipes) as process:
        process.stdin.write(line(vertices=4, edges=[*TRIANGLE, [2, 3]]) + b"\n")
        assert json.loads(process.stdout.readline()) == {"id": "c1", "kernel": kernel}
        assert json.loads(process.communicate(GOOD)[0]) == ANSWER
    assert process.returncode == 0


@pytest.mark.parametrize(
    ("bad", "name", "words"),
    [
        (b"hello", None, "not JSON"),
        (b"\xff\x00", None, "not UTF-8"),
        (b"[]", None, "must be an object"),
        (b'{"k": NaN}', None, "NaN"),
        (b'{"id": 7}', 7, '"problem" is missing'),
        (line(id=[1]), None, '"id" must be'),
        (line(id="\ud800", problem="both"), "\ud800", '"problem" must be'),
        (line(k=True), "c1", '"k" must be an integer'),
        (line(k=None), "c1", '"k" must be an integer'),
        (line(edges=[[0, 0]]), "c1", "loop"),
        (line(edges=[[0, 1], [1, 0]]), "c1", "twice"),
        (line(edges=[[0, 3]]), "c1", "out of range"),
        (line(vertices=10**12), "c1", "--max-vertices"),
        (b"[" * 3_000_000, None, "--max-depth"),
        (b'{"id": "deep", "k": ' + b'{"a":' * 200, "deep", "--max-depth"),
        (b'{"id": "wide", "edges": [' + b"[0,1]," * 5_100_000, "wide", "--max-edges"),
        (b'"' + b'\\"' * 1_000_000, None, "not JSON"),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isascii() else "",
)
def test_a_bad_request_gets_an_error_and_the_next_is_answered(bad, name, words):
    error, answer = replies(bad + b"\n" + GOOD)
    assert error.keys() == {"id", "error"}
    assert error["id"] == name
    assert words in error["error"]
    assert answer == ANSWER


@pytest.mark.parametrize(
    ("option", "needed"),
    [("vertices", 3), ("edges", 3), ("triangles", 1), ("bytes", len(GOOD)), ("depth", 3)],
)
def test_each_limit_is_exact(option, needed):
    def reply(limit):
        return json.loads(invoke("serve", f"--max-{option}", limit, stdin=GOOD + b"\n").stdout)

    assert reply(needed) == ANSWER
    assert reply(needed - 1)["id"] == "good"
    assert f"--max-{option}" in reply(needed - 1)["error"]


@pytest.mark.parametrize("length", [2**20 - 1, 2**20, 2**20 + 1, 9 * 2**20])
def test_a_long_line_is_one_request(length):
    data = GOOD.ljust(length) + b"\n" + GOOD
    assert replies(data) == [ANSWER, ANSWER]
    error, answer = replies(data, bytes=1000)
    assert "--max-bytes" in error["error"]
    assert answer == ANSWER


def test_nesting_past_pythons_own_limit():
    assert "nested too deeply" in replies(b"[" * 200_000, depth=10**6)[0]["error"]


def test_blank_lines_marks_and_brackets_in_strings_are_harmless():
    data = b"\xef\xbb\xbf" + GOOD + b"\r\n\n \n" + line(id="good", k=0, note='\\"[' * 500)
    assert replies(data) == [ANSWER, ANSWER]


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(st.integers(0, len(GOOD)), st.integers(0, 3), st.binary(max_size=6))
def test_any_bytes_get_a_reply(start, length, noise):
    data = GOOD[:start] + noise + GOOD[start + length :]
    *others, last = replies(data + b"\n" + GOOD)
    assert len(others) == sum(1 for each in data.split(b"\n") if each.strip())
    assert last == ANSWER


@pytest.mark.parametrize(("problem", "k"), [("packing", 5), ("covering", 8)])
def test_the_crown_method_gives_its_own_kernel(problem, k):
    """Two K5s, which packing glues, and an ear's triangle, which goes."""
    k5s = [[u + s, v + s] for s in (3, 8) for u in range(5) for v in range(u)]
    asked = json.dumps(request(TRIANGLE + k5s, k + 1, problem))
    kernel = json.loads(invoke("serve", "--method", "crown", stdin=asked).stdout)["kernel"]
    vertices = 9 if problem == "packing" else 10
    assert (kernel["vertices"], kernel["k"], kernel["packing"]) == (vertices, k, None)
