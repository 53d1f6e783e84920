"""A draft takes a file's place. It admits no new reader, and no signal leaves it behind.

The libraries for this job copy a file's mode alone, which gives its group's rights to another.
"""

import atexit
import os
import secrets
import signal
import stat
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import BinaryIO

# What users, terminals and batch systems send to end a program. Ctrl-C raises an exception.
_ENDING = {"SIGTERM", "SIGHUP", "SIGQUIT", "SIGXCPU", "SIGALRM", "SIGUSR1", "SIGUSR2"}
_drafts: set[Path] = set()


@contextmanager
def draft_of(path: Path, private: bool, publish: bool = True) -> Iterator[BinaryIO]:
    """An empty file that replaces `path`, with links followed, if the block ends well."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".trikernel-{secrets.token_hex(8)}.tmp")
    mode = 0o600 if private or target.exists() else 0o666
    with _removed_at_the_end(draft):
        with open(draft, "xb", opener=partial(os.open, mode=mode)) as file:
            yield file
            if not publish:
                return
            file.flush()
            if os.name == "posix" and target.exists():
                _copy_access(target, file.fileno())
            os.fsync(file.fileno())
        draft.replace(target)


def _copy_access(target: Path, draft: int) -> None:
    """Give the draft the target's owner, group, access control list and mode."""
    old, lists = target.stat(), _access_lists(target)
    mode = stat.S_IMODE(old.st_mode)
    for name in _access_lists(draft):  # inherited from the folder
        with suppress(OSError):  # NFS has no file without a list: it is overwritten below
            os.removexattr(draft, name)
    with suppress(OSError):  # One can only choose among one's own groups.
        os.fchown(draft, -1, old.st_gid)
    if os.fstat(draft).st_gid == old.st_gid:
        for name, entries in lists.items():
            os.setxattr(draft, name, entries)
    else:  # Another group gets no more than everybody had.
        everybody = 0 if lists else mode & (mode >> 3) & 0o007
        mode = mode & 0o700 | everybody << 3 | everybody
    with suppress(PermissionError):  # FAT has no modes
        os.fchmod(draft, mode)
    with suppress(OSError):  # Only root can give a file away.
        os.fchown(draft, old.st_uid, -1)


def _access_lists(file: Path | int) -> dict[str, bytes]:
    """Linux keeps them as extended attributes. Python cannot see those of other systems."""
    names: list[str] = []
    with suppress(AttributeError, OSError):
        names = os.listxattr(file)
    return {it: os.getxattr(file, it) for it in names if it.startswith("system.") and "acl" in it}


@contextmanager
def _removed_at_the_end(draft: Path) -> Iterator[None]:
    with ExitStack() as handlers:
        if threading.current_thread() is threading.main_thread():
            for number in signal.Signals:
                if number.name in _ENDING and signal.getsignal(number) is signal.SIG_DFL:
                    handlers.callback(signal.signal, number, signal.SIG_DFL)
                    signal.signal(number, _end_by_signal)
        try:
            _drafts.add(draft)
            yield
        finally:
            draft.unlink(missing_ok=True)
            _drafts.discard(draft)


def _end_by_signal(number: int, _: object) -> None:
    _remove_drafts()
    signal.signal(number, signal.SIG_DFL)
    signal.raise_signal(number)


@atexit.register  # A second Ctrl-C can cut short the removal that the first began.
def _remove_drafts() -> None:
    for draft in _drafts:
        with suppress(OSError):
            draft.unlink()
