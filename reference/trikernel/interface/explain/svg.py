"""The SVG of each kind of shape. All text passes through `escape`; picture.css has the styles."""

from collections.abc import Sequence
from html import escape
from importlib.resources import files
from math import inf

from trikernel.interface.explain.geometry import RADIUS, Box, incircle, spelled
from trikernel.interface.explain.labels import columns

COLUMN = 7.8  # the width of a character of a label
LINE = 18.0
TAGS = {"excellent": "S1", "pretty-good": "S2", "bad": "S3", "leaves": "out", "joins": "in"}


def asset(name: str) -> str:
    """One of the files that are copied into a page or a picture."""
    return files("trikernel.interface.explain").joinpath(name).read_text(encoding="utf-8")


def size_of(label: str) -> complex:
    return complex(COLUMN * columns(label) + 8, LINE)


def text(center: complex, label: str, classes: str, tooltip: str = "", room: float = inf) -> str:
    # textLength makes the width that was planned for true in any font.
    title = f"<title>{escape(tooltip)}</title>" if tooltip else ""
    return (
        f'<text class="label {classes}" x="{center.real:.1f}" y="{center.imag + 4.5:.1f}" '
        f'textLength="{min(room, COLUMN * columns(label)):.1f}" lengthAdjust="spacingAndGlyphs">'
        f"{escape(label)}{title}</text>"
    )


def rectangle(box: Box, classes: str, rounding: float = 0) -> str:
    return (
        f'<rect class="{classes}" x="{box.corner.real:.1f}" y="{box.corner.imag:.1f}" '
        f'width="{box.size.real:.1f}" height="{box.size.imag:.1f}" rx="{rounding:g}"/>'
    )


def tag_of(role: str) -> str:
    """A crown's sets are tagged with their own names."""
    return "" if role in ("packed", "witness") else TAGS.get(role, role)


def style_of(role: str) -> str:
    """Rims take three colors in turn. Their tags tell any number apart."""
    return f"X X{int(role[1:]) % 3}" if role[1:].isdigit() else role


def tag_size(role: str) -> complex:
    return size_of(tag_of(role))


def tag(center: complex, role: str) -> str:
    box = rectangle(Box(center, tag_size(role)), f"tag {style_of(role)}", 3)
    return box + text(center, tag_of(role), "role") if tag_of(role) else ""


def value_size(amount: int) -> complex:
    return size_of(str(amount)) + 2


def value(center: complex, amount: int) -> str:
    box = Box(center, value_size(amount))
    classes = "value" if amount else "value zero"
    return rectangle(box, classes, LINE / 2) + text(box.center, str(amount), classes)


def vertex(center: complex, classes: str, square: bool, radius: float = RADIUS) -> str:
    if square:
        return rectangle(Box(center, complex(2 * radius - 2, 2 * radius - 2)), classes, 1)
    return (
        f'<circle class="{classes}" cx="{center.real:.1f}" cy="{center.imag:.1f}" r="{radius:g}"/>'
    )


def line(ends: Sequence[complex], classes: str) -> str:
    drawn = f'<polyline class="{classes}" points="{spelled(*ends)}"/>'
    return drawn + line(ends, "core") if "labeled" in classes.split() else drawn


def triangle(points: Sequence[complex], classes: str, inset: float = 0) -> str:
    center, radius = incircle(*points)
    scale = max(0.5, 1 - inset / (radius + 1e-9))
    corners = (center + (corner - center) * scale for corner in points)
    return f'<polygon class="{classes}" points="{spelled(*corners)}"/>'


def arrow(start: complex, bend: complex, tip: complex) -> str:
    heading = (tip - bend) / (abs(tip - bend) + 1e-9)
    neck = tip - 10 * heading
    path = f"M{spelled(start)} Q{spelled(bend, neck)}"
    head = spelled(tip, neck + 4.5j * heading, neck - 4.5j * heading)
    return (
        f'<path class="casing" d="{path}"/><path class="transfer" d="{path}"/>'
        f'<polygon class="arrowhead" points="{head}"/>'
    )
