"""How an argument ends. An ending is only a claim: the graph that it ran on says if it is true."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import ClassVar

from ..definitions import Vertex

Corners = tuple[Vertex, Vertex, Vertex]  # of a triangle, in any order
# Each takes the graph, and then some vertices.
Configuration = Callable[..., object]  # is true if the vertices lie in a certain way
Argument = Callable[..., "Ending"]


@dataclass(frozen=True)
class IdleEdge:
    """Rule 2 deletes this edge."""

    rule: ClassVar[int] = 2
    ends: tuple[Vertex, Vertex]


@dataclass(frozen=True)
class LoneK4:
    """Rule 3 applies to these four vertices."""

    rule: ClassVar[int] = 3
    vertices: tuple[Vertex, Vertex, Vertex, Vertex]


@dataclass(frozen=True)
class SplitOff:
    """Rule 4 parts the edges from v into C(v) from the other edges at v."""

    rule: ClassVar[int] = 4
    v: Vertex


@dataclass(frozen=True)
class Trade:
    """Rule 6, 7 or 8 allows this trade. With none removed and one added: S is not maximal."""

    removed: tuple[Corners, ...]
    added: tuple[Corners, ...]

    @property
    def rule(self) -> int | None:
        """The one rule that trades so many triangles for so many."""
        old, new = len(self.removed), len(self.added)
        if old == 1 and new >= 2:
            return 6
        if old == 2 and new >= 3:
            return 7
        return 8 if old == new == 2 else None

    @property
    def only_adds_one(self) -> bool:
        return not self.removed and len(self.added) == 1


@dataclass(frozen=True)
class StillPacking:
    """S is still a packing when `removed` has left it and `added` has joined it."""

    rule: ClassVar[None] = None
    removed: tuple[Corners, ...]
    added: tuple[Corners, ...]


@dataclass(frozen=True)
class Contradiction:
    """These vertices lie in a configuration that a hypothesis or an earlier result rules out."""

    rule: ClassVar[None] = None
    excluded: Configuration
    vertices: tuple[Vertex, ...]


@dataclass(frozen=True)
class Impossible:
    """By the definitions alone, no graph comes this far. So this ending is true of none."""

    rule: ClassVar[None] = None
    why: str


Ending = IdleEdge | LoneK4 | SplitOff | Trade | StillPacking | Contradiction | Impossible
