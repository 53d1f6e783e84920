"""Built-in graphs, for `example:NAME`."""

import networkx as nx

from trikernel.auditing.examples import SMALL_EXAMPLES
from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.interface.inputs.vertex_names import NamedGraph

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
