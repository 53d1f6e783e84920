"""Breeding: change what is known a little, and keep one of each new shape.

Rare graphs lie near other rare graphs, so this finds what drawing afresh does not. What is bred,
and what counts as its shape, is the caller's to say.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from random import Random
from typing import Any, Generic, TypeVar

from trikernel.engine.mutable_graph import MutableGraph
from trikernel.paper.definitions import Graph, Vertex

Item = TypeVar("Item")


class Corpus(Generic[Item]):
    """One item of each shape: the smallest met, and of those the latest, so that it drifts.

    `shape_of` gives None for an item that is not worth keeping. Sizes need only be comparable.
    """

    def __init__(
        self,
        shape_of: Callable[[Item], Hashable | None],
        size_of: Callable[[Item], Any],
        items: Iterable[Item] = (),
    ) -> None:
        self.shape_of, self.size_of = shape_of, size_of
        self.kept: dict[Hashable, Item] = {}
        self._shapes: list[Hashable] = []
        self._times_met: dict[Hashable, int] = {}
        for item in items:
            self.offer(item)

    def offer(self, item: Item) -> bool:
        """Keep the item if it earns a place. Says whether its shape is new."""
        shape = self.shape_of(item)
        if shape is None:
            return False
        is_new = shape not in self.kept
        if is_new:
            self._shapes.append(shape)
        if is_new or self.size_of(item) <= self.size_of(self.kept[shape]):
            self.kept[shape] = item
        self._times_met[shape] = self._times_met.get(shape, 0) + 1
        return is_new

    def parent(self, random: Random) -> Item:
        """An item to change next: of a few drawn, the one whose shape was met least often."""
        shape = min(random.choices(self._shapes, k=3), key=self._times_met.__getitem__)
        self._times_met[shape] += 1  # or a barren one would be the rarest for ever
        return self.kept[shape]

    def breed(self, change: Callable[[Item, Random], Item], random: Random) -> Iterator[Item]:
        """Every child, kept or not, without end. `change` must leave its parent as it was."""
        while self.kept:
            child = change(self.parent(random), random)
            self.offer(child)
            yield child


def mutated(graph: Graph, random: Random) -> MutableGraph:
    """A copy with one to three small changes. Vertices keep their numbers, so gaps may open."""
    child = {v: set(graph[v]) for v in sorted(graph)}
    for _ in range(random.choice((1, 1, 2, 2, 3))):
        mutation = random.choice(MUTATIONS) if any(child.values()) else _add_triangle
        mutation(child, random)
    return child


def join(graph: MutableGraph, v: Vertex, others: Iterable[Vertex]) -> None:
    for u in set(others) - {v}:
        graph[u].add(v)
        graph[v].add(u)


def new_vertex(graph: MutableGraph, neighbors: Iterable[Vertex]) -> Vertex:
    v = max(graph, default=-1) + 1
    graph[v] = set()
    join(graph, v, neighbors)
    return v


def remove_vertex(graph: MutableGraph, v: Vertex) -> set[Vertex]:
    for u in graph[v]:
        graph[u].remove(v)
    return graph.pop(v)


def _path(graph: MutableGraph, random: Random, steps: int) -> list[Vertex]:
    """The vertices of a random walk, which may turn back."""
    path = [random.choice([v for v in graph if graph[v]])]
    for _ in range(steps):
        path.append(random.choice(sorted(graph[path[-1]])))
    return path


def _add_triangle(graph: MutableGraph, random: Random) -> None:
    """On up to three old vertices, and new ones for the rest."""
    corners = random.sample(list(graph), min(len(graph), random.choice((1, 1, 2, 3))))
    while len(corners) < 3:
        corners.append(new_vertex(graph, ()))
    for v in corners:
        join(graph, v, corners)


def _add_edge(graph: MutableGraph, random: Random) -> None:
    u, v = random.sample(list(graph), 2)
    join(graph, u, [v])


def _close_triangle(graph: MutableGraph, random: Random) -> None:
    u, _, w = _path(graph, random, 2)
    join(graph, u, [w])


def _span_edge(graph: MutableGraph, random: Random) -> None:
    """A new vertex on an edge, or on a short path."""
    new_vertex(graph, _path(graph, random, random.choice((1, 1, 2, 3))))


def _span_again(graph: MutableGraph, random: Random) -> None:
    """An old vertex on one more edge."""
    join(graph, random.choice(list(graph)), _path(graph, random, 1))


def _add_blade(graph: MutableGraph, random: Random) -> None:
    """A new triangle at a vertex, with each new corner tied to at most one of its neighbors."""
    _, hub = _path(graph, random, 1)
    around = sorted(graph[hub])
    u = new_vertex(graph, [hub, random.choice(around)])
    new_vertex(graph, [hub, u, *random.sample(around, random.randint(0, 1))])


def _add_twin(graph: MutableGraph, random: Random) -> None:
    """A new vertex with the neighbors of an old one, and perhaps the old one too."""
    (v,) = _path(graph, random, 0)
    new_vertex(graph, graph[v] | ({v} if random.random() < 0.3 else set()))


def _delete_edge(graph: MutableGraph, random: Random) -> None:
    u, v = _path(graph, random, 1)
    graph[u].remove(v)
    graph[v].remove(u)


def _delete_vertex(graph: MutableGraph, random: Random) -> None:
    remove_vertex(graph, random.choice(list(graph)))


def _merge_vertices(graph: MutableGraph, random: Random) -> None:
    u, v = random.sample(list(graph), 2)
    join(graph, u, remove_vertex(graph, v))


# Each changes a graph that has an edge, in place.
MUTATIONS: tuple[Callable[[MutableGraph, Random], None], ...] = (
    _add_triangle,
    _add_edge,
    _close_triangle,
    _span_edge,
    _span_again,
    _add_blade,
    _add_twin,
    _delete_edge,
    _delete_vertex,
    _merge_vertices,
)
