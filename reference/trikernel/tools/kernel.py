"""The instance at which a run ends, renumbered as the API, certificates and `serve` give it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Generic

from trikernel.auditing.methods import METHODS
from trikernel.engine.lifting import origins
from trikernel.engine.run import Run
from trikernel.paper.definitions import Edge, Triangle
from trikernel.tools.numbering import Name, to_networkx

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True)
class Kernel(Generic[Name]):
    """A reduced instance on the vertices 0, 1, ..., where vertex i came from `origin[i]`."""

    vertices: int
    edges: tuple[Edge, ...]
    k: int | None
    packing: tuple[Triangle, ...] | None  # only the paper's method has one
    origin: tuple[Name, ...]

    def to_networkx(self) -> "nx.Graph[int]":
        """The graph, with each node's input name in its `origin` attribute."""
        network = to_networkx(range(self.vertices), self.edges)
        for v, name in enumerate(self.origin):
            network.nodes[v]["origin"] = name
        return network

    def to_json(self) -> dict[str, Any]:
        return {
            "vertices": self.vertices,
            "edges": [list(each) for each in self.edges],
            "k": self.k,
            "packing": None if self.packing is None else [list(each) for each in self.packing],
            "origin": list(self.origin),
        }


def kernel_of(run: Run, names: Sequence[Name]) -> Kernel[Name] | None:
    """None if a rule answered. `names[v]` is what the input's vertex v is called."""
    if run.answer is not None:
        return None
    final, origin = run.final, origins(run.steps)
    number = {v: i for i, v in enumerate(sorted(final.graph))}
    sides = [(i, number[v]) for u, i in number.items() for v in sorted(final.graph[u]) if u < v]
    packing = tuple((number[u], number[v], number[w]) for u, v, w in sorted(final.packing))
    return Kernel(
        vertices=len(number),
        edges=tuple(sides),
        k=final.k,
        packing=METHODS[run.method].stated_packing(packing),
        origin=tuple(names[origin(v)] for v in number),
    )
