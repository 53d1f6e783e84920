"""The crown method's definitions by brute force, on networkx graphs and without trikernel."""

from itertools import combinations

import networkx as nx

from proofs_as_tests.support import literal


def spans(network):
    return {v: literal.sets(network.subgraph(network[v]).edges) for v in network}


def crowns(network, among):
    """The non-empty independent sets that span no more edges than they have vertices."""
    span = spans(network)
    for vertices in nx.enumerate_all_cliques(nx.complement(network.subgraph(among))):
        if len(set().union(*(span[v] for v in vertices))) <= len(vertices):
            yield vertices


def caps(network):
    """Each capped triangle, with its spanner."""
    for corners in literal.triangles_in(network.edges):
        first, *rest = (
            {*network[u]} & {*network[v]} - corners for u, v in combinations(corners, 2)
        )
        if len(first) == 1 and rest == [first, first]:
            yield corners, min(first)


def is_irreducible(network, problem):
    return (
        all(nx.triangles(network).values())
        and all({*network[u]} & {*network[v]} for u, v in network.edges)
        and all(nx.is_connected(network.subgraph(network[v])) for v in network)
        and not (problem == "packing" and any(caps(network)))
        and not any(crowns(network, network))
    )
