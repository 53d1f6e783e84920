"""Checking a packing that a user or another program gives, so as to say what is wrong with it.

The specification's `is_packing` has the same meaning, but answers only yes or no.
"""

from dataclasses import dataclass

from trikernel.paper.definitions import Edge, Graph, Triangle, edges_of


@dataclass(frozen=True)
class Flaw:
    """An edge of a triangle that keeps it out of the packing."""

    side: Edge
    used_by: int | None  # the index of the earlier triangle on it, or None if the graph lacks it


class CheckedPacking:
    """A packing of a graph, which is given one triangle at a time. Each takes O(1)."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.triangles: list[Triangle] = []
        self._used_by: dict[Edge, int] = {}

    def add(self, triangle: Triangle) -> Flaw | None:
        """Add the triangle, or else say why not. A missing edge is named before a shared one."""
        sides = edges_of(triangle)
        for u, v in sides:
            if v not in self.graph.get(u, ()):
                return Flaw((u, v), used_by=None)
        for side in sides:
            if side in self._used_by:
                return Flaw(side, self._used_by[side])
        self._used_by.update(dict.fromkeys(sides, len(self.triangles)))
        self.triangles.append(triangle)
        return None
