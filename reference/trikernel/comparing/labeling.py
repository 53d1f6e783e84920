"""Canonical orders of vertices, by igraph's Bliss. Nothing that it says is trusted.

It also runs as a script, from a pickled list of graphs on standard input to a pickled order for
each, because only ending its process is sure to stop Bliss on time.
"""

import pickle
import signal
import sys

Graph = dict[int, set[int]]


def canonical_order(graph: Graph) -> list[int]:
    """In isomorphic graphs, vertices at the same place in this order correspond.

    Vertices with the same closed neighborhood stand in as one, colored by their number. Real
    networks have thousands of them, and Bliss would branch on each.
    """
    import igraph

    alike: dict[frozenset[int], list[int]] = {}
    for v, neighbors in graph.items():
        alike.setdefault(frozenset((v, *neighbors)), []).append(v)
    classes = list(alike.values())
    number = {each[0]: i for i, each in enumerate(classes)}
    pairs = [(i, number[u]) for v, i in number.items() for u in graph[v] if number.get(u, -1) > i]
    quotient = igraph.Graph(len(classes), pairs, vertex_attrs={"members": classes})
    labeling = quotient.canonical_permutation(color=[len(each) for each in classes])
    # Versions of igraph differ on the direction of a permutation, but each agrees with itself.
    return [v for each in quotient.permute_vertices(labeling).vs["members"] for v in each]


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    if (seconds := float(sys.argv[1])) < 1e6 and hasattr(signal, "alarm"):
        signal.alarm(int(seconds) + 2)  # in case the parent is gone by then
    for graph in pickle.load(sys.stdin.buffer):
        pickle.dump(canonical_order(graph), sys.stdout.buffer)
        sys.stdout.buffer.flush()
