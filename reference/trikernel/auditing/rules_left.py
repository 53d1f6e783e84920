"""Whether a run may end where it did, decided from nothing but G, S and k.

The specification tries every pair of packed triangles, which takes too long on a large graph. This
is a quicker reading, which the tests compare with it. It uses none of the engine's searches or
sets, since it is the engine that it checks.
"""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence, Set
from itertools import combinations

from trikernel.auditing.second_opinions import falls_apart, labeled_crown
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import spanned_edges
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Problem,
    Triangle,
    Vertex,
    edges,
    edges_of,
    is_packing,
    opposite,
    spanners,
    triangle,
    vertices_of,
)
from trikernel.paper.lemmas import Verdict
from trikernel.paper.steps import Answer

# The triangles that have an edge in R, by the packed triangles whose edges they use.
Room = Mapping[frozenset[Triangle], Sequence[Triangle]]


def fault_in_ending(final: MutableInstance, answer: Answer | None) -> Verdict | None:
    """Why a run may not end here: a rule still applies, or no rule gives its answer."""
    graph, packing = final.graph, final.packing
    if not is_packing(graph, packing):
        return Verdict(False, "the run stopped although S is not a packing", triangles=packing)
    due = _answer_due(final)
    if answer != due:
        return Verdict(False, f"the run's answer is {answer}, and that of Rules 1 and 5 is {due}")
    return None if answer else next(rules_left(graph, packing), None)


def _answer_due(final: MutableInstance) -> Answer | None:
    if final.k is None:
        return None
    if final.problem is Problem.PACKING:
        if final.k <= 0 or len(final.packing) > final.k:
            return "yes"
        return None if final.graph else "no"
    if len(final.packing) > final.k:  # which includes k < 0
        return "no"
    return None if final.graph else "yes"


def rules_left(graph: Graph, packing: Set[Triangle]) -> Iterator[Verdict]:
    """Where Rules 2-4 and 6-9 apply. Each is looked for as if the lower ones were exhausted.

    The first verdict, or the end, comes within O(m^1.5 log m) steps and one `labeled_crown`.
    """
    yield from _simple_rules_left(graph)
    packed_on = {side: each for each in packing for side in edges_of(each)}
    room = _room(graph, packed_on)
    for each in room.get(frozenset(), ()):
        yield Verdict(False, "the run stopped although S is not maximal", triangles=[each])
    yield from _growth_left(room)
    free = graph.keys() - vertices_of(packing)
    labeled = {side for v in free for side in spanned_edges(graph, v)} & packed_on.keys()
    yield from _widening_left(graph, packed_on, labeled)
    if crown := labeled_crown(graph, labeled):
        yield _applies(9, vertices=crown)


def _simple_rules_left(graph: Graph) -> Iterator[Verdict]:
    on_two: set[Edge] = set()  # the edges in exactly two triangles
    for side in edges(graph):
        count = len(spanners(graph, *side))
        if count == 0:
            yield _applies(2, vertices=side)
        elif count == 2:
            on_two.add(side)
    yield from (_applies(2, vertices=[v]) for v in sorted(graph) if not graph[v])
    for side in sorted(on_two):
        four = sorted({*side, *spanners(graph, *side)})
        if on_two.issuperset(combinations(four, 2)):
            yield _applies(3, vertices=four)
    yield from (_applies(4, vertices=[v]) for v in sorted(graph) if falls_apart(graph, v))


def _room(graph: Graph, packed_on: Mapping[Edge, Triangle]) -> Room:
    """The triangles that a swap could bring in, by the packed triangles whose edges they use.

    These have an edge in R. Any other is in S, or uses edges of three triangles of S.
    Five on one packed edge are enough, since two other triangles clash with at most four of them.
    """
    unpacked = (side for side in edges(graph) if side not in packed_on)
    room = defaultdict(list)
    kept: Counter[tuple[Edge, ...]] = Counter()
    for each in sorted({triangle(u, v, w) for u, v in unpacked for w in spanners(graph, u, v)}):
        sides = tuple(side for side in edges_of(each) if side in packed_on)
        if kept[sides] < 5:
            kept[sides] += 1
            room[frozenset(packed_on[side] for side in sides)].append(each)
    return room


def _growth_left(room: Room) -> Iterator[Verdict]:
    """Rules 6 and 7. Unless one new triangle uses both of a pair, Rule 6 applies to one of them."""
    for count in (1, 2):
        for used in room:
            if len(used) == count:
                parts = {used, *(frozenset([each]) for each in used)}
                fitting = [each for part in parts for each in room.get(part, ())]
                if _has_edge_disjoint(fitting, count + 1):
                    yield _applies(5 + count, triangles=sorted(used))


def _widening_left(
    graph: Graph, packed_on: Mapping[Edge, Triangle], labeled: Set[Edge]
) -> Iterator[Verdict]:
    """Rule 8. Six vertices take in a free one, so uvw turns about a labeled edge uv.

    The other new triangle avoids u and v. If the pair shares w, the old one will do. If it is uxy,
    either xy is labeled, which is the first case again, or w spans xy.
    """
    packed_at = defaultdict(set)
    for side, each in packed_on.items():
        packed_at[opposite(each, side)].add(each)
    for side in sorted(labeled):
        good = packed_on[side]
        w = opposite(good, side)
        spanned = (xy for xy in spanned_edges(graph, w) if xy in packed_on)
        beside = {packed_on[xy] for xy in spanned if opposite(packed_on[xy], xy) in side}
        if others := packed_at[w] - {good} | beside:
            yield _applies(8, triangles=sorted([good, min(others)]))


def _has_edge_disjoint(triangles: Sequence[Triangle], count: int) -> bool:
    """It tries every subset of that size, of at most 34 triangles from `_room`."""
    return count == 0 or any(
        _has_edge_disjoint([it for it in triangles[:i] if len({*it, *last}) > 4], count - 1)
        for i, last in enumerate(triangles)
    )


def _applies(
    rule: int, vertices: Collection[Vertex] = (), triangles: Collection[Triangle] = ()
) -> Verdict:
    note = f"the run stopped although Rule {rule} applies"
    return Verdict(False, note, vertices, triangles=triangles)
