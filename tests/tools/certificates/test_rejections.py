"""Each way to be wrong is rejected on its own line, for its own reason."""

import hashlib
from itertools import combinations

import pytest

from proofs_as_tests.support.certificates import as_bytes, certify, check, graph_of
from trikernel.errors import InputError
from trikernel.interface.inputs.vertex_names import NamedGraph, number_vertices
from trikernel.tools.certificates.checker import Rejected

PAW = graph_of("ab ac bc cd")
DIAMOND = "01 02 12 13 23"
BOWTIE = "01 02 12 23 24 34"
K5 = " ".join(map("".join, combinations("01234", 2)))


def rejection(named, certificate):
    with pytest.raises(Rejected) as caught:
        check(named, certificate)
    return f"{caught.value.line}: {caught.value}"


def digits(words):
    return [[int(digit) for digit in word] for word in words.split()]


def pack(added, removed=""):
    return {"step": "pack", "removed": digits(removed), "added": digits(added)}


def swap(rule, removed, added):
    return {**pack(added, removed), "step": "swap", "rule": rule}


def split(vertex, part, new):
    return {"step": "split", "vertex": vertex, "part": part, "new_vertex": new}


def crown(vertices, head, witness):
    return {"step": "crown", "vertices": vertices, "head": digits(head), "witness": digits(witness)}


def decide(rule, answer):
    return {"step": "decide", "rule": rule, "answer": answer}


CLAIM = {"claim": {}}


@pytest.mark.parametrize(
    ("graph", "k", "steps", "reason"),
    [
        (DIAMOND, None, [decide(1, "yes")], "no answer without k"),
        (DIAMOND, 1, [decide(1, "yes")], "Rule 1 does not apply"),
        (DIAMOND, 0, [decide(1, "no")], "gives the answer yes"),
        (DIAMOND, 0, [decide(2, "yes")], "only Rules 1 and 5"),
        (DIAMOND, 0, [decide(True, "yes")], "only Rules 1 and 5"),
        (DIAMOND, 0, [decide(1, "yes"), pack("012")], "only the claim may follow"),
        ("01", 0, [decide(1, "yes"), {"step": "delete-edge", "edge": [0, 1]}], "only the claim"),
        (DIAMOND, 1, [pack("012"), decide(5, "yes")], "Rule 5 does not apply"),
        (DIAMOND, None, [{"step": "delete-edge", "edge": [0, 1]}], "lies in a triangle"),
        (DIAMOND, None, [{"step": "delete-edge", "edge": [0, 3]}], "not an edge"),
        (DIAMOND, None, [{"step": "delete-vertex", "vertex": 0}], "lies in a triangle"),
        ("01", None, [{"step": "delete-vertex", "vertex": True}], "not a vertex"),
        ("01", None, [{"step": "delete-vertex", "vertex": 1.0}], "not a vertex"),
        (K5, None, [{"step": "delete-k4", "vertices": [0, 1, 2, 3]}], "in another triangle"),
        (BOWTIE, None, [split(2, [0, 1, 1], 5)], "listed twice"),
        (BOWTIE, None, [split(2, [], 5)], "some neighbors, not all"),
        (BOWTIE, None, [split(2, [0, 1, 3, 4], 5)], "some neighbors, not all"),
        (BOWTIE, None, [split(2, [0, 1, 3], 5)], "a triangle joins"),
        (BOWTIE, None, [split(2, [0, 1], 4)], "must be 5"),
        (DIAMOND, None, [pack("012 123")], "share an edge"),
        (DIAMOND, None, [pack("012"), pack("", "123")], "not packed"),
        (BOWTIE, None, [pack("012"), swap(7, "012", "012 234")], "trades 2 for 3"),
        (BOWTIE, None, [pack("012 234"), swap(8, "012 234", "012 234")], "no more vertices"),
        (
            f"{BOWTIE} 35 45 56 57 67",
            None,
            [pack("012 234 567"), swap(8, "012 234", "012 345")],
            "not free",
        ),
        (DIAMOND, None, [crown([], "", "")], "empty"),
        (DIAMOND, None, [crown([0, 1], "12", "012")], "not independent"),
        (DIAMOND, None, [crown([1], "02", "012")], "not what the crown spans"),
        (f"{DIAMOND} 04", None, [crown([0], "12", "012")], "neighbor outside"),
        (DIAMOND, None, [crown([1], "02 23", "012 123")], "witness"),
        (DIAMOND, None, [crown([0], "12", "123")], "witness"),
        (DIAMOND, None, [crown([0], "12", "012")], "not labeled"),
        (DIAMOND, None, [CLAIM], "not maximal"),
        (DIAMOND, None, [pack("012"), CLAIM], "|V| <= 3|S| fails"),
        (BOWTIE, 1, [pack("012 234"), CLAIM], "|S| <= k' fails"),
    ],
)
def test_a_false_precondition(graph, k, steps, reason):
    named = graph_of(graph)
    found = rejection(named, [certify(named, k=k)[0], *steps])
    assert found.startswith(f"{1 + len(steps)}: ")
    assert reason in found


def test_a_cut_at_any_byte():
    data = as_bytes(certify(PAW, k=1))
    for length in range(len(data) - 1):  # only the last newline may go
        line = data[: length + 1].count(b"\n") + 1
        assert rejection(PAW, data[:length]).startswith(f"{line}: cut short")
    assert check(PAW, data[:-1]) == check(PAW, data.replace(b"\n", b"\r\n"))


