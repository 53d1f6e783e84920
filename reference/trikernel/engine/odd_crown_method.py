"""The odd-crown method: Theorem D's search, on one packing that is changed in place.

`crowning/odd_crowns.py` defines parts, holes and the chase, and has the plain search. That one
makes a new packing for each trade of a triangle. This one trades in place, and trades back.

Work on a component ends as soon as its packing S has n <= 2|S| + 1, which on most graphs a greedy
one has. One search takes time linear in the triangles at its holes, or polynomial if it needs the
chase. At worst a packing gets better O(m n^2) times, and each of O(m) odd crowns costs a pass over
its component.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass, field
from itertools import islice
from random import Random

from trikernel.crowning.odd_crown_rules import last_step
from trikernel.crowning.odd_crowns import OddCrown, crown_on, near_sides, parts_of, search_from
from trikernel.crowning.steps import RemoveOddCrown, Step
from trikernel.engine import crown_method
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import pack_greedily
from trikernel.engine.rules import find_trivial_answer
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Problem,
    Triangle,
    Vertex,
    components,
    edges_in,
    edges_of,
    opposite,
    reach,
    spanners,
    triangle,
    vertices_of,
)
from trikernel.paper.steps import Pack


def schedule(instance: MutableInstance, order: Random | None = None) -> Iterator[Step]:
    """Yield the steps. The caller applies each before it asks for the next."""
    if instance.problem is Problem.COVERING:  # for which an odd crown is not safe
        yield from crown_method.schedule(instance)
        return
    if not find_trivial_answer(instance):
        yield from _down_to_the_bound(instance)
    if instance.k is not None and (step := last_step(instance.snapshot())):
        yield step


def _down_to_the_bound(instance: MutableInstance) -> Iterator[Step]:
    graph, changed = instance.graph, set(instance.graph)
    packed: list[Triangle] = []
    while changed:
        first_new = instance.unused_vertex
        yield from crown_method.exhaust(instance, touched=changed)
        changed.update(range(first_new, instance.unused_vertex))
        parts, changed = [*components({v: graph[v] for v in sorted(changed) if v in graph})], set()
        for component in parts:
            packing, crowns = _packing_or_crowns(graph, component)
            packed += packing
            changed.update(component if crowns else ())
            for crown in crowns:  # one stays a crown when others go, if it keeps its own edges
                named = edges_in(crown.packing).union(crown.heads, *crown.rims)
                if all(v in graph[u] for u, v in named):
                    yield RemoveOddCrown(crown)
    if packed and not find_trivial_answer(instance):
        yield Pack(removed=(), added=tuple(packed))


def _packing_or_crowns(
    graph: Graph, component: Set[Vertex]
) -> tuple[list[Triangle], list[OddCrown]]:
    """A packing with n <= 2|S| + 1, or else at least one odd crown."""
    needed, vertices = len(component) // 2, sorted(component)
    sites = ((u, v) for u in vertices for v in sorted(graph[u]) if u < v)
    if len(greedy := list(islice(pack_greedily(graph, sites), needed))) == needed:
        return greedy, []
    search = _Search(graph, component, greedy, needed)
    for v in vertices:
        search.grow(search.part[v])
    return (sorted({*search.on.values()}), []) if search.is_enough else ([], search.crowns)


@dataclass(eq=False)
class _Part:
    """A part of the packing, with what is still to be tried at it.

    Every other vertex z that spans an edge of the part is in `outside`, unless that edge has an
    end in `unscanned`, or z has already led to an odd crown.
    """

    vertices: set[Vertex]
    unscanned: list[Vertex]
    outside: list[Vertex] = field(default_factory=list)


class _Search:
    """Repeats Theorem D's search on a component, until `needed` triangles are packed.

    To join two parts, or to cut one in two, costs only as much as the smaller of the two.
    """

    def __init__(
        self, graph: Graph, component: Set[Vertex], packing: list[Triangle], needed: int
    ) -> None:
        self.graph, self.needed = graph, needed
        self.on: dict[Edge, Triangle] = {}  # each packed edge with its triangle
        self.at: dict[Vertex, set[Triangle]] = defaultdict(set)  # the packed triangles at each
        self.part: dict[Vertex, _Part] = {}
        self.crowns: list[OddCrown] = []
        self.led_to_a_crown: set[Vertex] = set()
        self.trade((), packing)
        for vertices in parts_of({v: graph[v] for v in component}, packing):
            self.new_part(vertices)

    @property
    def is_enough(self) -> bool:
        return len(self.on) >= 3 * self.needed

    def trade(self, removed: Iterable[Triangle], added: Iterable[Triangle]) -> None:
        for each in removed:
            for side in edges_of(each):
                del self.on[side]
                self.at[opposite(each, side)].remove(each)
        for each in added:
            for side in edges_of(each):
                self.on[side] = each
                self.at[opposite(each, side)].add(each)

    def new_part(self, vertices: Set[Vertex]) -> _Part:
        part = _Part(set(vertices), sorted(vertices))
        self.part.update(dict.fromkeys(vertices, part))
        return part

    def joined(self, part: _Part, vertices: Iterable[Vertex]) -> _Part:
        """Make one part of this one and those of these vertices."""
        for v in vertices:
            if (other := self.part[v]) is not part:
                small, part = sorted((other, part), key=lambda it: len(it.vertices))
                part.vertices |= small.vertices
                part.unscanned += sorted(small.vertices)
                self.part.update(dict.fromkeys(small.vertices, part))
        return part

    def cut(self, part: _Part, z: Vertex, piece: Set[Vertex]) -> _Part:
        """The part and z have fallen into this piece and one other. Give the one without z."""
        part.vertices -= piece
        part.outside += sorted({*piece, z})
        cut_off = self.new_part(piece - {z})
        self.joined(cut_off if z in piece else part, [z])
        return part if z in piece else cut_off

    def grow(self, part: _Part) -> None:
        """Search from each vertex that spans an edge of the part, until enough is packed."""
        graph = self.graph
        while (part.outside or part.unscanned) and not self.is_enough:
            K = part.vertices
            if part.outside:
                z = part.outside.pop()
                if z not in K and z not in self.led_to_a_crown and near_sides(graph, K, z):
                    part = self.improve(part, z)
            elif (v := part.unscanned.pop()) in K:
                part.outside = sorted({z for u in graph[v] & K for z in spanners(graph, u, v)} - K)

    def improve(self, part: _Part, z: Vertex) -> _Part:
        """Make the packing better, or keep an odd crown. Give the part to go on with."""
        graph, K, outside = self.graph, part.vertices, len(self.at[z])
        holes = {z}
        # For each hole on the way: its untried sides, and the trade that made it, to be undone.
        trail: list[tuple[Vertex, Iterator[Edge], list[Triangle], list[Triangle]]]
        trail = [(z, iter(near_sides(graph, K, z)), [], [])]
        while trail:
            c, sides, added, removed = trail[-1]
            if (side := next(sides, None)) is None:
                self.trade(added, removed)
                trail.pop()
                continue
            old, new = self.on.get(side), triangle(c, *side)
            if old is None:
                self.trade((), [new])
                return self.joined(part, [z, *new])
            o = opposite(old, side)
            if len(self.at[o]) > 1 + (outside if o == z else 0):
                self.trade([old], [new])
                piece = self.smaller_piece(K, z, o, c)
                return self.cut(part, z, piece) if piece else self.joined(part, [z])
            if o not in holes:
                self.trade([old], [new])
                holes.add(o)
                trail.append((o, iter(near_sides(graph, K, o)), [new], [old]))
        crown = crown_on(graph, K, {T for c in holes - {z} for T in self.at[c]}, holes)
        if crown.room > len(crown.packing):
            return self.with_the_chase(part, z)
        return self.keeping(crown, part, z)

    def keeping(self, crown: OddCrown, part: _Part, z: Vertex) -> _Part:
        self.crowns.append(crown)
        self.led_to_a_crown.add(z)
        return part

    def with_the_chase(self, part: _Part, z: Vertex) -> _Part:
        """Hand over to the plain search, which has the chase. This is too rare to need speed."""
        K = part.vertices
        inside = frozenset(T for v in K for T in self.at[v])
        if isinstance(found := search_from(self.graph, K, inside, z), OddCrown):
            return self.keeping(found, part, z)
        self.trade(inside, found)
        piece = K - reach([z], lambda v: [u for T in self.at[v] for u in T if u in K])
        return self.cut(part, z, piece) if piece else self.joined(part, vertices_of(found))

    def smaller_piece(self, K: Set[Vertex], z: Vertex, *starts: Vertex) -> set[Vertex] | None:
        """The smaller piece, if packed edges within K + z no longer join the two starts.

        It walks from both by turns, and stops when one walk ends or the two meet.
        """

        def walk(seen: set[Vertex]) -> Iterator[Vertex]:
            waiting = [*seen]
            for v in waiting:  # which grows as we go
                for u in (u for T in self.at[v] for u in T):
                    if u not in seen and (u in K or u == z):
                        seen.add(u)
                        waiting.append(u)
                    yield u

        one, other = ((seen, walk(seen)) for seen in ({v} for v in starts))
        while (found := next(one[1], None)) is not None:
            if found in other[0]:
                return None
            one, other = other, one
        return one[0]
