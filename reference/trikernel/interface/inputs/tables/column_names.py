"""Telling from the headings of a table, in a file or in Python, which two columns hold the ends."""

import re
from collections.abc import Sequence

from trikernel.interface.inputs.tables.cell_values import MISSING, all_numbers

Columns = tuple[int, int]

_ENDS = [
    ("source", "target"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("src", "trg"),
    ("source", "destination"),
    ("source", "dest"),
    ("from", "to"),
    ("origin", "destination"),
    ("origin", "dest"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("ego", "alter"),
    ("subject", "object"),
    ("head", "tail"),
]
_VERTEX_WORDS = r"node|vertex|name|label|id"
_ATTRIBUTES = re.compile(
    r"(edge)?(id|index|key|weights?|type|label|value|count|time|timestamp|date|year)|unnamed0"
)
_WEIGHT = re.compile(
    r"(edge)?(w|weight|value|count|score|cost|dist|distance|length|strength|capacity|rating)s?"
)
_NUMBERED = re.compile(r"(.*[^\W\d_].*?)(?:[ _.-]?([12])|[ _.-]([abAB])|(?<=[a-z])([AB]))")


def end_columns(headings: Sequence[str], columns: Sequence[Sequence[object]]) -> Columns | None:
    """The two columns that hold the ends, or None if the user must say.

    `columns` has the cells below each heading; the first few thousand are enough.
    """
    if named := named_columns(headings):
        return named
    words = [plain(heading) for heading in headings]
    cells = [{*map(str, column)} - MISSING - {""} for column in columns]
    # A column with no heading numbers the rows.
    kept = [i for i, word in enumerate(words) if headings[i] and word not in ("unnamed0", "index")]
    if len(kept) > 1 and is_numbering([headings[i] for i in kept]):  # as good as no header
        first, second, *others = (cells[i] for i in kept)
        is_plain = bool(first & second) or all(all_numbers(it) or not it for it in others)
        return (kept[0], kept[1]) if is_plain else None
    kept = [i for i in kept if not _WEIGHT.fullmatch(words[i])] if len(words) > 2 else [0, 1]
    if len(kept) < 2 or len(words) < 2:
        return None
    for u, v in ("uv", "ij"):
        if u in words and v in words:
            return words.index(u), words.index(v)
    if pair := numbered_columns(headings):
        has_third = words[pair[0]][:-1] + ("3" if words[pair[0]][-1] == "1" else "c") in words
        return None if has_third or not {*pair} <= {*kept} else pair
    if len(words) == 2:
        return None if "weight" in words else (0, 1)
    first, second, *others = (cells[i] for i in kept)
    are_joined = not first.isdisjoint(second)
    if others:  # then only their cells can show that they are weights
        are_words = not (all_numbers(first) or all_numbers(second))
        is_plain = are_joined and all(
            not it or (all_numbers(it) and (are_words or _has_fraction(it))) for it in others
        )
    else:
        is_one_end = any(words[i] in ends for i in kept for ends in _ENDS)
        is_plain = are_joined or not (is_one_end or any(is_attribute(words[i]) for i in kept))
    return (kept[0], kept[1]) if is_plain else None


def _has_fraction(numbers: set[str]) -> bool:
    return any(re.search(r"[.,]0*[1-9]", number) for number in numbers)


def is_numbering(labels: Sequence[str]) -> bool:
    """Whether these are the labels given by default: 0, 1, ... or 1, 2, ... or V1, V2, ..."""
    starts = [("", 0), ("", 1), ("V", 1), ("X", 0), ("X", 1)]
    return any(all(it == f"{p}{i}" for i, it in enumerate(labels, first)) for p, first in starts)


def named_columns(cells: Sequence[str]) -> Columns | None:
    """The columns called source and target, from and to, and so on, in any case and order."""
    words = [plain(cell) for cell in cells]
    # A bare "Source" outranks a "Source Label" beside it.
    for keys in (words, [re.sub(_VERTEX_WORDS, "", word) for word in words]):
        for source, target in _ENDS:
            if source in keys and target in keys:
                return keys.index(source), keys.index(target)
    return None


def numbered_columns(cells: Sequence[str]) -> Columns | None:
    """A pair such as node1 and node2, or Person A and Person B. These may well be vertices."""
    seen: dict[tuple[str, bool], int] = {}
    for column, cell in enumerate(cells):
        if len(cell) < 40 and (found := _NUMBERED.fullmatch(cell)):
            stem = plain(found[1])
            seen[stem, cell[-1] in "1aA"] = column
            if (stem, True) in seen and (stem, False) in seen:
                pair = seen[stem, True], seen[stem, False]
                if set(pair) == set(other_columns(cells)) or re.match(_VERTEX_WORDS, stem):
                    return pair
    return None


def other_columns(cells: Sequence[str]) -> Columns:
    """The first two columns that are not a row number, a weight or the like."""
    rest = [column for column, cell in enumerate(cells) if not is_attribute(cell)]
    return (rest[0], rest[1]) if len(rest) > 1 else (0, 1)


def is_attribute(cell: str) -> bool:
    return not cell or (bool(word := plain(cell)) and _ATTRIBUTES.fullmatch(word) is not None)


def plain(word: str) -> str:
    """A word as it is compared: in lower case, with only its letters and digits."""
    return "".join(filter(str.isalnum, word.lower()))
