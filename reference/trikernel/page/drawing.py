"""Turn a view into SVG shapes, in layers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum, auto

import numpy as np

from trikernel.page import shapes
from trikernel.page.geometry import RADIUS, Box, Corners, box_around, distance_to_segment, is_inside
from trikernel.page.labels import columns
from trikernel.page.layout import lay_out
from trikernel.page.placing import Placer
from trikernel.page.scene import Scene, View
from trikernel.page.story import Story
from trikernel.paper.definitions import Edge, Triangle, edges_of
from trikernel.paper.discharging import Holder

TAGS = {
    "excellent": "S1",
    "pretty-good": "S2",
    "bad": "S3",
    "leaves": "out",
    "joins": "in",
    "crown": "P",
}
HELD = shapes.value_size(3)  # the most that an edge or a triangle holds
SWAYS = [24.0, -24, 40, -40, 60, -60, 85, -85]  # how far an arrow may bend, to either side
CROWDED = 40  # edges
FITS_INSIDE = 4  # columns of a label, in a vertex


class Layer(IntEnum):
    FILL = auto()
    HALO = auto()
    EDGE = auto()
    PACKED_EDGE = auto()
    OUTLINE = auto()
    ARROW = auto()
    VERTEX = auto()
    LABEL = auto()


Shape = tuple[Layer, str]
Tagged = tuple[tuple[Triangle, str], ...]  # triangles, each with a key of TAGS


@dataclass(frozen=True)
class Picture:
    shapes: list[Shape]  # from the bottom up
    extent: Box


class Artist:
    """Draws the views of one story, with each vertex and its labels always in the same place."""

    def __init__(self, story: Story) -> None:
        views, self._label = story.views(), story.label
        vertices = sorted({v for view in views for v in view.scene.vertices})
        widest = max((columns(self._label(v)) for v in vertices), default=0)
        self._names_inside = widest <= FITS_INSIDE
        self._at = lay_out(views, self._label.split_from, 1 + max(0, widest - 5) / 40)
        self._discs = {v: Box(self._at[v], 2 * complex(RADIUS, RADIUS)) for v in vertices}
        edges = sorted({side for view in views for side in view.scene.edges})
        placer = Placer(self._discs.values(), map(self._ends, edges))
        most = max((max(view.scene.values.values(), default=0) for view in views), default=0)
        # The name goes inside and the value beside, or the other way round if names are long.
        self._beside = {
            v: placer.beside(
                self._at[v],
                shapes.value_size(most) if self._names_inside else shapes.size_of(self._label(v)),
            )
            for v in vertices
        }
        self._placed: dict[object, dict[Edge | tuple[Triangle, str], Box]] = {}

    def draw(self, view: View) -> Picture:
        scene, marks = view.scene, view.marks
        roles = (*sorted(scene.triangles.items()), *sorted(marks.triangles.items()))
        tagged = tuple((each, role) for each, role in roles if role in TAGS)
        boxes = self._places(scene, tagged)
        holders: dict[Holder, complex] = {side: boxes[side].center for side in scene.labeled}
        found = [*self._graph(view), *self._witness(view), *self._vertex_labels(scene)]
        for each, role in tagged:
            center = boxes[each, role].center
            if not is_inside(center, *self._corners(each)):
                middle = sum(self._corners(each)) / 3
                found.append((Layer.ARROW, shapes.line(center, middle, "leader")))
            if role == "bad" and each in scene.values:  # its tag makes way for its value
                holders[each] = center + shapes.size_of(TAGS[role]).real / 2
                center -= HELD.real / 2
            found.append((Layer.LABEL, shapes.tag(center, TAGS[role], role)))
        for side in sorted(scene.labeled & scene.values.keys()):
            start, end = self._ends(side)
            if distance_to_segment(holders[side], start, end) > 1:
                found.append((Layer.ARROW, shapes.line(holders[side], (start + end) / 2, "leader")))
        for holder in sorted(holders.keys() & scene.values.keys(), key=str):
            found.append((Layer.LABEL, shapes.value(holders[holder], scene.values[holder])))
        for letter, box in (letters := self._letters(view, [*boxes.values()])):
            found.append((Layer.LABEL, shapes.tag(box.center, letter, "crown-part")))
        found += self._arrows(scene, holders, [box.center for box in boxes.values()])
        found.sort(key=lambda shape: shape[0])
        taken = [*self._taken(scene), *boxes.values(), *(box for _, box in letters)]
        return Picture(found, box_around(taken, margin=16))

    def _letters(self, view: View, tags: list[Box]) -> list[tuple[str, Box]]:
        """C beside each vertex of a crown, and H on each edge of its head."""
        if not view.marks.of_crown:
            return []
        placer = Placer(self._taken(view.scene) + tags, map(self._ends, sorted(view.scene.edges)))
        size = shapes.size_of("C")
        return [
            *(("H", placer.along(*self._ends(side), size)) for side in sorted(view.marks.edges)),
            *(("C", placer.beside(self._at[v], size)) for v in sorted(view.marks.vertices)),
        ]

    def _taken(self, scene: Scene) -> list[Box]:
        return [box for v in scene.vertices for box in (self._discs[v], self._beside[v])]

    def _ends(self, side: Edge) -> tuple[complex, complex]:
        return self._at[side[0]], self._at[side[1]]

    def _corners(self, each: Triangle) -> Corners:
        return self._at[each[0]], self._at[each[1]], self._at[each[2]]

    def _places(self, scene: Scene, tagged: Tagged) -> dict[Edge | tuple[Triangle, str], Box]:
        """Place the tags and the values. Absent values get room too, so labels never move."""
        key = (scene.vertices, scene.edges, scene.labeled, tagged)
        if key not in self._placed:
            placer = Placer(self._taken(scene), map(self._ends, sorted(scene.edges)))
            boxes = self._placed[key] = {}
            for side in sorted(scene.labeled):
                boxes[side] = placer.along(*self._ends(side), HELD)
            for each, role in tagged:
                size = shapes.size_of(TAGS[role]) + (HELD.real if role == "bad" else 0)
                others = [self._corners(other) for other, _ in tagged if other != each]
                boxes[each, role] = placer.inside(self._corners(each), size, others)
        return self._placed[key]

    def _graph(self, view: View) -> Iterator[Shape]:
        scene, marked = view.scene, view.marks.triangles
        # In a crowd, marked triangles stand out only if the rest steps back.
        faint = " faint" if marked and len(scene.edges) > CROWDED else ""
        sides = {side for each in marked for side in edges_of(each)}
        for each, kind in sorted(scene.triangles.items()):
            classes = f"triangle {kind}" + faint * (each not in marked)
            yield Layer.FILL, shapes.triangle(*self._corners(each), classes)
        for side in sorted(scene.edges):
            layer, classes = Layer.EDGE, "edge"
            if side in scene.packed_edges:
                layer = Layer.PACKED_EDGE
                classes += " labeled" if side in scene.labeled else " packed"
            yield layer, shapes.line(*self._ends(side), classes + faint * (side not in sides))
        for v in sorted(scene.vertices):
            classes = "vertex" + " free" * (v in scene.free) + " cut" * (v in scene.cut)
            yield Layer.VERTEX, shapes.vertex(self._at[v], classes, square=v in scene.free)

    def _witness(self, view: View) -> Iterator[Shape]:
        for v in sorted(view.marks.vertices):
            yield (
                Layer.OUTLINE,
                shapes.vertex(self._at[v], "halo", v in view.scene.free, RADIUS + 7),
            )
        for side in sorted(view.marks.edges):
            yield Layer.HALO, shapes.line(*self._ends(side), "band-rim")
        for side in sorted(view.marks.edges):
            yield Layer.HALO, shapes.line(*self._ends(side), "band")
        for each, role in sorted(view.marks.triangles.items()):
            yield Layer.OUTLINE, shapes.triangle(*self._corners(each), f"outline {role}", inset=6)

    def _vertex_labels(self, scene: Scene) -> Iterator[Shape]:
        for v in sorted(scene.vertices):
            center, beside = self._at[v], self._beside[v]
            label, tooltip = self._label(v), self._label.in_full(v)
            if self._names_inside:
                yield Layer.LABEL, shapes.text(center, label, "name", tooltip, 2 * RADIUS - 5)
            else:
                yield Layer.LABEL, shapes.text(beside.center, label, "name outside", tooltip)
            if v in scene.values:
                place = beside.center if self._names_inside else center
                yield Layer.LABEL, shapes.value(place, scene.values[v])
            if v in scene.values or not self._names_inside:
                outwards = beside.center - center
                # To the near end of a long name, and not through its letters.
                spine = max(0, beside.size.real - beside.size.imag) / 2
                outwards -= float(np.clip(outwards.real, -spine, spine))
                end = center + outwards * (1 - 9 / abs(outwards))
                yield Layer.OUTLINE, shapes.line(center, end, "leader")

    def _arrows(
        self, scene: Scene, holders: Mapping[Holder, complex], tags: list[complex]
    ) -> Iterator[Shape]:
        """Each transfer takes the curve that keeps clear of the most vertices and labels."""
        centers: dict[Holder, complex] = dict(holders)
        centers.update((v, self._at[v]) for v in scene.vertices)
        obstacles = np.array([*tags, *(box.center for box in self._taken(scene))])
        t = np.linspace(0.05, 0.95, 19)[:, None]
        for source, target in scene.transfers:
            start, end = centers[source], centers[target]
            # An arrow that would lie on an edge has to bend; one from a triangle need not.
            from_triangle = isinstance(source, tuple) and len(source) == 3
            sways = np.array([0.0] if from_triangle else SWAYS)
            sways *= max(1.0, abs(end - start) / 200)
            bends = (start + end) / 2 + 1j * sways * (end - start) / abs(end - start)
            curves = (1 - t) ** 2 * start + 2 * t * (1 - t) * bends + t**2 * end
            others = obstacles[(obstacles != start) & (obstacles != end)]
            near = np.abs(curves[..., None] - others).min(axis=0)
            cost = np.maximum(0, RADIUS + 9 - near).sum(axis=1) + np.abs(sways) / 12
            bend = complex(bends[cost.round(6).argmin()])
            tip = end + (bend - end) / abs(bend - end) * (RADIUS + 2)
            if from_triangle:
                bend = start
            yield Layer.ARROW, shapes.arrow(start, bend, tip)
