"""The public Python API."""

import json
import os
import subprocess
import sys

import networkx as nx
import pytest

import trikernel
from proofs_as_tests.support import literal
from proofs_as_tests.support.corpus import triangles
from trikernel import InputError, audit, kernelize

PAW = [("a", "b"), ("b", "c"), ("a", "c"), ("c", "d")]
DIAMOND = [(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]
CHECK_NAMES = """crown-existence crown-search crown-removal vertex-split termination
labeled-edge-uniqueness component-balance unique-spanner pretty-good-funded independence
free-vertex-spans excellent-vertex-spans enough-labeled-edges kernel-bound""".split()  # noqa: SIM905


def statuses(result):
    return {check.name: check.status for check in result.checks}


def test_the_json_of_the_fixed_interface():
    assert kernelize(PAW, 1, "covering").to_json() == {
        "input": {"vertices": 4, "edges": 4, "triangles": 1},
        "problem": "covering",
        "answer": None,
        "offset": 0,
        "kernel": {
            "vertices": 3,
            "edges": [[0, 1], [0, 2], [1, 2]],
            "k": 1,
            "packing": [[0, 1, 2]],
            "origin": ["a", "b", "c"],
        },
        "rules": {"2": 2},
    }


def test_every_exported_name_loads():
    assert all(hasattr(trikernel, name) for name in trikernel.__all__)
    assert not hasattr(trikernel, "reduce")


def test_names_need_only_be_hashable():
    a, b, c, d, e = Ellipsis, (1, 2), frozenset("xy"), 3.5, "3.5"
    result = kernelize(iter([(a, b), (b, c), (a, c), (c, d), (d, e), (c, e), (e, e), (b, a)]))
    assert literal.sets(result.lift(result.kernel.packing)) == literal.sets([(a, b, c), (c, d, e)])
    origins = nx.get_node_attributes(result.kernel.to_networkx(), "origin")
    assert list(origins.values()).count(c) == 2


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_any_networkx_graph_is_read_and_left_untouched(kind):
    network = kind([*PAW, ("b", "a"), ("a", "a")])
    network.add_node("alone", colour="red")
    before = network.copy()
    for result in (kernelize(network), audit(network)):
        assert result.to_json()["input"] == {"vertices": 5, "edges": 4, "triangles": 1}
    assert nx.utils.graphs_equal(network, before)


@pytest.mark.parametrize(
    ("k", "problem", "answer"),
    [
        (-(10**30), "packing", "yes"),
        (-1, "covering", "no"),
        (0, "covering", "no"),
        (10**30, "packing", None),
    ],
)
def test_any_integer_k(k, problem, answer):
    assert kernelize(PAW, k, problem).answer == answer


def test_a_reduced_packing_that_is_supplied_is_kept():
    packing = triangles("025 135")
    assert list(kernelize(nx.from_graph6_bytes(b"EUZw"), packing=packing).kernel.packing) == packing


def test_a_seed_changes_the_packing_and_repeats():
    packings = [kernelize(nx.complete_graph(8), seed=seed).kernel.packing for seed in (0, 1, 0)]
    assert packings[0] == packings[2] != packings[1]


def test_the_result_does_not_depend_on_the_hash_seed():
    program = (
        "import networkx as nx, trikernel;"
        "g = {frozenset(e) for e in nx.les_miserables_graph().edges};"
        "print(trikernel.kernelize(g).to_json(), trikernel.audit(g).to_json())"
    )
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", program], env={**os.environ, "PYTHONHASHSEED": seed}
        )
        for seed in ("1", "2")
    }
    assert len(outputs) == 1


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: kernelize("graph.txt"), "expected edges of 2"),
        (lambda: kernelize(7), "expected edges of 2"),
        (lambda: kernelize(["ab"]), "one is 'ab'"),
        (lambda: kernelize([(1, 2, 3, 4)]), r"one is \(1, 2, 3, 4\)"),
        (lambda: kernelize([([], 2)]), "hashable"),
        (lambda: kernelize(PAW, 1.5), "k must be an integer"),
        (lambda: kernelize(PAW, True), "k must be an integer"),
        (lambda: kernelize(PAW, problem="cover"), "problem must be"),
        (lambda: kernelize(PAW, schedule="fast"), "schedule must be"),
        (lambda: kernelize(PAW, packing=[("a", "b", "d")]), "not a triangle"),
        (lambda: kernelize(PAW, packing=[("a", "b", "z")]), "not a triangle"),
        (lambda: audit(DIAMOND, packing=[(0, 1, 2), (1, 2, 3)]), "shares an edge"),
        (lambda: audit(PAW, lemma=14), "no lemma 14"),
        (lambda: audit(PAW, force=True), "needs a packing"),
        (lambda: kernelize(PAW, 0).lift([]), "no kernel"),
        (lambda: kernelize(PAW).lift([(0, 1, 3)]), "not a triangle"),
        (lambda: kernelize(PAW, problem="covering").lift([]), "meet all its triangles"),
        (lambda: kernelize(PAW, problem="covering").lift([(0, 1), (1, 0)]), "distinct edges"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(InputError, match=cause):
        call()


def test_an_audit_has_every_check_and_is_json():
    report = json.loads(json.dumps(audit(nx.karate_club_graph()).to_json()))
    assert [check["name"] for check in report["checks"]] == CHECK_NAMES
    assert report["holds"] is True


def test_nothing_holds_on_the_empty_graph():
    assert set(statuses(audit([])).values()) == {"vacuous"}


@pytest.mark.parametrize("schedule", ["sweep", "paper"])
def test_lemma_12_is_checked_just_before_a_crown(schedule):
    found = statuses(audit(DIAMOND, schedule=schedule))
    assert found["excellent-vertex-spans"] == found["crown-removal"] == "holds"
    assert found["enough-labeled-edges"] == "vacuous"


def test_a_crown_in_a_large_graph_has_its_proof_checked_and_says_so():
    book = [(0, 1), *((end, page) for page in range(2, 80) for end in (0, 1))]
    (check,) = audit(book, lemma="crown-removal").checks
    assert check.status == "holds"
    assert "too large for exact optima" in check.note


def test_an_answer_leaves_the_bound_unchecked():
    result = audit(nx.karate_club_graph(), 2)
    assert (result.answer, statuses(result)["kernel-bound"]) == ("yes", "skipped")


def test_a_given_packing_is_audited_as_it_is():
    named = [("w" + str(u), "w" + str(v)) for u, v in DIAMOND]
    packing = [("w0", "w1", "w2")]
    result = audit(named, packing=packing)
    where = "Rule 9 still applies: {w0, w3} is a crown with head {w1, w2}"
    assert result.still_applies == (where,)
    assert (result.checks[-1].status, result.checks[-1].reason) == ("skipped", where)
    forced = audit(named, packing=packing, lemma="theorem", force=True)
    assert not forced.holds
    assert forced.checks[0].witness["vertices"] == ["w3"]


def test_a_packing_that_is_not_maximal_meets_no_structural_hypothesis():
    checks = audit(DIAMOND, packing=[]).checks
    assert all("not maximal" in check.reason for check in checks[5:])


@pytest.mark.parametrize("key", [6, "6", "Lemma 6", "labeled-edge-uniqueness"])
def test_a_lemma_by_name_or_number(key):
    assert [check.title for check in audit(PAW, lemma=key).checks] == ["Lemma 6"]
