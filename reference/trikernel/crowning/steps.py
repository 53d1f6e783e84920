"""What our rules do, where they are not the paper's."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import ClassVar

from trikernel.paper import steps as paper
from trikernel.paper.definitions import Edge, Instance, Problem, Triangle, Vertex, edge, edges_of

# The numbers of the rules. The first three are the paper's.
IDLE, SPLIT, CROWN, CAP, BOUND, GLUE = 2, 4, 9, 10, 11, 12


@dataclass(frozen=True, slots=True)
class Cap:
    """Pack a triangle whose edges have no other spanner than this one."""

    rule: ClassVar[int] = CAP
    triangle: Triangle
    spanner: Vertex


@dataclass(frozen=True, slots=True)
class Glue:
    """These vertices, of different components, all become the first."""

    rule: ClassVar[int] = GLUE
    vertices: tuple[Vertex, ...]  # in order
    moved: Mapping[Vertex, Vertex]  # each neighbor of a later one, with that one

    def undo(self, part: Edge | Triangle) -> list[Vertex]:
        """An edge or triangle of the glued graph, as it was before."""
        first = self.vertices[0]
        was = next((self.moved[u] for u in part if u in self.moved), first)
        return [was if v == first else v for v in part]


Step = paper.Step | Cap | Glue


def drop(step: Step, problem: Problem) -> int:
    """By how much the step lowers k, and the optimum with it."""
    if isinstance(step, Cap):
        return 1
    return 0 if isinstance(step, Glue) else paper.drop(step, problem)


def after(instance: Instance, step: Step) -> Instance:
    """The instance that the step leaves."""
    if isinstance(step, Cap):
        k = None if instance.k is None else instance.k - drop(step, instance.problem)
        return replace(paper.without(instance, [], edges_of(step.triangle)), k=k)
    if isinstance(step, Glue):
        first, *others = step.vertices
        rest = paper.without(instance, others, [])
        return replace(rest, E=rest.E | {edge(first, u) for u in step.moved})
    return paper.after(instance, step)
