"""The border between the user's vertex names and the paper's integers."""

from collections.abc import Hashable
from dataclasses import dataclass

from trikernel.graph import Graph


@dataclass(frozen=True)
class NamedGraph:
    """A graph on the vertices 0, 1, ..., where the user calls vertex i `names[i]`."""

    graph: Graph
    names: tuple[Hashable, ...]
