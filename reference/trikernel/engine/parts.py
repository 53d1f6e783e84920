"""A packing that changes, with its *parts*: the components that its edges make of the vertices.

To join two parts, or to cut one in two, costs only as much as the smaller of the two.
"""

from collections import OrderedDict, defaultdict, deque
from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass, field
from heapq import heappop, heappush
from itertools import combinations, count

from trikernel.crowning.odd_crowns import parts_of
from trikernel.engine.mutable_graph import compact
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    edge,
    edges_of,
    spanners,
    triangle,
)
from trikernel.paper.steps import Split

# The vertices of a walk, each but the first with the vertex and the triangle that led to it.
Reached = dict[Vertex, tuple[Vertex, Triangle] | None]


def sides_near(graph: Graph, K: Set[Vertex], c: Vertex) -> Iterator[Edge]:
    """The edges of `near_sides` one at a time, since a search from a hub needs few of them."""
    for u in _in_all(graph[c], K):
        for v in _in_all(graph[c], graph[u], *(() if c in K else (K,))):
            if u < v or v not in K:
                yield u, v


def _in_all(*sets: Set[Vertex]) -> Iterator[Vertex]:
    smallest, *others = sorted(sets, key=len)
    found = iter(smallest)
    for other in others:
        found = filter(other.__contains__, found)
    return found


@dataclass(eq=False)
class Part:
    """Every other vertex that spans an edge of the part is in `outside`, unless that edge has an
    end in `unscanned`. Either list may also hold vertices that no longer matter."""

    vertices: set[Vertex]
    unscanned: list[Vertex]
    outside: list[Vertex] = field(default_factory=list)


class PackingInParts:
    """A packing of some whole components of a graph. The graph may lose edges, or be split."""

    def __init__(self, graph: Graph, vertices: Iterable[Vertex], packing: list[Triangle]) -> None:
        self.graph = graph
        self.on: dict[Edge, Triangle] = {}  # each packed edge with its triangle
        # The packed triangles at each vertex, in the order in which walks are to try them.
        self.at: dict[Vertex, OrderedDict[Triangle, None]] = defaultdict(OrderedDict)
        self.part: dict[Vertex, Part] = {}
        # A heap of the parts that are still to be looked at, under the size that each then had.
        self._waiting: list[tuple[int, int, Part]] = []
        self._clock = count()
        self.trade((), packing)
        for each in parts_of({v: graph[v] for v in vertices}, packing):
            self._new_part(each)

    def smallest_open_part(self) -> Part | None:
        """The smallest that is a free vertex in a triangle, or has a spanner outside it."""
        while self._waiting:
            size, _, part = self._waiting[0]
            if size == len(part.vertices) and self.is_open(part):
                return part
            heappop(self._waiting)
        return None

    def is_open(self, part: Part) -> bool:
        if len(part.vertices) == 1:
            return bool(self.graph.get(min(part.vertices)))
        return self.outside_spanner(part) is not None

    def outside_spanner(self, part: Part) -> Vertex | None:
        """A vertex outside the part that spans one of its edges."""
        graph, K = self.graph, part.vertices
        while part.outside or part.unscanned:
            if part.outside:
                z = part.outside[-1]
                if z not in K and z in graph and any(sides_near(graph, K, z)):
                    return z
                part.outside.pop()
            elif (v := part.unscanned.pop()) in K:
                part.outside = sorted({z for u in graph[v] & K for z in spanners(graph, u, v)} - K)
        return None

    def trade(self, removed: Iterable[Triangle], added: Iterable[Triangle]) -> None:
        """Change the packing. The caller must then `join` and `cut` the parts."""
        for each in removed:
            for side, corner in zip(edges_of(each), each, strict=True):
                del self.on[side]
                del self.at[corner][each]
        for each in added:
            for side, corner in zip(edges_of(each), each, strict=True):
                self.on[side] = each
                self.at[corner][each] = None

    def join(self, part: Part, vertices: Iterable[Vertex]) -> None:
        """Make one part of this one and those of these vertices."""
        for v in vertices:
            if (other := self.part[v]) is not part:
                small, part = sorted((other, part), key=lambda it: len(it.vertices))
                part.vertices |= small.vertices
                part.unscanned += sorted(small.vertices)
                self.part.update(dict.fromkeys(small.vertices, part))
                small.vertices = set()
        self._look_again(part)

    def cut(self, part: Part, piece: Set[Vertex]) -> Part:
        """Make a new part of this piece of a part."""
        part.vertices -= piece
        compact(part.vertices)
        part.outside += sorted(piece)
        self._look_again(part)
        return self._new_part(piece)

    def smaller_piece(self, u: Vertex, v: Vertex, z: Vertex | None = None) -> set[Vertex]:
        """If no packed edges lead from u to v, but for those that pass z, the smaller piece.

        It walks from both by turns, and stops when one walk ends or the two meet. Few of a hub's
        triangles may lead to another hub. So the next walk tries those that did first, and those
        that did not last.
        """

        def walk(reached: Reached) -> Iterator[Vertex]:
            waiting = deque((x, len(self.at[x])) for x in reached)  # with its untried triangles
            while waiting:
                x, untried = waiting.popleft()
                if untried:
                    self.at[x].move_to_end(T := next(iter(self.at[x])))
                    for y in T:
                        if y not in reached:
                            reached[y] = x, T
                            waiting.append((y, 0 if y == z else len(self.at[y])))
                        yield y
                    waiting.append((x, untried - 1))

        starts = sorted((u, v), key=lambda x: len(self.at[x]))  # a free vertex ends it at once
        both: list[Reached] = [{x: None} for x in starts]
        one, other = ((reached, walk(reached)) for reached in both)
        while (found := next(one[1], None)) is not None:
            if found in other[0]:
                for reached in both:
                    self._prefer_path_to(found, reached)
                return set()
            one, other = other, one
        return set(one[0])

    def _prefer_path_to(self, end: Vertex, reached: Reached) -> None:
        while step := reached[end]:
            end, T = step
            for corner in T:
                self.at[corner].move_to_end(T, last=False)

    def lose(self, sides: Iterable[Edge]) -> None:
        """Give up the triangles on these edges, which the graph is about to lose."""
        for side in sides:
            if lost := self.on.get(side):
                self.trade([lost], ())
                for u, v in combinations(lost, 2):
                    self._cut_between(u, v)

    def split(self, step: Split) -> None:
        """Follow a split that the graph is about to undergo."""
        old, new = step.vertex, step.new_vertex
        moving = {self.on[side] for u in step.part if (side := edge(old, u)) in self.on}
        self.trade(moving, [triangle(*(new if v == old else v for v in T)) for T in moving])
        part = self.part[new] = self.part[old]
        part.vertices.add(new)
        part.unscanned.append(new)
        self._cut_between(old, new)
        for near in dict.fromkeys(self.part[v] for v in (new, *step.part)):
            near.outside.append(new)
            self._look_again(near)

    def _cut_between(self, u: Vertex, v: Vertex) -> None:
        part = self.part[u]
        if part is self.part[v] and (piece := self.smaller_piece(u, v)):
            self.cut(part, piece)

    def _new_part(self, vertices: Set[Vertex]) -> Part:
        part = Part(set(vertices), sorted(vertices))
        self.part.update(dict.fromkeys(vertices, part))
        self._look_again(part)
        return part

    def _look_again(self, part: Part) -> None:
        heappush(self._waiting, (len(part.vertices), next(self._clock), part))
