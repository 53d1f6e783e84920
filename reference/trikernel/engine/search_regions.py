"""Where to look for the next crown.

In a *chain*, removing one crown creates the next. To search the whole graph for each would take
quadratic time, so the search starts in a small region around the last change.
"""

from collections.abc import Set

from trikernel.engine.mutable_graph import MutableGraph
from trikernel.paper.definitions import Vertex

FIRST_BUDGET = 16  # the sum of degrees that a region may have, for each vertex it grows from
GROWTH = 4


class SearchRegions:
    """Ever wider regions around each touched vertex, until one is its whole component.

    A region's *budget* limits the sum of its degrees, and the smallest budget goes first. Once no
    vertex is waiting, every component has been searched whole since it last changed.
    """

    def __init__(self, graph: MutableGraph) -> None:
        self.graph = graph
        self.waiting: dict[int, set[Vertex]] = {}  # by the budget of their next region
        self.region: set[Vertex] = set()  # the latest
        self.hubs: set[Vertex] = set()  # those at which `simplify` has postponed Rule 4
        self.hubs_due: set[Vertex] = set()  # those in the region or next to it

    @property
    def is_done(self) -> bool:
        return not self.waiting and not self.hubs_due

    def next_region(self, touched: Set[Vertex]) -> set[Vertex]:
        """The vertices to search now, given those that were touched since the last call.

        It takes time linear in the sum of their degrees, plus sorting.
        """
        graph = self.graph
        budget = FIRST_BUDGET if touched else min(self.waiting, default=0)
        starts = sorted(v for v in touched or self.waiting.pop(budget, set()) if v in graph)
        queue, seen, left = list(starts), set(starts), budget * len(starts)
        self.region = set()
        for v in queue:  # which grows as we go
            if len(graph[v]) <= left:
                left -= len(graph[v])
                self.region.add(v)
                queue += sorted(graph[v] - seen)
                seen |= graph[v]
        if self.region != seen:
            self.waiting.setdefault(GROWTH * budget, set()).update(starts)
        self.hubs_due = self.hubs & seen
        return self.region
