"""Lifting: a solution of the reduced graph becomes one of the input, larger by the offset.

Splits keep edges apart, so renaming a vertex to its origin never merges two edges or triangles.
"""

from collections.abc import Callable, Iterable, Sequence

from trikernel.crowning.steps import Cap, Glue, RemoveOddCrown, Step, packed_by
from trikernel.paper.definitions import Edge, Triangle, Vertex, edge, triangle
from trikernel.paper.steps import DeleteK4, RemoveCrown, Split


def origins(steps: Sequence[Step]) -> Callable[[Vertex], Vertex]:
    """The map from any vertex of the run to the input vertex it came from."""
    origin: dict[Vertex, Vertex] = {}
    for step in steps:
        if isinstance(step, Split):
            origin[step.new_vertex] = origin.get(step.vertex, step.vertex)
    return lambda v: origin.get(v, v)


def lift_packing(steps: Sequence[Step], packing: Iterable[Triangle]) -> list[Triangle]:
    """Add one triangle of each K4, each crown's witness packing, and what our rules packed."""
    lifted = list(packing)
    if steps and isinstance(glue := steps[-1], Glue):  # only packing glues, and it does so last
        lifted = [triangle(*glue.undo(each)) for each in lifted]
    for step in steps:
        if isinstance(step, DeleteK4):
            lifted.append(step.vertices[:3])
        elif isinstance(step, RemoveCrown):
            lifted += step.crown.witness
        elif isinstance(step, Cap | RemoveOddCrown):
            lifted += packed_by(step)
    origin = origins(steps)
    return sorted(triangle(*map(origin, each)) for each in lifted)


def lift_covering(steps: Sequence[Step], covering: Iterable[Edge]) -> list[Edge]:
    """Add two opposite edges of each K4, and the head of each crown."""
    lifted = list(covering)
    for step in steps:
        if isinstance(step, DeleteK4):
            lifted += (step.vertices[:2], step.vertices[2:])
        elif isinstance(step, RemoveCrown):
            lifted += step.crown.head
    origin = origins(steps)
    return sorted(edge(*map(origin, each)) for each in lifted)
