"""`trikernel.prove` and the command, with their other process."""

import os
import sys
import threading

import pytest

import trikernel
from proofs_as_tests.support.command import trikernel as run
from trikernel.tools.prove.proving import results_of
from trikernel.tools.prove.results import Task

LEMMA_8_GAP = ("--on", "example:lemma-8-gap", "--packing", "example:lemma-8-gap")


def shared_apex(g, u, v, w, x, y):
    is_labeled = g.is_packed(u, v, w) and g.free_spanner(u, v) is not None
    return is_labeled and g.is_packed(w, x, y) and x not in (u, v)


def turn_it(g, u, v, w, x, y):
    return g.swap([(u, v, w), (w, x, y)], [(u, v, g.free_spanner(u, v)), (w, x, y)])


def test_a_proof_of_ones_own():
    proof = trikernel.prove(shared_apex, turn_it)
    assert proof and (proof.verdict, proof.rules, proof.cases) == ("proved", (8,), 1)
    assert proof.counterexample is None


def test_a_gap_comes_with_its_graph():
    proof = trikernel.prove(lambda g, u, v: g.adjacent(u, v), lambda g, u, v: g.idle_edge(u, v))
    gap = proof.counterexample
    assert not proof and (proof.verdict, gap.graph6) == ("gap", "Bw")
    assert gap.graph.has_edge(*gap.vertices)


def test_an_argument_that_dies_or_never_ends_is_undecided():
    def never_ends(g, v):
        while True:
            pass

    [died] = results_of([Task(lambda g, v: True, lambda g, v: os._exit(0), 1)], 60)
    assert died.verdict == "undecided"
    assert trikernel.prove(lambda g, v: True, never_ends, time_limit=3).verdict == "undecided"


def holds_a_lock(lock):
    return lambda g, u, v, w, x, y: lock


@pytest.mark.parametrize(
    "configuration, argument, limit",
    [
        (None, turn_it, 1),
        (shared_apex, lambda g, u: None, 1),
        (lambda g: True, lambda g: None, 1),
        (lambda g, *vertices: True, turn_it, 1),
        (lambda g, v: (yield), lambda g, v: None, 1),
        (shared_apex, holds_a_lock(threading.Lock()), 1),
        (shared_apex, turn_it, -1),
    ],
)
def test_bad_arguments_are_refused(configuration, argument, limit):
    with pytest.raises(trikernel.InputError):
        trikernel.prove(configuration, argument, time_limit=limit)


def test_without_the_extra_it_says_what_to_install_and_still_replays(monkeypatch):
    monkeypatch.setitem(sys.modules, "crosshair", None)
    with pytest.raises(trikernel.InputError, match=r"\[prove\]"):
        trikernel.prove(shared_apex, turn_it)
    done = run("prove")
    assert done.status == 2 and "[prove]" in done.err
    replay = ("prove", 8, *LEMMA_8_GAP, "--at", "7,1,6,5,0,4,2")
    assert (run(*replay).status, run(*replay, "--as-printed").status) == (0, 1)


def test_no_time_is_no_verdict(tmp_path):
    done = run("prove", 10, "--time-limit", 0, "--json", "-o", tmp_path / "page.html")
    assert (done.status, done.json["holds"]) == (3, False)
    assert done.json["proofs"][0]["verdict"] == "undecided" and not any(tmp_path.iterdir())


def test_the_page_has_the_papers_letters(tmp_path):
    assert run("prove", "v1-stays-inside", "-o", tmp_path / "page.html").status == 0
    assert ">t<" in (tmp_path / "page.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "words",
    [
        ["13"],
        ["no-such-proof"],
        ["10", "-o", "page.txt"],
        ["8", "--on", "example:karate"],
        ["7", *LEMMA_8_GAP, "--at", "0,1,2,3,4"],
        ["8", *LEMMA_8_GAP, "--at", "0,1"],
        ["10", *LEMMA_8_GAP, "--at", "0,99"],
    ],
)
def test_bad_usage(words):
    assert run("prove", *words).status == 2
