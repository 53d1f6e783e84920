"""A maximum matching of vertices to edges that they span, by Hopcroft and Karp's method.

The one in networkx recurses along its paths, and SciPy's takes exponential time on ladders.
"""

from collections.abc import Iterable, Mapping

from trikernel.paper.definitions import Edge, Vertex

Spans = Mapping[Vertex, Iterable[Edge]]


def maximum_matching(spans: Spans) -> dict[Vertex, Edge]:
    """Give as many vertices as possible an edge of their own, among those they span.

    With n vertices and s pairs in `spans` it takes O((n + s) sqrt(n)) steps. A round reads each
    pair at most twice, and puts every edge that it leaves unmatched at a deeper level.
    """
    owner: dict[Edge, Vertex] = {}
    unmatched = list(spans)
    while True:
        level = _levels(spans, owner, unmatched)
        left = [v for v in unmatched if not _augment(spans, owner, level, v)]
        if len(left) == len(unmatched):
            return {v: side for side, v in owner.items()}
        unmatched = left


def _levels(spans: Spans, owner: dict[Edge, Vertex], unmatched: list[Vertex]) -> dict[Edge, int]:
    """For each edge, the fewest vertices on an alternating path to it from an unmatched one."""
    level: dict[Edge, int] = {}
    queue = [(v, 1) for v in unmatched]
    for v, depth in queue:  # which grows as we go
        for side in spans[v]:
            if side not in level:
                level[side] = depth
                if side in owner:
                    queue.append((owner[side], depth + 1))
    return level


def _augment(spans: Spans, owner: dict[Edge, Vertex], level: dict[Edge, int], root: Vertex) -> bool:
    """Match the root along a path that goes one level down at each edge, if there is one.

    An edge leaves `level` when it is entered, so no dead end is entered twice in a round.
    """
    path: list[Edge] = []
    untried = [iter(spans[root])]  # for the root, and for the owner of each edge of the path
    while untried:
        side = next(untried[-1], None)
        if side is None:
            del untried[-1], path[-1:]
        elif level.get(side) == len(untried):
            del level[side]
            path.append(side)
            if side not in owner:
                owner.update(zip(path, [root, *map(owner.__getitem__, path[:-1])], strict=True))
                return True
            untried.append(iter(spans[owner[side]]))
    return False
