"""Short, distinct and printable labels for vertices, whatever their names."""

import unicodedata
from collections.abc import Callable, Hashable, Iterable, Sequence

from trikernel.crowning.steps import Step
from trikernel.engine.lifting import origins
from trikernel.interface.text import printable
from trikernel.paper.definitions import Vertex
from trikernel.paper.steps import Split
from trikernel.tools.describe import braces, listed

LONGEST_LABEL = 14
LONGEST_TOOLTIP = 1000


class Labels:
    """A vertex that Rule 4 splits off takes its origin's label with primes."""

    def __init__(self, names: Sequence[Hashable], steps: Sequence[Step]) -> None:
        self._names = names
        self._origin: Callable[[Vertex], Vertex] = origins(steps)
        self._labels: dict[Vertex, str] = {}
        self._taken: set[str] = set()
        self._copies: dict[Vertex, int] = {}
        self.split_from = {it.new_vertex: it.vertex for it in steps if isinstance(it, Split)}

    def __call__(self, v: Vertex) -> str:
        if v not in self._labels:
            origin = self._origin(v)
            if origin == v:
                wanted = _shortened(self._spelled(v), LONGEST_LABEL)
            else:
                count = self._copies[origin] = self._copies.get(origin, 0) + 1
                wanted = self(origin) + {1: "'", 2: '"'}.get(count, f"'{count}")
            label, attempt = wanted, 1
            while label in self._taken:
                attempt += 1
                label = f"{wanted}~{attempt}"
            self._labels[v] = label
            self._taken.add(label)
        return self._labels[v]

    def in_full(self, v: Vertex) -> str:
        name = _shortened(self._spelled(self._origin(v)), LONGEST_TOOLTIP)
        return name if self._origin(v) == v else f"split off from {name}"

    def of_set(self, vertices: Iterable[Vertex]) -> str:
        return braces(map(self, sorted(vertices)))

    def of_parts(self, parts: Iterable[Iterable[Vertex]]) -> str:
        return listed(map(self.of_set, parts))

    def _spelled(self, v: Vertex) -> str:
        name = printable(self._names[v])
        return name if name and name == name.strip() else f'"{name}"'


def columns(text: str) -> int:
    """The width of a text in a fixed-width font."""
    wide = sum(unicodedata.east_asian_width(each) in "WF" for each in text)
    return max(1, len(text) + wide - sum(map(bool, map(unicodedata.combining, text))))


def _shortened(text: str, longest: int) -> str:
    """Cut from the middle, since long names often share their start."""
    if len(text) <= longest:
        return text
    tail = (longest - 1) // 3
    return f"{text[: longest - 1 - tail]}\N{HORIZONTAL ELLIPSIS}{text[-tail:]}"
