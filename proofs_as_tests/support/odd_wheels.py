"""Graphs near the bound n = 2 nu + 1, on which the odd crown has work to do."""

from itertools import pairwise

import networkx as nx

# Graph, packing and z. The first needs the chase if holes are explored depth first, and the
# second if they are explored breadth first.
NEED_THE_CHASE = [("IQZ@C_E~w", "079 159 249 689", 3), ("K?ABAaGJ?s^~", "05b 17b 29b 3ab 48b", 6)]


def near_the_bound(between, most_cycles=3):
    """Hubs joined to odd cycles with ears, a few vertices and edges more, in any numbering.

    `between(low, high)` makes each choice.
    """

    def pick(items):
        return items[between(0, len(items) - 1)]

    network = nx.empty_graph(between(1, 2))
    for _ in range(between(1, most_cycles)):
        hub, first = between(0, len(network) - 1) * between(0, 1), len(network)
        rim = [*range(first, first + pick([5, 3, 7]))]
        nx.add_cycle(network, rim)
        for _ in range(between(0, 2)):  # an ear with an odd number of edges
            inner = range(len(network), len(network) + pick([0, 2]))
            network.add_edges_from(pairwise([pick(rim), *inner, pick(rim)]))
            rim += inner
        network.add_edges_from((hub, v) for v in rim)
        network.remove_edges_from([*nx.selfloop_edges(network)])
    for _ in range(between(0, 3)):  # each closes a triangle, with an edge or with a new vertex
        u, v = pick(sorted(network.edges))[:: pick([1, -1])]
        w = pick([*sorted({*network[v]} - {u}), len(network)])
        network.add_edges_from([(u, w), (v, w)])
    names = [*network]
    for i in range(len(names)):
        j = between(i, len(names) - 1)
        names[i], names[j] = names[j], names[i]
    return nx.relabel_nodes(network, dict(zip(network, names, strict=True)))


def wheels_under_a_hub(count, spokes=5):
    rims = nx.disjoint_union_all([nx.cycle_graph(spokes)] * count)
    rims.add_edges_from([(len(rims), v) for v in rims])
    return rims
