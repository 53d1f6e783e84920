"""Find each label a place where it covers no vertex and no other label."""

from collections.abc import Iterable

import numpy as np

from trikernel.interface.explain import geometry
from trikernel.interface.explain.geometry import RADIUS, Box, Numbers, Points, incircle, is_inside

PADDING = 2.0
_COMPASS = np.exp(2j * np.pi * (np.arange(24) / 24 - 1 / 8))  # from the upper right


class Placer:
    def __init__(self, taken: Iterable[Box], lines: Iterable[list[complex]]) -> None:
        self.taken = list(taken)
        self._lines = np.array(list(lines), complex).reshape(-1, 2)  # better not covered

    def beside(self, vertex: complex, size: complex) -> Box:
        # How far the box reaches from its center, against each direction.
        reach = np.minimum(
            (size.real / 2 + RADIUS + PADDING + 0.5) / (np.abs(_COMPASS.real) + 1e-9),
            (size.imag / 2 + RADIUS + PADDING + 0.5) / (np.abs(_COMPASS.imag) + 1e-9),
        )
        return self._place(vertex + reach * _COMPASS, vertex, size)

    def on(self, points: list[complex], size: complex, others: Iterable[list[complex]]) -> Box:
        """Beside a vertex, along an edge, or in a triangle and if possible in no other."""
        if len(points) == 1:
            return self.beside(points[0], size)
        if len(points) == 2:
            choices = points[0] + (points[1] - points[0]) * np.linspace(0.25, 0.75, 21)
            return self._place(choices, sum(points) / 2, size)
        a, b, c = points
        center = (incircle(a, b, c)[0] + (a + b + c) / 3) / 2
        grid = [(i, j, 12 - i - j) for i in range(2, 9) for j in range(2, 11 - i)]
        choices = np.append(np.array(grid) @ np.array([a, b, c]) / 12, center)
        shared = is_inside(choices[:, None], *np.array([*others], complex).reshape(-1, 3).T)
        return self._place(choices, center, size, 0.7 * shared.sum(axis=1))

    def _place(
        self, choices: Points, wanted: complex, size: complex, cost: Numbers | float = 0
    ) -> Box:
        """If every choice is taken, look in ever wider rings, so that a place is always found."""
        centers, sizes = np.array(self.taken, complex).reshape(-1, 2).T
        room, ring = (sizes + size) / 2 + complex(PADDING, PADDING), 0
        while True:
            apart = choices[:, None] - centers
            covers = (np.abs(apart.real) < room.real) & (np.abs(apart.imag) < room.imag)
            if not (blocked := covers.any(axis=1)).all():
                break
            ring += 1
            choices, cost = wanted + 10 * ring * _COMPASS, 0
        spine = np.linspace(-0.5, 0.5, 3) * max(0, size.real - size.imag)
        near = geometry.distance_to_segment((choices[:, None] + spine)[..., None], *self._lines.T)
        covered = np.maximum(0, 1 - near.min(axis=1) / (size.imag / 2 + 7)).sum(axis=1)
        total = np.where(blocked, np.inf, cost + covered + np.abs(choices - wanted) / 70)
        self.taken.append(Box(complex(choices[total.round(6).argmin()]), size))
        return self.taken[-1]
