"""What is to be proved, and what comes of it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from trikernel.paper.definitions import Edge, Instance, Vertex, edges_in, triangle
from trikernel.paper.discharging import structure_of
from trikernel.paper.proofs.endings import Argument, Configuration, StillPacking, Trade
from trikernel.paper.proofs.known_graph import KnownGraph, Members
from trikernel.paper.proofs.proof import Outcome, Proof, follow
from trikernel.paper.proofs.questions import Questions, Relation

VerdictName = Literal["proved", "gap", "vacuous", "undecided"]


@dataclass(frozen=True)
class Task:
    configuration: Configuration
    argument: Argument
    arity: int  # how many vertices the two take
    excluded: tuple[Configuration, ...] = ()
    is_of_a_rule: bool = False
    wants_example: bool = False

    @classmethod
    def of(cls, proof: Proof, wants_example: bool = False) -> "Task":
        parts = (proof.configuration, proof.argument, len(proof.letters), proof.excluded)
        return cls(*parts, is_of_a_rule=proof.claim is None, wants_example=wants_example)

    def follow(self, g: Questions, vertices: Sequence[Vertex]) -> Outcome | None:
        return follow(
            g, vertices, self.configuration, self.argument, self.excluded, self.is_of_a_rule
        )


@dataclass(frozen=True)
class Place:
    """A real graph with a packing, and a vertex for each letter of a configuration."""

    instance: Instance
    vertices: tuple[Vertex, ...]
    given: Mapping[Relation, Members] = field(default_factory=dict)

    def replay(self, task: Task) -> Outcome | None:
        return task.follow(KnownGraph(structure_of(self.instance), self.given), self.vertices)

    def fault(self, task: Task) -> str | None:
        outcome = self.replay(task)
        return outcome.fault if outcome else None

    def packed_twice(self, task: Task) -> list[Edge]:
        """The edges that the argument's trade would take from packed triangles that stay."""
        outcome = self.replay(task)
        if not (outcome and isinstance(ending := outcome.ending, Trade | StillPacking)):
            return []
        old, new = ({triangle(*T) for T in each} for each in (ending.removed, ending.added))
        return sorted(edges_in(new) & edges_in(self.instance.S - old))


@dataclass(frozen=True)
class Result:
    verdict: VerdictName
    reason: str | None = None  # what is wrong at the gap, or why there is no decision
    cases: int = 0  # the paths that reached a true ending
    rules: tuple[int, ...] = ()  # those that these endings use
    cited: tuple[str, ...] = ()  # the hypotheses and earlier results that they contradict
    entered: frozenset[str] = frozenset()  # the printed cases on those paths
    gap: Place | None = None  # the argument was replayed there, and failed
    is_smallest: bool = False  # it fails on no graph with fewer vertices than the gap has
    example: Place | None = None  # in the configuration, where the argument works
