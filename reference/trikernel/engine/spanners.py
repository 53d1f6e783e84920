"""The spanners of an edge, remembered for an edge between hubs that is asked about often."""

from bisect import bisect_left, insort
from collections import Counter
from collections.abc import Sequence

from trikernel.engine.mutable_graph import MutableGraph
from trikernel.paper.definitions import Edge, Vertex, edge

HUB = 32  # a vertex with more neighbors than this
OFTEN = 16  # how many times an edge between hubs is scanned before we avoid scanning it


class Spanners:
    """The spanners in a graph that changes. Call `follow` after each change of an edge.

    An answer costs the smaller degree of the two ends, until an edge between hubs has been asked
    about often. From then on its list is kept up to date, and costs nothing to ask for.
    """

    def __init__(self, graph: MutableGraph) -> None:
        self.graph = graph
        self.asked: Counter[Edge] = Counter()
        self.kept: dict[Vertex, dict[Vertex, list[Vertex]]] = {}  # under both ends

    def of(self, u: Vertex, v: Vertex) -> Sequence[Vertex]:
        """The common neighbors, in order. The list is good only until the graph changes."""
        at_u, at_v = self.graph[u], self.graph[v]
        if len(at_u) <= HUB or len(at_v) <= HUB:
            return () if at_u.isdisjoint(at_v) else sorted(at_u & at_v)
        if v in self.kept.get(u, ()):
            return self.kept[u][v]
        found = sorted(at_u & at_v)
        self.asked[edge(u, v)] += 1
        if self.asked[edge(u, v)] > OFTEN:
            self.kept.setdefault(u, {})[v] = self.kept.setdefault(v, {})[u] = found
        return found

    def follow(self, u: Vertex, v: Vertex) -> None:
        """Update the lists kept at u and at v, as the edge uv has just been added or deleted."""
        for end, w in (u, v), (v, u):
            if kept := self.kept.get(end):
                fewer, more = sorted((kept.keys(), self.graph[w]), key=len)
                for other in filter(more.__contains__, fewer):
                    if w in self.graph[end]:
                        insort(kept[other], w)
                    else:
                        del kept[other][bisect_left(kept[other], w)]
