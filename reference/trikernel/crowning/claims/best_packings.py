"""What the proof of Theorem B speaks of: largest and best packings, wheels and partners."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations, islice, product

from trikernel.paper.definitions import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    components,
    edge,
    edges_of,
    graph_of,
    opposite,
    span,
    triangles,
    vertices_of,
)

Packing = tuple[Triangle, ...]

# The search takes up to a second within either limit.
MOST_VERTICES, MOST_TRIANGLES = 9, 48


def is_small(graph: Graph) -> bool:
    """Whether all the largest packings of a connected graph can be listed."""
    if len(graph) <= MOST_VERTICES:
        return True
    return len([*islice(triangles(graph), MOST_TRIANGLES + 1)]) <= MOST_TRIANGLES


def largest_packings(graph: Graph) -> Iterator[Packing]:
    """Every largest packing once, in exponential time: for graphs that `is_small` allows."""
    found = list(triangles(graph))
    on: Counter[Edge] = Counter()
    for i, each in enumerate(found):
        on.update(dict.fromkeys(edges_of(each), 1 << i))
    clashes = [on[a] | on[b] | on[c] for a, b, c in map(edges_of, found)]

    def branches(left: int) -> Iterator[tuple[Packing, int]]:
        """Take one edge: one of the triangles on it is packed, or none is."""
        choices = left & on[found[(left & -left).bit_length() - 1][:2]]
        yield (), left & ~choices
        while choices:
            i = choices.bit_length() - 1
            yield (found[i],), left & ~clashes[i]
            choices ^= 1 << i

    @cache
    def size(left: int) -> int:
        return max(len(taken) + size(rest) for taken, rest in branches(left)) if left else 0

    def complete(packing: Packing, left: int) -> Iterator[Packing]:
        if not left:
            yield packing
            return
        for taken, rest in branches(left):
            if len(taken) + size(rest) == size(left):
                yield from complete(packing + taken, rest)

    return complete((), (1 << len(found)) - 1)


def best_of(largest: Sequence[Packing]) -> list[Packing]:
    """The best packings: the largest ones with the most vertices."""
    most = max(len(vertices_of(each)) for each in largest)
    return [each for each in largest if len(vertices_of(each)) == most]


@dataclass(frozen=True)
class Wheel:
    """A hub v joined to the cycle r0 r1 r2 r3 r4, with r0 free and v r1 r2, v r3 r4 packed."""

    hub: Vertex
    rim: tuple[Vertex, ...]
    triangles: tuple[Triangle, Triangle]


@dataclass(frozen=True)
class Component:
    """A triangle component K, and the free vertices next to it."""

    triangles: frozenset[Triangle]  # x of them
    with_wheel: tuple[Vertex, ...]  # f0 of them
    without_wheel: tuple[Vertex, ...]  # f1 of them

    @property
    def vertices(self) -> set[Vertex]:
        """X."""
        return {*vertices_of(self.triangles), *self.with_wheel, *self.without_wheel}

    @property
    def plain_count(self) -> int:
        """y."""
        return len(self.triangles) - 2 * len(self.with_wheel)


class Packed:
    """A connected graph with a packing S. Nothing here assumes a step of the proof."""

    def __init__(self, graph: Graph, packing: Iterable[Triangle]) -> None:
        self.graph = graph
        self.packing = frozenset(packing)
        self.on = {side: each for each in self.packing for side in edges_of(each)}
        self.free = graph.keys() - vertices_of(self.packing)

    def is_private(self, v: Vertex) -> bool:
        return sum(v in each for each in self.packing) == 1

    def labeled_by(self, f: Vertex) -> list[Edge]:
        return sorted(side for side in span(self.graph, [f]) if side in self.on)

    def corner(self, side: Edge) -> Vertex:
        """The corner opposite a packed edge."""
        return opposite(self.on[side], side)

    @cached_property
    def wheels(self) -> dict[Vertex, list[Wheel]]:
        return {f: list(self._wheels_of(f)) for f in self.free}

    def _wheels_of(self, f: Vertex) -> Iterator[Wheel]:
        for hub in self.graph[f]:
            spokes = [(r, edge(hub, r)) for r in self.graph[f] if edge(hub, r) in self.on]
            for (r1, left), (r4, right) in combinations(spokes, 2):
                r2, r3 = self.corner(left), self.corner(right)
                if self.on[left] != self.on[right] and r3 in self.graph[r2]:
                    yield Wheel(hub, (f, r1, r2, r3, r4), (self.on[left], self.on[right]))

    @cached_property
    def components(self) -> list[Component]:
        found = []
        for part in components(graph_of(self.on)):
            near = sorted(f for f in self.free if self.graph[f] & part)
            found.append(
                Component(
                    frozenset(filter(part.issuperset, self.packing)),
                    tuple(f for f in near if self.wheels[f]),
                    tuple(f for f in near if not self.wheels[f]),
                )
            )
        return found

    def own_edges(self, component: Component) -> Iterator[dict[Vertex, Edge]]:
        """Every way to give each free vertex without a wheel an edge of its own that it spans."""
        for sides in product(*map(self.labeled_by, component.without_wheel)):
            if len(set(sides)) == len(sides):
                yield dict(zip(component.without_wheel, sides, strict=True))

    def partners(self, own: dict[Vertex, Edge]) -> set[Vertex]:
        """I: each f, and the corner w(f) opposite its own edge."""
        return {*own, *map(self.corner, own.values())}
