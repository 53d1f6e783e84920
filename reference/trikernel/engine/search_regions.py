"""Where to look for the next crown, so that a chain of them does not cost a whole search each."""

from collections.abc import Set

from trikernel.engine.mutable_graph import MutableGraph
from trikernel.paper.definitions import Vertex

FIRST_BUDGET = 16  # the sum of degrees that a region may have, for each vertex it grows from
GROWTH = 4


class SearchRegions:
    """Each touched vertex waits for ever wider regions around it, until one is its component.

    The narrowest region goes first. Once none waits, every component that has changed has been
    seen whole since its last change.
    """

    def __init__(self, graph: MutableGraph) -> None:
        self.graph = graph
        self.waiting: dict[int, set[Vertex]] = {}  # by budget
        self.region: set[Vertex] = set()  # the latest
        self.hubs: set[Vertex] = set()  # where `simplify` has put Rule 4 off
        self.hubs_due: set[Vertex] = set()  # those in the region or next to it

    @property
    def is_done(self) -> bool:
        return not self.waiting and not self.hubs_due

    def next_region(self, touched: Set[Vertex]) -> set[Vertex]:
        """The vertices to search now, given those that were touched since the last call.

        The sum of their degrees is within the budget, and it takes that long but for sorting.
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
