"""Files that Windows PowerShell's `>` has turned into UTF-16, for readers that work on bytes."""

import codecs
from collections.abc import Iterable, Iterator
from itertools import chain

from trikernel.errors import InputError


def as_utf8(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """The same blocks, recoded if they start with a byte-order mark of UTF-16."""
    rest = iter(blocks)
    first = next(rest, b"")
    if not first.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        yield from chain([first], rest)
        return
    try:
        yield from map(str.encode, codecs.iterdecode(chain([first], rest), "utf-16"))
    except UnicodeError:
        raise InputError("not valid UTF-16: it is damaged or cut short") from None
