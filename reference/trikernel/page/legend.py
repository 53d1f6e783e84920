"""The legend: a sample of each thing in a picture, drawn by the code that draws the picture."""

from collections.abc import Iterator

from trikernel.page import shapes
from trikernel.page.drawing import TAGS
from trikernel.page.scene import View

SAMPLE = complex(54, 30)
_MIDDLE, _LEFT, _RIGHT = SAMPLE / 2, 5 + 15j, 49 + 15j


def _triangle(classes: str) -> str:
    drawn = shapes.triangle(2 + 28j, 52 + 28j, 46 + 2j, classes)
    if tag := TAGS.get(role := classes.split()[-1]):
        drawn += shapes.tag(3 + 10j + shapes.size_of(tag).real / 2, tag, role)
    return drawn


def _vertex(classes: str, square: bool = False, radius: float = 10) -> str:
    return shapes.vertex(_MIDDLE, classes, square, radius)


def _line(classes: str) -> str:
    return shapes.line(_LEFT, _RIGHT, classes)


# Each key has its words and its sample.
LEGEND = {
    "packed": ("packed triangle (S)", _triangle("triangle packed")),
    "excellent": ("excellent triangle", _triangle("triangle excellent")),
    "pretty-good": ("pretty-good triangle", _triangle("triangle pretty-good")),
    "bad": ("bad triangle", _triangle("triangle bad")),
    "labeled": ("labeled edge (L)", _line("edge labeled")),
    "packed edge": ("packed edge", _line("edge packed")),
    "edge": ("unpacked edge (R)", _line("edge")),
    "plain edge": ("edge", _line("edge")),
    "free": ("free vertex (F)", _vertex("vertex free", square=True)),
    "cut": ("has edges not drawn", _vertex("vertex cut")),
    "value": ("value held", shapes.value(_MIDDLE, 1)),
    "transfer": ("transfer of 1", shapes.arrow(_LEFT, _MIDDLE - 8j, _RIGHT)),
    "witness vertex": ("witness vertex", _vertex("halo", radius=14) + _vertex("vertex", radius=8)),
    "witness edge": ("witness edge", _line("band-rim") + _line("band") + _line("edge")),
    "crown vertex": ("vertex of the crown", shapes.tag(_MIDDLE, "C", "crown-part")),
    "head edge": (
        "edge of the head",
        _line("band-rim") + _line("band") + shapes.tag(_MIDDLE, "H", "crown-part"),
    ),
    "witness": ("witness triangle", _triangle("outline witness")),
    "leaves": ("leaves S", _triangle("outline leaves")),
    "joins": ("joins S", _triangle("outline joins")),
    "crown": ("the crown's packing", _triangle("outline crown")),
}


def legend_of(view: View) -> list[str]:
    """The keys of what is in this view, in the legend's order."""
    used = set(_used(view))
    return [key for key in LEGEND if key in used]


def _used(view: View) -> Iterator[str]:
    scene, marks = view.scene, view.marks
    yield from (*scene.triangles.values(), *marks.triangles.values())
    things = {
        "labeled": scene.labeled,
        "packed edge": scene.packed_edges - scene.labeled,
        "edge" if scene.packed_edges else "plain edge": scene.edges - scene.packed_edges,
        "free": scene.free,
        "cut": scene.cut,
        "value": scene.values,
        "transfer": scene.transfers,
        "crown vertex" if marks.of_crown else "witness vertex": marks.vertices,
        "head edge" if marks.of_crown else "witness edge": marks.edges,
    }
    yield from (key for key, present in things.items() if present)
