"""Plausible claims about reduced instances, and how many of them a search refutes.

    python -m tests.tools.search.false_claims [SECONDS]

They were model-written before the walk was, as guesses. Three are true of a reduced instance:
- A free vertex spans edges of one triangle component: its neighborhood is connected by Rule 4, and
  every edge in it is packed.
- V1' is empty: see the errata.
- Step 4 leaves an edge to spare: otherwise F' would hold a crown, by Lemmas 1, 10 and 11.
Whether n < 3|S| with a free vertex and |S| > 2, we do not know.
"""

import sys
from itertools import combinations

import networkx as nx

from trikernel import refute_claim, structure


def spanned(graph, v):
    return graph.subgraph(graph[v])


def spanners(graph, s, side):
    return s.F & set(nx.common_neighbors(graph, *side))


def at_2_5(g, S, s):
    return len(g) <= 2.5 * len(S) + 1


# Each is asked only of connected instances with a free vertex, but for the first.
CLAIMS = {
    "n <= 2.5|S| + 1": at_2_5,
    "with a free vertex, n <= 2.5|S| + 1": at_2_5,
    "with a free vertex, n < 3|S| unless |S| = 2": lambda g, S, s: (
        len(g) < 3 * len(S) or len(S) == 2
    ),
    "at most one vertex is free": lambda g, S, s: len(s.F) <= 1,
    "at most three vertices are free": lambda g, S, s: len(s.F) <= 3,
    "|F| <= |S| / 2": lambda g, S, s: 2 * len(s.F) <= len(S),
    "|F| <= n / 5": lambda g, S, s: 5 * len(s.F) <= len(g),
    "|L| >= 2|F|": lambda g, S, s: len(s.L) >= 2 * len(s.F),
    "|L| <= 4|F|": lambda g, S, s: len(s.L) <= 4 * len(s.F),
    "there is one triangle component": lambda g, S, s: len(s.components) == 1,
    "there are at most three triangle components": lambda g, S, s: len(s.components) <= 3,
    "a free vertex spans edges of one triangle component": lambda g, S, s: all(
        any(set(g[v]) <= C for C in s.components) for v in s.F
    ),
    "the labeled edges lie in one triangle component": lambda g, S, s: (
        sum(any(u in C for u, _ in s.L) for C in s.components) == 1
    ),
    "a free vertex spans a tree": lambda g, S, s: all(nx.is_tree(spanned(g, v)) for v in s.F),
    "the labeled edges form a bipartite graph": lambda g, S, s: nx.is_bipartite(
        nx.Graph(list(s.L))
    ),
    "the labeled edges are connected": lambda g, S, s: nx.is_connected(nx.Graph(list(s.L))),
    "a labeled edge has at most two free spanners": lambda g, S, s: all(
        len(spanners(g, s, side)) <= 2 for side in s.L
    ),
    "no two free vertices are twins": lambda g, S, s: all(
        set(g[u]) != set(g[v]) for u, v in combinations(s.F, 2)
    ),
    "V1 has at most two vertices": lambda g, S, s: len(s.V1) <= 2,
    "|S1| <= |S2| + |S3|": lambda g, S, s: len(s.S1) <= len(s.S2) + len(s.S3),
    "V1' is empty": lambda g, S, s: not s.V1_prime,
    "Step 3 pays in at most one component": lambda g, S, s: len(s.transfers[3]) <= 2,
    "Steps 3 and 4 are never both needed": lambda g, S, s: not (s.transfers[3] and s.transfers[4]),
    "Step 4 leaves an edge of L' to spare": lambda g, S, s: (
        not s.transfers[4] or len(s.transfers[4]) < len(s.L_prime)
    ),
}


def asked(name):
    def claim(graph, packing):
        if nx.is_connected(graph):
            s = structure(graph, packing)
            if s.F or name == "n <= 2.5|S| + 1":
                return CLAIMS[name](graph, packing, s)
        return None

    return claim


if __name__ == "__main__":
    seconds, orders = float(sys.argv[1]) if sys.argv[1:] else 60, []
    for name in CLAIMS:
        found = refute_claim(asked(name), explore=seconds).counterexample
        print(f"{len(found.graph) if found else '-':>3}  {name}", flush=True)
        orders += [len(found.graph)] if found else []
    small = sum(order <= 7 for order in orders)
    print(f"Refuted {len(orders)} of {len(CLAIMS)}, {small} of them on at most 7 vertices.")
