"""The eight steps of the proof of Theorem B, each for one packing of a connected graph.

Step 1 expects a largest packing, and the others a best one. Where the proof makes a choice, of
wheels or of partners, every choice is tried. For a triangle component, X holds its vertices and the
free ones next to them, of which f0 have a wheel and f1 do not. Of its x triangles, y are plain: in
none of the f0 wheels.
"""

from collections.abc import Iterator, Mapping
from itertools import combinations

from trikernel.crowning.claims.best_packings import Packed
from trikernel.crowning.claims.examples import DIAMOND, K4, WHEEL, WHEEL_AND_EDGE
from trikernel.crowning.steps import CAP, CROWN, IDLE, SPLIT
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
from trikernel.paper.lemmas.claim import Claim, Without
from trikernel.paper.lemmas.examples import LONE_VERTEX, Example
from trikernel.paper.lemmas.verdict import Verdict, fails, holds


def free_vertices(packed: Packed) -> Iterator[Verdict]:
    """Step 1: Under a largest packing of an irreducible graph, a free vertex spans only packed
    edges, and its neighbors all lie in one triangle component."""
    for f in sorted(packed.free):
        neighbors, witness = packed.graph[f], ([f], (), packed.packing)
        if not span(packed.graph, [f]) <= packed.on.keys():
            yield fails("this free vertex spans an edge that is not packed", *witness)
        elif not any(neighbors <= vertices_of(each.triangles) for each in packed.components):
            yield fails("no triangle component holds all neighbors of this free vertex", *witness)
        else:
            yield holds("a free vertex", *witness)


STEP_1 = Claim(
    title="Step 1",
    check=free_vertices,
    assumes=(IDLE, SPLIT),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=(),
    example=DIAMOND,
    without=(
        Without(IDLE, LONE_VERTEX, searched_up_to=0),
        Without(SPLIT, Example("F`NBW"), searched_up_to=6),
    ),
)


def turning(packed: Packed) -> Iterator[Verdict]:
    """Step 2: Under a best packing, the corner opposite a labeled edge is private, so a turn on
    that edge frees it."""
    for f in sorted(packed.free):
        for side in packed.labeled_by(f):
            corner = packed.corner(side)
            witness = ([f, corner], [side], packed.packing)
            if not packed.is_private(corner):
                yield fails("the corner opposite this labeled edge is not private", *witness)
            else:
                yield holds("a turn", *witness)


STEP_2 = Claim(
    title="Step 2",
    check=turning,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(STEP_1,),
    coq=(),
    example=DIAMOND,
    without=(),
)


def one_labeled_edge(packed: Packed) -> Iterator[Verdict]:
    """Step 3: In a graph without a cap, no triangle of a best packing has two labeled edges."""
    labeled = {side for f in packed.free for side in packed.labeled_by(f)}
    for T in sorted({packed.on[side] for side in labeled}):
        sides = labeled.intersection(edges_of(T))
        if len(sides) > 1:
            yield fails(f"one triangle has {len(sides)} labeled edges", (), sides, packed.packing)
        else:
            yield holds("labeled in one triangle", (), sides, packed.packing)


STEP_3 = Claim(
    title="Step 3",
    check=one_labeled_edge,
    assumes=(CAP,),
    assumes_maximal_packing=False,
    rests_on=(STEP_2,),
    coq=(),
    example=DIAMOND,
    without=(Without(CAP, K4, searched_up_to=3),),
)


