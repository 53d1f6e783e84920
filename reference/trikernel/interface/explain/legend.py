"""The legend: a sample of each thing in a picture, drawn by the code that draws the picture."""

from string import digits

from trikernel.interface.explain import svg
from trikernel.interface.explain.geometry import Box
from trikernel.interface.explain.scene import View

SAMPLE = complex(54, 30)
_MIDDLE, _LEFT, _RIGHT = SAMPLE / 2, 9 + 15j, 45 + 15j


def _triangle(look: str, role: str) -> str:
    drawn = svg.triangle([2 + 28j, 52 + 28j, 46 + 2j], f"{look} {role}")
    return drawn + svg.tag(3 + 10j + svg.tag_size(role).real / 2, role)


def _vertex(classes: str, square: bool = False, radius: float = 10) -> str:
    return svg.vertex(_MIDDLE, classes, square, radius)


def _line(*classes: str) -> str:
    return "".join(svg.line([_LEFT, _RIGHT], each) for each in classes)


# Each key has its words and its sample.
_OF_THE_GRAPH = {
    "packed": ("packed triangle (S)", _triangle("triangle", "packed")),
    "excellent": ("excellent triangle", _triangle("triangle", "excellent")),
    "pretty-good": ("pretty-good triangle", _triangle("triangle", "pretty-good")),
    "bad": ("bad triangle", _triangle("triangle", "bad")),
    "labeled": ("labeled edge (L)", _line("edge labeled")),
    "packed edge": ("packed edge", _line("edge packed")),
    "edge": ("unpacked edge (R)", _line("edge")),
    "plain edge": ("edge", _line("edge")),
    "free": ("free vertex (F)", _vertex("vertex free", square=True)),
    "cut": ("has edges not drawn", _vertex("vertex cut")),
    "value": ("value held", svg.value(_MIDDLE, 1)),
}
OF_THE_SUBJECT = {
    "transfer": ("transfer of 1", svg.arrow(_LEFT, _MIDDLE - 8j, _RIGHT)),
    "witness vertex": ("witness vertex", _vertex("halo", radius=14) + _vertex("vertex", radius=8)),
    "witness edge": ("witness edge", _line("band-border", "band", "edge")),
    "C vertex": ("vertex of the crown", svg.tag(_MIDDLE, "C")),
    "H edge": ("edge of the head", _line("band-border", "band") + svg.tag(_MIDDLE, "H")),
    "X edge": ("spoke of rim i", _line("band-border X", "band X") + svg.tag(_MIDDLE, "Xi")),
    "witness triangle": ("witness triangle", _triangle("outline", "witness")),
    "leaves triangle": ("leaves S", _triangle("outline", "leaves")),
    "joins triangle": ("joins S", _triangle("outline", "joins")),
    "P triangle": ("the crown's packing", _triangle("outline", "P")),
}
LEGEND = {
    **_OF_THE_GRAPH,
    **OF_THE_SUBJECT,
    "veil": ("faded: the rest", _vertex("vertex") + svg.rectangle(Box(_MIDDLE, SAMPLE), "veil")),
}


def legend_of(view: View) -> list[str]:
    """The keys of what is in this view, in the legend's order."""
    scene, kinds = view.scene, {1: "vertex", 2: "edge", 3: "triangle"}
    used: dict[str, object] = {
        **dict.fromkeys(scene.triangles.values(), True),
        **{f"{role.rstrip(digits)} {kinds[len(part)]}": True for part, role in view.marks.items()},
        "labeled": scene.labeled,
        "packed edge": scene.packed_edges - scene.labeled,
        "edge" if scene.packed_edges else "plain edge": scene.edges - scene.packed_edges,
        "free": scene.free,
        "cut": scene.cut,
        "value": scene.values,
        "transfer": scene.transfers,
        "veil": view.front(),
    }
    return [key for key in LEGEND if used.get(key)]