@pytest.mark.parametrize("extra", [b"\n", b"x", b'{"step":"delete-vertex","vertex":0}\n'])
def test_anything_after_the_claim(extra):
    assert rejection(PAW, as_bytes(certify(PAW)) + extra) == "6: nothing may follow the claim"


@pytest.mark.parametrize(
    ("line", "reason"),
    [
        pytest.param(line, reason, id=reason)
        for line, reason in [
            (b"", "not JSON"),
            (b"{} {}", "not JSON"),
            (b"9" * 5000, "not JSON"),
            (b'{"step":"\xff"}', "not UTF-8"),
            ("{}".encode("utf-16"), "not UTF-8"),
            (b'{"step":"delete-edge","edge":[02,3]}', "not JSON"),
            (b"[]", "not a JSON object"),
            (b"[" * 200_000, "nested too deeply"),
            (b" " * 2_000_000, "too long"),
            (b'{"step":"delete-vertex","vertex":0,"vertex":3}', "given twice"),
            (b'{"step":"delete-vertex","vertex":NaN}', "not a vertex"),
        ]
    ],
)
def test_a_line_that_is_no_step(line, reason):
    header, *rest = certify(PAW)
    found = rejection(PAW, as_bytes([header]) + line + b"\n" + as_bytes(rest))
    assert found.startswith("2: ")
    assert reason in found


@pytest.mark.parametrize(
    ("field", "reason"), [("format", "not the header"), ("problem", "the problem must be")]
)
def test_a_header_of_something_else(field, reason):
    assert rejection(PAW, [{**certify(PAW)[0], field: "matching"}]).startswith(f"1: {reason}")


def test_a_missing_claim():
    assert rejection(PAW, certify(PAW)[:-1]) == "5: cut short: the claim is missing"


def test_an_unknown_version_is_named_whatever_else_has_changed():
    header = {"format": "trikernel-certificate", "version": 4}
    assert rejection(PAW, [header]).startswith("1: format version 4 is unknown")


@pytest.mark.parametrize(
    "other", ["ab ac bc bd", "ab ac bc cd ad", "ab ac bc dd", "ab ac bc ce", "ab ac bc cd ee"]
)
def test_another_graph(other):
    assert rejection(graph_of(other), certify(PAW)).startswith("1: meant for another graph")


def test_the_order_of_the_input_does_not_matter():
    shuffled = graph_of("dc cb ba ca")
    assert check(shuffled, certify(PAW)) == check(PAW, certify(PAW))
    documented = hashlib.sha256(b'[["a","b","c","d"],[[0,1],[0,2],[1,2],[2,3]]]').hexdigest()
    assert certify(shuffled)[0]["digest"] == certify(PAW)[0]["digest"] == documented


def test_any_text_is_a_name():
    names = ['"\n', "\ud800", "é" * 100_000]
    named = number_vertices(combinations(names, 2))
    assert check(named, certify(named))["kernel"]["origin"] == names


def test_names_that_are_spelled_alike_are_refused():
    with pytest.raises(InputError, match="spelled alike"):
        certify(NamedGraph(PAW.graph, (1, "1", 2, 3)))


@pytest.mark.parametrize(
    ("graph", "step", "objects"),
    [
        (BOWTIE, split(2, [0, 1, 3], 5), ["[2,3,4]"]),
        (DIAMOND, pack("012 123"), ["[0,1,2]", "[1,2,3]", "[1,2]"]),
        ("ab ac bc", {"step": "delete-edge", "edge": [0, 1]}, ['[0,1,2] ("a", "b", "c")']),
        (DIAMOND, {"step": "delete-edge", "edge": [0, 3]}, ["[0,3]"]),
        (DIAMOND, {"step": "delete-edge", "ends": [0, 3]}, ['"ends"', '"edge"']),
        (DIAMOND, {"step": "delete-vertex", "vertex": "{}"}, ['"{}"']),
        (DIAMOND, crown([1], "02", "012"), ["[2,3]"]),
    ],
)
def test_a_rejection_names_the_objects(graph, step, objects):
    named = graph_of(graph)
    found = rejection(named, [certify(named)[0], step])
    assert all(each in found for each in objects), found


@pytest.mark.parametrize(
    ("field", "value", "words"),
    [
        ("vertices", 4, ["kernel.vertices", "4", "3"]),
        ("k", True, ["kernel.k", "true", "1"]),
        ("edges", [[0, 1], [1, 2], [0, 2]], ["kernel.edges[1]", "[1,2]", "[0,2]"]),
        ("edges", [[0, 1], [0, 2]], ["kernel.edges[2]", "[1,2]"]),
        ("packing", [[0, 1, 2], None], ["kernel.packing[1]", "null"]),
        ("origin", ["a", "b", "d"], ["kernel.origin[2]", '"d"', '"c"']),
        ("size", 3, ["kernel", '"size"']),
    ],
)
def test_a_wrong_claim_is_told_its_first_difference(field, value, words):
    lines = certify(PAW, k=1)
    lines[-1]["claim"]["kernel"][field] = value
    found = rejection(PAW, lines)
    assert all(each in found for each in words), found


@pytest.mark.parametrize("wrong", ["0" * 64, ""])
def test_a_wrong_digest_is_told_the_right_one(wrong):
    header = certify(PAW)[0]
    assert header["digest"] in rejection(PAW, [{**header, "digest": wrong}])
