"""The odd-crown method: held to its plain rules, lifted, audited, and linear where it should be."""

from collections import Counter
from random import Random

import networkx as nx
import pytest

import trikernel
from proofs_as_tests.support import literal
from proofs_as_tests.support.agreement import agreed_run
from proofs_as_tests.support.corpus import instance_of, network_of, plain, triangles
from proofs_as_tests.support.odd_wheels import NEED_THE_CHASE, near_the_bound, wheels_under_a_hub
from trikernel.auditing.exhaustive_search import optimum
from trikernel.auditing.methods import METHODS
from trikernel.crowning.odd_crowns import is_odd_crown
from trikernel.crowning.steps import ODD_CROWN
from trikernel.engine import odd_crown_method
from trikernel.paper.definitions import Problem

METHOD = METHODS["odd-crown"]


@pytest.fixture
def calls(monkeypatch):
    """How often each method of the search is called."""
    counts = Counter()
    for name in ("trade", "cut", "with_the_chase"):

        def counting(*arguments, name=name, real=getattr(odd_crown_method._Search, name)):  # noqa: B008
            counts[name] += 1
            return real(*arguments)

        monkeypatch.setattr(odd_crown_method._Search, name, counting)
    return counts


@pytest.mark.parametrize("count", [250, pytest.param(5000, marks=pytest.mark.deep)])
def test_each_step_is_one_that_the_plain_rules_allow(count, calls):
    odd = 0
    for seed in range(count):
        graph = plain(near_the_bound(Random(seed).randint, most_cycles=3))
        odd += (
            ODD_CROWN in agreed_run(METHOD, graph, k=[None, len(graph) // 2][seed % 2]).applications
        )
    assert odd >= count // 4 and calls["cut"]


@pytest.mark.parametrize("count", [60, pytest.param(3000, marks=pytest.mark.deep)])
def test_kernels_and_lifted_solutions_against_exact_optima(count):
    kernels = 0
    for seed in range(count):
        network = near_the_bound(Random(seed).randint, most_cycles=2)
        best = optimum(plain(network), Problem.PACKING)
        for k in (best, best + 1, best + 2):
            result = trikernel.kernelize(network, k, method="odd-crown")
            if (kernel := result.kernel) is None:
                assert (result.answer == "yes") == (best >= k)
                continue
            kernels += 1
            assert kernel.vertices <= 2 * kernel.k - 1 and kernel.packing is None
            assert optimum(plain(kernel.to_networkx()), Problem.PACKING) + result.offset == best
            packing = literal.maximal_packings(kernel.to_networkx())[0]
            lifted = result.lift(packing)
            assert (
                literal.is_packing(network, lifted) and len(lifted) == len(packing) + result.offset
            )
    assert kernels >= count // 5


def test_for_covering_it_is_the_crown_method():
    network = near_the_bound(Random(1).randint)
    for k in (None, 3, 30):
        odd, crown = (
            trikernel.kernelize(network, k, "covering", method=it) for it in ("odd-crown", "crown")
        )
        assert odd.to_json() == crown.to_json()


def test_where_turning_back_misses_a_hole_the_chase_finds_it(calls):
    text, packing, z = NEED_THE_CHASE[0]
    graph, S = instance_of(text).graph, triangles(packing)
    search = odd_crown_method._Search(graph, graph.keys(), S, 5)
    search.improve(search.part[S[0][0]], z)
    (crown,) = search.crowns
    assert calls["with_the_chase"] == 1
    assert is_odd_crown(graph, crown) and sorted(crown.packing) == S
    assert literal.optimum(network_of(graph), "packing") == len(S)


@pytest.mark.parametrize("family", [wheels_under_a_hub, lambda n: nx.wheel_graph(10 * n + 2)])
def test_the_turns_grow_linearly(family, calls):
    turns = []
    for size in (20, 200):
        rows = [*family(size).edges]
        Random(size).shuffle(rows)
        calls.clear()
        assert trikernel.kernelize(rows, method="odd-crown").kernel.vertices == 0
        turns.append(calls["trade"])
    assert turns[1] <= 15 * turns[0]


def test_the_audit_checks_each_step_of_the_proof_before_an_odd_crown_goes():
    report = trikernel.audit(wheels_under_a_hub(2), method="odd-crown")
    assert report.holds and report.reduced
    assert [check.status for check in report.checks[-10:]] == ["holds"] * 10


def test_the_audit_refuses_a_run_that_stops_above_the_bound(monkeypatch):
    monkeypatch.setattr(
        odd_crown_method, "_packing_or_crowns", lambda *_: (triangles("012 034"), [])
    )
    report = trikernel.audit(nx.wheel_graph(6), method="odd-crown")
    assert report.fault and report.checks[-1].status == "fails"