def wheels(packed: Packed) -> Iterator[Verdict]:
    """Step 4: Under a best packing of an irreducible graph, the four packed vertices on the rim of
    a free vertex's wheel are private. No other free vertex has a wheel that shares a triangle with
    it, or is adjacent to its rim."""
    for f in sorted(packed.free):
        others = packed.free - {f}
        theirs = {T for g in others for wheel in packed.wheels[g] for T in wheel.triangles}
        for wheel in packed.wheels[f]:
            witness = ([wheel.hub, *wheel.rim], (), packed.packing)
            if not all(packed.is_private(r) for r in wheel.rim[1:]):
                yield fails("a packed vertex of this wheel's rim is not private", *witness)
            elif not theirs.isdisjoint(wheel.triangles):
                yield fails("the wheels of two free vertices share a triangle", *witness)
            elif any(packed.graph[g] & set(wheel.rim) for g in others):
                yield fails("another free vertex is adjacent to this wheel's rim", *witness)
            else:
                yield holds("a wheel", *witness)


STEP_4 = Claim(
    title="Step 4",
    check=wheels,
    assumes=(IDLE,),
    assumes_maximal_packing=False,
    rests_on=(STEP_1, STEP_2),
    coq=(),
    example=WHEEL,
    without=(Without(IDLE, Example("Fhfy?"), searched_up_to=6),),
)


def partners(packed: Packed) -> Iterator[Verdict]:
    """Step 5: Under a best packing of a graph that is irreducible for packing, each free vertex
    without a wheel can be given an edge of its own that it spans, and the opposite corner as its
    partner. The partners are distinct, and any of these turns can be made together. The set I of
    these vertices and their partners is independent, and spans only edges of plain triangles."""
    in_wheels = {T for found in packed.wheels.values() for wheel in found for T in wheel.triangles}
    for component in (each for each in packed.components if each.without_wheel):
        plain = {side for T in component.triangles - in_wheels for side in edges_of(T)}
        choices = list(packed.own_edges(component))
        if not choices:
            why = "these free vertices cannot each have an edge of their own"
            yield fails(why, component.without_wheel, triangles=packed.packing)
        for own in choices:
            both = packed.partners(own)  # I
            sizes = range(1, len(own) + 1)
            sets_of_turns = (dict(it) for size in sizes for it in combinations(own.items(), size))
            witness = (both, [*own.values()], packed.packing)
            if len(both) != 2 * len(own):
                yield fails("two free vertices have the same partner", *witness)
            elif not all(_can_turn(packed, turns) for turns in sets_of_turns):
                yield fails("some of these turns do not free their partners", *witness)
            elif not is_independent(packed.graph, both):
                yield fails("I is not independent", *witness)
            elif not span(packed.graph, both) <= plain:
                yield fails("I spans an edge outside its component's plain triangles", *witness)
            else:
                yield holds("the set I", *witness)


# Without Split, Steps 5, 7 and 8 also fail on smaller graphs with idle edges. Those have no crown,
# but the search, which expects no idle edge, reports one. So `searched_up_to` stops short of them.
STEP_5 = Claim(
    title="Step 5",
    check=partners,
    assumes=(SPLIT, CROWN, CAP),
    assumes_maximal_packing=False,
    rests_on=(STEP_1, STEP_2, STEP_3, STEP_4),
    coq=(),
    example=Example("G|eKMC"),
    without=(
        Without(SPLIT, WHEEL_AND_EDGE, searched_up_to=4),
        Without(CROWN, Example("DF{"), searched_up_to=4),
        Without(CAP, K4, searched_up_to=3),
    ),
)


def one_edge_each(packed: Packed) -> Iterator[Verdict]:
    """Step 6: Under a best packing of a graph without a cap, a triangle component's free vertices
    without a wheel, and their partners, together span at most one edge of each packed triangle."""
    for component in (each for each in packed.components if each.without_wheel):
        for own in packed.own_edges(component):
            both = packed.partners(own)  # I
            spanned = span(packed.graph, both)
            if any(len(spanned.intersection(edges_of(T))) > 1 for T in packed.packing):
                yield fails("I spans two edges of a packed triangle", both, spanned, packed.packing)
            else:
                yield holds("the edges that I spans", both, spanned, packed.packing)


