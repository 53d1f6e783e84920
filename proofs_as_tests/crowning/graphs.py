"""Graphs on which the claims have something to say. Few random ones have a free vertex."""

import networkx as nx
from hypothesis import strategies as st


def cone(network):
    """One more vertex, adjacent to all. Its largest packings are the network's matchings."""
    return nx.full_join(nx.empty_graph(["hub"]), network)


def two_components(*lengths):
    """A graph whose best packings have two triangle components, and leave vertices free.

    Under a hub, one vertex r is joined to several odd cycles. Every largest matching uses r, and
    leaves a vertex of all cycles but one. An octahedron, whose edges are all packed, hangs on the
    edge from the hub to r. A cycle of 5 gives a free vertex a wheel, and a longer one does not.
    """
    below = nx.disjoint_union_all(map(nx.cycle_graph, lengths))
    below.add_edges_from(("r", min(each)) for each in list(nx.connected_components(below)))
    network = nx.union(cone(below), nx.octahedral_graph(), rename=("", "o"))
    network.add_edges_from([("o0", "hub"), ("o0", "r"), ("o1", "r")])
    return nx.convert_node_labels_to_integers(network)


def bowties(count):
    """Two wheels, and a chain between them in which each link spans two disjoint edges.

    Only a split applies, and each link costs three vertices for one triangle.
    """
    network = nx.disjoint_union(nx.wheel_graph(6), nx.wheel_graph(6))
    sides = [(0, 1), *((12 + 2 * i, 13 + 2 * i) for i in range(count - 1)), (6, 7)]
    network.add_edges_from(sides)
    for i in range(count):
        nx.add_star(network, [len(network), *sides[i], *sides[i + 1]])
    return network


def _toggled(draw, network, most):
    pairs = st.lists(st.sampled_from(list(network)), min_size=2, max_size=2, unique=True)
    for u, v in draw(st.lists(pairs, max_size=most)):
        (network.remove_edge if network.has_edge(u, v) else network.add_edge)(u, v)
    return network


@st.composite
def piece(draw):
    kind = draw(st.sampled_from(["clique", "odd cycles", "two components"]))
    if kind == "clique":
        return _toggled(draw, nx.complete_graph(draw(st.integers(3, 7))), 5)
    lengths = draw(st.lists(st.sampled_from([5, 7, 9]), min_size=2, max_size=2))
    if kind == "two components":
        return _toggled(draw, two_components(*lengths), 1)
    below = nx.disjoint_union_all(map(nx.cycle_graph, lengths[: draw(st.integers(1, 2))]))
    return cone(_toggled(draw, below, 3))


@st.composite
def networks(draw):
    """A piece, with cliques hung on some of its vertices and edges, in any numbering."""
    network = nx.convert_node_labels_to_integers(draw(piece()))
    for _ in range(draw(st.integers(0, 2))):
        base = draw(st.sampled_from([*network.edges, *zip(network)]))
        new = range(len(network), len(network) + draw(st.integers(1, 3)))
        network.update(nx.complete_graph([*base, *new]))
    return nx.relabel_nodes(network, dict(enumerate(draw(st.permutations(list(network))))))
