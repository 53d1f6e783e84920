"""The content of a page as data: graphs, highlights and words, without coordinates."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from trikernel.auditing.findings import Status
from trikernel.auditing.lemma import Lemma
from trikernel.paper.definitions import Edge, Triangle, Vertex
from trikernel.paper.discharging import Holder, Transfer

Kind = Literal["packed", "excellent", "pretty-good", "bad"]
Role = Literal["witness", "leaves", "joins", "crown"]


@dataclass(frozen=True, eq=False)
class Scene:
    """The drawn part of an instance at one moment."""

    vertices: frozenset[Vertex]
    edges: frozenset[Edge]
    packed_edges: frozenset[Edge]
    triangles: Mapping[Triangle, Kind]  # S
    free: frozenset[Vertex]
    cut: frozenset[Vertex]  # those with neighbors that are not drawn
    labeled: frozenset[Edge] = frozenset()
    values: Mapping[Holder, int] = field(default_factory=dict)
    transfers: tuple[Transfer, ...] = ()


@dataclass(frozen=True)
class Marks:
    """A witness, to be highlighted."""

    vertices: frozenset[Vertex] = frozenset()
    edges: frozenset[Edge] = frozenset()
    triangles: Mapping[Triangle, Role] = field(default_factory=dict)
    of_crown: bool = False  # then the vertices are C and the edges are H

    def __bool__(self) -> bool:
        return bool(self.vertices or self.edges or self.triangles)

    def within(self, shown: frozenset[Vertex]) -> "Marks":
        return Marks(
            self.vertices & shown,
            frozenset(filter(shown.issuperset, self.edges)),
            {each: role for each, role in self.triangles.items() if shown.issuperset(each)},
            self.of_crown,
        )


@dataclass(frozen=True, eq=False)
class View:
    """One picture with its words."""

    key: str  # its name for --frame, if it has one
    title: str
    text: tuple[str, ...]
    scene: Scene
    marks: Marks = Marks()


@dataclass(frozen=True)
class Entry:
    """One lemma in a list of verdicts."""

    lemma: Lemma
    status: Status
    view: View
    cases: tuple[View, ...]


@dataclass(frozen=True)
class Frame:
    """What the page shows between two presses of Next."""

    chapter: str
    view: View
    entries: tuple[Entry, ...] = ()

    def views(self) -> Iterable[View]:
        yield self.view
        for entry in self.entries:
            yield from (entry.view, *entry.cases)
