"""Turn a view into SVG shapes, in layers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum, auto

import numpy as np

from trikernel.interface.explain import svg
from trikernel.interface.explain.geometry import (
    RADIUS,
    Box,
    box_around,
    distance_to_segment,
    is_inside,
)
from trikernel.interface.explain.labels import columns
from trikernel.interface.explain.layout import lay_out
from trikernel.interface.explain.placing import Placer
from trikernel.interface.explain.scene import Part, Scene, View, part_of
from trikernel.interface.explain.story import Story

HELD = svg.value_size(3)  # the most that an edge or a triangle holds
SWAYS = [24.0, -24, 40, -40, 60, -60, 85, -85]  # how far an arrow may bend, to either side
FITS_INSIDE = 4  # columns of a label, in a vertex


class Layer(IntEnum):
    FILL = auto()
    BAND_BORDER = auto()
    BAND = auto()
    EDGE = auto()
    PACKED_EDGE = auto()
    OUTLINE = auto()
    ARROW = auto()
    VERTEX = auto()
    LABEL = auto()
    VEIL = auto()  # fades all these; what is in front has the same layers again, above it


Shape = tuple[Part, Layer, str]  # what it belongs to, and its SVG
Places = dict[tuple[Part, str], Box]  # of a part's tag for a role, or of a "labeled" edge's value


@dataclass(frozen=True)
class Picture:
    shapes: list[tuple[int, str]]  # each with its layer, from the bottom up
    extent: Box
    subject: Box | None  # around what the view is about, if that is not the whole graph
    is_faded: bool  # whether all but the subject is


class Artist:
    """Draws the views of one story, with each vertex and its labels always in the same place."""

    def __init__(self, story: Story) -> None:
        views, self._label = story.views(), story.label
        vertices = sorted({v for view in views for v in view.scene.vertices})
        widest = max((columns(self._label.in_picture(v)) for v in vertices), default=0)
        self._names_inside = widest <= FITS_INSIDE
        self._at = lay_out(views, self._label.split_from, 1 + max(0, widest - 5) / 40)
        self._discs = {v: Box(self._at[v], 2 * complex(RADIUS, RADIUS)) for v in vertices}
        edges = sorted({side for view in views for side in view.scene.edges})
        placer = Placer(self._discs.values(), map(self._points, edges))
        most = max((max(view.scene.values.values(), default=0) for view in views), default=0)
        # The name goes inside and the value beside, or the other way round if names are long.
        self._beside = {
            v: placer.beside(
                self._at[v],
                svg.value_size(most)
                if self._names_inside
                else svg.size_of(self._label.in_picture(v)),
            )
            for v in vertices
        }
        self._placed: dict[object, Places] = {}

    def draw(self, view: View) -> Picture:
        scene, places, front = view.scene, self._places(view), view.front()
        taken: list[tuple[Part, Box]] = [(part, box) for (part, _), box in places.items()]
        taken += (((v,), box) for v in scene.vertices for box in (self._discs[v], self._beside[v]))
        starts: dict[Part, complex] = {(v,): self._at[v] for v in scene.vertices}
        found = [*self._graph(scene), *self._witness(view), *self._vertex_labels(scene)]
        for (part, role), (center, _) in places.items():
            points, held = self._points(part), scene.values.get(part)
            if role == "labeled" and held is None:
                continue
            if (len(part) == 3 and not is_inside(center, *points)) or (
                len(part) == 2 and distance_to_segment(center, *points) > 1
            ):
                middle = sum(points) / len(points)
                found.append((part, Layer.ARROW, svg.line([center, middle], "leader")))
            if role in ("labeled", "bad") and held is not None:  # a tag makes way for the value
                starts[part] = center + (role == "bad") * svg.tag_size(role).real / 2
                center -= HELD.real / 2
                found.append((part, Layer.LABEL, svg.value(starts[part], held)))
            if role != "labeled":
                found.append((part, Layer.LABEL, svg.tag(center, role)))
        found += self._arrows(scene, starts, [box.center for _, box in taken])
        extent, subject = box_around([box for _, box in taken], margin=16), view.subject()
        drawn = [(layer + Layer.VEIL * (part in front), shape) for part, layer, shape in found]
        if front:
            drawn.append((Layer.VEIL, svg.rectangle(extent, "veil")))
        boxes = [box for part, box in taken if part in subject]
        close = box_around(boxes, margin=40) if boxes else None
        drawn.sort(key=lambda shape: shape[0])
        return Picture(drawn, extent, close, is_faded=bool(front))

    def _points(self, part: Part) -> list[complex]:
        return [self._at[v] for v in part]

    def _places(self, view: View) -> Places:
        """Place the tags and the values. Absent values get room too, so labels never move."""
        scene, marks = view.scene, sorted(view.marks.items(), key=lambda it: (-len(it[0]), it))
        roles: list[tuple[Part, str]] = [(side, "labeled") for side in sorted(scene.labeled)]
        roles += (it for it in (*sorted(scene.triangles.items()), *marks) if svg.tag_of(it[1]))
        if (key := (scene.vertices, scene.edges, *roles)) not in self._placed:
            taken = (box for v in scene.vertices for box in (self._discs[v], self._beside[v]))
            placer = Placer(taken, map(self._points, sorted(scene.edges)))
            places = self._placed[key] = {}
            for part, role in roles:
                size = HELD if role == "labeled" else svg.tag_size(role)
                size += HELD.real * (role == "bad")
                others = (self._points(it) for it, _ in roles if len(it) == 3 and it != part)
                places[part, role] = placer.on(self._points(part), size, others)
        return self._placed[key]

    def _graph(self, scene: Scene) -> Iterator[Shape]:
        for each, kind in sorted(scene.triangles.items()):
            yield each, Layer.FILL, svg.triangle(self._points(each), f"triangle {kind}")
        for side in sorted(scene.edges):
            layer, classes = Layer.EDGE, "edge"
            if side in scene.packed_edges:
                layer = Layer.PACKED_EDGE
                classes += " labeled" if side in scene.labeled else " packed"
            yield side, layer, svg.line(self._points(side), classes)
        for v in sorted(scene.vertices):
            classes = "vertex" + " free" * (v in scene.free) + " cut" * (v in scene.cut)
            yield (v,), Layer.VERTEX, svg.vertex(self._at[v], classes, square=v in scene.free)

    def _witness(self, view: View) -> Iterator[Shape]:
        for part, role in sorted(view.marks.items()):
            points, style = self._points(part), svg.style_of(role)
            if len(part) == 3:
                yield part, Layer.OUTLINE, svg.triangle(points, f"outline {style}", inset=6)
            elif len(part) == 2:
                yield part, Layer.BAND_BORDER, svg.line(points, f"band-border {style}")
                yield part, Layer.BAND, svg.line(points, f"band {style}")
            else:
                is_free = part[0] in view.scene.free
                yield part, Layer.OUTLINE, svg.vertex(points[0], "halo", is_free, RADIUS + 7)

    def _vertex_labels(self, scene: Scene) -> Iterator[Shape]:
        for v in sorted(scene.vertices):
            center, beside, held = self._at[v], self._beside[v], scene.values.get((v,))
            label, tooltip = self._label.in_picture(v), self._label.tooltip(v)
            if self._names_inside:
                yield (v,), Layer.LABEL, svg.text(center, label, "name", tooltip, 2 * RADIUS - 5)
            else:
                yield (v,), Layer.LABEL, svg.text(beside.center, label, "name outside", tooltip)
            if held is not None:
                place = beside.center if self._names_inside else center
                yield (v,), Layer.LABEL, svg.value(place, held)
            if held is not None or not self._names_inside:
                outwards = beside.center - center
                # To the near end of a long name, and not through its letters.
                spine = max(0, beside.size.real - beside.size.imag) / 2
                outwards -= float(np.clip(outwards.real, -spine, spine))
                end = center + outwards * (1 - 9 / abs(outwards))
                yield (v,), Layer.OUTLINE, svg.line([center, end], "leader")

    def _arrows(
        self, scene: Scene, centers: Mapping[Part, complex], labels: list[complex]
    ) -> Iterator[Shape]:
        """Each transfer takes the curve that keeps clear of the most vertices and labels."""
        obstacles, t = np.array(labels), np.linspace(0.05, 0.95, 19)[:, None]
        for source, target in (map(part_of, each) for each in scene.transfers):
            start, end = centers[source], centers[target]
            # An arrow that would lie on an edge has to bend; one from a triangle need not.
            from_triangle = len(source) == 3
            sways = np.array([0.0] if from_triangle else SWAYS) * max(1.0, abs(end - start) / 200)
            bends = (start + end) / 2 + 1j * sways * (end - start) / abs(end - start)
            curves = (1 - t) ** 2 * start + 2 * t * (1 - t) * bends + t**2 * end
            others = obstacles[(obstacles != start) & (obstacles != end)]
            near = np.abs(curves[..., None] - others).min(axis=0)
            cost = np.maximum(0, RADIUS + 9 - near).sum(axis=1) + np.abs(sways) / 12
            bend = complex(bends[cost.round(6).argmin()])
            tip = end + (bend - end) / abs(bend - end) * (RADIUS + 2)
            yield source, Layer.ARROW, svg.arrow(start, start if from_triangle else bend, tip)
