"""Cases from no fixed list: the user's graphs, and graphs drawn for as long as there is time.

Their optima may be out of reach, and their kernels are then judged by their cores.
"""

import hashlib
from collections.abc import Callable, Iterator
from itertools import combinations, count
from random import Random
from time import monotonic

import numpy as np

from trikernel.paper.definitions import Edge, Graph, Problem, edge, edges
from trikernel.tools.conform.cases.gadgets import GADGETS, Gadget
from trikernel.tools.conform.cases.growing import Pick, grown, joined, necklace, seeded
from trikernel.tools.conform.cases.standard import Case, Scale
from trikernel.tools.conform.judge_optima import KnownEdges, best_bounds, quick_bounds
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.scale.drawing import Drawing, permutation
from trikernel.tools.conform.scale.families import SHAPES
from trikernel.tools.solve.bounds import Bounds

GRAPH, EXPLORE = "graph/", "explore/"
Cliques = list[tuple[int, ...]]
_RENUMBERINGS = 2
_DEEP = (
    *("rounds/fan", "rounds/squares", "rounds/eared-chain", "crown/wide", "link/odd-wheel"),
    *("paths/surplus", "paths/short", "opened/wheel", "opened/k4s-and-crowns"),
)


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


def exploring(seed: int, seconds: float, needs_k: bool) -> Iterator[Case]:
    """The time runs from the first case."""
    end = monotonic() + seconds
    for number in count():
        for case in explored(seed, number, needs_k):
            if monotonic() >= end:
                return
            yield case


def explored(seed: int, number: int, needs_k: bool) -> Iterator[Case]:
    """One to three parts that meet in a few vertices, with stray edges and unused numbers."""
    name = f"{EXPLORE}seed-{seed}/{number}"
    pick, pairs, vertices = seeded(name), set[Edge](), 0
    for _ in range(1 + pick(3)):
        cliques = _PARTS[pick(len(_PARTS))](pick, _size(pick, 9 if pick(8) else 12))
        label = list(range(vertices, vertices + 1 + max(map(max, cliques), default=0)))
        for _ in range(pick(4) if vertices else 0):
            label[pick(len(label))] = pick(vertices)
        vertices += len(label)
        pairs.update(edge(label[u], label[v]) for it in cliques for u, v in combinations(it, 2))
    pairs.update(edge(pick(vertices), pick(vertices)) for _ in range(pick(2) * _size(pick, 6)))
    drawn = tuple(sorted((u, v) for u, v in pairs if u != v))
    optima = {it: quick_bounds(drawn, it, solve_small=False) for it in Problem if needs_k}
    if pick(3):
        vertices += 0 if pick(4) else _size(pick, 13)
        drawn = _shuffled(Random(name), vertices, drawn)
    return _cases(name, "mistakes on drawn graphs", vertices, drawn, optima)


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


def _size(pick: Pick, bits: int) -> int:
    """From 4 to 2 ** bits, and as likely to be between any two powers of 2."""
    least = 1 << (2 + pick(bits - 2))
    return least + pick(least)


def _grown(pick: Pick, size: int) -> Cliques:
    start = GADGETS[pick(len(GADGETS))]
    parts = [grown(pick, start, pick(min(size, 60)), size + 9) for _ in range(3)]
    return [*joined(pick, [*parts, Gadget("", "", 3, ((0, 1), (0, 2), (1, 2)))], size + 15)]


def _uniform(pick: Pick, size: int) -> Cliques:
    percent = 10 + pick(90)
    return [it for it in combinations(range(4 + size % 24), 2) if pick(100) < percent]


def _regular(pick: Pick, size: int) -> Cliques:
    n = 5 + size % 60
    return [
        (v, (v + step) % n)
        for step in {1 + pick(n // 2) for _ in range(1 + pick(9))}
        for v in range(n)
    ]


def _collaborations(pick: Pick, size: int) -> Cliques:
    """Small cliques, in which a vertex that is in many is likely to be in more."""
    members, cliques, novelty = [0], [], 2 + pick(4)
    for _ in range(size // 2):
        new = len(members)
        clique = {new + i if pick(novelty) else members[pick(new)] for i in range(2 + pick(4))}
        cliques.append(tuple(sorted(clique)))
        members += cliques[-1]
    return cliques


def _cone(pick: Pick, size: int) -> Cliques:
    """A hub on a sparse graph, whose packings are its matchings. Short edges make long paths."""
    reach, odd = _size(pick, 9), pick(2)
    starts = [1 + pick(size) for _ in range(size // 2 + pick(size))]
    return [(0, v, v + 1 + pick(reach) * (2 - odd)) for v in starts]


def _spanned(pick: Pick, size: int) -> Cliques:
    """Independent vertices that span a few edges each of a path, which has some chords."""
    length = 3 + size // 2
    starts = [(v, pick(length - 2)) for v in range(length, length + length // 2 + pick(length))]
    heads = [(v, min(at + i, length - 2)) for v, at in starts for i in range(2 + pick(2))]
    chords = [(pick(length), pick(length)) for _ in range(pick(length))]
    return [*((v, at, at + 1) for v, at in heads), *chords]


def _deep(pick: Pick, size: int) -> Cliques:
    """One of the large cases' shapes, at any size."""
    SHAPES[_DEEP[pick(len(_DEEP))]].draw(graph := Drawing(), 1 + size // 8)
    return [*graph.edges()]


_PARTS: tuple[Callable[[Pick, int], Cliques], ...] = (
    _grown,
    _uniform,
    _regular,
    _collaborations,
    _cone,
    _spanned,
    _deep,
    lambda pick, size: [*necklace(pick, 2 + size // 8)],
)
