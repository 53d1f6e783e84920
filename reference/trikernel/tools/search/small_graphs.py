"""All graphs up to isomorphism, from the smallest up."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations

import igraph
import networkx as nx

from trikernel.engine.mutable_graph import MutableGraph, graph_from
from trikernel.paper.definitions import Edge, edge

ATLAS_VERTICES = 7


def all_graphs(max_vertices: int) -> Iterator[MutableGraph]:
    """Each graph on 1 to `max_vertices` vertices once, by vertices and then by edges."""
    level: list[tuple[Edge, ...]] = []
    for n in range(1, max_vertices + 1):
        level = _atlas()[n] if n <= ATLAS_VERTICES else with_one_more_vertex(level, n - 1)
        yield from (graph_from(each, range(n)) for each in level)


@cache
def _atlas() -> list[list[tuple[Edge, ...]]]:
    """Read and Wilson's atlas, by the number of vertices."""
    atlas = nx.graph_atlas_g()
    return [[tuple(it.edges) for it in atlas if len(it) == n] for n in range(ATLAS_VERTICES + 1)]


def with_one_more_vertex(level: list[tuple[Edge, ...]], n: int) -> list[tuple[Edge, ...]]:
    """From all graphs on n vertices: each on n + 1 is one of them and a vertex of least degree."""
    found = set()
    for sides in level:
        graph = graph_from(sides, range(n))
        for degree in range(min(map(len, graph.values())) + 2):
            for chosen in combinations(graph, degree):
                if all(len(graph[v]) + (v in chosen) >= degree for v in graph):
                    grown = igraph.Graph(n + 1, [*sides, *((v, n) for v in chosen)])
                    canonical = grown.permute_vertices(grown.canonical_permutation())
                    found.add(tuple(sorted(edge(*side) for side in canonical.get_edgelist())))
    return sorted(found, key=lambda sides: (len(sides), sides))
