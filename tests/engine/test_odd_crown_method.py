"""The odd-crown method: held to its plain rules, lifted, audited, and linear where it should be."""

from collections import Counter
from random import Random

import networkx as nx
import pytest

import trikernel
from proofs_as_tests.support import literal
from proofs_as_tests.support.agreement import agreed_run
from proofs_as_tests.support.chains import (
    hub_over_odd_ears,
    one_odd_wheel,
    shuffled,
    wheels_on_an_edge,
)
from proofs_as_tests.support.corpus import instance_of, network_of, plain, triangles
from proofs_as_tests.support.counted_steps import counted_steps, traced_peak
from proofs_as_tests.support.odd_wheels import NEED_THE_CHASE, near_the_bound, wheels_under_a_hub
from trikernel.auditing.exhaustive_search import optimum
from trikernel.auditing.methods import METHODS
from trikernel.crowning.claims.conditions import capped
from trikernel.crowning.odd_crowns import OddCrown, is_odd_crown, outside_spanners, parts_of
from trikernel.crowning.steps import ODD_CROWN
from trikernel.engine import odd_crown_method, simplify
from trikernel.engine.hole_search import HoleSearch
from trikernel.engine.mutable_graph import pack_greedily
from trikernel.engine.parts import PackingInParts
from trikernel.paper.definitions import Problem, edges, edges_in, edges_of, is_packing

METHOD = METHODS["odd-crown"]


@pytest.mark.parametrize("count", [250, pytest.param(5000, marks=pytest.mark.deep)])
def test_each_step_is_one_that_the_plain_rules_allow(count, monkeypatch):
    odd = 0
    for seed in range(count):
        # Below 0, every vertex is a hub, whose split is put off.
        monkeypatch.setattr(simplify, "HUB", -100 if seed % 3 == 0 else 32)
        graph = plain(near_the_bound(Random(seed).randint, most_cycles=3))
        odd += (
            ODD_CROWN in agreed_run(METHOD, graph, k=[None, len(graph) // 2][seed % 2]).applications
        )
    assert odd >= count // 4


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


def searched(graph, S, K, z):
    return HoleSearch(graph, PackingInParts(graph, graph, S), K, z).result()


@pytest.mark.parametrize(("text", "packing", "z"), NEED_THE_CHASE)
def test_the_search_finds_the_holes_that_need_the_chase(text, packing, z):
    graph, S = instance_of(text).graph, triangles(packing)
    crown = searched(graph, S, graph.keys() - {z}, z)
    assert is_odd_crown(graph, crown) and sorted(crown.packing) == S
    assert literal.optimum(network_of(graph), "packing") == len(S)


@pytest.mark.parametrize("count", [300, pytest.param(20_000, marks=pytest.mark.deep)])
def test_any_search_gives_an_odd_crown_or_a_better_packing(count):
    seen = Counter()
    for seed in range(count):
        random = Random(seed)
        graph = plain(near_the_bound(random.randint))
        if seed % 4 == 0:
            graph = hub_over_odd_ears(random.randint(6, 40))
        sides = random.sample(edges(graph), len(edges(graph)))
        S = [*pack_greedily(graph, sides)]
        for K in parts_of(graph, S) if not capped(graph) else ():
            for z in outside_spanners(graph, K):
                found = searched(graph, S, K, z)
                if isinstance(found, OddCrown):
                    assert is_odd_crown(graph, found) and set(found.packing) <= set(S)
                    seen["rims" if found.rims else "heads"] += 1
                    continue
                taken = edges_in(found.added)
                new = [*found.added, *(T for T in S if taken.isdisjoint(edges_of(T)))]
                assert is_packing(graph, new) and len(new) >= len(S)
                if len(new) > len(S):
                    seen["more"] += 1
                elif len(parts_of(graph, new)) < len(parts_of(graph, S)):
                    seen["joined"] += 1
                else:
                    assert any(len(part) > 1 and part < K for part in parts_of(graph, new))
                    seen["cut"] += 1
    assert len(seen) == 5


@pytest.mark.parametrize("family", [one_odd_wheel, wheels_on_an_edge])
def test_the_work_is_linear_in_any_numbering(family):
    small, large = (counted_steps(METHOD, shuffled(family(n))) for n in (200, 1800))
    assert large < 15 * small  # the work for each vertex varies by half, with the numbering


def test_the_memory_is_linear_on_a_hub_over_odd_ears():
    small, large = (traced_peak(METHOD.reduce, hub_over_odd_ears(n)) for n in (200, 800))
    assert large < 5.5 * small


def test_the_audit_checks_each_step_of_the_proof_before_an_odd_crown_goes():
    report = trikernel.audit(wheels_under_a_hub(2), method="odd-crown")
    assert report.holds and report.reduced
    assert [check.status for check in report.checks[-10:]] == ["holds"] * 10


def test_the_audit_refuses_a_run_that_stops_above_the_bound(monkeypatch):
    monkeypatch.setattr(odd_crown_method, "find_odd_crown", lambda _: None)
    report = trikernel.audit(nx.wheel_graph(6), method="odd-crown")
    assert report.fault and report.checks[-1].status == "fails"