STEP_6 = Claim(
    title="Step 6",
    check=one_edge_each,
    assumes=(CAP,),
    assumes_maximal_packing=False,
    rests_on=(STEP_3, STEP_5),
    coq=(),
    example=DIAMOND,
    without=(Without(CAP, K4, searched_up_to=3),),
)


def one_component(packed: Packed) -> Iterator[Verdict]:
    """Step 7: Under a best packing of a graph that is irreducible for packing, a triangle component
    with x triangles has 2|X| <= 5x + 2, where X holds its vertices and the free ones next to them.

    The proof gets this from y > 2 f1, where f1 > 0.
    """
    for each in packed.components:
        X, x, y = each.vertices, len(each.triangles), each.plain_count
        f0, f1 = len(each.with_wheel), len(each.without_wheel)
        witness = (X, (), packed.packing)
        if 2 * len(X) > 5 * x + 2:
            yield fails(f"2|X| = {2 * len(X)} is more than 5x + 2 = {5 * x + 2}", *witness)
        elif f1 > 0 and y <= 2 * f1:
            yield fails(f"y = {y} is not more than 2 f1 = {2 * f1}", *witness)
        elif y < 0:
            yield fails(f"{f0} wheels cannot each have two of the {x} triangles", *witness)
        elif f0 or f1:
            yield holds(f"x = {x}, f0 = {f0}, f1 = {f1}", *witness)


STEP_7 = Claim(
    title="Step 7",
    check=one_component,
    assumes=(SPLIT, CROWN, CAP),
    assumes_maximal_packing=False,
    rests_on=(STEP_4, STEP_5, STEP_6),
    coq=(),
    example=WHEEL,
    without=(
        Without(SPLIT, WHEEL_AND_EDGE, searched_up_to=4),
        Without(CROWN, DIAMOND, searched_up_to=3),
        Without(CAP, K4, searched_up_to=3),
    ),
)


def several_components(packed: Packed) -> Iterator[Verdict]:
    """Step 8: If a best packing of a connected graph that is irreducible for packing has several
    triangle components, then one with x triangles has 2|X| <= 5x, where X holds its vertices and
    the free ones next to them.

    The proof gets this from y >= 2 f1 + 2.
    """
    if len(packed.components) < 2:
        return
    for each in packed.components:
        X, x, y = each.vertices, len(each.triangles), each.plain_count
        f0, f1 = len(each.with_wheel), len(each.without_wheel)
        witness = (X, (), packed.packing)
        if 2 * len(X) > 5 * x:
            yield fails(f"2|X| = {2 * len(X)} is more than 5x = {5 * x}", *witness)
        elif y < 2 * f1 + 2:
            yield fails(f"y = {y} is less than 2 f1 + 2 = {2 * f1 + 2}", *witness)
        else:
            yield holds(f"x = {x}, f0 = {f0}, f1 = {f1}", *witness)


STEP_8 = Claim(
    title="Step 8",
    check=several_components,
    assumes=(SPLIT, CROWN, CAP),
    assumes_maximal_packing=False,
    rests_on=(STEP_2, STEP_4, STEP_6, STEP_7),
    coq=(),
    example=Example("Q|fKCE@_KCwO_@?@_?W?E??k?@w"),
    without=(
        Without(SPLIT, Example("GCOf~w"), searched_up_to=5),
        Without(CROWN, Example("E^eG"), searched_up_to=5),
        Without(CAP, Example("EyVw"), searched_up_to=5),
    ),
)


def _can_turn(packed: Packed, turns: Mapping[Vertex, Edge]) -> bool:
    """Whether these turns together give a packing in which they have freed the old corners."""
    after: list[Triangle] = [*(packed.packing - {packed.on[side] for side in turns.values()})]
    after += (triangle(f, *side) for f, side in turns.items())
    free = packed.free - turns.keys() | set(map(packed.corner, turns.values()))
    return is_packing(packed.graph, after) and packed.graph.keys() - vertices_of(after) == free
