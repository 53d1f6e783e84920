"""Distinct and printable names for vertices: in full for captions, and short for pictures."""

import unicodedata
from collections.abc import Callable, Hashable, Iterable, Sequence

from trikernel.crowning.steps import Step
from trikernel.engine.lifting import origins
from trikernel.interface.text import printable
from trikernel.paper.definitions import Vertex
from trikernel.paper.steps import Split

LONGEST_LABEL = 14  # characters, in a picture
LONGEST_NAME = 1000  # in a caption
MOST_IN_A_CAPTION = 120  # members of a set: any set of vertices of a graph that is drawn whole


class Labels:
    """Calling it gives a vertex's name for a caption. A vertex that was split off has primes."""

    def __init__(self, names: Sequence[Hashable], steps: Sequence[Step]) -> None:
        self._names = names
        self._origin: Callable[[Vertex], Vertex] = origins(steps)
        self._in_captions, self._in_pictures = _DistinctTexts(), _DistinctTexts()
        self._copies: dict[Vertex, int] = {}
        self._abbreviated: set[Vertex] = set()
        self.split_from = {it.new_vertex: it.vertex for it in steps if isinstance(it, Split)}

    def __call__(self, v: Vertex) -> str:
        self._name(v)
        return self._in_captions.of[v]

    def in_picture(self, v: Vertex) -> str:
        self._name(v)
        return self._in_pictures.of[v]

    def tooltip(self, v: Vertex) -> str:
        name = _shortened(self._spelled(self._origin(v)), LONGEST_NAME)
        return name if self._origin(v) == v else f"split off from {name}"

    def abbreviations(self, vertices: Iterable[Vertex]) -> list[str]:
        """A sentence for each of these whose label in a picture does not spell its name."""
        labels = {v: self.in_picture(v) for v in sorted(set(map(self._origin, vertices)))}
        return [f"{label} is {self(v)}." for v, label in labels.items() if v in self._abbreviated]

    def of_set(self, vertices: Iterable[Vertex]) -> str:
        return "{" + _listed([self(v) for v in sorted(vertices)]) + "}"

    def of_parts(self, parts: Iterable[Iterable[Vertex]]) -> str:
        return _listed([self.of_set(part) for part in parts])

    def _name(self, v: Vertex) -> None:
        if v in self._in_captions.of:
            return
        origin = self._origin(v)
        if origin == v:
            name = self._spelled(v)
            self._in_captions.give(v, _quoted_in_a_list(_shortened(name, LONGEST_NAME)))
            self._in_pictures.give(v, _shortened(name, LONGEST_LABEL))
            if len(name) > LONGEST_LABEL:
                self._abbreviated.add(v)
        else:
            count = self._copies[origin] = self._copies.get(origin, 0) + 1
            primes = {1: "'", 2: '"'}.get(count, f"'{count}")
            self._in_captions.give(v, self(origin) + primes)
            self._in_pictures.give(v, self.in_picture(origin) + primes)

    def _spelled(self, v: Vertex) -> str:
        name = printable(self._names[v])
        return name if name and name == name.strip() else f'"{name}"'


class _DistinctTexts:
    """A text for each vertex. One that is taken gets ~2, ~3, ... after it."""

    def __init__(self) -> None:
        self.of: dict[Vertex, str] = {}
        self._taken: set[str] = set()

    def give(self, v: Vertex, wanted: str) -> None:
        text, attempt = wanted, 1
        while text in self._taken:
            attempt += 1
            text = f"{wanted}~{attempt}"
        self.of[v] = text
        self._taken.add(text)


def _quoted_in_a_list(name: str) -> str:
    """In quotes if it has a comma or a brace, which would pass for the list's own."""
    return '"' + name.replace('"', '""') + '"' if {*",{}"} & {*name} else name


def _listed(texts: Sequence[str]) -> str:
    left_out = len(texts) - MOST_IN_A_CAPTION
    more = f" and {left_out:,} more" if left_out > 0 else ""
    return ", ".join(texts[:MOST_IN_A_CAPTION]) + more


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
