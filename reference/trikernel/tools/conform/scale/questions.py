"""What is asked of a graph from no fixed list: one of the user's, or one of the hunt.

Their optima may be out of reach, and their kernels are then judged by their cores.
"""

import hashlib
from collections.abc import Iterator
from dataclasses import replace
from random import Random

import numpy as np

from trikernel.paper.definitions import Edge, Graph, Problem, edges
from trikernel.tools.conform.cases.standard import Case, Scale
from trikernel.tools.conform.judge_optima import KnownEdges, best_bounds, quick_bounds
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.scale.drawing import permutation
from trikernel.tools.solve.bounds import Bounds

GRAPH = "graph/"
_RENUMBERINGS = 2


def cases_of_graph(graph: Graph, title: str, seed: int, needs_k: bool) -> Iterator[Case]:
    """The graph as it is, and renumbered. Its ids hold a digest, since a file may change."""
    pairs = tuple(edges(graph))
    name = f"{GRAPH}{title}-{hashlib.sha256(repr((len(graph), pairs)).encode()).hexdigest()[:8]}"
    optima = {it: best_bounds(pairs, it) for it in Problem if needs_k}
    tests = f"mistakes on {title}"
    yield from _cases(f"{name}/plain", tests, len(graph), pairs, optima)
    for copy in range(_RENUMBERINGS):
        group = f"{name}/shuffled/seed-{seed}/{copy}"
        shuffled = _shuffled(Random(group), len(graph), pairs)
        yield from _cases(group, tests, len(graph), shuffled, optima)


def one_question(case: Case) -> Iterator[Case]:
    """A hunted graph is asked once, with the tightest k known to give "yes", or to give "no"."""
    request = case.request
    optimum = quick_bounds(request.edges, request.problem, solve_small=False)
    telling = _telling(optimum, request.problem)
    k = telling[-1 if len(request.edges) % 3 else 0]
    sent = KnownEdges(np.array(request.edges, np.int32).reshape(-1, 2), {request.problem: optimum})
    name = f"{request.id}/{request.problem}/k={k}"
    yield replace(case, request=replace(request, id=name, k=k, edges=sent))


def _cases(
    group: str, tests: str, vertices: int, pairs: tuple[Edge, ...], optima: dict[Problem, Bounds]
) -> Iterator[Case]:
    """`optima` is empty where k plays no part."""
    sent = KnownEdges(np.array(pairs, np.int32).reshape(-1, 2), optima) if optima else pairs
    for problem in Problem:
        for k in _telling(optima[problem], problem) if optima else [0]:
            request = Request(f"{group}/{problem}/k={k}", problem, k, vertices, sent)
            yield Case(request, "", Scale(group, tests))


def _telling(optimum: Bounds, problem: Problem) -> list[int]:
    """The tightest known "yes" and "no", and between them a k that Rule 5 cannot answer."""
    if problem is Problem.PACKING:
        return [*dict.fromkeys([optimum.lower, optimum.upper, optimum.upper + 1])]
    return [*dict.fromkeys([optimum.upper, optimum.upper - 1, optimum.lower - 1])]


def _shuffled(source: Random, vertices: int, pairs: tuple[Edge, ...]) -> tuple[Edge, ...]:
    label, order = (permutation(source, n).tolist() for n in (vertices, len(pairs)))
    return tuple((label[pairs[i][0]], label[pairs[i][1]]) for i in order)
