"""A maximum matching of vertices to edges that they span."""

from collections.abc import Mapping
from itertools import accumulate

import numpy as np
from scipy.sparse import csr_array
from scipy.sparse.csgraph import maximum_bipartite_matching

from trikernel.paper.definitions import Edge, Vertex


def maximum_matching(spans: Mapping[Vertex, list[Edge]]) -> dict[Vertex, Edge]:
    """Give as many vertices as possible an edge of their own, among those they span."""
    # SciPy's Hopcroft-Karp is used because the one in networkx recurses along augmenting paths.
    sides = sorted({side for each in spans.values() for side in each})
    column = {side: j for j, side in enumerate(sides)}
    entries = np.array([column[side] for each in spans.values() for side in each], np.int32)
    starts = np.array([0, *accumulate(map(len, spans.values()))], np.int32)
    matrix = csr_array((np.ones(len(entries)), entries, starts), shape=(len(spans), len(sides)))
    chosen = maximum_bipartite_matching(matrix, perm_type="column").tolist()
    return {v: sides[j] for v, j in zip(spans, chosen, strict=True) if j >= 0}
