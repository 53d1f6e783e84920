"""What our rules do, where they are not the paper's."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import ClassVar

from trikernel.crowning.odd_crowns import OddCrown
from trikernel.paper import steps as paper
from trikernel.paper.definitions import Edge, Instance, Problem, Triangle, Vertex, edge, edges_in

# The numbers of the rules. The first three are the paper's.
IDLE = 2  # delete what lies in no triangle
SPLIT = 4
CROWN = 9
CAP = 10
BOUND = 11  # answer from the size of the graph or of its packing
GLUE = 12
ODD_CROWN = 13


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
    # For each vertex that becomes a neighbor of the first, which of the others it was next to.
    moved: Mapping[Vertex, Vertex]

    def undo(self, part: Edge | Triangle) -> list[Vertex]:
        """An edge or triangle of the glued graph, as it was before."""
        first = self.vertices[0]
        # The other corners tell which component this is, and so which vertex `first` stands for.
        original = next((self.moved[u] for u in part if u in self.moved), first)
        return [original if v == first else v for v in part]


@dataclass(frozen=True, slots=True)
class RemoveOddCrown:
    """Pack the triangles of P, and delete their edges."""

    rule: ClassVar[int] = ODD_CROWN
    crown: OddCrown


Step = paper.Step | Cap | Glue | RemoveOddCrown


def packed_by(step: Cap | RemoveOddCrown) -> tuple[Triangle, ...]:
    """The triangles that the step commits to."""
    if isinstance(step, Cap):
        return (step.triangle,)
    return step.crown.packing


def drop(step: Step, problem: Problem) -> int:
    """By how much the step lowers k, and the optimum with it."""
    if isinstance(step, Cap | RemoveOddCrown):
        return len(packed_by(step))
    if isinstance(step, Glue):
        return 0
    return paper.drop(step, problem)


def after(instance: Instance, step: Step) -> Instance:
    """The instance that the step leaves."""
    if isinstance(step, Cap | RemoveOddCrown):
        if instance.k is not None:
            instance = replace(instance, k=instance.k - drop(step, instance.problem))
        return paper.without(instance, vertices=[], edges=edges_in(packed_by(step)))
    if isinstance(step, Glue):
        first, *others = step.vertices
        rest = paper.without(instance, vertices=others, edges=[])
        return replace(rest, E=rest.E | {edge(first, u) for u in step.moved})
    return paper.after(instance, step)
