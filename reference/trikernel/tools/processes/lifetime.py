"""Starting a process without disturbing the host program, and ending it when its parent dies."""

import io
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait

import loky.backend.resource_tracker

_ONE_AT_A_TIME = threading.Lock()  # since `starting` changes what all threads share


@contextmanager
def starting() -> Iterator[None]:
    """Start loky's processes in this block, which leaves the host program as it was."""
    if not sys.executable or getattr(sys, "frozen", False):  # it would be the host, run again
        raise OSError("this program has no Python interpreter to run")
    environment = {
        "PYTHONSAFEPATH": "1",  # or they would import a `random.py` from the working folder
        "PYTHONPATH": os.pathsep.join(it for it in sys.path if isinstance(it, str)),
        "PYTHONWARNINGS": "ignore",
    }
    with _ONE_AT_A_TIME, ExitStack() as undo:
        undo.callback(
            os.environ.update, {it: os.environ[it] for it in environment if it in os.environ}
        )
        for name, value in environment.items():
            os.environ[name] = value
            undo.callback(os.environ.pop, name)
        # A worker of multiprocessing's pool may have no children, lest they be left behind.
        host = multiprocessing.current_process()
        undo.callback(setattr, host, "daemon", host.daemon)
        host.daemon = False
        if not (sys.stdout and sys.stderr):  # loky flushes both
            undo.enter_context(redirect_stdout(io.StringIO()))
            undo.enter_context(redirect_stderr(io.StringIO()))
        if os.name == "posix":
            # A terminal's signals are for the parent. Each tracker unblocks them as it starts.
            held = (signal.SIG_BLOCK, {signal.SIGINT, signal.SIGHUP})
            undo.callback(signal.pthread_sigmask, signal.SIG_SETMASK, signal.pthread_sigmask(*held))
            for tracker in (resource_tracker, loky.backend.resource_tracker):
                tracker.ensure_running()
                signal.pthread_sigmask(*held)
        yield


def end_with_parent(lifeline: Connection) -> None:
    """Call this first in a child. The parent holds the other end, and never writes to it."""

    def watch() -> None:
        wait([lifeline])
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()
