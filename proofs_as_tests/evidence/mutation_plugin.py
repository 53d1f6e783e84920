"""A pytest plugin that tries mutants, each in a child process that has the tests collected."""

import gc
import json
import os
import signal
import sys
import time
from collections import defaultdict
from functools import reduce
from importlib import import_module
from pathlib import Path

from _pytest.runner import runtestprotocol

from proofs_as_tests.evidence.confusions import HELPERS

STATUSES = {0: "survived", 1: "killed", -signal.SIGPROF: "timeout"}


def passes(item, following):
    return not any(it.failed for it in runtestprotocol(item, log=False, nextitem=following))


def tests_by_code(items):
    """Run the tests without a mutant. For each function, those that call it, with their times."""
    callers = defaultdict(list)
    for item in items:
        called, start = set(), time.process_time()
        sys.settrace(lambda frame, *_, called=called: called.add(frame.f_code))
        passed = passes(item, None)
        sys.settrace(None)
        assert passed, f"{item.nodeid} fails without a mutant"
        seconds = time.process_time() - start
        for code in called:
            callers[code].append((seconds, item))
    return callers


def function_of(namespace, path):
    first, *others = path.split(".")
    function = reduce(getattr, others, namespace[first])
    return getattr(function, "__func__", function)


def is_killed(mutant, namespace, tests):
    """Give the function the mutant's code, so that all who have imported it see the change."""
    namespace.update(HELPERS | namespace)
    made = {}
    exec(mutant["source"], namespace, made)
    old, new = (function_of(it, mutant["name"]) for it in (namespace, made))
    for part in ("__code__", "__defaults__", "__kwdefaults__"):
        setattr(old, part, getattr(new, part))
    for seconds, item in sorted(tests, key=lambda it: it[0]):
        signal.setitimer(signal.ITIMER_PROF, 1 + 5 * seconds)  # CPU time: load kills no mutant
        if not passes(item, None):
            return True
    return False


def start(mutant, callers):
    namespace = vars(import_module(f"trikernel.{mutant['module']}"))
    tests = callers[function_of(namespace, mutant["name"]).__code__]
    if not (child := os.fork()):
        code = 2  # no status: the mutant could not be put in place
        try:
            code = int(is_killed(mutant, namespace, tests))
        finally:
            os._exit(code)
    return child


def pytest_runtestloop(session):
    assert session.items
    assert not session.testsfailed, "the tests could not be collected"
    path, jobs = Path(os.environ["TRIKERNEL_MUTANTS"]), int(os.environ["TRIKERNEL_JOBS"])
    mutants, callers, running = json.loads(path.read_text()), tests_by_code(session.items), {}
    waiting = [each for each in mutants if each["status"] == "survived"]
    type(session.items[0]).repr_failure = lambda *_: ""  # a traceback costs more than most tests
    gc.freeze()
    while waiting or running:
        if waiting and len(running) < jobs:
            mutant = waiting.pop()
            running[start(mutant, callers)] = mutant
        else:
            child, status = os.wait()
            running.pop(child)["status"] = STATUSES[os.waitstatus_to_exitcode(status)]
    path.write_text(json.dumps(mutants))
    return True
