"""Plane geometry on complex numbers, in pixels, with y growing downwards."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.complexfloating[Any, Any]]
Numbers = NDArray[np.floating[Any]]
Indices = NDArray[np.int_]

RADIUS = 15.0  # of a vertex


class Box(NamedTuple):
    center: complex
    size: complex  # width and height

    @property
    def corner(self) -> complex:
        return self.center - self.size / 2

    def spelled(self) -> str:
        """As SVG's viewBox has it."""
        return spelled(self.corner, self.size).replace(",", " ")

    def at_least(self, size: complex) -> "Box":
        return box_around([self, Box(self.center, size)], margin=0)


def box_around(boxes: list[Box], margin: float) -> Box:
    corners = np.array([it.center + side * it.size / 2 for it in boxes for side in (-1, 1)] or [0j])
    low = complex(corners.real.min(), corners.imag.min())
    high = complex(corners.real.max(), corners.imag.max())
    return Box((low + high) / 2, high - low + complex(2 * margin, 2 * margin))


def distance_to_segment(point: Any, start: Any, end: Any) -> Numbers:
    """Each argument is a point or an array of them, and arrays broadcast."""
    along, offset = end - start, point - start
    share = np.clip((offset * np.conj(along)).real / (np.abs(along) ** 2 + 1e-9), 0, 1)
    distance: Numbers = np.abs(offset - share * along)
    return distance


def turn(a: Any, b: Any, c: Any) -> Numbers:
    """Twice the signed area of the triangle abc."""
    area: Numbers = (np.conj(b - a) * (c - a)).imag
    return area


def is_inside(point: Any, a: Any, b: Any, c: Any) -> NDArray[np.bool_]:
    first, second, third = turn(a, b, point), turn(b, c, point), turn(c, a, point)
    return (first * second > 0) & (second * third > 0)


def incircle(a: complex, b: complex, c: complex) -> tuple[complex, float]:
    sides = abs(b - c), abs(a - c), abs(a - b)
    center = (a * sides[0] + b * sides[1] + c * sides[2]) / sum(sides)
    return center, abs(float(turn(a, b, c))) / sum(sides)


def spelled(*points: complex) -> str:
    return " ".join(f"{point.real:.1f},{point.imag:.1f}" for point in points)
