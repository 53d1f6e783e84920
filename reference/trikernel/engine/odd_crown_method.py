"""The odd-crown method: one packing is improved by Theorem D's search, and outlasts the crowns.

A component is done at once if a greedy packing S has n <= 2|S| + 1, as on most graphs. In the
others, S is improved until each of its parts is a whole component, which gives the same bound.
After an odd crown the other rules are tried nearby, and the search goes on with what is left of S,
so a chain of odd crowns takes nearly linear time.

At worst S gets better O(m n^2) times, and each time costs a pass.
"""

from collections.abc import Iterator, Set
from functools import partial
from itertools import islice
from random import Random

from trikernel.crowning.odd_crown_rules import last_step
from trikernel.crowning.odd_crowns import OddCrown
from trikernel.crowning.steps import Cap, RemoveOddCrown, Step
from trikernel.engine import crown_method
from trikernel.engine.hole_search import Better, HoleSearch
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import pack_in_order
from trikernel.engine.parts import PackingInParts, Part, sides_near
from trikernel.engine.rules import find_trivial_answer
from trikernel.engine.simplify import edges_hit_by
from trikernel.paper.definitions import (
    Graph,
    Problem,
    Triangle,
    Vertex,
    components,
    edges_in,
    opposite,
    triangle,
    vertices_of,
)
from trikernel.paper.steps import Pack, RemoveCrown, Split


def schedule(instance: MutableInstance, order: Random | None = None) -> Iterator[Step]:
    """Yield the steps. The caller applies each before it asks for the next."""
    if instance.problem is Problem.COVERING:  # for which an odd crown is not safe
        yield from crown_method.schedule(instance)
        return
    if not find_trivial_answer(instance):
        yield from crown_method.exhaust(instance)
        yield from _down_to_the_bound(instance)
    if instance.k is not None and (step := last_step(instance.snapshot())):
        yield step


def _down_to_the_bound(instance: MutableInstance) -> Iterator[Step]:
    graph = instance.graph
    enough: list[Triangle] = []
    too_few: list[Triangle] = []
    above_the_bound: list[Vertex] = []
    for component in components(graph):
        greedy = _greedy_packing(graph, component)
        if len(component) <= 2 * len(greedy) + 1:
            enough += greedy
        else:
            too_few += greedy
            above_the_bound += component
    packing = PackingInParts(graph, above_the_bound, too_few)
    search = partial(find_odd_crown, packing)
    for step in crown_method.exhaust(instance, touched=set(), otherwise=search):
        if isinstance(step, Split):
            packing.split(step)
        elif isinstance(step, RemoveCrown | Cap | RemoveOddCrown):
            packing.lose(edges_hit_by(step))
        yield step
    packed = (*enough, *sorted({*packing.on.values()}))
    if packed and not find_trivial_answer(instance):
        yield Pack(removed=(), added=packed)


def _greedy_packing(graph: Graph, component: Set[Vertex]) -> list[Triangle]:
    """A maximal packing, or as much of one as shows the bound."""
    return [*islice(pack_in_order({v: graph[v] for v in component}), len(component) // 2)]


def find_odd_crown(packing: PackingInParts) -> RemoveOddCrown | None:
    """Improve the packing until an odd crown turns up. Idle and cap must be exhausted.

    If split is exhausted too, None means that each part is a whole component.

    Free vertices go first. To place one may cut a large part in two, and to join the halves again
    before the next would take quadratic time.
    """
    graph = packing.graph
    while part := packing.smallest_open_part():
        z = packing.outside_spanner(part)
        if z is None:  # the part is a free vertex
            z = min(part.vertices)
            side = next(sides_near(graph, graph.keys(), z))
            if side not in packing.on:
                packing.trade((), [triangle(z, *side)])
                packing.join(part, side)
                continue
            part = packing.part[side[0]]
        found = HoleSearch(graph, packing, part.vertices, z).result()
        if isinstance(found, OddCrown):
            return RemoveOddCrown(found)
        cut_off = _improve(packing, part, z, found)
        if cut_off and not packing.is_open(cut_off):
            return None  # it hangs on a hub whose split was put off, and might be cut off for ever
    return None


def _improve(packing: PackingInParts, part: Part, z: Vertex, better: Better) -> Part | None:
    """Make the trade. If the part and z then fall into two pieces, give the one without z."""
    added, side = better
    removed = {packing.on[each] for each in edges_in(added) if each in packing.on}
    last = packing.on.get(side)
    packing.trade(removed, added)
    piece: Set[Vertex] = set()
    if last and len(added) == len(removed):
        piece = packing.smaller_piece(opposite(last, side), side[0], z)
    if not piece:
        packing.join(part, sorted(vertices_of(added)))
        return None
    new = packing.cut(part, piece - {z})
    with_z, without_z = (new, part) if z in piece else (part, new)
    without_z.outside.append(z)
    packing.join(with_z, [z])
    return without_z
