"""The content of a page as data: graphs, highlights and words, without coordinates.

A scene is a copy of the drawn part of an instance, so later steps of the run cannot change it.
"""

from collections.abc import Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from itertools import combinations

from trikernel.auditing.findings import Status
from trikernel.auditing.lemma import Lemma, Moment
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import MutableGraph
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
    listing: str = ""  # source code, which a page shows below the words

    def front(self) -> set[Part]:
        """What stays clear when the rest is faded: the subject, if the picture is crowded."""
        return self.subject() if len(self.scene.edges) > CROWDED else set()

    def subject(self) -> set[Part]:
        """What the picture is about: the witness, or else who pays and is paid."""
        scene = self.scene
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


@dataclass(frozen=True)
class Stage:
    """A moment at which lemmas were checked."""

    when: str  # "before crown 1"
    scene: Scene
    after: tuple[Scene, ...] = ()  # with the values after Initialization and each of Steps 1-4


def is_in_sight(graph: MutableGraph, v: Vertex, shown: Set[Vertex]) -> bool:
    """Whether to draw v: it is among `shown`, and is isolated or has a neighbor there."""
    return v in shown and bool(not graph[v] or graph[v] & shown)


def scene_of(
    instance: MutableInstance, shown: Set[Vertex], keep: Set[Vertex] = frozenset()
) -> Scene:
    graph = instance.graph
    near = {v: graph[v] & shown for v in shown if v in graph}
    vertices = frozenset(v for v in near if v in keep or is_in_sight(graph, v, shown))
    edges = frozenset((u, v) for u in vertices for v in near[u] if u < v)
    packed = {side: instance.packed_on[side] for side in edges if side in instance.packed_on}
    return Scene(
        vertices,
        edges,
        frozenset(packed),
        dict.fromkeys(filter(vertices.issuperset, packed.values()), "packed"),
        free=vertices & instance.free if instance.packing else frozenset(),
        cut=frozenset(v for v in vertices if len(near[v]) < len(graph[v])),
    )


def analyzed(moment: Moment, plain: Scene, when: str) -> Stage:
    structure, ledger = moment.structure, moment.ledger

    def kind(each: Triangle) -> str:
        if each in structure.S3:
            return "bad"
        return "excellent" if each in structure.S1 else "pretty-good"

    scene = replace(
        plain,
        triangles={each: kind(each) for each in plain.triangles},
        free=plain.vertices & structure.F,
        labeled=plain.edges & structure.L,
    )
    drawn: set[Holder] = {*scene.vertices, *scene.edges, *scene.triangles}
    after = (
        replace(
            scene,
            values={part_of(holder): values[holder] for holder in drawn if holder in values},
            transfers=tuple(filter(drawn.issuperset, ledger.transfers[step])),
        )
        for step, values in enumerate(ledger.after)
    )
    return Stage(when, scene, tuple(after))
