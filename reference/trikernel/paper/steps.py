"""Section 4, what the rules do. A step records one use of a rule, and where it applied."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import combinations
from typing import ClassVar, Literal

from .crowns import Crown
from .definitions import Edge, Instance, Problem, Triangle, Vertex, edge, edges_of, triangle

Answer = Literal["yes", "no"]


@dataclass(frozen=True, slots=True)
class Decide:
    """Rule 1 or 5 answers the question, which ends the run."""

    rule: int
    answer: Answer


@dataclass(frozen=True, slots=True)
class DeleteEdge:
    """Delete an edge that lies in no triangle."""

    rule: ClassVar[int] = 2
    edge: Edge


@dataclass(frozen=True, slots=True)
class DeleteVertex:
    """Delete a vertex that lies in no triangle."""

    rule: ClassVar[int] = 2
    vertex: Vertex


@dataclass(frozen=True, slots=True)
class DeleteK4:
    """Delete the six edges among these vertices. The vertices stay."""

    rule: ClassVar[int] = 3
    vertices: tuple[Vertex, Vertex, Vertex, Vertex]  # in order


@dataclass(frozen=True, slots=True)
class Split:
    """The edges from `vertex` to `part`, which are E1, move to `new_vertex`.

    So `new_vertex` is the paper's v', and `vertex` stays as the second copy, with the edges E2.
    """

    rule: ClassVar[int] = 4
    vertex: Vertex
    part: tuple[Vertex, ...]
    new_vertex: Vertex


@dataclass(frozen=True, slots=True)
class Pack:
    """Not a rule: the greedy method adds to S, or S is emptied after Rule 9."""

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
    """Delete the vertices C and the edges H of a crown."""

    rule: ClassVar[int] = 9
    crown: Crown


Step = Decide | DeleteEdge | DeleteVertex | DeleteK4 | Split | Pack | Swap | RemoveCrown


def drop(step: Step, problem: Problem) -> int:
    """By how much the step lowers k, and the optimum with it."""
    if isinstance(step, DeleteK4):
        return 1 if problem is Problem.PACKING else 2
    if isinstance(step, RemoveCrown):
        return len(step.crown.head)
    return 0


def after(instance: Instance, step: Step) -> Instance:
    """The instance that the step leaves."""
    if instance.k is not None:
        instance = replace(instance, k=instance.k - drop(step, instance.problem))
    match step:
        case DeleteEdge():
            return without(instance, vertices=[], edges=[step.edge])
        case DeleteVertex():
            return without(instance, vertices=[step.vertex], edges=[])
        case DeleteK4():
            return without(instance, vertices=[], edges=combinations(step.vertices, 2))
        case Split():
            return after_split(instance, step)
        case Pack() | Swap():
            return replace(instance, S=instance.S.difference(step.removed).union(step.added))
        case RemoveCrown():
            return without(instance, vertices=step.crown.vertices, edges=step.crown.head)
    return instance  # an answer changes nothing


def without(instance: Instance, vertices: Iterable[Vertex], edges: Iterable[Edge]) -> Instance:
    """Delete these edges, and these vertices with their edges.

    A packed triangle that loses an edge leaves S.
    """
    V = instance.V.difference(vertices)
    E = frozenset(side for side in instance.E.difference(edges) if V.issuperset(side))
    S = frozenset(T for T in instance.S if E.issuperset(edges_of(T)))
    return replace(instance, V=V, E=E, S=S)


def after_split(instance: Instance, split: Split) -> Instance:
    """The edges of E1, and the packed triangles on them, take the new vertex for the old one."""
    v, new, part = split.vertex, split.new_vertex, frozenset(split.part)

    def renamed(corners: Edge | Triangle) -> list[Vertex]:
        if part.isdisjoint(corners):
            return list(corners)
        return [new if u == v else u for u in corners]

    E = frozenset(edge(*renamed(side)) for side in instance.E)
    S = frozenset(triangle(*renamed(T)) for T in instance.S)
    return replace(instance, V=instance.V | {new}, E=E, S=S, spare=new + 1)
