"""Long graphs that repeat a small pattern, as fans, wheels, strips and chains of crowns do.

A pattern is a graph on 12 vertices. Vertices 0 and 1 are hubs, 2-5 are one cell of the long graph,
and 6-9 are the next cell. Its edges are drawn again at every cell, but for those at vertices 10 and
11, which are drawn once.
"""

from dataclasses import dataclass

import numpy as np

from trikernel.paper.definitions import Edge
from trikernel.tools.conform.hunting.batch import Array

VERTICES, CELL, NEXT_CELL, ONCE = 12, 2, 6, 10
PERIOD = 12  # What the rules leave may depend on the length, modulo a divisor of this.


@dataclass(frozen=True)
class Pattern:
    edges: frozenset[Edge]
    is_ring: bool  # whether the first cell comes again after the last
    is_odd: bool  # whether there is one cell more than a multiple of the period

    def repeated(self, periods: int) -> Array:
        cells = PERIOD * periods + self.is_odd
        pattern = np.array(sorted(self.edges), np.int64).reshape(-1, 2)
        is_once = pattern.max(axis=1) >= ONCE
        first = np.arange(cells)[:, None, None]
        copies = self._placed(pattern[~is_once], first, cells).reshape(-1, 2)
        return tidied(np.concatenate([copies, self._placed(pattern[is_once], 0, cells)]))

    def _placed(self, pairs: Array, first: Array | int, cells: int) -> Array:
        width = NEXT_CELL - CELL
        cell = (first + (pairs >= NEXT_CELL)) % (cells + (not self.is_ring))
        in_a_cell = VERTICES + width * cell + (pairs - CELL) % width
        return np.where((pairs >= CELL) & (pairs < ONCE), in_a_cell, pairs)


WHEEL = Pattern(frozenset({(0, 2), (2, 6)}), is_ring=True, is_odd=False)  # one crown, and no ear
# A hub on the square of a cycle, to which no rule applies.
LASTING_HUB = Pattern(
    frozenset({(0, 2), (0, 3), (2, 3), (2, 6), (3, 6), (3, 7)}), is_ring=True, is_odd=False
)


def tidied(pairs: Array) -> Array:
    """In order, with no loop, no edge twice, and no number unused."""
    pairs = pairs[pairs[:, 0] != pairs[:, 1]]
    number = np.cumsum(np.bincount(pairs.ravel()) > 0) - 1
    u, v = number[pairs].T
    keys = np.sort(np.minimum(u, v) * len(number) + np.maximum(u, v))
    return np.stack(np.divmod(keys[np.diff(keys, prepend=-1) > 0], len(number)), axis=-1)
