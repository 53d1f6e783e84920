"""Graphs of about n vertices that are chains of crowns."""

from trikernel.graph import graph_from


def with_hub(edges):
    graph = graph_from(edges)
    return graph_from([*edges, *((0, v) for v in graph)])


def fan(n):
    """The path has an odd number of vertices, so that the greedy packing leaves an end free."""
    return with_hub([(v, v + 1) for v in range(1, n | 1)])


def book(n):
    return with_hub([(1, v) for v in range(2, n)])


def squares(n):
    """4-cycles, each of which shares a vertex with the next. No vertex has degree 2."""
    ends = range(1, n - 3, 3)
    return with_hub([(end, v + i) for v in ends for end in (v, v + 3) for i in (1, 2)])


def linked_squares(n):
    """4-cycles with a corner joined to two of the next. The paper's method takes one at a time."""
    last = n | 3
    pattern = ((0, 1), (0, 2), (1, 3), (2, 3), (3, 5), (3, 6))
    return with_hub([(v + a, v + b) for v in range(1, n, 4) for a, b in pattern if v + b <= last])


def wheels(n):
    """4-wheels with the hub of each on the next one's rim. The crown method takes one at a time."""
    sides = []
    for hub in range(4, n, 4):
        x, y, a, b = hub - 4, hub + 1, hub + 2, hub + 3
        sides += [(u, v) for u in (x, y) for v in (hub, a, b)] + [(hub, a), (hub, b), (b - 4, a)]
    return graph_from(sides)


CHAINS = (fan, book, squares, linked_squares, wheels)
