"""The stored examples as graphs and instances, and the ones that have a name."""

import networkx as nx

from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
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
