"""The state of the process, which the command owns and the library never touches."""

import io
import math
import os
import signal
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

ECHO_SECONDS = 1.0  # `timeout` and some shells send one request twice


class _Lossy(io.FileIO):
    def write(self, data: Any) -> int:
        try:
            return super().write(data) or len(data)  # None if it is full and does not block
        except OSError:
            return len(data)


def prepare_streams() -> None:
    """Let no name fail to print, and no result depend on whether standard error can be written."""
    if isinstance(sys.stdout, io.TextIOWrapper):  # a name may not fit the terminal's encoding
        sys.stdout.reconfigure(errors="backslashreplace")
    if sys.stderr is not sys.__stderr__:
        return
    if sys.stderr is None:  # print would use standard output, and the next file would get number 2
        if (nowhere := os.open(os.devnull, os.O_WRONLY)) != 2:
            os.dup2(nowhere, 2)
            os.close(nowhere)
        os.set_inheritable(2, True)
    encoding = sys.stderr.encoding if sys.stderr else "utf-8"
    # On Windows, a console needs the stream that Python made for it.
    if os.name == "posix" or not os.isatty(2):
        stream = io.BufferedWriter(_Lossy(2, "w", closefd=False))
        sys.stderr = io.TextIOWrapper(stream, encoding, "backslashreplace", line_buffering=True)


@contextmanager
def interruptible() -> Iterator[None]:
    """Let a request to end, or a hang-up, act as Ctrl-C does. One that was ignored still is."""
    last = -math.inf

    def interrupt(*_: object) -> None:
        nonlocal last
        if time.monotonic() > last + ECHO_SECONDS:  # an echo would cut short the saving of results
            last = time.monotonic()
            raise KeyboardInterrupt

    names = (
        ("SIGINT", "SIGTERM", "SIGHUP")
        if threading.current_thread() is threading.main_thread()
        else ()
    )
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    heeded = [it for it in numbers if signal.getsignal(it) not in (signal.SIG_IGN, None)]
    handlers = {number: signal.signal(number, interrupt) for number in heeded}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
