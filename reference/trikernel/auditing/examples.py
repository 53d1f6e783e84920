"""The stored examples as graphs and instances, and the ones that have a name."""

import networkx as nx

from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.paper.definitions import Graph
from trikernel.paper.lemmas.examples import EXCELLENT, LEMMA_7_GAP, LEMMA_8_GAP, STEP_3, Example


def graph_of_example(example: Example) -> Graph:
    network = nx.from_graph6_bytes(example.graph6.encode())
    return graph_from(network.edges, network)


def instance_of_example(example: Example) -> MutableInstance:
    return MutableInstance(graph_of_example(example), example.packing, k=example.k)


SMALL_EXAMPLES = {
    "rule-8-erratum": Example("FCfvW", "035 046 256"),
    "unmatched-crown": Example("GCpdr{", "036 157 267"),
    "step-3": STEP_3,
    "step-3-overdraft": Example("FEl~o", "136 246 345"),
    "excellent": EXCELLENT,
    "lemma-7-gap": LEMMA_7_GAP,
    "lemma-8-gap": LEMMA_8_GAP,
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
