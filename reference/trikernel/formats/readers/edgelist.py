"""Edge lists: SNAP, KONECT, CSV and whatever else has two names on each row.

networkx.read_edgelist cuts names at a #, skips short rows in silence and knows no quoting.
"""

import re
import unicodedata
from collections.abc import Collection, Iterator, Set
from decimal import Decimal
from itertools import chain, islice

from trikernel.errors import InputError
from trikernel.formats.decoding.document import Document
from trikernel.formats.escapes import MARK, unescape_all
from trikernel.formats.faults import fault, is_number
from trikernel.formats.options import ReadOptions
from trikernel.formats.readers.builder import Builder, Distinct, LoadedGraph
from trikernel.formats.readers.table.counts import (
    check_stated,
    is_two_sided,
    opening_comments,
    stated_counts,
)
from trikernel.formats.readers.table.frames import MAYBE_MISSING, MISSING, quotes_every_word
from trikernel.formats.readers.table.layout import HEADER_OPTIONS, Layout, find_layout
from trikernel.formats.readers.table.rows import COMMENT_MARKS, Quoted, split
from trikernel.formats.readers.table.separators import NAMES
from trikernel.formats.readers.table.writing import is_ours
from trikernel.formats.recognizing.ambiguities import check_opening, check_strays
from trikernel.formats.text import counted, excerpt
from trikernel.limits import Limits

