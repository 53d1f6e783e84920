"""The border between the user's vertex names and the paper's integers."""

import reprlib
from collections.abc import Hashable, Iterable, Set
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeAlias

from trikernel.engine.mutable_graph import MutableGraph, edge_count, triangle_count
from trikernel.engine.packing_check import CheckedPacking
from trikernel.errors import InputError
from trikernel.interface.inputs.python_objects import (
    is_hashable,
    is_networkx,
    plain_names,
    spelling,
    vertices_and_pairs,
)
from trikernel.paper.definitions import Triangle, Vertex, triangle
from trikernel.tools.numbering import Name, number_pairs


@dataclass(frozen=True)
class NamedGraph(Generic[Name]):
    """A graph on the vertices 0, 1, ..., where the user calls vertex i `names[i]`."""

    graph: MutableGraph
    names: tuple[Name, ...]

    def name_all(self, parts: Iterable[Iterable[Vertex]]) -> list[tuple[Name, ...]]:
        """Edges or triangles, in the user's names."""
        return [tuple(self.names[v] for v in part) for part in parts]

    def spelled_edges(self) -> list[tuple[str, str]]:
        """Every edge with its names as text. They are left unsorted, which is faster."""
        names = [str(name) for name in self.names]
        return [(names[u], names[v]) for u, at in self.graph.items() for v in at if u < v]

    def counts(self) -> dict[str, int]:
        return {
            "vertices": len(self.graph),
            "edges": edge_count(self.graph),
            "triangles": triangle_count(self.graph),
        }


class Convertible(Protocol):
    """A Kernel, a Core or an igraph graph."""

    def to_networkx(self) -> Any: ...


class SparseMatrix(Protocol):
    def tocoo(self) -> Any: ...


# Any shape that python_objects.py recognizes.
GraphLike: TypeAlias = Iterable[Any] | Convertible | SparseMatrix


def number_vertices(source: GraphLike | NamedGraph) -> NamedGraph:
    """Number the names by first appearance. Loops go; directions and repeats are merged."""
    if isinstance(source, NamedGraph):
        return source
    vertices, pairs = vertices_and_pairs(source)
    if is_networkx(source) and not source.is_directed():  # much quicker by neighbors
        index = {name: i for i, name in enumerate(vertices)}
        graph = {index[v]: set(map(index.__getitem__, at)) for v, at in source.adjacency()}
        for v, neighbors in graph.items():
            neighbors.discard(v)
        return NamedGraph(graph, plain_names(index))
    graph, names = number_pairs(name_tuples(pairs, size=2, what="edges"), vertices)
    return NamedGraph(graph, plain_names(names))


def number_packing(named: NamedGraph, packing: Iterable[Iterable[Hashable]]) -> list[Triangle]:
    """The user's triangles, which must be edge-disjoint triangles of the graph."""
    index = {name: i for i, name in enumerate(named.names)}
    checked = CheckedPacking(named.graph)
    for names in name_tuples(packing, size=3, what="triangles"):
        if flaw := checked.add(triangle(*(index.get(name, -1) for name in names))):
            if flaw.used_by is None:
                raise InputError(f"{names!r} is not a triangle of the graph")
            raise InputError(f"{names!r} shares an edge with an earlier triangle of the packing")
    return checked.triangles


def name_tuples(
    items: Iterable[Iterable[Hashable]], size: int, what: str
) -> list[tuple[Hashable, ...]]:
    """Tuples of `size` names each. Sets are sorted, as their order varies with PYTHONHASHSEED."""
    expected = f"expected {what} of {size} hashable names each"
    if isinstance(items, str | bytes) or not isinstance(items, Iterable):
        raise InputError(f"{expected}, not {reprlib.repr(items)}")
    tuples = []
    for item in items:
        listed = isinstance(item, Iterable) and not isinstance(item, str | bytes)
        names = (
            (*(sorted(item, key=spelling) if isinstance(item, Set) else item),) if listed else ()
        )
        if len(names) != size or not is_hashable(names):
            raise InputError(f"{expected}, but one is {reprlib.repr(item)}")
        tuples.append(names)
    return sorted(tuples, key=spelling) if isinstance(items, set | frozenset) else tuples
