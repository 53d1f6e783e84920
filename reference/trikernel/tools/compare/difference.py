"""The difference of two optima. Components that the cores share cancel, and the rest is solved.

This is sound whether or not the core is unique. Where it is not, less cancels.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from time import monotonic

from trikernel.engine.core_search import Core
from trikernel.engine.mutable_graph import edge_count
from trikernel.paper.definitions import Graph, Problem
from trikernel.tools.compare.isomorphism import Pairing, pair_off
from trikernel.tools.solve.bounds import Bounds, exactly
from trikernel.tools.solve.solver import bounds_of


@dataclass(frozen=True)
class Difference:
    """A graph's optimum is that of the shared components plus `first`, or plus `second`."""

    pairing: Pairing
    first: Bounds  # the offset of its core, and the optimum of the components that only it has
    second: Bounds

    @property
    def bounds(self) -> Bounds:
        """optimum(first) - optimum(second)."""
        return self.first - self.second


def difference_of(first: Core, second: Core, problem: Problem, deadline: float) -> Difference:
    pairing = pair_off(first.graph, second.graph, deadline)
    rests = union(pairing.first), union(pairing.second)
    # The smaller goes first with half of the time, and hands on what it does not use.
    small = int(edge_count(rests[1]) < edge_count(rests[0]))
    found = {small: bounds_of(rests[small], problem, (monotonic() + deadline) / 2)}
    found[1 - small] = bounds_of(rests[1 - small], problem, deadline)
    return Difference(pairing, exactly(first.offset) + found[0], exactly(second.offset) + found[1])


def union(parts: Iterable[Graph]) -> Graph:
    return {v: neighbors for part in parts for v, neighbors in part.items()}
