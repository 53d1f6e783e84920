"""From pairs of names to a graph on integers, and from vertices and pairs to networkx."""

from collections.abc import Hashable, Iterable
from typing import TYPE_CHECKING, Any

from trikernel.engine.mutable_graph import MutableGraph, graph_from

if TYPE_CHECKING:
    import networkx as nx
    from typing_extensions import TypeVar  # a checker brings it; `typing` has defaults from 3.13

    # What the user calls a vertex. With the default, a bare `Kernel` is a valid annotation.
    Name = TypeVar("Name", bound=Hashable, covariant=True, default=Any)
else:
    from typing import TypeVar

    Name = TypeVar("Name", bound=Hashable, covariant=True)


def number_pairs(
    pairs: Iterable[tuple[Name, ...]], vertices: Iterable[Name] = ()
) -> tuple[MutableGraph, tuple[Name, ...]]:
    """The graph on 0, 1, ... by first appearance, without loops, and each vertex's name."""
    index = {name: i for i, name in enumerate(vertices)}
    numbered = [
        (index.setdefault(u, len(index)), index.setdefault(v, len(index))) for u, v in pairs
    ]
    return graph_from(((u, v) for u, v in numbered if u != v), index.values()), (*index,)


def to_networkx(vertices: Iterable[Name], pairs: Iterable[tuple[Name, Name]]) -> "nx.Graph[Name]":
    """These vertices in this order, and then any others that the pairs have."""
    import networkx as nx  # slow to import, and most runs never ask for it

    network: nx.Graph[Name] = nx.Graph()
    network.add_nodes_from(vertices)
    network.add_edges_from(pairs)
    return network
