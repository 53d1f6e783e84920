"""Improve a layout by moving one vertex at a time to the least costly of a few nearby places.

Library layouts keep distances but know nothing of what spoils these pictures: an edge through a
vertex, a sliver of a triangle, or a vertex inside a triangle that is not its own.
"""

from dataclasses import dataclass

import numpy as np

from trikernel.interface.explain import geometry
from trikernel.interface.explain.geometry import RADIUS, Indices, Numbers, Points, is_inside, turn

BESIDE = 62.0  # from a split vertex to its origin
APART = 80.0  # between other vertices
LABELED = 150.0  # the length of an edge that carries a value and its arrows
TOUCHING = RADIUS + 3
CLEARANCE = RADIUS + 15  # from the center of a vertex to an edge that passes
THICKNESS = 64.0  # of a triangle
MOST_EDGES_FOR_CROSSINGS = 200  # counting them is the slow part, and beyond this it helps little
CHOICES = 40


@dataclass
class Tangle:
    """One component, on the vertices 0, 1, ...

    `vertex_seen` and `edge_seen` have a column for each graph of the story, with 1 for what is in
    it. Things that are never seen together cannot be in each other's way.
    """

    ideal: Numbers  # distance between each two vertices
    edges: Indices
    triangles: Indices
    ties: Indices  # a vertex that was split off, and its origin
    labeled: Indices
    vertex_seen: Numbers
    edge_seen: Numbers

    def __post_init__(self) -> None:
        self.edge_seen = self.edge_seen.reshape(len(self.edges), self.vertex_seen.shape[1])
        self.is_end = (self.edges == np.arange(len(self.ideal))[:, None, None]).any(axis=2)
        self.may_hit = (self.vertex_seen @ self.edge_seen.T > 0) & ~self.is_end
        self.tied = np.zeros(self.ideal.shape, bool)
        self.tied[tuple(self.ties.T)] = self.tied[tuple(self.ties.T[::-1])] = True
        self.apart = np.where(self.tied, BESIDE - 6, APART)  # the least distances
        self.apart[tuple(self.labeled.T)] = self.apart[tuple(self.labeled.T[::-1])] = LABELED
        self.weight = np.full(self.ideal.shape, 0.3)  # a crossing is worst on sides of triangles
        for side in ((0, 1), (0, 2), (1, 2)):
            self.weight[tuple(self.triangles[:, side].T)] = 1.0
        self._sites = [_Site(self, v) for v in range(len(self.ideal))]

    def widen(self, factor: float) -> None:
        """Ask for longer distances, except between a split vertex and its origin."""
        for site in self._sites:
            site.ideal = site.ideal * np.where(site.tied, 1, factor)

    def is_clear(self, points: Points) -> bool:
        """Whether no edge runs through a vertex."""
        return all(
            (geometry.distance_to_segment(point, *points[site.passing].T) > TOUCHING).all()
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


class _Site:
    """All that the cost of one vertex's place depends on."""

    def __init__(self, it: Tangle, v: int) -> None:
        self.others = others = np.delete(np.arange(len(it.ideal)), v)
        self.ideal, self.tied, self.apart = (of[v, others] for of in (it.ideal, it.tied, it.apart))
        own, self.passing = it.edges[it.is_end[v]], it.edges[it.may_hit[v]]  # might run through v
        self.neighbors = own.sum(axis=1) - v
        # A vertex, and the index of a neighbor whose edge might run through it.
        self.in_the_way = np.argwhere(it.may_hit[:, it.is_end[v]])
        may_cross = (
            (it.edge_seen[it.is_end[v]] @ it.edge_seen[it.may_hit[v]].T > 0)
            & (self.passing != self.neighbors[:, None, None]).all(axis=2)
            & (len(it.edges) <= MOST_EDGES_FOR_CROSSINGS)
        )
        self.may_cross = np.argwhere(may_cross)  # an index of `neighbors`, and one of `passing`
        self.weights = np.outer(it.weight[*own.T], it.weight[*self.passing.T])[may_cross]
        is_corner = (it.triangles == v).any(axis=1)
        around, self.foreign = it.triangles[is_corner], it.triangles[~is_corner]
        self.bases = around[around != v].reshape(-1, 2)  # the side opposite v in each

    def costs(self, points: Points, choices: Points, strictness: float) -> Numbers:
        here, others, ends = choices[:, None], points[self.others], points[self.neighbors]
        distance = np.abs(here - others)
        strain = (distance / self.ideal - 1) ** 2 * np.where(self.tied, 14, 1.2)
        crowding = (np.maximum(0, self.apart - distance) ** 2).sum(axis=1) / APART**2

        a, b = points[self.passing].T
        vertex, neighbor = self.in_the_way.T
        near_edge = geometry.distance_to_segment(here, a, b)
        near_vertex = geometry.distance_to_segment(points[vertex], here, ends[neighbor])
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
