"""Built-in graphs, for `example:NAME`."""

from dataclasses import dataclass

import networkx as nx

from trikernel.errors import InputError
from trikernel.graph import graph_from
from trikernel.paper.definitions import Triangle
from trikernel.vertex_names import NamedGraph


@dataclass(frozen=True)
class SmallExample:
    """A graph in graph6, with the packing that makes it interesting."""

    graph6: str
    packing: tuple[Triangle, ...]


SMALL_EXAMPLES = {
    "rule-8-erratum": SmallExample("FCfvW", ((0, 3, 5), (0, 4, 6), (2, 5, 6))),
    "unmatched-crown": SmallExample("GCpdr{", ((0, 3, 6), (1, 5, 7), (2, 6, 7))),
    "step-3": SmallExample("EUZw", ((0, 2, 5), (1, 3, 5))),
    "step-3-overdraft": SmallExample("FEl~o", ((1, 3, 6), (2, 4, 6), (3, 4, 5))),
    "excellent": SmallExample("FCx~w", ((0, 4, 6), (1, 4, 5), (3, 5, 6))),
    "lemma-7-gap": SmallExample("HjGnV?K", ((0, 1, 6), (1, 2, 3), (2, 4, 5))),
    "lemma-8-gap": SmallExample("GCQef[", ((0, 3, 6), (0, 5, 7), (1, 6, 7))),
    "diamond": SmallExample("Cz", ((0, 1, 2),)),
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
