"""Steps: what a rule found, as a record that holds its own witness, and what applying it does."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import combinations
from typing import ClassVar, Literal, assert_never

from trikernel.engine.crown import Crown
from trikernel.engine.instance import Instance, Problem
from trikernel.graph import Edge, Triangle, Vertex, edge, edges_of, triangle

Answer = Literal["yes", "no"]


@dataclass(frozen=True, slots=True)
class Decide:
    """Rule 1 or 5 answers the question, or a bound of the crown method does, as rule 11."""

    rule: int
    answer: Answer


@dataclass(frozen=True, slots=True)
class DeleteEdge:
    rule: ClassVar[int] = 2
    edge: Edge


@dataclass(frozen=True, slots=True)
class DeleteVertex:
    rule: ClassVar[int] = 2
    vertex: Vertex


@dataclass(frozen=True, slots=True)
class DeleteK4:
    rule: ClassVar[int] = 3
    vertices: tuple[Vertex, Vertex, Vertex, Vertex]  # in order


@dataclass(frozen=True, slots=True)
class Split:
    """The edges from `vertex` to `part`, which are E1, move to `new_vertex`."""

    rule: ClassVar[int] = 4
    vertex: Vertex
    part: tuple[Vertex, ...]
    new_vertex: Vertex


@dataclass(frozen=True, slots=True)
class Pack:
    """Not a rule: S is supplied, extended greedily until it is maximal, or given up."""

    rule: ClassVar[None] = None
    removed: tuple[Triangle, ...]
    added: tuple[Triangle, ...]


@dataclass(frozen=True, slots=True)
class Swap:
    """Rule 6, 7 or 8 trades triangles of S for others."""

    rule: int
    removed: tuple[Triangle, ...]
    added: tuple[Triangle, ...]


@dataclass(frozen=True, slots=True)
class RemoveCrown:
    rule: ClassVar[int] = 9
    crown: Crown


@dataclass(frozen=True, slots=True)
class Cap:
    """Crown method: pack a triangle whose edges have no other spanner than this one."""

    rule: ClassVar[int] = 10
    triangle: Triangle
    spanner: Vertex


@dataclass(frozen=True, slots=True)
class Glue:
    """Crown method: these vertices, of different components, all become the first."""

    rule: ClassVar[int] = 12
    vertices: tuple[Vertex, ...]  # in order
    moved: Mapping[Vertex, Vertex]  # each neighbor of a later one, with that one

    def undo(self, part: Edge | Triangle) -> list[Vertex]:
        """An edge or triangle of the glued graph, as it was before."""
        first = self.vertices[0]
        was = next((self.moved[u] for u in part if u in self.moved), first)
        return [was if v == first else v for v in part]


Step = (
    Decide | DeleteEdge | DeleteVertex | DeleteK4 | Split | Pack | Swap | RemoveCrown | Cap | Glue
)


def drop(step: Step, problem: Problem) -> int:
    """By how much the step lowers k, and the optimum with it."""
    if isinstance(step, DeleteK4):
        return 1 if problem is Problem.PACKING else 2
    if isinstance(step, RemoveCrown):
        return len(step.crown.head)
    return 1 if isinstance(step, Cap) else 0


def apply(instance: Instance, step: Step) -> None:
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
        case Cap():
            for u, v in edges_of(step.triangle):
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


def _split(instance: Instance, step: Split) -> None:
    old, new = step.vertex, step.new_vertex
    moving = {packed for u in step.part if (packed := instance.packed_on.get(edge(old, u)))}
    instance.add_vertex(new)
    for u in step.part:
        instance.delete_edge(old, u)
        instance.add_edge(new, u)
    for packed in moving:
        instance.pack(triangle(*(new if v == old else v for v in packed)))