_SCIENTIFIC = re.compile(r"-?[0-9]([.,][0-9]{1,20})?e\+?[0-9]{1,2}")
_LONG = 1_000_000  # lines; the names of a shorter list take little memory
_MARK_THEN_WORD = re.compile(r"\n[ \t]*[#%]\w")


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    layout = find_layout(document, options)
    builder = Builder(options.limits)
    builder.notes += filter(None, [layout.note])
    sample = layout.sample(document)
    is_open = not (options.format or options.columns or is_ours(document))
    if is_open:
        check_opening(sample, layout)
    if not (layout.header or options.columns) and any(len(cells) > 2 for _, cells in sample):
        builder.notes.append("columns after the second were ignored")
    if layout.counts:
        builder.declare(layout.counts.line, layout.counts.vertices, layout.counts.entries)
    if is_two_sided(document):
        builder.notes.append(
            "bipartite: the first column's vertices are L1, ..., the other's R1, ..."
        )
    is_na_missing = quotes_every_word(layout.header, sample, layout.columns)
    missing = MISSING if is_na_missing and not is_ours(document) else frozenset()
    if document.line_ends > max(options.limits.vertices // 2, _LONG):
        _refuse_if_too_large(_pairs(document, layout, missing), options.limits)
    for v in layout.vertices:
        builder.vertex(str(v))
    incomplete = 0
    for source, target in _pairs(document, layout, missing):
        if source and target:
            builder.add(builder.vertex(source), builder.vertex(target))
        else:
            incomplete += 1
            if source or target:
                builder.vertex(source or target)
    if incomplete:
        rows = counted(incomplete, "row")
        builder.notes.append(f"no edge in {rows}: an NA or NaN without quotes is a missing value")
    if not (is_na_missing or is_ours(document)):
        for name in filter(builder.index.__contains__, MAYBE_MISSING):
            builder.notes.append(f"{excerpt(name)} was read as a name, but may be a missing value")

    if layout.counts and not layout.vertices and layout.counts.vertices != len(builder.index):
        builder.notes.append(
            f"the edges name {len(builder.index):,} vertices, and only those count"
        )
    if stated := stated_counts(document):
        check_stated(stated, builder, document)
    elif not (builder.entries or layout.header_line or options.format):
        raise InputError("holds no edges; if it stands for the empty graph, use --format edgelist")
    if layout.header and options.header is None:
        for name in (layout.header[column] for column in layout.columns):
            if name in builder.index and not is_number(name):
                cause = f"this may be a header row, but {excerpt(name)} is also a vertex"
                raise fault(layout.header_line, f"{cause}; {HEADER_OPTIONS}")
    if is_open:
        check_strays(document, layout, builder.index)
    _check_comments(document, layout, builder)
    builder.notes += filter(None, [_lookalike_note(builder.index)])
    escaped = MARK in layout.header or MARK in opening_comments(document)
    return builder.finish("edgelist", unescape_all(builder.index) if escaped else builder.index)


def _pairs(document: Document, layout: Layout, missing: Set[str]) -> Iterator[tuple[str, str]]:
    """The ends on each row. One that is a bare word of `missing` becomes the empty text."""
    first, second = layout.columns
    needed, header = max(layout.columns) + 1, layout.header
    left, right = ("L", "R") if is_two_sided(document) else ("", "")
    repeats = [header, header[1:]] if header and not header[0] else [header]  # in joined files
    line = width = narrowest = 0
    for count, (line, cells) in enumerate(layout.rows(document)):
        if header and cells in repeats:
            continue
        width = len(cells)
        if width < needed or not cells[first] or not cells[second]:
            raise _short_row(line, cells, layout, is_first=not count)
        if header and width > len(header):
            _check_overflow(line, cells, layout)
        u, v = cells[first], cells[second]
        yield (
            "" if u in missing and not isinstance(u, Quoted) else left + u,
            "" if v in missing and not isinstance(v, Quoted) else right + v,
        )
        if count < 10:
            narrowest = min(narrowest or width, width)
        elif width < narrowest:
            # Then the cut may have fallen inside the second name.
            if line > document.line_ends and width == needed:
                raise fault(line, "the last row is unfinished; the file may be cut short")
            narrowest = width


def _short_row(line: int, cells: list[str], layout: Layout, is_first: bool) -> InputError:
    separator = NAMES.get(layout.separator, excerpt(layout.separator))
    found = excerpt(layout.separator.join(cells))
    advice = "; see --separator, and --header if this is no edge" if is_first else ""
    if layout.header:
        advice = "; a value may be missing"
    elif len(cells) == 1 and not is_first:
        advice = "; if the rows are adjacency lists, use --format adjlist"
    return fault(line, f"expected two names with a {separator} between, found {found}{advice}")


def _check_overflow(line: int, cells: list[str], layout: Layout) -> None:
    """Cells beyond the header are harmless, unless they are the rest of a name."""
    beyond = cells[len(layout.header)]
    ends = [cells[column] for column in layout.columns]
    if not (is_number(beyond) or beyond.startswith("{") or all(map(is_number, ends))):
        cause = f"{len(cells)} cells under a header of {len(layout.header)}"
        raise fault(line, f"{cause}; put quotes around a name that contains the separator")


def _check_comments(document: Document, layout: Layout, builder: Builder) -> None:
    """A row that starts with a name like #tag passes for a comment. Never let that go unsaid."""
    if not any(_MARK_THEN_WORD.search("\n" + piece) for piece in document.pieces()):
        return
    marks = {name[0] for name in builder.index} & set(COMMENT_MARKS)
    suspects: dict[str, int] = {}
    for line, text in document.lines():
        if line > layout.header_line and _MARK_THEN_WORD.match("\n" + text):
            mark = text.lstrip()[0]
            if len(split(text.replace(mark, "_", 1), layout.separator) or ()) > 1:
                suspects.setdefault(mark, line)
    for mark, line in suspects.items():
        fix = f"put quotes around a name that starts with {mark}"
        if mark in marks:
            raise fault(line, f"may be a comment or an edge; add a space after {mark}, or {fix}")
        builder.notes.append(f"lines such as line {line} were skipped as comments; {fix}")


def _refuse_if_too_large(pairs: Iterator[tuple[str, str]], limits: Limits) -> None:
    """Count by hashes before any name is kept. A collision can only make the count too low."""
    vertices = Distinct(limits.vertices, limits.check_vertices)
    edges = Distinct(limits.edges, limits.check_edges)
    while batch := list(islice(pairs, 500)):
        vertices.extend([hash(name) for pair in batch for name in pair])
        edges.extend([hash(u) ^ hash(v) for u, v in batch if u != v])
    vertices.in_order()
    edges.in_order()


def _lookalike_note(names: Collection[str]) -> str:
    """Names stay as typed, so warn of two that differ only in case, spacing or notation."""
    seen: dict[str, str] = {}
    powers = [name for name in names if "e+" in name][:1000]  # R writes 100000 as 1e+05
    in_full = filter(names.__contains__, map(_likeness, powers))
    for name in chain(islice(names, 200_000), powers, in_full):
        if (other := seen.setdefault(_likeness(name), name)) != name:
            return f"{excerpt(other)} and {excerpt(name)} look alike, but were read as two vertices"
    return ""


def _likeness(name: str) -> str:
    if not name.isascii() or not name.isdigit():
        name = " ".join(unicodedata.normalize("NFKC", name).casefold().split()).removesuffix(".0")
        if _SCIENTIFIC.fullmatch(name):
            name = f"{Decimal(name.replace(',', '.')):f}".removesuffix(".0")
    return name.lstrip("0") if name.isdigit() else name
