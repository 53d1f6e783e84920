"""Keeping Python's collector of reference cycles out of the way."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

RARELY = 1_000_000  # new objects between two collections, where the default is a few hundred


@contextmanager
def fewer_collections() -> Iterator[None]:
    """To look for cycles among a graph's many sets and tuples can take a third of an audit.

    Of uses that overlap, as in two threads, only the first changes the setting and restores it.
    """
    before = gc.get_threshold()
    if not 0 < before[0] < RARELY:
        yield
        return
    gc.set_threshold(RARELY)
    try:
        yield
    finally:
        gc.set_threshold(*before)
