"""A script that runs a candidate, and ends all of its processes when `conform` is done with it.

    python process_group.py DESCRIPTOR COMMAND...

It is a process of its own so that it can clean up even if `conform` is killed. The descriptor is
a socket. This script writes one line to it, the candidate's exit status or why it cannot start,
and takes the closing of the other end as the order to clean up.
"""

import ctypes
import os
import signal
import sys
import threading
import time
from contextlib import suppress

PR_SET_CHILD_SUBREAPER = 36
CLEANUP_SECONDS = 10  # after which we give up on a process that we may not kill


def main(socket: int, command: list[str]) -> None:
    os.set_inheritable(socket, False)
    # If whoever started us ignores it, the system discards the exit status that we wait for.
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    if sys.platform == "linux":  # Orphans become our children, even those that leave the group.
        ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    try:
        ignored_by_python = (signal.SIGPIPE, signal.SIGXFSZ)
        pid = os.posix_spawnp(
            command[0], command, os.environ, setpgroup=0, setsigdef=ignored_by_python
        )
    except (OSError, ValueError) as error:
        os.write(socket, f"{getattr(error, 'strerror', error)}\n".encode())
        return
    nothing = os.open(os.devnull, os.O_RDWR)
    for stream in (0, 1, 2):  # Our copies would keep the candidate's pipes open.
        os.dup2(nothing, stream)
    threading.Thread(target=report_exit, args=(pid, socket), daemon=True).start()
    with suppress(OSError):
        os.read(socket, 1)
    with suppress(OSError):
        os.killpg(pid, signal.SIGKILL)
    # No blocking wait: the other thread may reap first, and leave us waiting for a live orphan.
    deadline = time.monotonic() + CLEANUP_SECONDS
    while has_children() and time.monotonic() < deadline:
        kill_children()
        time.sleep(0.001)


def report_exit(pid: int, socket: int) -> None:
    with suppress(OSError):
        while (ended := os.wait())[0] != pid:
            pass
        os.write(socket, b"%d\n" % os.waitstatus_to_exitcode(ended[1]))


def has_children() -> bool:
    """Reap the dead, and say whether any is left."""
    try:
        while os.waitpid(-1, os.WNOHANG)[0]:
            pass
    except ChildProcessError:
        return False
    return True


def kill_children() -> None:
    """Kill our children. Theirs then become ours, for the next call to kill."""
    # pathlib would add to the time of every start.
    for name in os.listdir("/proc") if sys.platform == "linux" else ():  # noqa: PTH208
        if name.isdigit():
            with suppress(OSError, IndexError), open(f"/proc/{name}/stat", "rb") as stat:  # noqa: PTH123
                if int(stat.read().rpartition(b")")[2].split()[1]) == os.getpid():
                    os.kill(int(name), signal.SIGKILL)


if __name__ == "__main__":
    main(int(sys.argv[1]), sys.argv[2:])
