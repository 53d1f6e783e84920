"""A lower bound on a covering, from Mantel's theorem on cliques.

A covering takes at least m(q) = floor((q - 1)^2 / 4) edges of each clique on q vertices. Give the
cliques any weights y >= 0, and let an edge's load be the weight of the cliques that hold it. Then

    |covering| >= sum of y * m(q) over the cliques - sum of max(load - 1, 0) over the edges.

The best weights solve a linear program, whose dual is a fractional covering x. They are sought in
floating point, but the bound is worked out in integers, so poor weights can only make it weak.
HiGHS takes seconds before it has any weights to give. Pock and Chambolle's iteration always has.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, combinations

import numpy as np
from numpy.typing import NDArray

from trikernel.paper.definitions import Edge, Vertex

Clique = tuple[Vertex, ...]  # in ascending order
Vector = NDArray[np.float64]

ROUNDS = 100  # at most
STEPS = 100  # of the iteration, in a round
ROUNDS_WITHOUT_GAIN = 15  # at most, in a row, while they still find cliques
_UNIT = 1 << 20  # weights are rounded down to multiples of its inverse


class Program:
    """The constraints of some cliques, over the edges 0 to `edge_count` - 1."""

    def __init__(self, sides: Mapping[Clique, list[int]], edge_count: int) -> None:
        self.edge_count = edge_count
        self.needs = np.array([(len(each) - 1) ** 2 // 4 for each in sides], np.int64)
        self.sizes = np.array([len(each) for each in sides.values()], np.int64)
        self.sides = np.fromiter(chain.from_iterable(sides.values()), np.int64)

    def proved_by(self, y: Vector) -> int:
        """The bound that these weights give, whatever they are, in exact arithmetic."""
        weights = (np.nan_to_num(y).clip(0, 1) * _UNIT).astype(np.int64)
        loads = np.zeros(self.edge_count, np.int64)
        np.add.at(loads, self.sides, weights.repeat(self.sizes))
        total = int(self.needs @ weights) - int((loads - _UNIT).clip(min=0).sum())
        return -(-total // _UNIT)  # rounded up

    def iterate(self, x: Vector, y: Vector) -> Iterator[None]:
        """Move x and y, in place, towards the optimum."""
        starts = self.sizes.cumsum() - self.sizes
        # Any positive number would do for both 3s. This one was the quickest on real graphs.
        x_step = 3 / np.bincount(self.sides, minlength=self.edge_count).clip(min=1)
        y_step = 1 / (3 * self.sizes)
        for _ in range(STEPS):
            loads = np.bincount(self.sides, y.repeat(self.sizes), self.edge_count)
            moved = (x + x_step * (loads - 1)).clip(0, 1)
            covered = np.add.reduceat((2 * moved - x)[self.sides], starts)
            x[:], y[:] = moved, (y + y_step * (self.needs - covered)).clip(min=0)
            yield


def clique_bounds(piece: Sequence[Edge]) -> Iterator[int]:
    """The best bound so far, again and again, so that the caller may stop at any time.

    A round adds cliques that x covers too little, iterates, and drops those left without weight.
    It takes O(m d^2) time at degree d: the cliques, which may be very many, are never listed.
    """
    number = {side: i for i, side in enumerate(piece)}
    sides: dict[Clique, list[int]] = {}
    x, y, best, stalled = np.zeros(len(piece)), np.zeros(0), 0, 0
    for _ in range(ROUNDS):
        share: dict[Vertex, dict[Vertex, float]] = {}
        for (u, v), value in zip(piece, x.tolist(), strict=True):
            share.setdefault(u, {})[v] = share.setdefault(v, {})[u] = value
        taken: set[int] = set()
        for i in np.argsort(x, kind="stable").tolist():
            if i not in taken:
                clique = _least_covered(share, *piece[i])
                if clique and clique not in sides:
                    sides[clique] = [number[side] for side in combinations(clique, 2)]
                    taken.update(sides[clique])
                yield best
        program, y = Program(sides, len(piece)), np.pad(y, (0, len(sides) - len(y)))
        yield from (best for _ in program.iterate(x, y))
        bound = program.proved_by(y)
        best, stalled = (bound, 0) if bound > best else (best, stalled + 1)
        yield best
        if stalled >= (ROUNDS_WITHOUT_GAIN if taken else 3):
            return
        sides = {each: at for (each, at), weight in zip(sides.items(), y, strict=True) if weight}
        y = y[y != 0]


def _least_covered(share: Mapping[Vertex, Mapping[Vertex, float]], u: Vertex, v: Vertex) -> Clique:
    """Grow a clique from uv, cheapest vertex first. Keep it at the size where x falls shortest."""
    members, covered = [u, v], share[u][v]
    cost = {w: share[u][w] + share[v][w] for w in share[u].keys() & share[v].keys()}
    size, most = 0, 1e-3
    while cost:
        members.append(w := min(cost, key=cost.__getitem__))
        covered, at = covered + cost[w], share[w]
        cost = {z: so_far + at[z] for z, so_far in cost.items() if z in at}
        if (lack := ((len(members) - 1) ** 2 // 4 - covered) / len(members)) > most:
            size, most = len(members), lack
    return tuple(sorted(members[:size]))
