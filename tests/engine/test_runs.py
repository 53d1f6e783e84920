"""Whole runs: equivalence, lifting, and what is exhausted before a crown."""

from collections import Counter
from itertools import chain, product

import networkx as nx
import pytest

from proofs_as_tests.support import literal
from proofs_as_tests.support.agreement import value_of
from proofs_as_tests.support.corpus import atlas, network_of, plain, planted, random_networks
from trikernel import kernelize
from trikernel.auditing.methods import METHODS
from trikernel.engine.method_names import Method
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.rules import RULES, next_step
from trikernel.paper.steps import RemoveCrown

PROBLEMS = ("packing", "covering")


def is_reduced(kernel):
    number = {v: i for i, v in enumerate(kernel.to_networkx())}
    graph = graph_from(((number[u], number[v]) for u, v in kernel.edges), number.values())
    packing = [tuple(sorted(map(number.get, each))) for each in kernel.packing]
    return next_step(value_of(graph, packing)) is None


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
                assert is_reduced(kernel)
            else:
                assert kernel.vertices <= 3 * kernel.k
                assert kernel.k == k - result.offset <= k
            solution = solve(kernel.to_networkx())
            lifted = result.lift(solution)
            assert len(lifted) == len(solution) + result.offset == best
            assert valid(network, lifted)
    assert set(used) == set(range(1, 10))


@pytest.mark.parametrize("seed", [None, 1])
@pytest.mark.parametrize("count", [20, pytest.param(300, marks=pytest.mark.deep)])
def test_before_a_crown_the_sweep_has_exhausted_rules_2_3_6_and_7(count, seed):
    """So the audit has something to check there."""

    def before(instance, step):
        if isinstance(step, RemoveCrown):
            value = instance.snapshot()
            assert not [rule for rule in (2, 3, 6, 7) if any(RULES[rule](value))]

    graphs = chain(map(plain, random_networks(count, 10, 30)), (it.graph for it in planted(count)))
    runs = (METHODS[Method.PAPER].reduce(graph, seed=seed, observe=before) for graph in graphs)
    assert sum(run.applications.get(9, 0) for run in runs) >= count / 2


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
