"""Taking a step in place. The specification's `after` says what it must leave."""

from itertools import combinations
from typing import assert_never

from trikernel.crowning.steps import Cap, Glue, RemoveOddCrown, Step, drop, packed_by
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import edges_in, triangle
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Swap,
)


def apply(instance: MutableInstance, step: Step) -> None:
    match step:
        case DeleteEdge():
            instance.delete_edge(*step.edge)
        case DeleteVertex():
            instance.delete_vertex(step.vertex)
        case DeleteK4():
            for u, v in combinations(step.vertices, 2):
                instance.delete_edge(u, v)
        case Split():
            _split(instance, step)
        case Pack() | Swap():
            for removed in step.removed:
                instance.unpack(removed)
            for added in step.added:
                instance.pack(added)
        case RemoveCrown():
            for v in step.crown.vertices:
                instance.delete_vertex(v)
            for u, v in step.crown.head:
                instance.delete_edge(u, v)
        case Cap() | RemoveOddCrown():
            for u, v in sorted(edges_in(packed_by(step))):
                instance.delete_edge(u, v)
        case Glue():
            for v in step.vertices[1:]:
                instance.delete_vertex(v)
            for u in step.moved:
                instance.add_edge(step.vertices[0], u)
        case Decide():
            pass
        case _:
            assert_never(step)
    if instance.k is not None:
        instance.k -= drop(step, instance.problem)


def _split(instance: MutableInstance, step: Split) -> None:
    old, new = step.vertex, step.new_vertex
    third = instance.third.get(old, {})
    moving = [(u, third[u]) for u in step.part if u in third and u < third[u]]
    instance.add_vertex(new)
    for u in step.part:
        instance.delete_edge(old, u)
        instance.add_edge(new, u)
    for u, w in moving:
        instance.pack(triangle(new, u, w))
