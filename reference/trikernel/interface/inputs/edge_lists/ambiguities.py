"""Refusing an edge list that has rows or columns which are more likely something else."""

import re
from collections import Counter
from collections.abc import Collection
from itertools import islice

from trikernel.interface.inputs.document import Document
from trikernel.interface.inputs.edge_lists.table_layout import Layout
from trikernel.interface.inputs.faults import fault, is_count, undecided
from trikernel.interface.inputs.readers import name_sequences
from trikernel.interface.inputs.readers.lists import first_number, is_simple, length_column
from trikernel.interface.inputs.tables.cell_values import MISSING, all_numbers, is_number
from trikernel.interface.inputs.tables.column_names import (
    is_numbering,
    named_columns,
    numbered_columns,
)
from trikernel.interface.inputs.tables.rows import BLANKS, Row, opening_comments, split
from trikernel.interface.text import excerpt

_AS_IT_IS = "or take the rows as they are with --format edgelist"
_MARKED = re.compile(r"\n[ \t]*[#%]++(?![-=*]{2})\S")
_ARROW = re.compile(r"<?[-=]+>?|[:|~→—]")
_DECIMAL = re.compile(r"[-+]?\d*[.,]\d+|\d+\.")
_TAG = re.compile(r"(?i)e\d+|e|edge|arc|link|\d*\.\d+|1\d{9}|\d{4}-\d\d-\d\d.*")
_PUNCTUATED = re.compile(r"(?s)[^()\[\]{}]*[()\[\]{}][^()\[\]{}]*|[(\[{]{2}[^)\]}]*|.*[:;,]")
_LABEL = re.compile(
    r"(?i)\W*(nodes?|vertex|vertices|edges?|arcs|links|graph|order|size|total|number|end|eof"
    r"|component|section|source|target|[nm])\W*|.*(=.*|:)"
)


def check_commented_header(document: Document, sample: list[Row], layout: Layout) -> None:
    """Refuse a comment such as `# id source target`, which puts the ends in other columns."""
    *above, last = opening_comments(document).split("\n")
    cells = split(last.lstrip("#% "), layout.separator) or []
    ends = named_columns(cells)
    if ends and max(ends) > 1 and sample and len(cells) == len(sample[0][1]) and not layout.header:
        choice = f"--columns {ends[0] + 1},{ends[1] + 1} or --columns 1,2"
        raise fault(len(above) + 1, f"this comment may name the columns; choose with {choice}")


def check_opening(sample: list[Row], layout: Layout) -> None:
    if any(re.match(r'.*[{\[]["{]|".*":', cell) for cell in layout.header):
        raise fault(
            layout.header_line, f"this looks like JSON; remove what is around it, {_AS_IT_IS}"
        )
    if not sample or named_columns(layout.header):
        return
    line, table = sample[0][0], [cells for _, cells in sample]
    wide = [cells for cells in table if len(cells) > 2]
    for column in layout.columns:
        cells = [row[column] for row in table[:200] if len(row) > column]
        marked = [cell for cell in cells if _PUNCTUATED.fullmatch(cell)]
        if 2 * len(marked) > len(table[:200]):
            cause = f"{excerpt(marked[0])} has punctuation that may be no part of a name"
            raise fault(line, f"{cause}; see --format pairs and --separator, {_AS_IT_IS}")
    if name_sequences.may_be_pairs(table):
        raise undecided(line, "one long row, or one cell, may hold whole edges", "pairs")
    if name_sequences.may_be_ends(
        [[*layout.header], *table] if layout.header and len(table) == 1 else table
    ):
        raise undecided(line, "there may be one row for each end of the edges", "ends")
    # In three columns, a constant first one may as well be the center of a weighted star.
    is_long = max(map(len, table)) > 3 or first_number([it[1:] for it in table]) is not None
    if is_long and len(table) > 2 and length_column(table) is not None:
        raise undecided(line, "each row may hold a degree, and then the neighbors", "neighbors")
    is_unnamed = not layout.header or is_numbering(layout.header)
    is_open = is_unnamed and (len(wide) > 1 or wide == table) and _may_end_elsewhere(wide)
    if (is_open or (wide == table and _has_tags(table))) and layout.columns == (0, 1):
        choices = f"--columns 1,2, --columns 2,3 or --columns 1,{len(wide[0])}"
        raise fault(line, f"no header says which columns hold the ends; choose, as in {choices}")
    if wide and first_number(table) is not None:
        raise undecided(line, "row i may hold the neighbors of vertex i", "neighbors")
    names, widths = {name for cells in table for name in cells[:2]}, set(map(len, table)) - {1}
    thirds = {cells[2] for cells in wide}
    lists_numbers = (len(widths) > 2 or (widths > {2} and 3 not in widths)) and all(
        is_count(cell) for cells in wide for cell in cells
    )
    words = [name for name in thirds & names if not is_number(name)]
    lists_words = words and (len(widths) > 1 or 2 * len(words) >= len(thirds))
    if not layout.header and (lists_numbers or lists_words):
        cause = "further columns hold vertices, as with adjacency lists or unquoted names"
        raise undecided(line, cause, "adjlist")
    decimals = {tuple(bool(_DECIMAL.fullmatch(cell)) for cell in cells[:2]) for cells in table}
    if is_unnamed and decimals in ({(False, True)}, {(True, False)}):
        raise fault(line, f"one end is always a decimal number; see --columns, {_AS_IT_IS}")


