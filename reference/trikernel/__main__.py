"""Where the process starts and ends. Status 1 is a verdict, so no other ending may have it."""

import os
import sys
from contextlib import suppress

NO_VERDICT = 3


def main() -> None:
    status = NO_VERDICT
    try:
        _prepare_for_a_cap_on_memory()
        from trikernel.engine.collector import fewer_collections  # even this can run out of memory

        with fewer_collections():
            from trikernel.interface.cli import app

            app.main()
    except SystemExit as end:
        status = int(end.code or 0)
    except KeyboardInterrupt:
        status = 130
    except Exception as error:
        with suppress(Exception):
            cause = "out of memory" if isinstance(error, MemoryError) else f"cannot run: {error}"
            os.write(2, f"trikernel: {cause}\n".encode())
    with suppress(Exception):
        _exit_only_with(status)
    sys.exit(status)


def _prepare_for_a_cap_on_memory() -> None:
    """When memory runs out, OpenBLAS and OpenMP call C's exit(1), which Python cannot catch."""
    if sys.platform != "linux":  # where `ulimit -v` is enforced
        return
    from resource import RLIM_INFINITY, RLIMIT_AS, RLIMIT_DATA, getrlimit

    if any(getrlimit(cap)[0] != RLIM_INFINITY for cap in (RLIMIT_AS, RLIMIT_DATA)):
        # Each thread reserves a buffer, and one that cannot start is reported as Ctrl-C.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    _exit_only_with(NO_VERDICT)


def _exit_only_with(status: int) -> None:
    """Make C's exit() end with this status, whatever it is given. The latest call counts."""
    if sys.platform == "linux":
        import ctypes

        libc = ctypes.CDLL(None)
        libc["__cxa_atexit"](libc["_exit"], ctypes.c_void_p(status), None)


if __name__ == "__main__":
    main()
