"""The content of a page as data: graphs, highlights and words, without coordinates."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import combinations

from trikernel.auditing.findings import Status
from trikernel.auditing.lemma import Lemma
from trikernel.paper.definitions import Edge, Triangle, Vertex, edges_of
from trikernel.paper.discharging import Holder, Transfer

Part = tuple[Vertex, ...]  # a vertex, an edge or a triangle, by its corners
# What to highlight, with its role: "witness"; in a swap, "leaves" or "joins"; or the name of the
# set that has it in a crown: "C", "H", "P", "X1", "X2", ...
Marks = dict[Part, str]
CROWDED = 40  # edges


def part_of(holder: Holder) -> Part:
    return (holder,) if isinstance(holder, int) else holder


@dataclass(frozen=True, eq=False)
class Scene:
    """The drawn part of an instance at one moment."""

    vertices: frozenset[Vertex]
    edges: frozenset[Edge]
    packed_edges: frozenset[Edge]
    triangles: Mapping[Triangle, str]  # S: "packed", or "excellent", "pretty-good" or "bad"
    free: frozenset[Vertex]
    cut: frozenset[Vertex]  # those with neighbors that are not drawn
    labeled: frozenset[Edge] = frozenset()
    values: Mapping[Part, int] = field(default_factory=dict)
    transfers: tuple[Transfer, ...] = ()

    def showing(self, marks: Marks) -> Marks:
        """Those of the marks that lie in this scene."""
        return {part: role for part, role in marks.items() if self.vertices.issuperset(part)}


@dataclass(frozen=True, eq=False)
class View:
    """One picture with its words."""

    key: str  # its name for --frame, if it has one
    title: str
    text: Sequence[str]
    scene: Scene
    marks: Marks = field(default_factory=dict)

    def front(self) -> set[Part]:
        """In a crowded picture, what it is about: the witness, or else who pays and is paid."""
        scene = self.scene
        if len(scene.edges) <= CROWDED:
            return set()
        about = {*self.marks} or {part_of(end) for each in scene.transfers for end in each}
        if len(about) == 1 and len(*about) == 1:  # a lone vertex says little without its edges
            about |= {side for side in scene.edges if about & {side[:1], side[1:]}}
        front = {it for part in about for size in (1, 2, 3) for it in combinations(part, size)}
        for u, v in scene.edges:  # these show what a vertex spans
            if {(u,), (v,)} <= front and {(u,), (v,)} & about:
                front.add((u, v))
        return front.union(each for each in scene.triangles if front.issuperset(edges_of(each)))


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
