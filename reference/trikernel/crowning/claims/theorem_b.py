"""The eight steps of the proof of Theorem B, each for one packing of a connected graph.

Step 1 expects a largest packing, and the others a best one. Where the proof makes a choice, of
wheels or of partners, every choice is tried.
"""

from collections.abc import Iterator, Mapping
from itertools import combinations

from trikernel.crowning.claims.best_packings import Packed
from trikernel.paper.definitions import (
    Edge,
    Triangle,
    Vertex,
    edges_of,
    is_independent,
    is_packing,
    span,
    triangle,
    vertices_of,
)
from trikernel.paper.lemmas import Verdict


def free_vertices(packed: Packed) -> Iterator[Verdict]:
    """Step 1: Under a largest packing, a free vertex spans only packed edges, all in one
    component."""
    for f in sorted(packed.free):
        neighbors = packed.graph[f]
        holds = span(packed.graph, [f]) <= packed.on.keys() and any(
            neighbors <= vertices_of(each.triangles) for each in packed.components
        )
        yield Verdict(holds, "a free vertex", [f], triangles=packed.packing)


def turning(packed: Packed) -> Iterator[Verdict]:
    """Step 2: Under a best packing, the corner opposite a labeled edge is private, and can be
    freed."""
    for f in sorted(packed.free):
        for side in packed.labeled_by(f):
            corner = packed.corner(side)
            holds = packed.is_private(corner) and _can_turn(packed, {f: side})
            yield Verdict(holds, "a turn", [f, corner], [side], packed.packing)


def one_labeled_edge(packed: Packed) -> Iterator[Verdict]:
    """Step 3: No triangle of a best packing has two labeled edges."""
    labeled = {side for f in packed.free for side in packed.labeled_by(f)}
    for each in sorted({packed.on[side] for side in labeled}):
        sides = labeled.intersection(edges_of(each))
        yield Verdict(len(sides) == 1, "labeled in one triangle", (), sides, packed.packing)


def wheels(packed: Packed) -> Iterator[Verdict]:
    """Step 4: The rim of a wheel is private, and no other free vertex is adjacent to it.

    Nor does the wheel of another free vertex share a triangle with it.
    """
    for f in sorted(packed.free):
        others = packed.free - {f}
        theirs = {each for g in others for wheel in packed.wheels[g] for each in wheel.triangles}
        for wheel in packed.wheels[f]:
            holds = (
                all(map(packed.is_private, wheel.rim[1:]))
                and all(packed.graph[g].isdisjoint(wheel.rim) for g in others)
                and theirs.isdisjoint(wheel.triangles)
            )
            yield Verdict(holds, "a wheel", [wheel.hub, *wheel.rim], triangles=packed.packing)


def partners(packed: Packed) -> Iterator[Verdict]:
    """Step 5: The free vertices without a wheel have partners, and together they are independent.

    That set is I. It has 2 f1 vertices, and spans only plain edges.
    """
    in_wheels = {t for found in packed.wheels.values() for wheel in found for t in wheel.triangles}
    for component in (each for each in packed.components if each.without_wheel):
        plain = {side for each in component.triangles - in_wheels for side in edges_of(each)}
        choices = list(packed.own_edges(component))
        if not choices:
            note = "these free vertices cannot each have an edge of their own"
            yield Verdict(False, note, component.without_wheel, triangles=packed.packing)
        for own in choices:
            both = packed.partners(own)
            some = (
                dict(it) for size in range(len(own)) for it in combinations(own.items(), size + 1)
            )
            holds = (
                all(_can_turn(packed, turns) for turns in some)
                and len(both) == 2 * len(own)
                and is_independent(packed.graph, both)
                and span(packed.graph, both) <= plain
            )
            yield Verdict(holds, "the set I", both, [*own.values()], packed.packing)


def one_edge_each(packed: Packed) -> Iterator[Verdict]:
    """Step 6: The free vertices without a wheel, and their partners, together span at most one
    edge of each packed triangle."""
    for component in (each for each in packed.components if each.without_wheel):
        for own in packed.own_edges(component):
            both = packed.partners(own)
            spanned = span(packed.graph, both)
            holds = all(len(spanned.intersection(edges_of(each))) <= 1 for each in packed.packing)
            yield Verdict(holds, "the edges that I spans", both, spanned, packed.packing)


def one_component(packed: Packed) -> Iterator[Verdict]:
    """Step 7: A triangle component with x triangles has 2|X| <= 5x + 2.

    First, y >= 2 f1 + 1 if f1 > 0, so that x >= 2 (f0 + f1).
    """
    for each in packed.components:
        x, y = len(each.triangles), each.plain_count
        f0, f1 = len(each.with_wheel), len(each.without_wheel)
        if f0 or f1:
            holds = y >= 2 * f1 + bool(f1) and 2 * len(each.vertices) <= 5 * x + 2
            note = f"x = {x}, f0 = {f0}, f1 = {f1}"
            yield Verdict(holds, note, each.vertices, triangles=packed.packing)


def several_components(packed: Packed) -> Iterator[Verdict]:
    """Step 8: Where a connected graph has several triangle components, each has 2|X| <= 5x.

    First, each has y >= 2 f1 + 2.
    """
    for each in packed.components if packed.components[1:] else ():
        x, y = len(each.triangles), each.plain_count
        f0, f1 = len(each.with_wheel), len(each.without_wheel)
        holds = y >= 2 * f1 + 2 and 2 * len(each.vertices) <= 5 * x
        note = f"x = {x}, f0 = {f0}, f1 = {f1}"
        yield Verdict(holds, note, each.vertices, triangles=packed.packing)


def _can_turn(packed: Packed, turns: Mapping[Vertex, Edge]) -> bool:
    """Whether these turns together give a packing in which they have freed the old corners."""
    after: list[Triangle] = [*(packed.packing - {packed.on[side] for side in turns.values()})]
    after += (triangle(f, *side) for f, side in turns.items())
    free = packed.free - turns.keys() | set(map(packed.corner, turns.values()))
    return is_packing(packed.graph, after) and packed.graph.keys() - vertices_of(after) == free
