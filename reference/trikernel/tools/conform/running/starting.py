"""Why a command does not start. The system says "no such file" for several different slips."""

import shutil
from pathlib import Path

from trikernel.tools.conform.protocol import shown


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
