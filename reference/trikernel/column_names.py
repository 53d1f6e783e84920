"""Telling from the headings of a table, in a file or in Python, which two columns hold the ends."""

import re
from collections.abc import Sequence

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
_NUMBERED = re.compile(r"(.*[^\W\d_].*?)(?:[ _.-]?([12])|[ _.-]([abAB])|(?<=[a-z])([AB]))")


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
