"""Keeping Python's collector of reference cycles out of the way."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

RARELY = 1_000_000  # new objects between two collections, where the default is a few hundred


@contextmanager
def fewer_collections() -> Iterator[None]:
    """A graph is very many sets and tuples, and to look for cycles in them takes a third of a run.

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
