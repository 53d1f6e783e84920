"""The arithmetic of Lemma 7 and Theorem 1, apart from any graph."""


def most_vertices(triangles: int) -> int:
    """A connected set of x triangles has at most 2x + 1 vertices."""
    return 2 * triangles + 1


def value_on_vertices(good: int, bad: int) -> int:
    """The least that Step 1 puts on the vertices of a component with so many triangles."""
    return 2 * good + 3 * bad


def left_at_zero(vertices: int, value: int) -> int:
    """How many vertices of a component stay at 0 once Step 2 has spread its value."""
    return max(0, vertices - value)


def total_value(labeled_edges: int, bad: int) -> int:
    """What Initialization hands out."""
    return 3 * labeled_edges + 3 * bad


def within_bound(vertices: int, packed: int, k: int | None) -> bool:
    """|V| <= 3|S| <= 3k."""
    return vertices <= 3 * packed and (k is None or packed <= k)
