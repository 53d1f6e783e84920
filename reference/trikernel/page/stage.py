"""Scenes: the part of an instance that is drawn, copied before the run moves on."""

from collections.abc import Set
from dataclasses import dataclass, replace

from trikernel.analysis.ledger import Holder
from trikernel.auditing.verdict import Moment
from trikernel.engine.instance import Instance
from trikernel.graph import Graph, Triangle, Vertex
from trikernel.page.scene import Kind, Scene


@dataclass(frozen=True)
class Stage:
    """A moment at which lemmas were checked."""

    when: str  # "before crown 1"
    scene: Scene
    after: tuple[Scene, ...] = ()  # with the values after Initialization and each of Steps 1-4


def is_in_sight(graph: Graph, v: Vertex, shown: Set[Vertex]) -> bool:
    """A vertex that has only neighbors that are not shown belongs to another part of the graph."""
    return v in shown and bool(not graph[v] or graph[v] & shown)


def scene_of(instance: Instance, shown: Set[Vertex], keep: Set[Vertex] = frozenset()) -> Scene:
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

    def kind(each: Triangle) -> Kind:
        if each in structure.bad:
            return "bad"
        return "excellent" if each in structure.excellent else "pretty-good"

    scene = replace(
        plain,
        triangles={each: kind(each) for each in plain.triangles},
        free=plain.vertices & structure.free,
        labeled=plain.edges & structure.labeled,
    )
    drawn: set[Holder] = {*scene.vertices, *scene.edges, *scene.triangles}
    transfers = [it for it in ledger.transfers if it.source in drawn and it.target in drawn]
    after = (
        replace(
            scene,
            values={holder: values[holder] for holder in drawn if holder in values},
            transfers=tuple(each for each in transfers if each.step == step),
        )
        for step, values in enumerate(ledger.after)
    )
    return Stage(when, scene, tuple(after))
