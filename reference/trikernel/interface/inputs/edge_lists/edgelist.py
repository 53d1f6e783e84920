"""Edge lists: SNAP, KONECT, CSV and whatever else has two names on each row.

networkx.read_edgelist cuts names at a #, skips short rows in silence and knows no quoting.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

from trikernel.errors import InputError
from trikernel.interface.escapes import MARK, unescape_all
from trikernel.interface.inputs.builder import Builder, Distinct, LoadedGraph
from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.edge_lists.ambiguities import (
    check_commented_header,
    check_opening,
    check_strays,
    marked_rows,
)
from trikernel.interface.inputs.edge_lists.counts import (
    check_stated,
    is_two_sided,
    stated_counts,
)
from trikernel.interface.inputs.edge_lists.data_frames import quotes_every_word
from trikernel.interface.inputs.edge_lists.own_files import (
    has_exact_names,
    is_all_triangles,
    is_in_core_order,
    is_ours,
)
from trikernel.interface.inputs.edge_lists.table_layout import HEADER_OPTIONS, Layout, find_layout
from trikernel.interface.inputs.faults import fault
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.inputs.tables.cell_values import (
    MISSING,
    all_numbers,
    is_number,
    respellings,
)
from trikernel.interface.inputs.tables.rows import Quoted, Row, opening_comments
from trikernel.interface.inputs.tables.separators import NAMES
from trikernel.interface.text import counted, excerpt
from trikernel.tools.limits import Limits

_LONG = 1_000_000  # lines; the names of a shorter list take little memory


def read(document: Document, options: ReadOptions) -> LoadedGraph:
    layout = find_layout(document, options)
    sample = layout.sample(document)
    is_open = not (options.format or options.columns or is_ours(document))
    if is_open:
        check_commented_header(document, sample, layout)
        check_opening(sample, layout)
    builder, is_exact = _collect_as_meant(document, layout, sample, options)
    if stated := stated_counts(document):
        check_stated(stated, builder, document)
    elif not (builder.entries or layout.header_line or options.format):
        raise InputError("holds no edges; if it stands for the empty graph, use --format edgelist")
    if not is_exact:
        builder.merge_spellings()
    if layout.counts and not layout.vertices and layout.counts.vertices != len(builder.index):
        builder.notes.append(
            f"the edges name {len(builder.index):,} vertices, and only those count"
        )
    if layout.header and options.header is None:
        for name in (layout.header[column] for column in layout.columns):
            if name in builder.index and not is_number(name):
                cause = f"this may be a header row, but {excerpt(name)} is also a vertex"
                raise fault(layout.header_line, f"{cause}; {HEADER_OPTIONS}")
    if is_open:
        check_strays(document, layout, builder.index)
    escaped = MARK in layout.header or MARK in opening_comments(document)
    return builder.finish("edgelist", unescape_all(builder.index) if escaped else builder.index)


def _collect_as_meant(
    document: Document, layout: Layout, sample: list[Row], options: ReadOptions
) -> tuple[Builder, bool]:
    """The edges, and whether each spelling is a vertex of its own.

    Only all the names can tell what a #tag or an NA is, so a file with one may be read again.
    """
    is_exact = has_exact_names(document)
    builder, gap = _collect(document, layout, options, keeps_missing=is_exact)
    if marked := marked_rows(document, layout, sample, builder.index, bool(options.format)):
        layout = replace(layout, uncommented=marked)
        builder, gap = _collect(document, layout, options, keeps_missing=is_exact)
    if not is_exact and is_ours(document) and (gap or respellings(builder.index)):
        pairs = [(u, v) for _, u, v in _pairs(document, layout)]
        if is_all_triangles(pairs):
            if options.format or is_in_core_order(pairs):
                return _collect(document, layout, options, keeps_missing=True)[0], True
            cause = "this may be a kernel, in which NA, or each of 1 and 1.0, is a vertex"
            raise fault(1, f"{cause}; use --format edgelist if so, or else the header from,to")
    if gap is None:
        return builder, is_exact
    line, name = gap
    if all_numbers(builder.index) or quotes_every_word(
        layout.header, layout.sample(document), layout.columns
    ):
        rows = counted(builder.incomplete, "row")
        builder.notes.append(f"no edge in {rows} with a missing value, such as line {line}")
        return builder, False
    if options.format:
        return _collect(document, layout, options, keeps_missing=True)[0], False
    fix = "delete such rows, or read it as a name with --format edgelist"
    raise fault(line, f"{excerpt(name)} may be a name or a missing value; {fix}")


def _collect(
    document: Document, layout: Layout, options: ReadOptions, keeps_missing: bool
) -> tuple[Builder, tuple[int, str] | None]:
    """The edges, and the line and word of the first row that lacks an end."""
    builder, sample = Builder(options.limits), layout.sample(document)
    builder.notes += filter(None, [layout.note])
    if not (layout.header or options.columns) and any(len(cells) > 2 for _, cells in sample):
        builder.notes.append("columns after the second were ignored")
    if is_two_sided(document):
        builder.notes.append("bipartite: the columns' vertices are L1, L2, ... and R1, R2, ...")
    if layout.counts:
        builder.declare(layout.counts.line, layout.counts.vertices, layout.counts.entries)
    if document.line_ends > max(options.limits.vertices // 2, _LONG):
        _refuse_if_too_large(_pairs(document, layout), options.limits)
    for number in layout.vertices:
        builder.vertex(str(number))
    missing = frozenset() if keeps_missing else MISSING
    is_numeric = all_numbers(
        cells[i] for _, cells in sample for i in layout.columns if i < len(cells)
    )
    gap = None
    for line, u, v in _pairs(document, layout):
        if u in missing or v in missing:
            # Quotes make it a name, but not among numbers, which some programs quote too.
            absent = [
                it for it in (u, v) if it in missing and (is_numeric or not isinstance(it, Quoted))
            ]
            if absent:
                gap = gap or (line, absent[0])
                builder.incomplete += 1
                for name in (it for it in (u, v) if it not in absent):
                    builder.vertex(name)
                continue
        builder.add(builder.vertex(u), builder.vertex(v))
    return builder, gap


def _pairs(document: Document, layout: Layout) -> Iterator[tuple[int, str, str]]:
    """The line and the two ends of each row."""
    first, second = layout.columns
    needed, header = max(layout.columns) + 1, layout.header
    has_sides = is_two_sided(document)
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
        yield (line, f"L{u}", f"R{v}") if has_sides else (line, u, v)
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


def _refuse_if_too_large(pairs: Iterator[tuple[int, str, str]], limits: Limits) -> None:
    """Count by hashes before any name is kept. A collision can only make the count too low."""
    vertices = Distinct(limits.vertices, limits.check_vertices)
    edges = Distinct(limits.edges, limits.check_edges)
    while batch := list(islice(pairs, 500)):
        vertices.extend([hash(name) for _, u, v in batch for name in (u, v)])
        edges.extend([hash(u) ^ hash(v) for _, u, v in batch if u != v])
    vertices.in_order()
    edges.in_order()
