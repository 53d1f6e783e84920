"""Section 4, what the rules do. A step records one use of a rule, and holds its own witness."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import combinations
from typing import ClassVar, Literal

from .crowns import Crown
from .definitions import Edge, Instance, Problem, Triangle, Vertex, edge, edges_of, triangle

Answer = Literal["yes", "no"]


@dataclass(frozen=True, slots=True)
class Decide:
    """A rule answers the question, which ends the run."""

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
    """Not a rule: the greedy method adds to S, or S is given up."""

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


Step = Decide | DeleteEdge | DeleteVertex | DeleteK4 | Split | Pack | Swap | RemoveCrown


def drop(step: Step, problem: Problem) -> int:
    """By how much the step lowers k, and the optimum with it."""
    if isinstance(step, DeleteK4):
        return 1 if problem is Problem.PACKING else 2
    return len(step.crown.head) if isinstance(step, RemoveCrown) else 0


def after(instance: Instance, step: Step) -> Instance:
    """The instance that the step leaves."""
    if instance.k is not None:
        instance = replace(instance, k=instance.k - drop(step, instance.problem))
    match step:
        case DeleteEdge():
            return without(instance, [], [step.edge])
        case DeleteVertex():
            return without(instance, [step.vertex], [])
        case DeleteK4():
            return without(instance, [], combinations(step.vertices, 2))
        case Split():
            return after_split(instance, step)
        case Pack() | Swap():
            return replace(instance, S=instance.S.difference(step.removed).union(step.added))
        case RemoveCrown():
            return without(instance, step.crown.vertices, step.crown.head)
    return instance


def without(instance: Instance, vertices: Iterable[Vertex], edges: Iterable[Edge]) -> Instance:
    """Delete vertices and edges. A packed triangle that loses an edge leaves S."""
    V = instance.V.difference(vertices)
    E = frozenset(filter(V.issuperset, instance.E.difference(edges)))
    return replace(instance, V=V, E=E, S=frozenset(T for T in instance.S if {*edges_of(T)} <= E))


def after_split(instance: Instance, split: Split) -> Instance:
    """The edges of E1, and the packed triangles on them, take the new vertex for the old one."""
    v, new, part = split.vertex, split.new_vertex, frozenset(split.part)

    def moved(corners: Edge | Triangle) -> list[Vertex]:
        return [new if u == v and not part.isdisjoint(corners) else u for u in corners]

    E = frozenset(edge(*moved(side)) for side in instance.E)
    S = frozenset(triangle(*moved(T)) for T in instance.S)
    return replace(instance, V=instance.V | {new}, E=E, S=S, spare=new + 1)
