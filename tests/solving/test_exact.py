"""HiGHS against exhaustive search, and against closed forms."""

import ctypes
import os
from itertools import combinations
from random import Random

import highspy
import pytest

from support.corpus import atlas, plain
from trikernel.graph import graph_from
from trikernel.optimum import optimum, pieces
from trikernel.paper.definitions import Problem, edges, edges_of
from trikernel.solving import exact
from trikernel.solving.exact import edge_pieces, exact_optimum


def complete(n):
    return graph_from(combinations(range(n), 2))


def sampled(count):
    random = Random(4)
    for _ in range(count):
        n = random.randint(7, 13)
        yield graph_from(random.sample(list(combinations(range(n), 2)), 2 * n + 2), range(n))


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize(("most", "count"), [(5, 25), pytest.param(7, 500, marks=pytest.mark.deep)])
def test_highs_agrees_with_exhaustive_search(problem, most, count):
    for graph in [*map(plain, atlas(most)), *sampled(count)]:
        assert exact_optimum(graph, problem) == optimum(graph, problem), edges(graph)


def test_complete_graphs():
    assert exact_optimum(complete(9), Problem.PACKING) == 12  # a Steiner triple system
    assert exact_optimum(complete(7), Problem.COVERING) == 21 - 3 * 4  # Mantel's theorem


def test_edge_pieces_are_the_pieces_of_the_triangles():
    for graph in [*map(plain, atlas(6)), *sampled(50)]:
        expected = [
            sorted({e for each in piece for e in edges_of(each)}) for piece in pieces(graph)
        ]
        assert sorted(edge_pieces(graph)) == sorted(expected)


@pytest.mark.parametrize("problem", Problem)
def test_an_unproved_value_is_never_returned(problem, monkeypatch):
    optimize = exact.optimize
    start = [(0, 1, 2)] if problem is Problem.PACKING else edges(complete(12))
    monkeypatch.setattr(exact, "optimize", lambda *both: optimize(*both, start, seconds=0.0))
    with pytest.raises(RuntimeError, match="before it had proved"):
        exact_optimum(complete(12), problem)


@pytest.mark.skipif(os.name != "posix", reason="prints through the C library")
def test_a_talkative_highs_does_not_reach_standard_output(monkeypatch, capfd):
    libc, run = ctypes.CDLL(None), highspy.Highs.run
    monkeypatch.setattr(highspy.Highs, "run", lambda it: (libc.puts(b"chatter"), run(it)))
    assert exact_optimum(complete(4), Problem.COVERING) == 2
    libc.fflush(None)
    os.write(1, b"ours\n")
    assert capfd.readouterr() == ("ours\n", "chatter\n")
