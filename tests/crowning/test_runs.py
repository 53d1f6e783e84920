"""Whole runs of the crown method: equivalence, the bounds, lifting and the core."""

from collections import Counter
from itertools import chain, count
from random import Random

import igraph
import networkx as nx
import pytest

from proofs_as_tests.support import brute_crowns as brute
from proofs_as_tests.support import literal
from proofs_as_tests.support.agreement import value_of
from proofs_as_tests.support.corpus import atlas, network_of, plain, planted, random_networks
from trikernel import kernelize
from trikernel.auditing.methods import METHODS
from trikernel.crowning.rules import run as plain_run
from trikernel.engine.core_search import core
from trikernel.engine.method_names import Method
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.definitions import Problem, edges
from trikernel.paper.steps import Decide

quick, deep = pytest.mark.mutation, pytest.mark.deep
reduce = METHODS[Method.CROWN].reduce
SOLVERS = {
    "packing": (literal.best_packing, literal.is_packing),
    "covering": (literal.best_covering, literal.is_covering),
}


def two_wheels(shared):
    """Wheels that Rule 4 parts, with a K4 beside them, so that gluing has work to do."""
    network = nx.disjoint_union_all([nx.wheel_graph(6), nx.wheel_graph(6), nx.complete_graph(4)])
    return nx.contracted_nodes(network, *shared)


def check_every_k(network, problem):
    """The rules that were used."""
    (solve, valid), used = SOLVERS[problem], set()
    best = len(solve(network))
    for k in (None, -1, best - 1, best, best + 1, best + 3):
        result = kernelize(network, k, problem, method="crown")
        used.update(result.rules)
        if result.answer:
            assert (result.answer == "yes") == literal.is_yes(best, problem, k)
            continue
        kernel = result.kernel
        assert kernel.packing is None
        if k is None:
            assert brute.is_irreducible(kernel.to_networkx(), problem)
        else:
            assert kernel.k == k - result.offset
            assert 0 < kernel.vertices <= kernel.k * (2.5 if problem == "packing" else 2)
        lifted = result.lift(solution := solve(kernel.to_networkx()))
        assert len(lifted) == len(solution) + result.offset == best
        assert valid(network, lifted)
    return used


@pytest.mark.parametrize("problem", SOLVERS)
@pytest.mark.parametrize(
    ("most", "sampled"),
    [pytest.param(4, 8, marks=quick), (6, 60), pytest.param(7, 3000, marks=deep)],
)
def test_the_kernel_is_equivalent_and_small_and_its_solutions_lift(problem, most, sampled):
    networks = chain(atlas(most), random_networks(sampled, 7, 10), [two_wheels((1, 7))])
    used = set().union(*(check_every_k(network, problem) for network in networks))
    assert used == {1, 2, 4, 9, 11} | ({10, 12} if problem == "packing" else set())


@quick
@pytest.mark.parametrize("problem", Problem)
def test_the_plain_rules_keep_the_answer_and_end_within_the_bound(problem):
    used = set()
    for network in chain(atlas(5), [two_wheels((1, 7))]):
        best = literal.optimum(network, problem)
        for k in (None, 0, best - 1, best, best + 1):
            start = value_of(plain(network), (), problem, k)
            taken = [(None, start), *plain_run(start)]
            used.update(step.rule for step, _ in taken[1:])
            last, kernel = taken[-1]
            if isinstance(last, Decide):
                assert (last.answer == "yes") == literal.is_yes(best, problem, k)
            elif k is None:
                assert brute.is_irreducible(network_of(kernel.G), problem)
            else:
                assert literal.optimum(network_of(kernel.G), problem) - kernel.k == best - k
                assert 0 < len(kernel.V) <= kernel.k * (2.5 if problem == "packing" else 2)
    assert used == {1, 2, 4, 9, 11} | ({10, 12} if problem == "packing" else set())


@pytest.mark.parametrize("shared", [(0, 6), (0, 7), (1, 12)])
def test_every_packing_of_a_glued_kernel_lifts(shared):
    network = two_wheels(shared)
    result = kernelize(network, 6, method="crown")
    assert (result.kernel.vertices, result.rules[12]) == (11, 1)
    for packing in literal.maximal_packings(result.kernel.to_networkx()):
        lifted = result.lift(packing)
        assert literal.is_packing(network, lifted) and len(lifted) == len(packing) + 1


@quick
def test_the_observer_sees_each_step_before_it_is_taken():
    seen = []
    run = reduce(plain(nx.complete_graph(4)), observe=lambda it, step: seen.append(it.edge_count))
    assert (seen[:2], len(seen)) == ([6, 3], len(run.steps))
    assert (run.method, run.offset) == (Method.CROWN, 1)


@quick
def test_a_trivial_question_is_answered_before_any_work():
    assert reduce(plain(nx.complete_graph(4)), k=0).steps == (Decide(1, "yes"),)


@quick
@pytest.mark.parametrize(("problem", "offset"), [(Problem.PACKING, 1), (Problem.COVERING, 2)])
def test_the_core_has_no_lone_k4_and_knows_its_origins(problem, offset):
    network = two_wheels((1, 7))
    network.add_edge(0, 12)
    found = core(plain(network), problem)
    assert (len(found.graph), found.offset) == (12, offset)
    assert sorted(found.origin.values()) == [0, 1, 1, 2, 3, 4, 5, 6, 8, 9, 10, 11]
    assert all(network.has_edge(*map(found.origin.get, side)) for side in edges(found.graph))


@quick
def test_a_core_that_is_cut_short_keeps_the_optimum():
    network = nx.wheel_graph(5)
    nx.add_cycle(network, [1, 5, 6])
    for allowed in range(4):
        asked = count()
        found = core(plain(network), Problem.PACKING, lambda: next(asked) < allowed)  # noqa: B023
        assert len(found.steps) == allowed
        assert literal.optimum(network_of(found.graph), "packing") + found.offset == 3


def shape(graph):
    number = {v: i for i, v in enumerate(graph)}
    return igraph.Graph(len(number), [(number[u], number[v]) for u, v in edges(graph)])


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize("size", [30, pytest.param(2000, marks=deep)])
def test_the_core_does_not_depend_on_the_numbering(problem, size):
    """Nor on whether the paper's rules went first. Nothing proves this."""
    networks = chain(
        [nx.karate_club_graph(), nx.convert_node_labels_to_integers(nx.les_miserables_graph())],
        random_networks(size, 8, 16),
        (network_of(instance.graph) for instance in planted(size)),
        (nx.powerlaw_cluster_graph(40, 3 + seed % 2, 0.7, seed) for seed in range(size)),
    )
    kinds = Counter()
    for seed, network in enumerate(networks):
        first, paper = core(plain(network), problem), kernelize(network, problem=problem)
        for sides, offset in ((network.edges, 0), (paper.kernel.edges, paper.offset)):
            new = Random(seed).sample(range(1000), 1000)
            other = core(graph_from((new[u], new[v]) for u, v in sides), problem)
            assert other.offset + offset == first.offset
            assert shape(other.graph).isomorphic(shape(first.graph))
        kinds[bool(first.graph and first.offset)] += 1
    assert kinds[True] > size / 2  # reduced, but not to nothing
