"""Building a large graph together with its optima, so that nobody has to solve it."""

from enum import StrEnum
from itertools import combinations
from random import Random

import numpy as np
from numpy.typing import NDArray

from trikernel.paper.definitions import Problem
from trikernel.tools.conform.cases.gadgets import Gadget
from trikernel.tools.conform.cases.standard import exact_optimum_of
from trikernel.tools.conform.judge_optima import KnownEdges, best_bounds
from trikernel.tools.solve.bounds import exactly

Vertices = NDArray[np.int64]


class Numbering(StrEnum):
    PLAIN = "plain"  # as drawn, which puts hubs first
    REVERSED = "reversed"
    SHUFFLED = "shuffled"  # the order and direction of the edges too


class Drawing:
    """A graph under construction. Whoever adds to it says what that adds to the optima."""

    def __init__(self) -> None:
        self.vertices = 0
        self.optima = dict.fromkeys(Problem, 0)
        self._pairs: list[Vertices] = [np.empty((0, 2), np.int64)]

    def new(self, count: int) -> Vertices:
        self.vertices += count
        return np.arange(self.vertices - count, self.vertices)

    def rows(self, width: int, count: int) -> Vertices:
        """`width` arrays of `count` new vertices. The i-th ones of all are numbered in a row."""
        return self.new(width * count).reshape(count, width).T

    def cliques(self, *corners: Vertices | int) -> None:
        """A clique on the i-th vertices of the arrays, for each i. A lone vertex is in them all."""
        for ends in combinations(np.broadcast_arrays(*corners), 2):
            self._pairs.append(np.stack(ends, axis=-1).reshape(-1, 2))

    def add_to_optima(self, packing: int, covering: int | None = None) -> None:
        self.optima[Problem.PACKING] += packing
        self.optima[Problem.COVERING] += packing if covering is None else covering

    def place(self, gadget: Gadget, at: Vertices | None = None) -> Vertices:
        """A copy of a small graph. Of the vertices `at`, one at most may have edges already."""
        at = self.new(gadget.vertices) if at is None else at
        self._pairs.append(at[np.array(gadget.edges, np.int64).reshape(-1, 2)])
        self.add_to_optima(*(exact_optimum_of(gadget.edges, problem) for problem in Problem))
        return at

    def edges(
        self, numbering: Numbering = Numbering.PLAIN, seed: str = "", vanishes: bool = False
    ) -> KnownEdges:
        pairs = np.concatenate(self._pairs)
        if numbering is Numbering.REVERSED:
            pairs = self.vertices - 1 - pairs
        keys = np.unique(pairs.min(axis=1) * self.vertices + pairs.max(axis=1))
        pairs = np.stack(np.divmod(keys, max(self.vertices, 1)), axis=-1)
        if numbering is Numbering.SHUFFLED:
            source = Random(seed)
            pairs = permutation(source, self.vertices)[pairs[permutation(source, len(pairs))]]
        optima = {problem: exactly(size) for problem, size in self.optima.items()}
        return KnownEdges(pairs.astype(np.int32), optima, () if vanishes else None)


def beside_a_k5(vertices: int, edges: KnownEdges) -> tuple[int, KnownEdges]:
    """No rule removes a K5, and it takes 4 edges to cover but holds only 2 triangles."""
    k5 = tuple(combinations(range(vertices, vertices + 5), 2))
    optima = {problem: edges.optima[problem] + best_bounds(k5, problem) for problem in Problem}
    core = None if edges.core is None else edges.core + k5
    return vertices + 5, KnownEdges(np.vstack([edges.array, k5]).astype(np.int32), optima, core)


def permutation(source: Random, count: int) -> Vertices:
    """From random() alone, which Python promises to keep as it is."""
    return np.argsort([source.random() for _ in range(count)], kind="stable")
