"""Refusing rows that may not start with the ends of an edge, in Python and in printed Python."""

import reprlib
from collections.abc import Hashable, Sequence
from itertools import pairwise
from numbers import Number, Real

Rows = Sequence[Sequence[Hashable]]


def doubt_about_triples(rows: Rows) -> str | None:
    """Why these may be something else than two ends and a weight."""
    first, second, third = ({row[i] for row in rows} - {None} for i in range(3))
    names = first | second
    for row in rows:
        if not isinstance(row[2], Number) and row[2] in names:
            return f"the third item of {reprlib.repr(row)} is a vertex, not a weight"
    if len(third) < 2 or not all(map(_is_whole, second | third)):
        return None
    is_index = len(first) == len(rows) or _restarts([row[0] for row in rows])
    are_joined = len(second | third) < len(rows) + len(third)
    if (is_index and are_joined) or any(isinstance(it, Real) and not _is_whole(it) for it in first):
        return "each row may start with its index or a weight, and end with the edge"
    return None


def doubt_about_pairs(rows: Rows) -> str | None:
    """Why these may be edges with their weights, or vertices with their neighbors."""
    for side in (0, 1):
        if rows and all(isinstance(row[side], tuple | frozenset) for row in rows):
            kinds = {_kind(row[side]) for row in rows}
            if kinds.isdisjoint(_kind(row[1 - side]) for row in rows):
                return f"{reprlib.repr(rows[0][side])} may be a vertex, an edge, or neighbors"
    return None


def _restarts(labels: Sequence[Hashable]) -> bool:
    """Whether these count from 0 again and again, as the rows of joined tables do."""
    counts = all(isinstance(a, int) and b in (0, a + 1) for a, b in pairwise(labels))
    return counts and len(labels) > 3 and any(a and not b for a, b in pairwise(labels))


def _is_whole(value: object) -> bool:
    return isinstance(value, Real) and value % 1 == 0


def _kind(name: object) -> object:
    return (*map(type, name),) if isinstance(name, tuple) else type(name)
