"""What was not checked has status 3 and does not hold: in the commands, the JSON and Python."""

import networkx as nx
import pytest

from proofs_as_tests.support.command import trikernel
from proofs_as_tests.support.corpus import graph6
from trikernel import InputError, audit
from trikernel.auditing import runner
from trikernel.auditing.methods import METHODS

KARATE, DIAMOND = nx.karate_club_graph(), nx.diamond_graph()
K12 = nx.complete_graph(12)  # irreducible, and too large for any exhaustive search
ONE = [(0, 1, 2)]


def spelled(network, options):
    words = [f"g6:{graph6(network)}"]
    for name, value in options.items():
        words.append("-k" if name == "k" else f"--{name}")
        words += [] if value is True else ["triangles:0,1,2" if value == ONE else value]
    return words


@pytest.mark.parametrize(
    ("network", "options", "status"),
    [
        (KARATE, {"k": 1, "lemma": "kernel-bound"}, 3),
        (KARATE, {"k": 1}, 3),
        (KARATE, {"k": 0, "method": "crown"}, 3),
        (KARATE, {"packing": ONE}, 3),
        (DIAMOND, {"k": 1, "lemma": 5}, 0),
        (DIAMOND, {"packing": ONE}, 3),
        (DIAMOND, {"packing": ONE, "lemma": 12}, 0),
        (DIAMOND, {"packing": ONE, "force": True}, 1),
        (DIAMOND, {"packing": ONE, "force": True, "strict": True}, 1),
        (DIAMOND, {"lemma": 4}, 0),
        (DIAMOND, {"lemma": 4, "strict": True}, 3),
        (DIAMOND, {"strict": True}, 0),
        (K12, {"method": "crown"}, 0),
        (K12, {"method": "odd-crown"}, 0),
        (K12, {"method": "crown", "strict": True}, 3),
        (K12, {"method": "crown", "lemma": "Step 1"}, 3),
        (K12, {"method": "odd-crown", "lemma": "Theorem D"}, 3),
        (nx.complete_graph(4), {"method": "crown", "lemma": "Theorem B"}, 0),
        (nx.complete_graph(4), {"method": "crown", "problem": "covering"}, 0),
    ],
)
def test_the_commands_the_json_and_python_agree(network, options, status, tmp_path):
    result, words = audit(network, **options), spelled(network, options)
    assert (bool(result), result.failed, bool(result.unchecked)) == tuple(
        status == each for each in (0, 1, 3)
    )
    done = trikernel("audit", *words, "--json")
    assert (done.status, done.json["holds"]) == (status, status == 0)
    done = trikernel("audit", *words)
    assert (done.status, "No verdict" in done.out) == (status, status == 3)
    if "strict" not in options:
        page = tmp_path / "page.svg"
        assert trikernel("explain", *words, "--frame", "lemmas", "-o", page).status == status
        assert ("No verdict" in page.read_text("utf-8")) == (status == 3)


def test_a_claim_about_the_other_problem_is_required_only_if_asked_for():
    capped = nx.compose(nx.complete_graph(4), nx.complete_graph([2, 3, 4, 5]))
    whole = audit(capped, problem="covering", method="crown")
    assert whole and [it.status for it in whole.checks if it.title == "Theorem B"] == ["skipped"]
    assert not audit(capped, problem="covering", method="crown", lemma="Theorem B")


def test_the_bound_is_not_said_to_fail_where_it_promises_nothing():
    out = trikernel("audit", "example:karate", "--packing", "triangles:0,1,2").out
    assert "bound fails" not in out and "|V| =" not in out


def test_a_kernel_above_its_bound_fails_whichever_lemma_is_asked_for(monkeypatch):
    """Two wheels keep their 12 vertices if no rule runs, and 5k/2 is 10."""
    wheels = nx.disjoint_union_all([nx.wheel_graph(6)] * 2)
    asked = {"k": 4, "method": "crown", "lemma": "Split"}
    assert audit(wheels, **asked)
    monkeypatch.setitem(METHODS["crown"].schedules, "sweep", lambda *_: iter(()))
    monkeypatch.setattr(runner._Checker, "at_the_end", lambda *_, **__: None)
    assert audit(wheels, **asked).failed


@pytest.mark.parametrize(
    ("network", "claim", "outcome", "status"),
    [
        (K12, "Step 1", "skipped", 3),
        (K12, "Theorem B", "holds", 0),
        (K12, "Split", "vacuous", 0),
        (DIAMOND, "Theorem A", "fails", 1),
    ],
)
def test_lemma_on_a_graph(network, claim, outcome, status):
    asked = ("lemma", claim, "--on", f"g6:{graph6(network)}")
    done = trikernel(*asked, "--json")
    assert (done.status, done.json["status"], done.json["holds"]) == (status, outcome, not status)
    assert trikernel(*asked).status == status


@pytest.mark.parametrize("option", [{"seed": 0}, {"schedule": "paper"}])
def test_a_given_packing_refuses_the_options_of_a_run(option, tmp_path):
    (name,) = option
    with pytest.raises(InputError, match=name):
        audit(DIAMOND, packing=[], **option)
    words = spelled(DIAMOND, {"packing": ONE, **option})
    for command in (["audit"], ["explain", "-o", tmp_path / "page.html"]):
        done = trikernel(*command, *words)
        assert (done.status, f"--{name}" in done.err) == (2, True)
