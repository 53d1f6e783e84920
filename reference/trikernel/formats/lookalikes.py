"""Names stay as typed, so two spellings of one vertex are two vertices. This warns of them."""

import unicodedata
from collections.abc import Collection
from itertools import islice

from trikernel.formats.text import excerpt


def lookalike_note(names: Collection[str]) -> str:
    """The first two names that differ only in case, spacing, Unicode form or zeros."""
    seen: dict[str, str] = {}
    for name in islice(names, 200_000):
        if (other := seen.setdefault(_likeness(name), name)) != name:
            return f"{excerpt(other)} and {excerpt(name)} look alike, but were read as two vertices"
    return ""


def _likeness(name: str) -> str:
    if not name.isascii() or not name.isdigit():
        name = " ".join(unicodedata.normalize("NFKC", name).casefold().split()).removesuffix(".0")
    return name.lstrip("0") if name.isdigit() else name
