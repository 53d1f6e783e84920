import json
import sys
from collections import Counter

import jsonschema
import pytest

from proofs_as_tests.support.command import invoke
from tests.tools.conform.kernel import Exact, reply_of
from tests.tools.conform.support import FROZEN, TRIKERNEL, conform, planted, request
from tests.tools.conform.test_judge import hard
from trikernel import InputError
from trikernel.auditing.methods import method_called
from trikernel.engine.mutable_graph import graph_from
from trikernel.tools.conform.cases import default_cases

STORED = json.loads(FROZEN.read_text())
FIRST = STORED["cases"][0]


def validate(document):
    jsonschema.validate(document, json.loads(invoke("vectors", "--schema").stdout))


def test_the_reference_passes_the_committed_vectors():
    report = conform([*TRIKERNEL, "serve"], "--replay", FROZEN, "--timeout", 100)
    assert (report["failures"], report["cases"]) == ([], len(STORED["cases"]))


def test_vectors_in_utf_16_are_replayed(tmp_path):
    path = tmp_path / "vectors.json"
    path.write_text(json.dumps({**STORED, "cases": [FIRST]}), encoding="utf-16")
    report = conform([*TRIKERNEL, "serve"], "--replay", path, "--save", path, "--timeout", 100)
    assert (report["failures"], report["cases"]) == ([], 1)


def test_the_export_fits_its_schema_and_keeps_its_ids(tmp_path):
    invoke("vectors", "-o", tmp_path / "all.json")
    document = json.loads((tmp_path / "all.json").read_text())
    validate({**document, "cases": document["cases"][::40]})
    now = {case["id"]: case for case in document["cases"]}
    assert len(now) == len(document["cases"])
    assert not any(name.startswith("scale/") for name in now)
    for case in STORED["cases"]:
        if not case["id"].startswith("failure/"):
            assert {**now[case["id"]], "targets": ""} == {**case, "targets": ""}


def test_the_schema_refuses_a_case_without_optima():
    with pytest.raises(jsonschema.ValidationError):
        validate({**STORED, "cases": [{key: FIRST[key] for key in FIRST if key != "optima"}]})


def test_a_saved_failure_that_is_too_hard_to_solve_fits_the_schema(tmp_path):
    graph, saved = tmp_path / "hard.txt", tmp_path / "saved.json"
    graph.write_text("".join(f"v{u} v{v}\n" for u, v in hard(40)))
    options = ("--graph", graph, "--only", "graph/", "--expect", "core", "--shrink-time", 0)
    assert not conform([sys.executable, "-c", ""], *options, "--save", saved)["conforms"]
    document = json.loads(saved.read_text())
    assert ["optima" in case for case in document["cases"]] == [False]
    validate(document)


@pytest.mark.parametrize("expect", ["kernel", "safe", "core"])
@pytest.mark.parametrize("source", [("graph/", "--graph", "g6:C~"), ("explore/bred/seed-0/1",)])
def test_a_failure_on_an_open_ended_case_is_saved_unshrunk(source, expect, tmp_path):
    silent, saved = [sys.executable, "-c", ""], tmp_path / "saved.json"
    options = ("--expect", expect, "--shrink-time", 0)
    [failure] = conform(silent, "--only", *source, *options, "--save", saved)["failures"]
    [again] = conform(silent, "--replay", saved, *options)["failures"]
    assert again["case"] == failure["case"]


def test_the_stored_answers_agree_with_an_independent_program():
    for case in STORED["cases"]:
        assert reply_of(Exact, case)["answer"] == case["answer"], case["id"]


def test_a_seed_changes_no_case_that_keeps_its_id(cases):
    first = {case.request.id: case for case in cases}
    second = {case.request.id: case for case in default_cases(seed=1)}
    assert all(first[name] == second[name] for name in first.keys() & second.keys())
    new = {second[name].request.edges for name in second.keys() - first.keys()}
    assert len(new - {case.request.edges for case in cases}) > 500


