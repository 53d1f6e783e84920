"""Whether the specification allows one step, with its lists in any order.

A rule of `paper/` yields its steps by trying the whole instance, which takes too long to repeat at
each step of a run. So it is given an excerpt: the objects that the step names, with whatever stands
in their way. Rules 2 and 9 are asked through the definitions that they consist of. The words for a
refusal come from `allowed_reasons.py`, which decides nothing.
"""

from collections.abc import Iterable, Iterator
from itertools import combinations, islice
from types import SimpleNamespace
from typing import assert_never, cast

from trikernel.auditing import allowed_reasons as reasons
from trikernel.auditing.allowed_reasons import Objection
from trikernel.engine.instance import MutableInstance
from trikernel.paper.crowns import Crown, is_matched_crown_inside
from trikernel.paper.definitions import (
    Edge,
    Instance,
    Triangle,
    Vertex,
    are_edge_disjoint,
    edge,
    edges_in,
    span,
    spanners,
    vertices_of,
)
from trikernel.paper.rules import RULES, lone_k4, splits_at
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Step,
    Swap,
)


def objection(instance: MutableInstance, step: Step) -> Objection | None:
    """Why the step's rule does not allow it here, or None if it does.

    Whether a lower rule applies is not asked. Each edge and triangle of the step must be sorted,
    and no list may repeat an item. It costs about as much as listing the triangles at the step.
    """
    G = instance.graph
    match step:
        case DeleteEdge(edge=(u, v)):
            if v in G.get(u, ()) and not spanners(G, u, v):
                return None
            return reasons.missing(G, edges=[step.edge]) or reasons.in_a_triangle(G, step.edge)
        case DeleteVertex(vertex=v):
            if v in G and not (G[v] and span(G, [v])):
                return None
            return reasons.missing(G, [v]) or reasons.in_a_triangle(G, v)
        case Decide():
            return _against_answer(instance, step)
        case DeleteK4():
            sides = combinations(step.vertices, 2)
            return reasons.missing(G, edges=sides) or _against_k4(instance, step)
        case Split():
            sides_moved = [edge(step.vertex, u) for u in step.part]
            return reasons.missing(G, [step.vertex], sides_moved) or _against_split(instance, step)
        case Pack():  # no rule: any change will do after which S is a packing
            return reasons.no_packing(instance, step)
        case Swap():
            return None if _allows_swap(instance, step) else reasons.against_swap(instance, step)
        case RemoveCrown(crown):
            named = (*crown.head, *sorted(edges_in(crown.witness)))
            return reasons.missing(G, crown.vertices, named) or _against_crown(instance, crown)
        case _:
            assert_never(step)


def _excerpt(whole: MutableInstance, E: Iterable[Edge], S: Iterable[Triangle] = ()) -> Instance:
    """These edges and these packed triangles of the whole, as an instance."""
    packed = frozenset(S)
    sides = edges_in(packed).union(E)
    return Instance(vertices_of(sides), sides, whole.k, whole.problem, packed, whole.unused_vertex)


def _against_answer(instance: MutableInstance, step: Decide) -> Objection | None:
    answers = RULES[step.rule](instance.snapshot()) if step.rule in (1, 5) else ()  # once in a run
    due = next(iter(answers), None)
    return None if step == due else reasons.against_answer(instance, step, due)


def _against_k4(instance: MutableInstance, step: DeleteK4) -> Objection | None:
    G, four = instance.graph, set(step.vertices)
    sides = list(combinations(step.vertices, 2))
    outer = [(side, w) for side in sides for w in islice(spanners(G, *side) - four, 1)]
    excerpt = _excerpt(instance, sides + [edge(v, w) for side, w in outer for v in side])
    return None if step in lone_k4(excerpt) else reasons.against_k4(G, step)


def _against_split(instance: MutableInstance, step: Split) -> Objection | None:
    """The specification splits off one component of G[N(v)] at a time. A part may be several."""
    G, v, part = instance.graph, step.vertex, set(step.part)
    others = islice((u for u in G[v] if u not in part), 1)
    near = part.union(others, *(spanners(G, v, u) for u in part))
    # All that `splits_at` reads. To list the edges of a dense part would take far longer.
    excerpt = SimpleNamespace(G={v: near} | {u: G[u] & near for u in near}, spare=step.new_vertex)
    inside = [it.part for it in splits_at(cast(Instance, excerpt), v) if part.issuperset(it.part)]
    is_a_split = inside and set().union(*inside) == part != G[v]
    if is_a_split and step.new_vertex == instance.unused_vertex:
        return None
    return reasons.against_split(instance, step)


def _allows_swap(instance: MutableInstance, step: Swap) -> bool:
    """The paper's Rules 6 and 7 bring in "at least" two and three, and the specification's exactly
    that many. So a larger trade is allowed if its triangles share no edge, and each is in one.
    """
    if not (instance.packing.issuperset(step.removed) and are_edge_disjoint(step.added)):
        return False
    removed, added = tuple(sorted(step.removed)), tuple(sorted(step.added))
    size = len(added) if step.rule == 8 else min(len(added), len(removed) + 1)
    if len(removed) > 2 or size > 3:  # as no rule allows this, a long search is spared
        return False
    trades = (Swap(step.rule, removed, added[i : i + size]) for i in range(len(added) - size + 1))
    return all(each in RULES[step.rule](_around_swap(instance, each)) for each in trades)


def _around_swap(instance: MutableInstance, step: Swap) -> Instance:
    """The new edges, each with its packed triangle. For Rule 8, one at each new vertex too."""
    G, third = instance.graph, instance.third
    sides = [(u, v) for u, v in edges_in(step.added) if v in G.get(u, ())]
    packed = [(u, v) for u, v in sides if v in third.get(u, ())]
    if step.rule == 8:
        new = vertices_of(step.added) - vertices_of(step.removed)
        packed += [(v, next(iter(third[v]))) for v in new if v in third]
    return _excerpt(instance, sides, [*step.removed, *(instance.packed_on[it] for it in packed)])


def _against_crown(instance: MutableInstance, crown: Crown) -> Objection | None:
    at_the_crown = (edge(v, u) for v in crown.vertices for u in instance.third.get(v, ()))
    L = set(_labeled(instance, {*crown.head, *at_the_crown}))  # as far as it matters here
    A = set(crown.vertices) - vertices_of(L)
    if is_matched_crown_inside(instance.graph, crown, A, L):
        return None
    return reasons.against_crown(instance.graph, crown, L)


def _labeled(instance: MutableInstance, sides: Iterable[Edge]) -> Iterator[Edge]:
    covered: dict[Vertex, dict[Vertex, Vertex]] = instance.third  # V(S)
    for u, v in sides:
        if v in covered.get(u, ()) and not spanners(instance.graph, u, v) <= covered.keys():
            yield u, v
