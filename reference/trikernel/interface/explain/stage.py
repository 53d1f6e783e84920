"""Copy the drawn part of an instance into a scene, which later steps of the run cannot change."""

from collections.abc import Set
from dataclasses import dataclass, replace

from trikernel.auditing.lemma import Moment
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import MutableGraph
from trikernel.interface.explain.scene import Scene, part_of
from trikernel.paper.definitions import Triangle, Vertex
from trikernel.paper.discharging import Holder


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
