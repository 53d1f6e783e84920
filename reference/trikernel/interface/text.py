"""Showing names that came from a file, without letting them act on a terminal."""

import re

# Controls, bidirectional marks, line separators, and what UTF-8 or XML cannot hold.
_ACTIVE = re.compile(
    r"[\x00-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069"
    r"\ud800-\udfff\ufeff\ufffe\uffff]"
)


def printable(name: object) -> str:
    r"""The name on one line, with each active character spelled out, as in `\x1b`."""
    return _ACTIVE.sub(lambda found: ascii(found[0])[1:-1], str(name))


def excerpt(text: str) -> str:
    """A piece of input, quoted and short enough for an error message."""
    return f"'{printable(text[:40])}{'...' if len(text) > 40 else ''}'"


def counted(count: int, one: str, many: str = "") -> str:
    return f"{count:,} {one if count == 1 else many or one + 's'}"
