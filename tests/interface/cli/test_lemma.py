"""`trikernel lemma`."""

import shlex
import subprocess
from dataclasses import replace

import pytest

from proofs_as_tests.support.command import trikernel
from trikernel.auditing.methods import METHODS
from trikernel.engine.method_names import Method
from trikernel.paper.lemmas.claim import Without

CHECKS = [
    (method.name.value, it.name) for method in METHODS.values() for it in method.checks.lemmas
]


def as_the_shell_reads(commands, folder):
    """The words of each command. Every ? and [ that is left unquoted would be an error."""
    script = "\n".join(["shopt -s failglob", *(f"printf '%s\\t' {it}; echo" for it in commands)])
    out = subprocess.check_output(["bash", "-ec", script], cwd=folder, text=True)
    return [line.split("\t")[:-1] for line in out.splitlines()]


@pytest.mark.parametrize(("method", "name"), CHECKS)
def test_each_printed_command_replays_its_case(method, name, tmp_path):
    report = trikernel("lemma", name, "--method", method, "--json").json
    lines = [it.strip() for it in trikernel("lemma", name, "--method", method).out.splitlines()]
    cases = [it for it in (report["example"], *report["counterexamples"]) if it]
    commands = [it for it in lines if it.startswith("trikernel ")]
    assert commands == [it["command"] for it in cases]
    for case, (_, *words) in zip(cases, as_the_shell_reads(commands, tmp_path), strict=True):
        done, is_example = trikernel(*words, "--json"), "without" not in case
        (check,) = done.json.get("checks", [done.json])
        expected = (0, name, "holds") if is_example else (1, name, "fails")
        assert (done.status, check["name"], check["status"]) == expected
        assert is_example or check["witness"]["note"] == case["witness"]["note"]


def test_the_json_of_lemma_8():
    report = trikernel("lemma", 8, "--json").json
    assert (report["name"], report["title"]) == ("unique-spanner", "Lemma 8")
    assert (report["assumes"], report["coq"]) == ([7, 8], ["lemma_8"])
    assert report["example"]["packing"] == [[0, 2, 5], [1, 3, 5]]
    found = [
        (it["without"], it["graph6"], it["searched_up_to"]) for it in report["counterexamples"]
    ]
    assert found == [(7, "FCpfw", 6), (8, "GCQef[", 7)]
    text = trikernel("lemma", "unique-spanner").out
    assert all(it in text for it in (report["statement"], "lemma_8", *report["source"].split("\n")))


@pytest.mark.parametrize(
    ("key", "verdict", "own", "errata", "gaps"),
    [
        (1, "cited", "cited", [], []),
        (3, "valid", "valid", [], []),
        (6, "slip", "slip", [7], []),
        (8, "gap", "gap", [9], []),
        (9, "slip", "slip", [7], []),  # it cites Lemma 7, but not the clause with the gap
        (11, "rests-on-gap", "valid", [], ["unique-spanner"]),
        (12, "rests-on-gap", "slip", [7], ["component-balance"]),
        (13, "rests-on-gap", "valid", [], ["component-balance", "crown-search", "unique-spanner"]),
    ],
)
def test_the_verdict_on_the_printed_proof(key, verdict, own, errata, gaps):
    report = trikernel("lemma", key, "--json").json
    printed = report["printed_proof"]
    assert (printed["verdict"], printed["own_verdict"], printed["errata"]) == (verdict, own, errata)
    assert sorted(printed["rests_on_gaps"]) == gaps
    (listed,) = (
        it for it in trikernel("lemma", "--json").json["lemmas"] if it["name"] == report["name"]
    )
    assert listed["printed_verdict"] == verdict
    (line,) = (it for it in trikernel("lemma", key).out.splitlines() if printed["finding"] in it)
    said = line.partition(printed["finding"])[0]
    assert ("gap" in said, "slip" in said) == ("gap" in verdict, own == "slip")
    assert all(str(number) in said for number in errata)


@pytest.mark.parametrize("key", [7, 8])
def test_a_repaired_argument_is_shown_with_the_printed_one(key):
    arguments = trikernel("lemma", key, "--json").json["printed_proof"]["machine_checked"]
    lines = {it.strip() for it in trikernel("lemma", key).out.splitlines()}
    assert arguments
    for each in arguments:
        assert each["source"] != each["printed_source"]
        assert {it.strip() for it in (each["source"] + each["printed_source"]).split("\n")} <= lines


def test_our_own_claims_have_no_printed_proof():
    report = trikernel("lemma", "wheels", "--json").json
    assert report["printed_proof"] is None
    assert report["rests_on"]


