"""Collecting a simple graph from the entries of a file, within the limits."""

from array import array
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from trikernel.engine.mutable_graph import MutableGraph, edge_count
from trikernel.interface.inputs.faults import located
from trikernel.interface.inputs.read_options import FORMATS
from trikernel.interface.inputs.tables.cell_values import respellings
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.interface.text import counted, excerpt
from trikernel.tools.limits import Limits

_WORTH_NUMPY = 50_000  # values; Python sorts fewer in less time than NumPy takes to import


@dataclass(frozen=True)
class LoadedGraph:
    """A graph, with what was dropped and decided while reading it."""

    named: NamedGraph
    format: str  # a key of FORMATS, or "example"
    loops: int = 0
    repeats: int = 0
    notes: tuple[str, ...] = ()

    def summary(self) -> str:
        graph = self.named.graph
        return (
            f"{FORMATS.get(self.format, self.format)}: "
            f"{counted(len(graph), 'vertex', 'vertices')}, {counted(edge_count(graph), 'edge')}; "
            f"{counted(self.loops, 'loop')} dropped, "
            f"{counted(self.repeats, 'repeat or reverse arc', 'repeats or reverse arcs')} merged"
        )


class Distinct:
    """A bounded set of 64-bit integers, at a tenth of the memory of a Python set."""

    def __init__(self, limit: int, check: Callable[[int], None]) -> None:
        self._values = array("q")
        self._room = self._limit = limit
        self._check = check

    def add(self, value: int) -> None:
        self._values.append(value)
        if len(self._values) > self._room:
            self.in_order()

    def extend(self, values: list[int]) -> None:
        self._values.fromlist(values)
        if len(self._values) > self._room:
            self.in_order()

    def in_order(self) -> Sequence[int]:
        self._values = _sorted_without_repeats(self._values)
        self._check(len(self._values))
        self._room = max(self._limit, len(self._values) * 5 // 4)
        return self._values


def _sorted_without_repeats(values: "array[int]") -> "array[int]":
    if len(values) < _WORTH_NUMPY:
        return array("q", sorted(set(values)))
    import numpy as np

    in_place = np.frombuffer(values, dtype=np.int64)
    in_place.sort()
    is_new = np.ones(len(values), dtype=bool)
    is_new[1:] = in_place[1:] != in_place[:-1]
    return array("q", in_place[is_new].tobytes())


class Builder:
    """Holds the edges compactly, so that too large a graph is refused before it fills memory."""

    def __init__(self, limits: Limits) -> None:
        self.limits = limits
        self.index: dict[str, int] = {}
        self.entries = 0
        self.loops = 0
        self.incomplete = 0  # rows with a missing value for an end
        self.notes: list[str] = []
        self._edges = Distinct(limits.edges, limits.check_edges)

    def declare(self, line: int, vertices: int, entries: int = 0) -> None:
        """Check the counts of a header. Its entries may give each edge in both directions."""
        with located(f"line {line}"):
            self.limits.check_vertices(vertices)
            self.limits.check_edges((entries - vertices) // 2)

    def vertex(self, name: str) -> int:
        """The index of a name, in order of first appearance."""
        v = self.index.get(name)
        if v is None:
            v = self.index[name] = len(self.index)
            self.limits.check_vertices(v + 1)
        return v

    def add(self, u: int, v: int) -> None:
        self.entries += 1
        if u == v:
            self.loops += 1
        else:
            self._edges.add(u << 32 | v if u < v else v << 32 | u)

    def merge_spellings(self) -> None:
        """Make one vertex of a name that was spelled in two ways, such as 1 and 1.0."""
        if not (usual := respellings(self.index)):
            return
        spelled, self.index = self.index, {}
        merged = [self.vertex(usual.get(name, name)) for name in spelled]
        pairs = self._edges.in_order()
        self._edges = Distinct(self.limits.edges, self.limits.check_edges)
        self.entries -= len(pairs)  # `add` counts them again
        for pair in pairs:
            self.add(merged[pair >> 32], merged[pair & 0xFFFFFFFF])
        odd, name = map(excerpt, min(usual.items()))
        self.notes.append(f"each name has one spelling, such as {name} for {odd}")

    def edge_count(self) -> int:
        return len(self._edges.in_order())

    def first_difference(self, other: "Builder") -> tuple[int, int, bool] | None:
        """An edge u < v that only one of the two has, and whether this is the one."""
        mine, theirs = self._edges.in_order(), other._edges.in_order()
        if mine == theirs:
            return None
        # Both are sorted, so it is the smaller one at the first place where they differ.
        side_by_side = zip_longest(mine, theirs, fillvalue=1 << 63)
        pair = next(min(both) for both in side_by_side if both[0] != both[1])
        return pair >> 32, pair & 0xFFFFFFFF, pair in mine

    def names(self, ids: list[str], labels: Iterable[str | None]) -> list[str]:
        """Each vertex's label, or its id if it has none, or if labels would merge vertices."""
        names = [label or id for label, id in zip(labels, ids, strict=True)]
        if len(set(names)) == len(ids):
            return names
        self.notes.append("labels repeat, so the vertices are named by their ids")
        return ids

    def finish(
        self, format: str, names: Iterable[str], order: Sequence[int] | None = None
    ) -> LoadedGraph:
        """The graph whose vertex i is called names[i], and was added as order[i]."""
        edges = self._edges.in_order()
        all_names = tuple(map(str, names))  # no longer marked as quoted
        graph: MutableGraph = {v: set() for v in range(len(all_names))}
        final = list(graph)  # also lets all sets share one object for each integer
        for v, added_as in enumerate(order or ()):
            final[added_as] = v
        for pair in edges:
            u, v = final[pair >> 32], final[pair & 0xFFFFFFFF]
            graph[u].add(v)
            graph[v].add(u)
        repeats = self.entries - self.loops - len(edges)
        named = NamedGraph(graph, all_names)
        return LoadedGraph(named, format, self.loops, repeats, tuple(self.notes))


def from_pairs(format: str, pairs: Iterable[tuple[str, str]], limits: Limits) -> LoadedGraph:
    builder = Builder(limits)
    for source, target in pairs:
        builder.add(builder.vertex(source), builder.vertex(target))
    builder.merge_spellings()
    return builder.finish(format, builder.index)


def numbered(n: int, first: int = 1) -> Iterable[str]:
    return map(str, range(first, first + n))
