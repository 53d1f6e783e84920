"""A running candidate. No call waits longer than its timeout, or holds unbounded output."""

import os
import selectors
import shutil
import signal
import socket
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Self

from trikernel.errors import InputError
from trikernel.tools.conform.protocol import shown

_SUPERVISOR = Path(__file__).with_name("process_group.py")
_STDERR_KEPT = 2_000
_LONGEST_REPLY = 1_000_000  # bytes, beyond twenty times the request
_GRACE = 2.0  # seconds that we wait only to give a better reason
_BAD_START = (2, 127)  # how an interpreter or env exits if the rest of the #! line is wrong
# More requests than a pipe holds, whose replies would fill a usual buffer.
_PADDING = b'{"id": "c0", "problem": "packing", "k": 0, "vertices": 0, "edges": []}\n' * 3_000


class Misbehaved(Exception):
    """The candidate broke the protocol other than by what a reply says."""

    def __init__(self, kind: str, reason: str, was_late: bool = False) -> None:
        super().__init__(reason)
        self.kind, self.was_late = kind, was_late  # whether the reply came after all


class Candidate:
    """Use it in a `with` block, whose end is the end of every process that the command started."""

    def __init__(self, command: Sequence[str], timeout: float) -> None:
        if os.name != "posix":
            raise InputError("conform needs a POSIX system; on Windows, use WSL")
        self.program, self.timeout = command[0], timeout
        self.stderr = b""  # only its end
        self._stderr_size = 0
        self._unsent = memoryview(b"")
        self._is_writing = False
        self._output = bytearray()
        self._status: int | None = None
        self._to_supervisor, far_end = socket.socketpair()
        with far_end:
            self._supervisor = subprocess.Popen(
                [sys.executable, "-I", "-S", _SUPERVISOR, str(far_end.fileno()), *command],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                pass_fds=[far_end.fileno()],
                start_new_session=True,
            )
        stdin, stdout, stderr = (
            self._supervisor.stdin,
            self._supervisor.stdout,
            self._supervisor.stderr,
        )
        assert stdin and stdout and stderr
        self._stdin, self._stdout, self._stderr = stdin, stdout, stderr
        os.set_blocking(stdin.fileno(), False)
        self._selector = selectors.DefaultSelector()
        self._selector.register(stdout, selectors.EVENT_READ, self._read_stdout)
        self._selector.register(stderr, selectors.EVENT_READ, self._read_stderr)
        self._selector.register(self._to_supervisor, selectors.EVENT_READ, self._read_status)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._to_supervisor.close()
        self._supervisor.wait()
        for each in (self._selector, self._stdin, self._stdout, self._stderr):
            each.close()

    def ask(self, request: bytes, seconds: float | None = None) -> bytes:
        """Send a line, and return the next line of output.

        Given `seconds`, it waits that long in place of the timeout, and not to explain a silence.
        """
        self.send(request + b"\n")
        return self.receive(len(request), seconds)

    def send(self, data: bytes) -> None:
        """What the pipe does not take at once goes out while we wait for replies."""
        self._unsent = memoryview(b"".join([self._unsent, data]))
        self._write()

    def receive(self, request_length: int, seconds: float | None = None) -> bytes:
        most = _LONGEST_REPLY + 20 * request_length

        def has_replied() -> bool:
            return b"\n" in self._output or len(self._output) > most

        if not has_replied() and not self._wait(
            has_replied, self.timeout if seconds is None else seconds
        ):
            if seconds is not None and self._status is None:
                raise Misbehaved("timeout", f"it gave no reply within {seconds:.3g} s")
            raise self._why_no_reply(has_replied)
        if (end := self._output.find(b"\n")) < 0:
            reason = f"it flooded its output: over {most:,} bytes with no end of line"
            raise Misbehaved("flood", f"{reason}, starting {quoted(self._output)}")
        line = bytes(self._output[:end])
        del self._output[: end + 1]
        return line

    def finish(self) -> None:
        """End the input. The candidate must exit with status 0, and print nothing more."""
        self._end_input()
        self._wait(lambda: bool(self._output.strip()) or self._is_flooded(), self.timeout)
        if self._output.strip() or self._is_flooded():
            extra = quoted(self._output.strip() or self._output)
            raise Misbehaved("extra-output", f"it printed {extra} after its last reply")
        if self._status is None:
            reason = f"it was still running {self.timeout:g} s after the end of its input"
            raise Misbehaved("timeout", reason)
        if self._status != 0:
            raise Misbehaved("exit", f"it {_ending(self._status)} after its last reply")

    def _is_flooded(self) -> bool:
        return len(self._output) > _LONGEST_REPLY

    def _why_no_reply(self, has_replied: Callable[[], bool]) -> Misbehaved:
        partial = f"; it printed {quoted(self._output)} with no end of line" if self._output else ""
        if self._status is not None:
            return Misbehaved("exit", f"it {_ending(self._status)} before it replied{partial}")
        reason = f"it gave no reply within {self.timeout:g} s{partial}"
        if self._stdout not in self._selector.get_map():
            reason += "; it has closed its standard output"
        elif self._unsent:
            reason += "; it is not reading its input"
        elif self._stderr_size > _LONGEST_REPLY:
            reason += f"; it flooded standard error with {self._stderr_size:,} bytes"
        elif cause := self._what_brings_a_reply(has_replied):
            return Misbehaved("timeout", f"{reason}; {cause}", was_late=True)
        return Misbehaved("timeout", reason)

    def _what_brings_a_reply(self, has_replied: Callable[[], bool]) -> str | None:
        grace = min(self.timeout, _GRACE)
        self.send(_PADDING)
        if self._wait(has_replied, grace):
            return "one came after more requests, so it is slow, does not flush or reads ahead"
        if self._unsent:
            return None
        self._end_input()
        if self._wait(has_replied, grace):
            return "it waits for the end of input, and must reply to each line as it comes"
        return None

    def _wait(self, done: Callable[[], bool], seconds: float) -> bool:
        """Keep the pipes moving until `done`, the deadline or the candidate's exit."""
        deadline = time.monotonic() + seconds
        while not done():
            left = deadline - time.monotonic()
            # After the exit we only drain: a child may hold the pipes open for ever.
            exited = self._status is not None
            ready = self._selector.select(0 if exited else min(max(left, 0), 60))
            for key, _ in ready:
                key.data()
            if left <= 0 or (exited and not ready):
                break
        return done()

    def _write(self) -> None:
        try:
            self._unsent = self._unsent[os.write(self._stdin.fileno(), self._unsent) :]
        except BlockingIOError:
            pass
        except BrokenPipeError:  # Its exit status or its silence will say more.
            self._unsent = memoryview(b"")
        if self._unsent and not self._is_writing:
            self._selector.register(self._stdin, selectors.EVENT_WRITE, self._write)
        elif self._is_writing and not self._unsent:
            self._selector.unregister(self._stdin)
        self._is_writing = bool(self._unsent)

    def _end_input(self) -> None:
        with suppress(KeyError):
            self._selector.unregister(self._stdin)
        self._stdin.close()

    def _read_stdout(self) -> None:
        if not (data := os.read(self._stdout.fileno(), 1 << 16)):
            self._selector.unregister(self._stdout)
        self._output += data

    def _read_stderr(self) -> None:
        if not (data := os.read(self._stderr.fileno(), 1 << 16)):
            self._selector.unregister(self._stderr)
        self._stderr_size += len(data)
        self.stderr = (self.stderr + data)[-_STDERR_KEPT:]

    def _read_status(self) -> None:
        self._selector.unregister(self._to_supervisor)
        report = self._to_supervisor.recv(1024).decode(errors="replace").strip()
        has_started = report.lstrip("-").isdigit()
        may_not_have = not has_started or int(report) in _BAD_START
        cause = why_it_cannot_start(str(self.program)) if may_not_have else None
        if cause or not has_started:
            cause = cause or report.lower() or "the process that watches it has died"
            raise InputError(f"cannot run {shown(self.program, 200)}: {cause}")
        self._status = int(report)


