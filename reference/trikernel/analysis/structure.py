"""Section 5: labeled edges, the three kinds of packed triangle, and triangle components.

The definitions assume no lemma. A triangle with several labeled edges is good like any other.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from trikernel.engine.instance import Instance
from trikernel.graph import (
    Edge,
    Triangle,
    Vertex,
    components,
    edge,
    edges_of,
    graph_from,
    opposite,
    spanners,
    vertices_of,
)


@dataclass(frozen=True)
class Structure:
    free: set[Vertex]  # F
    labeled: set[Edge]  # L
    excellent: set[Triangle]  # S1
    pretty_good: set[Triangle]  # S2
    bad: set[Triangle]  # S3
    excellent_vertices: set[Vertex]  # V1
    pretty_good_vertices: set[Vertex]  # V2
    components: list[set[Vertex]]  # the triangle components
    component_of: dict[Vertex, int]  # C(v) is components[component_of[v]]


@dataclass(frozen=True, order=True)
class Step3Pair:
    """Pretty-good triangles vuw and vxy, with uv and vx labeled and wy an edge."""

    v: Vertex
    u: Vertex
    w: Vertex
    x: Vertex
    y: Vertex


def classify(instance: Instance) -> Structure:
    labeled = instance.labeled_edges()
    good = {instance.packed_on[side] for side in labeled}
    excellent = {each for each in good if is_excellent(instance, labeled, each)}
    pretty_good, bad = good - excellent, instance.packing - good
    ends = vertices_of(labeled)
    found = sorted(components(graph_from(instance.packed_on)), key=min)
    return Structure(
        free=set(instance.free),
        labeled=labeled,
        excellent=excellent,
        pretty_good=pretty_good,
        bad=bad,
        excellent_vertices=vertices_of(excellent) - ends - vertices_of(pretty_good | bad),
        pretty_good_vertices=vertices_of(pretty_good) - ends,
        components=found,
        component_of={v: i for i, component in enumerate(found) for v in component},
    )


def is_excellent(instance: Instance, labeled: set[Edge], good: Triangle) -> bool:
    """Whether no edge of a good triangle lies in a triangle of G - L."""
    return not any(
        labeled.isdisjoint(((u, v), edge(u, w), edge(v, w)))
        for u, v in edges_of(good)
        for w in spanners(instance.graph, u, v)
    )


def step_3_pairs(instance: Instance, structure: Structure) -> Iterator[Step3Pair]:
    """The pairs of Lemma 8 and Step 3, each in both orders."""
    for side in sorted(structure.labeled):
        first = instance.packed_on[side]
        if first in structure.pretty_good:
            w = opposite(first, side)
            for v, u in (side, side[::-1]):
                for y in sorted(spanners(instance.graph, v, w) - {u}):
                    second = instance.packed_on.get(edge(v, y))
                    if second is not None and second in structure.pretty_good:
                        x = opposite(second, edge(v, y))
                        if edge(v, x) in structure.labeled:
                            yield Step3Pair(v, u, w, x, y)
