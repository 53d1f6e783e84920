"""Give each vertex one position, which it keeps in every frame of a story."""

from collections.abc import Mapping, Sequence

import numpy as np

from trikernel.engine.mutable_graph import graph_from
from trikernel.interface.explain.geometry import Box, Indices, Numbers, Points, box_around
from trikernel.interface.explain.scene import View
from trikernel.interface.explain.untangle import BESIDE, LABELED, Tangle
from trikernel.paper.definitions import Vertex, components

ASPECT = 1.4  # the shape to aim for, width to height
SMALL, LARGE = 12, 60  # vertices
GAP = 45.0  # around each component


def lay_out(
    views: Sequence[View], split_from: Mapping[Vertex, Vertex], roominess: float
) -> dict[Vertex, complex]:
    # Scenes that differ only in their values or their packing share these sets.
    graphs = list({(view.scene.vertices, view.scene.edges): None for view in views})
    vertices = sorted({v for each, _ in graphs for v in each})
    edges = sorted({side for _, each in graphs for side in each})
    triangles = sorted({t for it in views for t in (*it.scene.triangles, *it.marks) if len(t) == 3})
    ties = [(v, split_from[v]) for v in vertices if split_from.get(v) in vertices]
    labeled = {side for view in views for side in view.scene.labeled}
    parts = []
    for component in components(graph_from(edges + ties, vertices)):
        own = sorted(component)
        index = {v: i for i, v in enumerate(own)}
        own_edges = [side for side in edges if side[0] in component]
        sides, corners, beside = (
            np.array([[index[v] for v in it] for it in items if it[0] in index], int).reshape(-1, n)
            for items, n in ((own_edges, 2), (triangles, 3), (ties, 2))
        )
        carriers = sides[[side in labeled for side in own_edges]]
        ideal = _ideal_distances(len(own), sides, beside, carriers, roominess)
        vertex_seen = np.array([[v in each for each, _ in graphs] for v in own], float)
        edge_seen = np.array([[it in each for _, each in graphs] for it in own_edges], float)
        tangle = Tangle(ideal, sides, corners, beside, carriers, vertex_seen, edge_seen)
        parts.append(dict(zip(own, _level(_best_of_several(tangle)).tolist(), strict=True)))
    return _shelve(parts)


def _ideal_distances(
    count: int, edges: Indices, ties: Indices, labeled: Indices, roominess: float
) -> Numbers:
    """Distances in the graph, where an edge is longer the busier its ends are."""
    lengths = np.full((count, count), np.inf)
    u, v = edges.T
    degree = np.bincount([*u, *v], minlength=count)
    least = 125 if count <= SMALL else 72  # a small graph can afford room for its arrows
    busy = np.sqrt(np.minimum(degree[u], degree[v])) + np.sqrt(degree[u] + degree[v]) / 2
    lengths[u, v] = roominess * (least + 17 * busy + 2 * edges.size / count)
    lengths[tuple(labeled.T)] = lengths[tuple(labeled.T)].clip(min=LABELED)
    lengths[tuple(ties.T)] = BESIDE
    distances: Numbers = np.minimum(lengths, lengths.T)
    np.fill_diagonal(distances, 0)
    for via in range(count):  # Floyd and Warshall's shortest paths
        np.minimum(distances, distances[via, :, None] + distances[via], out=distances)
    return distances


def _best_of_several(tangle: Tangle) -> Points:
    """Untangle the best of a few starts: layouts that keep distances, or shuffles of one."""
    count, random = len(tangle.ideal), np.random.default_rng(0)
    if count <= 3 and len(tangle.edges) + len(tangle.ties) == count * (count - 1) // 2:
        radius = tangle.ideal.max() / np.sqrt(3)
        return np.asarray(-1j * radius * np.exp(2j * np.pi * np.arange(count) / 3), complex)
    starts = [_relaxed(tangle.ideal, random) for _ in range(1 if count <= SMALL else 4)]
    if count <= SMALL:
        starts += [random.permutation(starts[0]) for _ in range(count // 2)]
    if count <= LARGE:  # a start's promise shows only after a few rounds
        starts = [tangle.untangled(it, 8 if count <= SMALL else 5, random) for it in starts]
    start = min(starts, key=tangle.cost)
    # Work is bounded by size and never by the clock, so that every run draws the same.
    rounds = min(3 * count, 30, max(8, 400_000 // (count * len(tangle.edges) + 1)))
    points = tangle.untangled(start, rounds, random, begin=0.2)
    # Where there was no way to clear every edge, there may be with more room.
    for _ in range(3 if count <= LARGE else 1):
        if not tangle.is_clear(points):
            tangle.widen(1.25)
            points = tangle.untangled(points * 1.25, rounds // 3, random, begin=0.6)
    return points * 1.2 if count <= SMALL and not len(tangle.ties) else points


def _relaxed(ideal: Numbers, random: np.random.Generator) -> Points:
    """Stress majorization from a random start: each vertex moves to where the others want it.

    Kamada-Kawai in networkx does as well, but its BLAS threads crawl on a busy machine.
    """
    itself = np.eye(len(ideal))
    points = ideal.max() * (random.random(len(ideal)) + 1j * random.random(len(ideal)))
    for power in (0, 1, 2):  # the overall shape first, and then near neighbors count for more
        weights = (1 - itself) / (ideal + itself) ** power
        for _ in range(40):
            offsets = points[:, None] - points
            wanted = points + ideal * offsets / (np.abs(offsets) + 1e-9)
            points = (weights * wanted).sum(axis=1) / weights.sum(axis=1)
    return np.asarray(points, complex)


def _level(points: Points) -> Points:
    """Turn the drawing so that it fits the smallest window of the wanted shape."""
    turned = points * np.exp(1j * np.radians(np.arange(0, 180, 3)))[:, None]
    needed = np.maximum(np.ptp(turned.real, axis=1) / ASPECT, np.ptp(turned.imag, axis=1))
    return np.asarray(turned[needed.round(3).argmin()], complex)


def _shelve(parts: list[dict[Vertex, complex]]) -> dict[Vertex, complex]:
    """Set the components in rows, tallest first."""
    boxes = [box_around([Box(point, 0j) for point in part.values()], GAP) for part in parts]
    area = sum(box.size.real * box.size.imag for box in boxes)
    width = max([1.15 * (ASPECT * area) ** 0.5, *(box.size.real for box in boxes)])
    places: dict[Vertex, complex] = {}
    x = y = next_row = 0.0
    for box, part in sorted(zip(boxes, parts, strict=True), key=lambda it: -it[0].size.imag):
        if x + box.size.real > width:
            x, y = 0.0, next_row
        places.update({v: point - box.corner + complex(x, y) for v, point in part.items()})
        x, next_row = x + box.size.real, max(next_row, y + box.size.imag)
    return places
