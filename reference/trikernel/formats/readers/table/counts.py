"""What an edge list says about its own size, in a comment or on its first line."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from trikernel.formats.decoding.document import Document
from trikernel.formats.faults import is_count, miscount
from trikernel.formats.readers.builder import Builder
from trikernel.formats.readers.table.rows import Row

_COMMENTS = re.compile(r"(?:\s*+[#%].*+)*+")
_SNAP = re.compile(r"\bNodes:[ \t]*(\d{1,18})[ \t,]+Edges:[ \t]*(\d{1,18})\b")
_KONECT = re.compile(
    r"%[ \t]*(a?sym|bip)[ \t]+\w+\s+%[ \t]*(\d{1,18})[ \t]+(\d{1,18})[ \t]+(\d{1,18})\b"
)


@dataclass(frozen=True)
class Counts:
    line: int
    vertices: int
    entries: int


def opening_comments(document: Document) -> str:
    found = _COMMENTS.match(document.head)
    return found[0] if found else ""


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
    n, entries = len(builder.index), builder.entries
    # Copies of SNAP's "directed" files often keep one direction, and the old comment.
    halved = n == counts.vertices and 2 * entries - builder.loops == counts.entries
    if entries < counts.entries and not (halved and "Directed" in opening_comments(document)):
        raise miscount(counts.line, counts.entries, entries, "edge")
    if n != counts.vertices or counts.entries not in (entries, builder.edge_count()):
        builder.notes.append(
            f"line {counts.line} declares {counts.vertices:,} vertices and {counts.entries:,} "
            f"edges, but the {entries:,} rows name {n:,} vertices; the rows were read"
        )


def counts_in(row: Row, width_below: int) -> Counts | None:
    """The first row taken as `n m`, or as `n n m` in the manner of a sparse matrix."""
    line, cells = row
    if len(cells) not in (2, 3) or not all(map(is_count, cells)):
        return None
    if len(cells) == 3 and cells[0] == cells[1]:
        return Counts(line, int(cells[0]), int(cells[2]))
    if len(cells) == 2 or width_below == 2:
        return Counts(line, int(cells[0]), int(cells[1]))
    return None


def vertices_if_consistent(counts: Counts, below: Iterable[Row]) -> range | None:
    """The vertex numbers if the rows agree with the counts; empty if the rows use other names."""
    n, found, lowest, highest = counts.vertices, 0, 1, 0
    names: set[str] = set()
    numbers_fit = True
    for found, (_, cells) in enumerate(below, 1):
        for name in cells[:2]:
            if numbers_fit := numbers_fit and is_count(name) and str(v := int(name)) == name:
                lowest, highest = min(lowest, v), max(highest, v)
                numbers_fit = highest - lowest < n
            if len(names) <= 100_000:
                names.add(name)
        if found > counts.entries or (not numbers_fit and len(names) > min(n, 100_000)):
            return None
    if found != counts.entries:
        return None
    if numbers_fit:
        return range(lowest, lowest + n)
    is_joined_to_them = not names.isdisjoint([str(n), str(counts.entries)])
    return range(0) if len(names) == n and not is_joined_to_them else None
