"""A pytest plugin for the mutation run: collect little, and stop a mutant that loops."""

import os
import signal
import time

import pytest

TIMED_OUT = 36  # as mutmut reads it
_seconds = {}  # of each test without a mutant; mutmut forks from the process that measures them


def pytest_ignore_collect(collection_path):
    if collection_path.match("test_*.py") and "mark.mutation" not in collection_path.read_text():
        return True
    return None


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call(item):
    """The limit is on CPU time, so that a busy machine kills no mutant."""
    is_mutant = "__mutmut_" in os.environ["MUTANT_UNDER_TEST"]
    if is_mutant:
        signal.signal(signal.SIGPROF, lambda *_: os._exit(TIMED_OUT))
        signal.setitimer(signal.ITIMER_PROF, 1 + 5 * _seconds[item.nodeid])
    start = time.process_time()
    try:
        return (yield)
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        _seconds[item.nodeid] = time.process_time() - start
