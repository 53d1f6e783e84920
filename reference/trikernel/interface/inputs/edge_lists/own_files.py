"""Recognizing the edge lists that trikernel wrote, whose names are meant as they are spelled."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise

from trikernel.interface.escapes import MARK
from trikernel.interface.inputs.document import Document

TITLE = "# Undirected edge list."


def is_ours(document: Document) -> bool:
    """Whether this starts as our own edge lists do, whatever its names look like."""
    return bool(re.match(rf"\s*{TITLE}|Source_*,Target_*(,{MARK})?\n", document.head))


def has_exact_names(document: Document) -> bool:
    """Whether our title or mark says that each spelling, even NA, is a vertex of its own."""
    return bool(re.match(rf"\s*{TITLE}|Source_*,Target_*,{MARK}\n", document.head))


def is_in_core_order(pairs: Sequence[Sequence[str]]) -> bool:
    """The bytes of a core are fixed, so its order has to stand in for the mark."""
    return all(u < v for u, v in pairs) and all(list(a) < list(b) for a, b in pairwise(pairs))


def is_all_triangles(pairs: Iterable[Sequence[str]]) -> bool:
    """Whether each edge is in a triangle, as in a core or a kernel."""
    neighbors: dict[str, set[str]] = {}
    for u, v in pairs:
        neighbors.setdefault(u, set()).add(v)
        neighbors.setdefault(v, set()).add(u)
    return not any(at.isdisjoint(neighbors[v]) for at in neighbors.values() for v in at)