@pytest.mark.parametrize(
    ("key", "functions"),
    [
        (11, {"free_vertex_spans", "span_only"}),
        # It calls one inside a generator, and reads an attribute that is spelled as another check.
        ("partners", {"partners", "_can_turn"}),
        ("split-safety", {"split_safety", "vertex_split"}),
    ],
)
def test_a_check_is_shown_with_just_the_functions_that_do_its_work(key, functions):
    scope = {}
    source = trikernel("lemma", key, "--json").json["source"]
    exec(f"from __future__ import annotations\n{source}", scope)
    assert {name for name, value in scope.items() if callable(value)} == functions


def test_the_list_has_every_check_of_every_method():
    listed = trikernel("lemma", "--json").json["lemmas"]
    assert [it["name"] for it in listed] == [*dict.fromkeys(name for _, name in CHECKS)]
    assert {(it["method"], it["name"]) for it in listed} <= {*CHECKS}
    assert {name for _, name in CHECKS} <= set(trikernel("lemma").out.split())
    assert "kernel-bound" not in trikernel("lemma", "--method", "crown").out


def test_a_claim_is_found_without_its_method_and_is_not_called_smallest_unless_it_is():
    report = trikernel("lemma", "Theorem B", "--json").json
    assert (report["method"], report["example"]["packing"]) == ("crown", None)
    sizes = {
        it["without"]: (it["vertices"], it["searched_up_to"]) for it in report["counterexamples"]
    }
    assert sizes == {2: (2, 1), 4: (34, 7), 9: (4, 3), 10: (4, 3)}
    assert trikernel("lemma", "Theorem B").out.count("Smallest") == 3


def test_the_list_sets_the_papers_claims_above_ours_and_apart():
    papers, ours, _ = (set(it.split()) for it in trikernel("lemma").out.split("\n\n"))
    for method, name in CHECKS:
        assert (name in papers, name in ours) == (method == "paper", method != "paper")


def test_a_claim_may_lack_a_counterexample(monkeypatch, tmp_path):
    record = METHODS[Method.CROWN]
    lemma = record.checks.called("free-vertices")
    claim = replace(lemma.claim, without=(Without(2, None, 0), Without(4, None, 6)))
    checks = replace(record.checks, lemmas=(replace(lemma, claim=claim),))
    monkeypatch.setitem(METHODS, Method.CROWN, replace(record, checks=checks))
    report = trikernel("lemma", "free-vertices", "--json").json
    assert (report["coq"], report["counterexamples"]) == ([], [])
    searches = [(it["without"], it["searched_up_to"]) for it in report["no_counterexample_known"]]
    assert searches == [(2, 0), (4, 6)]
    assert "at most 6 vertices" in trikernel("lemma", "free-vertices").out
    assert trikernel("lemma", "free-vertices", "-o", tmp_path / "a.html").status == 0


@pytest.mark.parametrize(
    "arguments",
    [
        "14",
        "8 --method crown",
        "-o a.html",
        "8 -o a.svg",
        "8 -o no/a.html",
        "8 --on g6:Bw",
        "wheels --on g6:Bw -o a.html",
        "wheels --on absent.txt",
    ],
)
def test_bad_usage_writes_nothing(arguments, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    done = trikernel("lemma", *arguments.split())
    assert (done.status, done.out, [*tmp_path.iterdir()]) == (2, "", [])


def test_json_stays_alone_when_a_page_is_written(tmp_path):
    assert trikernel("lemma", 10, "--json", "-o", tmp_path / "a.html").json["assumes"] == [2]
    assert (tmp_path / "a.html").exists()


@pytest.mark.parametrize(("method", "key"), [("paper", "8"), ("crown", "wheels")])
def test_a_vacuous_audit_points_to_an_example(method, key):
    last = trikernel("audit", "g6:?", "--lemma", key, "--method", method).out.splitlines()[-1]
    report = trikernel(*shlex.split(last.partition("trikernel ")[2]), "--json").json
    assert report["name"] == METHODS[method].checks.called(key).name
    assert report["example"]


@pytest.mark.parametrize(
    ("triangles", "place"), [("0,1", 1), ("0,1,2/0,1,3", 2), ("0,1,2/", 2), ("0,1,9", 1)]
)
def test_a_fault_in_an_inline_packing_is_located(triangles, place):
    done = trikernel("audit", "g6:C~", "--packing", f"triangles:{triangles}")
    assert done.status == 2
    assert f"triangle {place}" in done.err
