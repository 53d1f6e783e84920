"""Instances for the tests and the proofs to share."""

from functools import cache
from random import Random

import networkx as nx

from proofs_as_tests.support.constructed_instances import MOST_GRAFTS, grafted
from trikernel.auditing.maximal_packings import maximal_packings
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.definitions import edges


def plain(network):
    return graph_from(network.edges, network)


def network_of(graph):
    network = nx.empty_graph(sorted(graph))
    network.add_edges_from(edges(graph))
    return network


def graph6(network):
    return nx.to_graph6_bytes(network, header=False).decode().strip()


def triangles(text):
    """ "035 046" is the triangles {0, 3, 5} and {0, 4, 6}. The vertex 10 is written "a"."""
    return [tuple(sorted(int(digit, 36) for digit in word)) for word in text.split()]


def instance_of(text, packing="", **question):
    return MutableInstance(
        plain(nx.from_graph6_bytes(text.encode())), triangles(packing), **question
    )


@cache
def atlas(most=7):
    """Every graph on at most so many vertices, up to isomorphism (Read and Wilson's atlas)."""
    return [network for network in nx.graph_atlas_g() if len(network) <= most]


def atlas_pairs(most=7, free_vertex=False):
    """A new instance for every maximal packing of every graph in the atlas."""
    for network in atlas(most):
        graph = plain(network)
        for packing in maximal_packings(graph, free_vertex):
            yield MutableInstance(graph, packing)


def planted(count, exhausted=(), most=40):
    for seed in range(count):
        between, instance = Random(seed).randint, MutableInstance({})
        for _ in range(between(2, MOST_GRAFTS)):
            instance = grafted(instance, between, exhausted, most)
        yield instance


def random_networks(count, least, most):
    """Seeded graphs, half uniform and half unions of triangles, which have crowns and splits."""
    for seed in range(count):
        random = Random(seed)
        n = random.randint(least, most)
        network = nx.gnm_random_graph(n, random.randint(n, 2 * n + 4) if seed % 2 else 0, seed)
        for _ in range(0 if seed % 2 else random.randint(3, n)):
            nx.add_cycle(network, random.sample(range(n), 3))
        yield network
