"""Built-in graphs, for `example:NAME`."""

from dataclasses import dataclass

import networkx as nx

from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.paper.definitions import Graph, Triangle, triangle


@dataclass(frozen=True)
class Example:
    """A graph with a maximal packing, if the method keeps one, and k, if it matters."""

    graph6: str
    triangles: str = ""  # "012 034" is {0, 1, 2} and {0, 3, 4}
    k: int | None = None

    @property
    def packing(self) -> tuple[Triangle, ...]:
        return tuple(triangle(*map(int, word)) for word in self.triangles.split())

    def instance(self) -> MutableInstance:
        return MutableInstance(graph_of_example(self), self.packing, k=self.k)


def graph_of_example(example: Example) -> Graph:
    network = nx.from_graph6_bytes(example.graph6.encode())
    return graph_from(network.edges, network)


SMALL_EXAMPLES = {
    "rule-8-erratum": Example("FCfvW", "035 046 256"),
    "unmatched-crown": Example("GCpdr{", "036 157 267"),
    "step-3": Example("EUZw", "025 135"),
    "step-3-overdraft": Example("FEl~o", "136 246 345"),
    "excellent": Example("FCx~w", "046 145 356"),
    "lemma-7-gap": Example("HjGnV?K", "016 123 245"),
    "lemma-8-gap": Example("GCQef[", "036 057 167"),
    "diamond": Example("Cz", "012"),
}
# Zachary's karate club (1977) and Knuth's Les Miserables (1993), as networkx ships them.
NETWORKS = {"karate": nx.karate_club_graph, "les-miserables": nx.les_miserables_graph}


def example(name: str) -> NamedGraph:
    if name in NETWORKS:
        network = NETWORKS[name]()
    elif name in SMALL_EXAMPLES:
        network = nx.from_graph6_bytes(SMALL_EXAMPLES[name].graph6.encode())
    else:
        known = ", ".join([*NETWORKS, *SMALL_EXAMPLES])
        raise InputError(f"there is no example {name!r}; choose from {known}")
    index = {v: i for i, v in enumerate(network)}
    graph = graph_from(((index[u], index[v]) for u, v in network.edges), index.values())
    return NamedGraph(graph, tuple(map(str, network)))
