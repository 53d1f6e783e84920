"""Theorem D's search from one vertex z, in time nearly linear in the triangles at its holes.

`crowning/odd_crowns.py` defines parts, holes, turns and rims, and has the plain search, which keeps
a whole state for each hole. This one leaves the packing S as it is, and keeps only the last turn on
the way to each hole. In place of the chase, it closes odd cycles in a rim as Edmonds' algorithm for
matchings closes blossoms.
"""

from collections import deque
from collections.abc import Set
from typing import NamedTuple

from trikernel.crowning.odd_crowns import OddCrown, crown_on
from trikernel.engine.mutable_graph import graph_from
from trikernel.engine.parts import PackingInParts, sides_near
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    edge,
    edges_in,
    opposite,
    triangle,
)


class Turn(NamedTuple):
    """The hole takes its triangle on this side.

    With a `base`, the side joins a hub to a vertex of its rim, and more turns follow: back along
    the way from the base to that vertex, and last on the side that joins the hub to the base.
    """

    hole: Vertex
    side: tuple[Vertex, Vertex]
    base: Vertex | None = None

    @property
    def last_side(self) -> Edge:
        return edge(*self.side) if self.base is None else edge(self.side[0], self.base)


class Better(NamedTuple):
    """S gets better if these triangles replace those with which they share an edge."""

    added: list[Triangle]
    last_side: Edge  # it is unpacked, or its third corner has a second packed triangle


class HoleSearch:
    """K is a part, and z spans an edge of it. No triangle may have a cap."""

    def __init__(self, graph: Graph, packing: PackingInParts, K: Set[Vertex], z: Vertex) -> None:
        self.graph, self.packing, self.K, self.z = graph, packing, K, z
        self.age = {z: 0}  # each hole, with how many were found before it
        self.untried = deque([(z, sides_near(graph, K, z))])
        self.turn_to: dict[Vertex, Turn] = {}  # for each hole but z, the turn that makes it
        # The holes that odd cycles join in a rim of h are a *blossom*, and the first is its *base*.
        # For h and any other of them, this leads to an earlier one.
        self.towards_base: dict[tuple[Vertex, Vertex], Vertex] = {}

    def result(self) -> Better | OddCrown:
        near = []
        while self.untried:  # the holes take one side each by turns, so that a hub delays none
            c, sides = self.untried.popleft()
            if side := next(sides, None):
                if last := self._last_turn_at(c, *side):
                    return Better(self._triangles_up_to(last), last.last_side)
                self.untried.append((c, sides))
                near.append(triangle(c, *side))
        packed = {T for c in self.turn_to for T in self.packing.at[c]}
        nearby = graph_from(edges_in(near))  # in the whole graph, it might scan a much-used edge
        return crown_on(nearby, self.K, packed, self.age.keys())

    def _last_turn_at(self, c: Vertex, u: Vertex, v: Vertex) -> Turn | None:
        """Note the holes that the near triangle cuv leads to, or give a turn that improves S."""
        age = self.age
        if (u in age) != (v in age):
            return self._close_cycle(v, c, u) if u in age else self._close_cycle(u, c, v)
        if u in age and min(age[u], age[v]) < age[c]:  # it is tried from its first hole
            return None
        turn = Turn(c, (u, v))
        return turn if self._hole_after(turn) is None else None

    def _close_cycle(self, h: Vertex, c: Vertex, d: Vertex) -> Turn | None:
        """The holes c and d are adjacent in a rim of h. Go back from both until the ways meet."""
        while (base := self._base(h, c)) != (other := self._base(h, d)):
            if self.age[base] < self.age[other]:
                base, c, d = other, d, c
            turn = Turn(d, (h, c), base)  # the way to d avoids the later base
            if (mate := self._hole_after(turn)) is None:
                return turn
            self.towards_base[h, base] = self.towards_base[h, mate] = self.turn_to[base].hole
        return None

    def _hole_after(self, turn: Turn) -> Vertex | None:
        """Note and give the hole that the turn leaves, or None if it makes S better."""
        side = turn.last_side
        packed = self.packing.on.get(side)
        if packed is None or len(self.packing.at[o := opposite(packed, side)]) > 1:
            return None
        if o not in self.age:
            self.age[o], self.turn_to[o] = len(self.age), turn
            self.untried.append((o, sides_near(self.graph, self.K, o)))
        return o

    def _base(self, h: Vertex, c: Vertex) -> Vertex:
        passed = []
        while (h, c) in self.towards_base:
            passed.append((h, c))
            c = self.towards_base[h, c]
        self.towards_base.update(dict.fromkeys(passed, c))  # so that the next walk is short
        return c

    def _triangles_up_to(self, last: Turn) -> list[Triangle]:
        """Those that the turns from z take. A way takes the same ones in either direction."""
        taken, ways = [], [(self.z, last)]  # each way by its first hole and its last turn
        while ways:
            first, (hole, (u, v), base) = ways.pop()
            taken.append(triangle(hole, u, v))
            if hole != first:
                ways.append((first, self.turn_to[hole]))
            if base is not None and base != v:
                ways.append((base, self.turn_to[v]))
        return taken
