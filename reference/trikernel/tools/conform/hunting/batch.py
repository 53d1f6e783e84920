"""Many graphs in a few arrays, so that a graph costs us no more time than it costs fast code."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.random import RandomState  # NumPy promises to keep its draws as they are
from numpy.typing import NDArray

from trikernel.paper.definitions import Problem
from trikernel.tools.conform.protocol import Request

Array = NDArray[Any]
_BITS = 24  # of a vertex number
_PRIME = 1_048_573


def packing_or_not(random: RandomState, problems: Sequence[Problem], count: int) -> Array:
    """For each of so many graphs, one of these problems."""
    is_packing = np.array([each is Problem.PACKING for each in problems])
    chosen: Array = is_packing[(random.random_sample(count) * len(problems)).astype(int)]
    return chosen


@dataclass(frozen=True)
class Batch:
    """Graphs, each with a problem. The first three arrays have an entry for each graph."""

    is_packing: Array
    vertices: Array
    sizes: Array  # how many edges
    pairs: Array  # the edges of the first graph, then those of the second, and so on

    @classmethod
    def of(cls, graphs: Sequence[Array], is_packing: Array) -> Self:
        vertices = np.array([1 + each.max(initial=-1) for each in graphs])
        return cls(is_packing, vertices, np.array([*map(len, graphs)]), np.concatenate(graphs))

    def __len__(self) -> int:
        return len(self.sizes)

    @cached_property
    def owner(self) -> Array:
        """For each edge, which graph it is in."""
        return np.repeat(np.arange(len(self), dtype=np.int32), self.sizes)

    def with_edges(self, pairs: Array) -> "Batch":
        """Each graph with these edges too. It must have none of them."""
        at = np.repeat(np.cumsum(self.sizes), len(pairs))
        more = np.insert(self.pairs, at, np.tile(pairs, (len(self), 1)), axis=0)
        vertices = np.maximum(self.vertices, pairs.max() + 1)
        return Batch(self.is_packing, vertices, self.sizes + len(pairs), more)

    def edges_of(self, graph: int) -> Array:
        start = self.sizes[:graph].sum()
        return self.pairs[start : start + self.sizes[graph]]

    def request(self, graph: int, name: str) -> Request:
        problem = Problem.PACKING if self.is_packing[graph] else Problem.COVERING
        edges = tuple(zip(*self.edges_of(graph).T.tolist(), strict=True))
        return Request(name, problem, 0, int(self.vertices[graph]), edges)

    def only(self, chosen: Array) -> "Batch":
        """The graphs at which `chosen` is true."""
        pairs = self.pairs[np.repeat(chosen, self.sizes)]
        return Batch(self.is_packing[chosen], self.vertices[chosen], self.sizes[chosen], pairs)

    def keys(self) -> Array:
        """A number for each edge of each graph, whatever its direction, in rising order."""
        u, v = self.pairs.astype(np.int64).T
        owner = self.owner.astype(np.int64)
        return np.sort((owner << _BITS | np.minimum(u, v)) << _BITS | np.maximum(u, v))

    def differs_from(self, other: "Batch") -> Array:
        """For each graph, whether its edges are not those of its counterpart."""
        differs: Array = self.sizes != other.sizes
        mine, theirs = self.only(~differs).keys(), other.only(~differs).keys()
        differs[np.flatnonzero(~differs)[mine[mine != theirs] >> 2 * _BITS]] = True
        return differs

    def is_no_graph(self) -> Array:
        """For each graph, whether it has a loop, an edge twice, or a vertex out of range."""
        u, v = self.pairs.T
        wrong = (u == v) | (np.minimum(u, v) < 0) | (np.maximum(u, v) >= self.vertices[self.owner])
        if wrong.any():
            owners = self.owner[wrong]
        else:
            keys = self.keys()
            owners = keys[1:][keys[1:] == keys[:-1]] >> 2 * _BITS
        return np.bincount(owners, minlength=len(self)) > 0

    def random_labels(self, random: RandomState) -> Array:
        """New numbers for the vertices of the first graph, then for those of the second, ..."""
        graph = np.repeat(np.arange(len(self)), self.vertices)
        order = np.argsort(graph + random.random_sample(len(graph)))
        labels: Array = order - self.first_vertices()[graph]
        return labels

    def relabeled(self, labels: Array) -> "Batch":
        return replace(self, pairs=labels[self.in_one_graph()])

    def shuffled(self, random: RandomState) -> "Batch":
        """The edges of each graph in any order and direction."""
        pairs = self.pairs[np.argsort(self.owner + random.random_sample(len(self.pairs)))]
        is_turned = random.random_sample((len(pairs), 1)) < 0.5
        return replace(self, pairs=np.where(is_turned, pairs[:, ::-1], pairs))

    def fingerprints(self) -> Array:
        """Isomorphic graphs have the same, so counting these never counts a graph twice."""
        u, v = self.in_one_graph().T
        count = int(self.vertices.sum())
        color = np.ones(count, np.int64)
        for _ in range(3):
            around = np.bincount(u, color[v], count) + np.bincount(v, color[u], count)
            color = (around.astype(np.int64) % _PRIME + 31 * color) % _PRIME
            color = (color * color * color + 7) % _PRIME
        return np.bincount(self.owner, color[u] * color[v], len(self))

    def first_vertices(self) -> Array:
        """Where each graph would start, if all were numbered in a row."""
        first: Array = np.cumsum(self.vertices) - self.vertices
        return first

    def in_one_graph(self) -> Array:
        """The edges of the disjoint union."""
        pairs: Array = self.pairs + self.first_vertices()[self.owner, None]
        return pairs
