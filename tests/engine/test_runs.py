"""Whole runs: equivalence, lifting, and the sweep against paper order."""

from collections import Counter
from itertools import chain, product

import networkx as nx
import pytest

from support import literal
from support.corpus import atlas, network_of, plain, planted, random_networks
from trikernel import kernelize
from trikernel.engine.paper_order import next_step
from trikernel.engine.run import reduce
from trikernel.engine.sites import first_step
from trikernel.paper.steps import RemoveCrown

PROBLEMS = ("packing", "covering")


def small_networks():
    grown = (network_of(instance.graph) for instance in planted(60, most=12))
    return chain(atlas(6), random_networks(80, 7, 10), grown)


@pytest.mark.parametrize(("problem", "schedule"), list(product(PROBLEMS, ("sweep", "paper"))))
def test_the_kernel_is_equivalent_and_its_solutions_lift(problem, schedule):
    solve, valid = {
        "packing": (literal.best_packing, literal.is_packing),
        "covering": (literal.best_covering, literal.is_covering),
    }[problem]
    used = Counter()
    for network in small_networks():
        best = len(solve(network))
        for k in (None, best - 1, best, best + 1):
            result = kernelize(network, k, problem, schedule=schedule)
            used.update(result.rules)
            if result.answer:
                assert result.kernel is None
                assert (result.answer == "yes") == literal.is_yes(best, problem, k)
                continue
            kernel = result.kernel
            if k is None:
                assert kernel.k is None
                assert literal.is_reduced(kernel.to_networkx(), kernel.packing)
            else:
                assert kernel.vertices <= 3 * kernel.k
                assert kernel.k == k - result.offset <= k
            solution = solve(kernel.to_networkx())
            lifted = result.lift(solution)
            assert len(lifted) == len(solution) + result.offset == best
            assert valid(network, lifted)
    assert set(used) == set(range(1, 10))


def larger_networks():
    yield from random_networks(150, 10, 30)
    yield from (network_of(instance.graph) for instance in planted(150))
    yield from (nx.powerlaw_cluster_graph(60, 2 + seed % 3, 0.8, seed) for seed in range(20))


@pytest.mark.parametrize("seed", [None, 1])
def test_the_sweep_leaves_nothing_for_paper_order(seed):
    def before_a_crown(instance, step):
        if isinstance(step, RemoveCrown):
            assert next_step(instance) == step

    crowns = Counter()
    for network in larger_networks():
        run = reduce(plain(network), seed=seed, observe=before_a_crown)
        assert next_step(run.final) is None
        crowns[min(run.applications.get(9, 0), 2)] += 1
    assert crowns[2] >= 20


def test_the_sweep_improves_a_supplied_packing():
    for instance in planted(200):
        run = reduce(instance.graph, packing=sorted(instance.packing)[::2])
        assert next_step(run.final) is None
        run = reduce(instance.graph, packing=sorted(instance.packing))
        assert first_step(run.final, range(1, 10)) is None


def test_a_solution_that_is_not_optimal_lifts_too():
    network = nx.les_miserables_graph()
    packing, covering = (kernelize(network, problem=problem) for problem in PROBLEMS)
    assert len(packing.lift([])) == packing.offset > 0
    assert literal.is_packing(network, packing.lift(packing.kernel.packing))
    lifted = covering.lift(covering.kernel.edges)
    assert len(lifted) == len(covering.kernel.edges) + covering.offset
    assert literal.is_covering(network, lifted)


def test_a_book_and_a_windmill_hit_no_recursion_limit():
    n = 3000
    book = kernelize([(0, 1), *((end, page) for page in range(2, n + 2) for end in (0, 1))])
    assert (book.offset, book.kernel.vertices) == (1, 0)
    windmill = kernelize(nx.windmill_graph(n, 3))
    assert (windmill.rules, windmill.kernel.vertices) == ({4: n - 1}, 3 * n)
