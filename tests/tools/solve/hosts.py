"""Programs that call the library, each for a process of its own: python -m ... NAME."""

import multiprocessing
import os
import signal
import sys
import threading
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import highspy
import igraph  # noqa: F401  (what an import does is not our doing)
import networkx as nx

from trikernel import check, judge, kernelize, solve
from trikernel.tools.processes.lifetime import starting
from trikernel.tools.solve import worker

K5 = nx.complete_graph(5)  # it packs 2 triangles, which only HiGHS can tell `solve`
DENSE = nx.gnp_random_graph(10, 0.7, seed=1)  # it packs 9, which only HiGHS can tell `check`
CYCLE = nx.power(nx.cycle_graph(120), 2)  # a core that is large enough for Bliss's process


def use_the_library():
    runs, run = [], highspy.Highs.run
    highspy.Highs.run = lambda it: (runs.append(it), run(it))
    assert check(DENSE, K5, 7, time_limit=None).holds
    assert solve(K5).upper == len(runs) == 2
    highspy.Highs.run = run
    request = {"id": 1, "problem": "packing", "k": 3, "vertices": 5}
    reply = {"id": 1, "kernel": kernelize(K5, 3).kernel.to_json()}
    assert judge(request | {"edges": [*map(list, K5.edges)]}, reply)


def use_highs(threads):
    highs = highspy.Highs()
    highs.setOptionValue("output_flag", False)
    highs.setOptionValue("threads", threads)
    highs.maximize(highs.addIntegral(0, 3))
    assert highs.getObjectiveValue() == 3


def state():
    numbers = sorted(map(int, os.listdir("/dev/fd")))  # noqa: PTH208
    return (
        [os.fstat(it).st_ino for it in (0, 1, 2)],
        [signal.getsignal(it) for it in signal.valid_signals()],
        signal.pthread_sigmask(signal.SIG_BLOCK, []),
        [*warnings.filters],
        {**os.environ},
        [*sys.path],
        (sys.stdout, sys.stderr, sys.getrecursionlimit()),
        numbers,
        threading.enumerate(),
    )


def keeps_its_state():
    """While HiGHS runs, and after all is done. Only the pipes to loky's two trackers stay open."""
    with starting():
        pass
    before, during, run = state(), [], highspy.Highs.run
    highspy.Highs.run = lambda it: (during.append(state()[:-2]), run(it))
    use_the_library()
    assert check(CYCLE, CYCLE, 0, "covering", time_limit=None).holds
    assert during and all(each == before[:-2] for each in during)
    assert state() == before


def has_its_own_pool():
    """HiGHS refuses a number of threads that its pool was not made with."""
    use_the_library()
    use_highs(threads=4)
    use_the_library()
    use_highs(threads=4)


def forks():
    use_highs(threads=4)
    use_the_library()
    if not (child := os.fork()):
        signal.alarm(120)
        use_the_library()
        os._exit(0)
    assert os.waitpid(child, 0)[1] == 0


def forks_while_highs_runs():
    inside, forked, run = threading.Event(), threading.Event(), highspy.Highs.run
    highspy.Highs.run = lambda it: (inside.set(), forked.wait(), run(it))
    with ThreadPoolExecutor() as threads:
        solving = threads.submit(solve, K5)
        assert inside.wait(120)
        child = os.fork()
        highspy.Highs.run = run
        if not child:
            signal.alarm(120)
            os._exit(solve(K5).upper)
        forked.set()
    assert os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) == solving.result().upper == 2


def calls_from_threads():
    """Each HiGHS waits for the others, so none may be kept waiting for its turn."""
    together, run = threading.Barrier(3, timeout=120), highspy.Highs.run
    highspy.Highs.run = lambda it: (together.wait(), run(it))
    with ThreadPoolExecutor(3) as threads:
        assert [it.upper for it in threads.map(solve, [K5] * 3)] == [2] * 3


def solve_in_a_process(_):
    worker.SMALL = 0
    sys.stdout = None
    return solve(K5).upper


def calls_from_a_pool():
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.map(solve_in_a_process, [0]) == [2]


def is_unusual():
    """It has closed streams, and an import path that no environment variable could hold."""
    sys.path += [Path("elsewhere"), None, f"a{os.pathsep}b"]
    worker.SMALL = 0
    for stream in (0, 1, 2):
        os.close(stream)
    found = solve(K5)
    os._exit(0 if (found.upper, found.warnings) == (2, ()) else 1)


if __name__ == "__main__":
    globals()[sys.argv[1]]()
