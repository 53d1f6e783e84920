"""Improve a layout by moving one vertex at a time to the least costly of a few nearby places.

Library layouts keep distances but know nothing of what spoils these pictures: an edge through a
vertex, a sliver of a triangle, or a vertex inside a triangle that is not its own.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from trikernel.page.geometry import (
    RADIUS,
    Indices,
    Numbers,
    Points,
    distance_to_segment,
    is_inside,
    turn,
)

BESIDE = 62.0  # from a split vertex to its origin
APART = 80.0  # between other vertices
LABELED = 150.0  # the length of an edge that carries a value and its arrows
TOUCHING = RADIUS + 3
CLEARANCE = RADIUS + 15  # from the center of a vertex to an edge that passes
THICKNESS = 64.0  # of a triangle
MOST_EDGES_FOR_CROSSINGS = 200  # counting them is the slow part, and beyond this it helps little
CHOICES = 40


class Tangle:
    """One component, on the vertices 0, 1, ...

    `vertex_seen` and `edge_seen` have a column for each graph of the story, with 1 for what is in
    it. Things that are never seen together cannot be in each other's way.
    """

    def __init__(
        self,
        ideal: Numbers,
        edges: Indices,
        triangles: Indices,
        ties: Indices,
        labeled: Indices,
        vertex_seen: Numbers,
        edge_seen: Numbers,
    ) -> None:
        self.ideal, self.edges, self.ties = ideal, edges, ties
        everyone = np.arange(len(ideal))
        edge_seen = edge_seen.reshape(len(edges), vertex_seen.shape[1])
        is_end = (edges[None] == everyone[:, None, None]).any(axis=2)
        is_corner = (triangles[None] == everyone[:, None, None]).any(axis=2)
        may_hit = (vertex_seen @ edge_seen.T > 0) & ~is_end
        tied = np.zeros(ideal.shape, bool)
        tied[tuple(ties.T)] = True
        tied |= tied.T
        apart = np.where(tied, BESIDE - 6, APART)
        apart[tuple(labeled.T)] = apart[tuple(labeled.T[::-1])] = LABELED
        weight = np.zeros(ideal.shape)  # a crossing is worst between two sides of triangles
        weight[tuple(edges.T)] = 0.3
        for side in ((0, 1), (0, 2), (1, 2)):
            weight[tuple(triangles[:, side].T)] = 1.0
        self._sites = []
        for v in everyone:
            own, passing = edges[is_end[v]], edges[may_hit[v]]
            neighbors = own.sum(axis=1) - v
            may_cross = (
                (edge_seen[is_end[v]] @ edge_seen[may_hit[v]].T > 0)
                & (passing[None] != neighbors[:, None, None]).all(axis=2)
                & (len(edges) <= MOST_EDGES_FOR_CROSSINGS)
            )
            self._sites.append(
                _Site(
                    others=everyone[everyone != v],
                    ideal=np.delete(ideal[v], v),
                    tied=np.delete(tied[v], v),
                    apart=np.delete(apart[v], v),
                    neighbors=neighbors,
                    passing=passing,
                    in_the_way=np.argwhere(may_hit[:, is_end[v]]),
                    may_cross=np.argwhere(may_cross),
                    weights=np.outer(weight[tuple(own.T)], weight[tuple(passing.T)])[may_cross],
                    bases=triangles[is_corner[v]][triangles[is_corner[v]] != v].reshape(-1, 2),
                    foreign=triangles[~is_corner[v]],
                )
            )

    def widen(self, factor: float) -> None:
        """Ask for longer distances, except between a split vertex and its origin."""
        self._sites = [
            replace(it, ideal=it.ideal * np.where(it.tied, 1, factor)) for it in self._sites
        ]

    def is_clear(self, points: Points) -> bool:
        """Whether no edge runs through a vertex."""
        return all(
            (distance_to_segment(point, *points[site.passing].T) > TOUCHING).all()
            for point, site in zip(points, self._sites, strict=True)
        )

    def cost(self, points: Points) -> float:
        costs = (site.costs(points, points[[v]], 1.0) for v, site in enumerate(self._sites))
        return float(sum(cost[0] for cost in costs))

    def untangled(
        self, start: Points, rounds: int, random: np.random.Generator, begin: float = 0
    ) -> Points:
        """Early rounds take long steps and forgive overlaps, so a vertex can cross an edge."""
        points = start.copy()
        for progress in np.linspace(begin, 1, rounds):
            reach = np.linspace(0, 1, CHOICES) ** 2 * (330 - 280 * progress)  # 0 is staying put
            strictness = min(1.0, 0.03 + 2 * progress**2)
            for v, site in enumerate(self._sites):
                choices = points[v] + reach * np.exp(2j * np.pi * random.random(CHOICES))
                points[v] = choices[site.costs(points, choices, strictness).argmin()]
        return points


@dataclass(frozen=True)
class _Site:
    """All that the cost of one vertex's place depends on."""

    others: Indices
    ideal: Numbers  # distance to each of the others
    tied: NDArray[np.bool_]  # whether each of the others is its origin or its copy
    apart: Numbers  # the least distance to each of the others
    neighbors: Indices
    passing: Indices  # edges that might run through it
    in_the_way: Indices  # a vertex, and the index of a neighbor whose edge might run through it
    may_cross: Indices  # an index of `neighbors`, and one of `passing`
    weights: Numbers  # of each such crossing
    bases: Indices  # the opposite side of each of its triangles
    foreign: Indices  # the other triangles

    def costs(self, points: Points, choices: Points, strictness: float) -> Numbers:
        here, others, ends = choices[:, None], points[self.others], points[self.neighbors]
        distance = np.abs(here - others)
        strain = (distance / self.ideal - 1) ** 2 * np.where(self.tied, 14, 1.2)
        crowding = (np.maximum(0, self.apart - distance) ** 2).sum(axis=1) / APART**2

        a, b = points[self.passing].T
        vertex, neighbor = self.in_the_way.T
        near_edge = distance_to_segment(here, a, b)
        near_vertex = distance_to_segment(points[vertex], here, ends[neighbor])
        grazing = np.hstack([near_edge, near_vertex])
        through = 5 * _shortfall(grazing, CLEARANCE) + 8 * (grazing < TOUCHING + 2).sum(axis=1)

        end, a, b = ends[self.may_cross[:, 0]], a[self.may_cross[:, 1]], b[self.may_cross[:, 1]]
        crossings = (turn(a, b, here) * turn(a, b, end) < 0) & (
            turn(end, a, here) * turn(end, b, here) < 0
        )

        a, b = points[self.bases].T
        longest = np.maximum(np.maximum(np.abs(here - a), np.abs(here - b)), np.abs(a - b))
        height = np.abs(turn(a, b, here)) / (longest + 1e-9)
        slivers = _shortfall(height, np.maximum(THICKNESS, 0.36 * longest))
        inside = is_inside(others, here[..., None], a[:, None], b[:, None])
        is_corner = (self.bases[..., None] == self.others).any(axis=1)
        swallowed = (inside & ~is_corner).sum(axis=(1, 2))
        swallowed += is_inside(here, *points[self.foreign].T).sum(axis=1)

        faults = 30 * crowding + through + 22 * slivers + 0.9 * swallowed
        total: Numbers = strain.sum(axis=1) + 0.9 * crossings @ self.weights + strictness * faults
        return total


def _shortfall(lengths: Numbers, wanted: Numbers | float) -> Numbers:
    short: Numbers = (np.maximum(0, 1 - lengths / wanted) ** 2).sum(axis=1)
    return short