def test_the_small_graphs_are_all_there(cases):
    graphs = {(c.request.vertices, c.request.edges) for c in cases if "atlas" in c.request.id}
    counts = Counter(vertices for vertices, _ in graphs)
    assert [counts[n] for n in range(7)] == [1, 1, 2, 4, 11, 34, 156]  # OEIS A000088


@pytest.mark.parametrize(
    ("prefix", "rule", "times"),
    [
        ("rule-3/k4/", 3, 1),
        ("rule-3/k4-with-ear", 3, 0),
        ("rule-4/windmill", 4, 3),
        ("rule-4/fan", 4, 0),
        ("rule-6/", 6, 1),
        ("rule-7/", 7, 1),
        ("rule-8/", 8, 1),
        ("rule-9/one-vertex-two-heads", 9, 0),
        ("rounds/chain-12/", 9, 12),
    ],
)
def test_a_constructed_case_does_what_its_name_says(prefix, rule, times, cases):
    graphs = {case.request.edges for case in cases if case.request.id.startswith(prefix)}
    runs = (method_called("paper").reduce(graph_from(edges), schedule="paper") for edges in graphs)
    assert {each.applications.get(rule, 0) for each in runs} == {times}


def test_saving_adds_each_failure_once_and_keeps_the_rest(tmp_path):
    saved = tmp_path / "saved.json"
    saved.write_text(json.dumps({**STORED, "note": "mine", "cases": [FIRST]}, indent=2))
    for name in ("Rule3Missing", "Rule3Missing", "Rule5AtEquality"):
        assert not conform(planted(name), "--save", saved, "--shrink-time", 200)["conforms"]
    document = json.loads(saved.read_text())
    validate(document)
    assert (document["note"], document["cases"][0], len(document["cases"])) == ("mine", FIRST, 3)
    assert not conform(planted("Rule3Missing"), "--replay", saved, "--shrink-time", 0)["conforms"]
    assert conform(planted("Kernel"), "--replay", saved)["conforms"]


def test_saving_never_replaces_another_kind_of_file(tmp_path):
    (other := tmp_path / "other.json").write_text("{}")
    with pytest.raises(InputError, match="not a vectors file"):
        conform(planted("Rule3Missing"), "--save", other)
    assert other.read_text() == "{}"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "no cases"),
        (json.dumps({**STORED, "cases": []}), "no cases"),
        (json.dumps({**STORED, "cases": [FIRST], "version": 2}), "version 2"),
        (json.dumps({**STORED, "cases": [{**FIRST, "answer": "maybe"}]}), 'case 1: "answer"'),
        (json.dumps({**STORED, "cases": [{**FIRST, "optima": {}}]}), 'case 1: "optima"'),
        (FROZEN.read_text()[:1000], "not JSON"),
        (f"{json.dumps(request())}\n\n{json.dumps(request(k=''))}", 'line 3: "k"'),
        (f"{json.dumps(request())}\n?", "line 2: not JSON"),
        (None, "no such file"),
    ],
    ids=range(9),
)
def test_a_bad_file_is_refused(tmp_path, content, words):
    if content is not None:
        (tmp_path / "bad.json").write_text(content)
    with pytest.raises(InputError, match=words) as caught:
        conform(planted("Kernel"), "--replay", tmp_path / "bad.json")
    assert "bad.json" in str(caught.value)


def test_cores_are_exported_once_for_each_graph_and_problem():
    only = ("--only", "rule-3/k4/", "--only", "small/atlas-52/")
    validate(document := json.loads(invoke("vectors", "--expect", "core", *only).stdout))
    k5 = [[u, v] for u in range(5) for v in range(u + 1, 5)]
    assert [(it["problem"], it["core"], it["offset"]) for it in document["cases"]] == [
        ("packing", [], 1),
        ("covering", [], 2),
        ("packing", k5, 0),
        ("covering", k5, 0),
    ]
