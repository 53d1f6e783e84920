"""What an edge list says about its own size, in a comment or on its first line."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from trikernel.interface.inputs.builder import Builder
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.faults import is_count, miscount
from trikernel.interface.inputs.tables.rows import Row, opening_comments

UNSTATED = -1
_LABEL = re.compile(r"(?i)\b([nm] ?=|(nodes|vertices|edges|(un)?directed)\b[:=,]?)")
_SNAP = re.compile(r"\bNodes:[ \t]*(\d{1,18})[ \t,]+Edges:[ \t]*(\d{1,18})\b")
_KONECT = re.compile(
    r"%[ \t]*(a?sym|bip)[ \t]+\w+\s+%[ \t]*(\d{1,18})[ \t]+(\d{1,18})[ \t]+(\d{1,18})\b"
)


@dataclass(frozen=True)
class Counts:
    line: int
    vertices: int
    entries: int


def is_two_sided(document: Document) -> bool:
    """Whether this is a bipartite KONECT file, where each column numbers its own vertices."""
    return re.match(r"\s*%[ \t]*bip[ \t]+\w+[ \t]*$", document.head, re.MULTILINE) is not None


def stated_counts(document: Document) -> Counts | None:
    """The counts in the opening comments of a SNAP or KONECT file."""
    comments = opening_comments(document)
    if found := _SNAP.search(comments):
        vertices, entries = int(found[1]), int(found[2])
    elif found := _KONECT.search(comments):
        vertices, entries = int(found[3]) + (found[1] == "bip") * int(found[4]), int(found[2])
    else:
        return None
    return Counts(comments.count("\n", 0, found.end()) + 1, vertices, entries)


def check_stated(counts: Counts, builder: Builder, document: Document) -> None:
    """Refuse too few rows. Published files are loose in other ways, which only get a note."""
    n, entries = len(builder.index), builder.entries + builder.incomplete
    # Copies of SNAP's "directed" files often keep one direction, and the old comment.
    halved = n == counts.vertices and 2 * entries - builder.loops == counts.entries
    if entries < counts.entries and not (halved and "Directed" in opening_comments(document)):
        raise miscount(counts.line, counts.entries, entries, "edge")
    if n != counts.vertices or counts.entries not in (entries, builder.edge_count()):
        builder.notes.append(
            f"line {counts.line} declares {counts.vertices:,} vertices and {counts.entries:,} "
            f"edges, but the {entries:,} rows name {n:,} vertices; the rows were read"
        )


def counts_in(sample: list[Row]) -> Counts | None:
    """The first row taken as `n m`, `n n m`, or one count, which the next row may complete."""
    (line, cells), *below = ((line, _unlabeled(cells)) for line, cells in sample[:2])
    if below and len(cells) == len(below[0][1]) == 1:
        line, cells = below[0][0], cells + below[0][1]
    if not 0 < len(cells) < 4 or not all(map(is_count, cells)):
        return None
    if len(cells) == 3 and cells[0] == cells[1]:
        return Counts(line, int(cells[0]), int(cells[2]))
    if len(cells) < 3 or len(sample[-1][1]) == 2:
        return Counts(line, int(cells[0]), int(cells[1]) if cells[1:] else UNSTATED)
    return None


def _unlabeled(cells: list[str]) -> list[str]:
    text = " ".join(cells)
    return _LABEL.sub(" ", text).split() if _LABEL.search(text) else cells


def vertices_if_consistent(counts: Counts, below: Iterable[Row], apart: bool) -> range | None:
    """The vertex numbers if the rows bear the counts out; empty if the rows use other names.

    `apart` says that the row of counts has another shape than the rows below.
    """
    n, m = counts.vertices, counts.entries
    found, lowest, highest, imbalance = 0, 1, 0, 0
    names: set[str] = set()
    numbers_fit = True
    for found, (_, cells) in enumerate(below, 1):
        imbalance += hash(tuple(cells[:2])) - hash(tuple(cells[1::-1]))
        for name in cells[:2]:
            if numbers_fit := numbers_fit and is_count(name) and str(v := int(name)) == name:
                lowest, highest = min(lowest, v), max(highest, v)
                numbers_fit = highest - lowest < n
            if len(names) <= 100_000:
                names.add(name)
        if not numbers_fit and m != UNSTATED and (found > m or len(names) > min(n, 100_000)):
            return None
    if m == UNSTATED and (found == n or not numbers_fit):  # then it may count the edges
        return range(0) if n in (found, len(names)) else None
    is_exact = found == m or (found == 2 * m and not imbalance)
    if numbers_fit:  # an m far above every vertex is a count, even if it is a wrong one
        is_far = m > n + 1 and 2 * len(names) > min(n, 100_000)
        return range(lowest, lowest + n) if is_exact or is_far or apart else None
    is_joined_to_them = not names.isdisjoint([str(n), str(m)])
    are_enough = len(names) == n or (len(names) < n and not any(map(is_count, names)))
    return range(0) if is_exact and are_enough and not is_joined_to_them else None
