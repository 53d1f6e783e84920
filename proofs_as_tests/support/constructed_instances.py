"""Build graphs with packings on which the lemmas are not vacuous.

An instance grows by *grafts*, each of which adds one small structure.

A *blade* is a packed triangle vuw with two new vertices, at a hub v. A *fan* is several blades at
one hub, with free vertices that span their edges vu. Free vertices in reduced instances are rare,
and fans are the simplest way to get them.
"""

from collections.abc import Callable, Collection, Sequence
from itertools import combinations, pairwise
from typing import TypeVar

from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance, apply
from trikernel.engine.sites import still_applies
from trikernel.paper.definitions import Vertex, edges, triangle

Item = TypeVar("Item")
Between = Callable[[int, int], int]  # chooses an integer in a closed range; lower is simpler


class Builder:
    def __init__(self, instance: MutableInstance, between: Between) -> None:
        self.instance = MutableInstance(instance.graph, instance.packing)
        self.between = between

    def pick(self, items: Sequence[Item]) -> Item:
        return items[self.between(0, len(items) - 1)]

    def vertex(self, *neighbors: Vertex) -> Vertex:
        v = self.instance.unused_vertex
        self.instance.add_vertex(v)
        self.join(v, *neighbors)
        return v

    def join(self, v: Vertex, *others: Vertex) -> None:
        for u in others:
            if u != v and u not in self.instance.graph[v]:
                self.instance.add_edge(u, v)

    def blade(self, hub: Vertex) -> tuple[Vertex, Vertex]:
        u = self.vertex(hub)
        w = self.vertex(hub, u)
        self.instance.pack(triangle(hub, u, w))
        return u, w

    def hub(self) -> tuple[Vertex, list[Vertex]]:
        """A new or a packed vertex to graft onto.

        A packed one comes with a neighbor. Joining the graft to that keeps Rule 4 from applying.
        """
        if not self.instance.packing or self.between(0, 1) == 0:
            return self.vertex(), []
        packed = self.pick(sorted(self.instance.packing))
        turn = self.between(0, 2)
        return packed[turn], [packed[turn - 1]]


def bad_triangle(build: Builder) -> None:
    hub, tie = build.hub()
    for v in build.blade(hub)[: build.between(1, 2)]:
        build.join(v, *tie)


def step_3_fan(build: Builder) -> None:
    """Pretty-good blades whose tips form a tree, some excellent ones, and one free vertex."""
    hub, tie = build.hub()
    blades = [build.blade(hub) for _ in range(build.between(2, 4))]
    for i, (_, tip) in enumerate(blades[1:], 1):
        build.join(tip, build.pick(blades[:i])[1])
    build.join(blades[0][1], *tie)
    excellent = [build.blade(hub) for _ in range(build.between(0, 2))]
    for _, tip in excellent:  # a second labeled edge to span keeps the tip out of any crown
        build.join(tip, build.pick(blades)[0])
    build.vertex(hub, *(u for u, _ in blades + excellent))


def propped_fan(build: Builder) -> None:
    """Blades made pretty-good by a bad one, so that Step 4 must pay their free vertices."""
    hub, tie = build.hub()
    prop, other = build.blade(hub)
    build.join(other, *tie)
    blades = [build.blade(hub) for _ in range(build.between(2, 4))]
    build.join(prop, *(tip for _, tip in blades))
    spanned = [blades[0][0]]
    for (last, _), (u, _) in pairwise(blades):  # at most one fewer than the labeled edges
        if len(spanned) > 1 and build.between(0, 1):
            build.vertex(hub, *spanned)
            spanned = [last]
        spanned.append(u)
    build.vertex(hub, *spanned)


def excellent_fan(build: Builder) -> None:
    """Excellent blades only: a crown for Rule 9, and a vertex of V1' until it is removed."""
    hub, _ = build.hub()
    spanned = [build.blade(hub)[0] for _ in range(build.between(1, 3))]
    build.vertex(hub, *spanned)
    for _ in range(build.between(0, 2)):
        build.vertex(hub, build.pick(spanned))


def k4(build: Builder) -> None:
    hub, _ = build.hub()
    build.vertex(hub, *build.blade(hub))


def loose_blade(build: Builder) -> None:
    build.blade(build.hub()[0])


def pendant(build: Builder) -> None:
    build.vertex(*build.hub()[1])


def pages(build: Builder) -> None:
    """New free vertices on one or two edges of a packed triangle."""
    if build.instance.packing:
        sides = list(combinations(build.pick(sorted(build.instance.packing)), 2))
        for _ in range(build.between(1, 2)):
            build.vertex(*build.pick(sides))


def chord(build: Builder) -> None:
    """An edge that closes a triangle, so that instances are not only those that we designed."""
    graph = build.instance.graph
    if sides := edges(graph):
        u, v = build.pick(sides)[:: build.pick((1, -1))]
        build.join(u, build.pick(sorted(graph[v])))


Graft = Callable[[Builder], None]

# Each graft, with the rules that always apply after it.
GRAFTS: dict[Graft, set[int]] = {
    bad_triangle: set(),
    step_3_fan: set(),
    propped_fan: set(),
    excellent_fan: {9},
    chord: set(),
    pages: {9},
    k4: {3},
    loose_blade: {4},
    pendant: {2},
}
MOST_GRAFTS = 10


def grafted(
    instance: MutableInstance, between: Between, exhausted: Collection[int], max_vertices: int
) -> MutableInstance:
    """The instance with one more graft, and with its packing maximal again.

    A graft that would set off one of the `exhausted` rules where it lands is left out, so every
    call gives an instance, and no instance is ever thrown away.
    """
    grafts = [graft for graft, sets_off in GRAFTS.items() if sets_off.isdisjoint(exhausted)]
    build = Builder(instance, between)
    build.pick(grafts)(build)
    grown = build.instance
    if greedy := rules.find_greedy(grown, edges(grown.unpacked), None):
        apply(grown, greedy)
    fits = len(grown.graph) <= max_vertices and not any(still_applies(grown, r) for r in exhausted)
    return grown if fits else instance