def _may_end_elsewhere(table: list[list[str]]) -> bool:
    """Whether the first two columns share no name, and are not two like ends before a weight."""
    if all(cells[2].startswith("{") for cells in table):  # the attributes that networkx writes
        return False
    first, second, third = ({cells[i] for cells in table} - MISSING for i in range(3))
    has_names = any(re.match(r"[^\W\d]", it) or (it in first and not is_number(it)) for it in third)
    are_unlike = all_numbers(first) != all_numbers(second) or all(map(_ARROW.fullmatch, second))
    return first.isdisjoint(second) and (are_unlike or has_names)


def _has_tags(table: list[list[str]]) -> bool:
    """Whether each edge may come after a row number, a tag, a time or a weight."""
    first, second, third = ({cells[i] for cells in table} for i in range(3))
    pairs = [cells[1:3] for cells in table]
    if all_numbers(second) != all_numbers(third) or any(u == v for u, v in pairs):
        return False
    are_joined = 2 * len(second & third) >= min(len(second), len(third))
    if all(cells[0] == str(row) for row, cells in enumerate(table, "0" not in first)):
        is_odd = not is_simple(cells[:2] for cells in table) or len(second) < len(table) > 7
        return is_odd and are_joined and is_simple(pairs) and len(second | third) <= len(table)
    return all(map(_TAG.fullmatch, first)) and not any(map(_TAG.fullmatch, second))


def marked_rows(
    document: Document, layout: Layout, sample: list[Row], names: Collection[str], are_edges: bool
) -> set[int]:
    """The lines that start like comments but are edges, such as `#tag,ann`.

    Unless `are_edges`, one that may as well be a comment is refused.
    """
    pieces = (it for it in document.pieces() if "#" in it or "%" in it)
    has_marked_name = any(name.startswith(("#", "%")) for name in names)
    if not (has_marked_name or any(_MARKED.search(f"\n{it}_") for it in pieces)):
        return set()
    widths = {len(layout.header), *(len(cells) for _, cells in sample)} - {0} or {2}
    narrowest = min(widths) if layout.separator == BLANKS else max(layout.columns) + 1
    top = layout.header_line or (sample[0][0] if sample else 0)
    is_numeric = all_numbers(cells[0] for _, cells in sample)
    marked: set[int] = set()
    seen: set[str] = set()
    for line, text in document.lines():
        text = text.lstrip()
        if line <= layout.header_line or not text.startswith(("#", "%")):
            continue
        row = "_" + text[1:]  # its quotes may close on a later line
        if not top and layout.separator == BLANKS:  # no other row has shown the separator
            row = re.sub("[,;]", " ", row)
        cells = split(row, layout.separator) or split(row + '"', layout.separator) or []
        if not max(narrowest, max(layout.columns) + 1) <= len(cells) <= max(widths):
            continue
        cells[0] = text[0] + cells[0][1:]
        ends = [cells[column] for column in layout.columns]
        is_vertex = cells[0] in names and len(cells[0]) > 1  # as the second end of another row
        if not (is_vertex or _MARKED.match("\n" + text)):
            continue
        if is_vertex:
            fits = True
        elif is_numeric:  # then it is an edge that was commented out, or a remark
            fits = bool(layout.header) and not is_number(cells[0][1:]) and is_number(cells[1])
            fits |= cells[1][:1] == text[0] and is_number(cells[1][1:])  # numbered as #1, #2
        elif line < top:  # above the edges it may be a title, or name the columns
            is_joined = any(name in names or name in seen for name in ends)
            is_heading = named_columns(cells) or numbered_columns([cells[0][1:], *cells[1:]])
            fits = is_joined or not (is_heading or layout.separator == BLANKS)
            seen.update(ends)
        else:
            fits = True
        if fits and not (are_edges or cells[0] in names or cells[0] in MISSING):
            cause = f"{excerpt(cells[0])} may start a comment or an edge"
            raise fault(line, f"{cause}; put a space after the {text[0]} of a comment, {_AS_IT_IS}")
        if fits:
            marked.add(line)
    return marked


def check_strays(document: Document, layout: Layout, names: dict[str, int]) -> None:
    """Among numbered vertices, refuse a row that is a heading, a total or an end mark."""
    words = list(islice((name for name in names if not name.isdigit()), 20))
    labels = set(filter(_LABEL.fullmatch, words))
    end_mark = {"0", "-1"} & set(islice(reversed(names), 1))
    if len(words) >= min(20, len(names) - len(words)) or not (labels or end_mark):
        return
    suspects = labels | end_mark
    rows = [row for row in layout.rows(document) if suspects.intersection(row[1][:2])]
    uses = Counter(name for _, cells in rows for name in cells[:2])
    for line, cells in rows:
        is_end = {*cells} == end_mark and uses[cells[0]] == 2 and not layout.counts
        is_label = any(uses[name] < 3 or len(cells) > 2 for name in labels & {*cells[:2]})
        if is_end or (is_label and cells != layout.header):
            cause = f"{excerpt(' '.join(cells))} is unlike the edges around it"
            raise fault(line, f"{cause}; put a # before it, {_AS_IT_IS}")
