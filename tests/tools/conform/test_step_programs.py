"""`conform --expect step` and its vectors, on the two example programs."""

import json
import subprocess
import sys

import pytest

from proofs_as_tests.support.command import invoke
from tests.tools.conform.fast_bugs import SOURCE
from tests.tools.conform.support import TRIKERNEL, conform
from tests.tools.conform.test_vectors import validate
from trikernel import InputError

STEP = ("--expect", "step")
NULL = [
    sys.executable,
    "-Sc",
    "import sys, json\n"
    "for line in sys.stdin: print(json.dumps({'id': json.loads(line)['id']}), flush=True)",
]
# Given an argument, Rule 8 never trades abc and ade for abf and cde: one triangle must stay.
SLIP = {
    "int main() {": "int main(int count, char**) { slip = count > 1;",
    "struct Instance {": "bool slip; struct Instance {",
    "return rule != 8 || corners": """
        auto now = added();
        bool one_stays = find_first_of(now.begin(), now.end(), old.begin(), old.end()) != now.end();
        return rule != 8 || (one_stays || !slip) && corners""",
}


def compiled(source, folder, changes):
    text = source.read_text()
    for old, new in changes.items():
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    command = ["g++", "-std=c++17", "-w", "-x", "c++", "-o", folder / source.stem, "-"]
    subprocess.run(command, input=text.encode(), check=True)
    return str(folder / source.stem)


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return compiled(SOURCE.with_name("plain.cpp"), tmp_path_factory.mktemp("plain"), SLIP)


def in_order(value):
    if isinstance(value, dict):
        return {key: in_order(it) for key, it in value.items()}
    return sorted(map(in_order, value)) if isinstance(value, list) else value


def failing_vectors(command, vectors):
    """As a suite without trikernel would find them."""
    keys = ("problem", "k", "vertices", "edges", "rule", "packing")
    lines = (json.dumps({"id": "c1", **{key: it[key] for key in keys}}) for it in vectors)
    replies = subprocess.check_output(command, input="\n".join(lines) + "\n", text=True)
    return [
        vector
        for vector, reply in zip(vectors, replies.splitlines(), strict=True)
        if in_order(json.loads(reply)["step"]) not in (vector["steps"] or [None])
    ]


def test_the_examples_conform(plain, tmp_path):
    for program, problem in ((plain, "packing"), (compiled(SOURCE, tmp_path, {}), "covering")):
        report = conform([program], *STEP, "--only", "step/", "--problem", problem)
        assert report["conforms"]
        assert list(report["rules"]) == list("123456789")
        assert all(0 < it["applied"] < it["cases"] for it in report["rules"].values())
        assert sum(it["cases"] for it in report["rules"].values()) == report["cases"]


def test_one_rule_is_enough_to_begin():
    program = [sys.executable, SOURCE.with_name("one_rule.py")]
    report = conform(program, *STEP, "--rules", "2", "--hunt", 0, "--graph", "example:karate")
    assert (report["conforms"], list(report["rules"])) == (True, ["2"])


def test_a_missed_trade_fails_on_six_vertices(plain, tmp_path):
    saved = tmp_path / "saved.json"
    [failure] = conform([plain, "slip"], *STEP, "--rules", "8", "--save", saved)["failures"]
    assert (failure["kind"], failure["case"]["vertices"]) == ("missed-step", 6)
    validate(document := json.loads(saved.read_text()))
    assert failing_vectors([plain, "slip"], document["cases"]) == document["cases"]
    assert not conform([plain, "slip"], *STEP, "--replay", saved)["conforms"]
    assert conform([*TRIKERNEL, "serve", *STEP], *STEP, "--replay", saved)["conforms"]


def test_a_missed_trade_fails_the_vectors(plain):
    only = ("--only", "step/rule-8/6-", "--only", "step/rule-8/7-")
    validate(document := json.loads(invoke("vectors", *STEP, "--rules", "8", *only).stdout))
    assert not failing_vectors([plain], document["cases"])
    assert min(it["vertices"] for it in failing_vectors([plain, "slip"], document["cases"])) == 6


@pytest.mark.deep
def test_the_plain_example_passes_every_vector(plain):
    assert not failing_vectors([plain], json.loads(invoke("vectors", *STEP).stdout)["cases"])


@pytest.mark.parametrize("rule", "123456789")
def test_always_answering_null_fails(rule):
    [failure] = conform(NULL, *STEP, "--rules", rule)["failures"]
    assert (failure["kind"], failure["case"]["rule"]) == ("missed-step", int(rule))


@pytest.mark.parametrize(
    "options", [("--rules", "6"), *((*STEP, "--rules", it) for it in ("", "0", "6,", "8-6", "67"))]
)
def test_rules_that_name_nothing_are_refused(options):
    with pytest.raises(InputError, match="--rules"):
        invoke("vectors", *options)


@pytest.mark.parametrize(
    ("expect", "only", "change"),
    [("step", "step/rule-9/4-", {"steps": []}), ("core", "rule-3/k4/", {"offset": 7})],
)
def test_vectors_are_replayed_and_their_results_checked(expect, only, change, tmp_path):
    path, mode = tmp_path / "vectors.json", ("--expect", expect)
    for _ in range(2):  # The second export replaces the cases of the first.
        invoke("vectors", *mode, "--only", only, "-o", path)
    validate(document := json.loads(path.read_text()))
    assert len({it["id"] for it in document["cases"]}) == len(document["cases"])
    assert conform([*TRIKERNEL, "serve", *mode], *mode, "--replay", path)["conforms"]
    path.write_text(json.dumps({**document, "cases": [{**document["cases"][0], **change}]}))
    with pytest.raises(InputError, match=f'case 1: .*"{min(change)}"'):
        conform(NULL, *mode, "--replay", path)