def quoted(output: bytes | bytearray) -> str:
    return shown(output[:100].decode(errors="replace"), 80)


def _ending(status: int) -> str:
    if status >= 0:
        return f"exited with status {status}"
    return f"was killed by signal {-status} ({signal.strsignal(-status)})"


def why_it_cannot_start(program: str) -> str | None:
    if (path := shutil.which(program)) is None:
        first, *arguments = program.split() or [""]
        if arguments and not Path(program).exists() and shutil.which(first):
            return "that is a whole command as one word; leave the quotes off"
        return None
    try:
        with Path(path).open("rb") as file:
            start = file.readline(1024)
    except OSError:
        return None
    if start.startswith(b"\xef\xbb\xbf#!"):
        return "a byte order mark stands before its #! line; save it without one"
    if not start.startswith(b"#!"):
        return None if b"\0" in start else "it has no #! line to name its interpreter"
    if start.endswith(b"\r\n"):
        return "its #! line ends with CRLF; save it with LF line endings"
    words = start[2:].decode(errors="replace").split() or [""]
    through_env = Path(words[0]).name == "env" and len(words) == 2
    for interpreter in words[: 2 if through_env else 1]:
        if not shutil.which(interpreter):
            return f"its #! line names {shown(interpreter, 200)}, which is missing or cannot be run"
    return None
