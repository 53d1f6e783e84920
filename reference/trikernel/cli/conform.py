"""`trikernel conform`."""

import json
import shlex
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from trikernel.cli import options
from trikernel.cli.output import print_json, progress, say, warn
from trikernel.cli.vectors import Only, Seed, selected
from trikernel.errors import InputError, cause_of
from trikernel.formats.faults import located
from trikernel.formats.text import counted
from trikernel.limits import Limits

if TYPE_CHECKING:
    from trikernel.oracle.conformance.cases.standard import Case

_LONGEST_LINE = 4_000  # of a request or a reply on the terminal
_REPLAY_HELP = "Run these cases instead: vectors, a --json report or requests; - is standard input."

Candidate = Annotated[
    list[str],
    typer.Argument(metavar="-- COMMAND...", help="The program to test, with its arguments."),
]
Timeout = Annotated[
    float, typer.Option("--timeout", metavar="S", help="Seconds to wait for each reply.")
]
Replay = Annotated[list[str] | None, typer.Option("--replay", metavar="FILE", help=_REPLAY_HELP)]
Save = Annotated[
    Path | None, typer.Option("--save", metavar="FILE", help="Add failures to this vectors file.")
]
MaxFailures = Annotated[
    int, typer.Option("--max-failures", metavar="N", min=1, help="Stop after so many failures.")
]
ShrinkTime = Annotated[
    float, typer.Option("--shrink-time", metavar="S", help="Seconds to shrink each failure.")
]


def command(
    candidate: Candidate,
    seed: Seed = 0,
    timeout: Timeout = 10,
    only: Only = None,
    replay: Replay = None,
    save: Save = None,
    max_failures: MaxFailures = 1,
    shrink_time: ShrinkTime = 10,
    as_json: options.JsonOption = False,
) -> None:
    """Test another implementation over the JSON Lines protocol, and shrink what it gets wrong.

    Try: trikernel conform -- trikernel serve
    """
    from trikernel.formats.atomic import check_writable, replace_whole
    from trikernel.oracle.conformance.cases import default_cases
    from trikernel.oracle.conformance.running.conform import conform
    from trikernel.oracle.conformance.vectors import with_failures

    if not timeout > 0:  # which NaN fails too
        raise InputError("--timeout must be more than 0 seconds")
    if not shrink_time >= 0:
        raise InputError("--shrink-time must be 0 seconds or more")
    if save:
        check_writable(save)
        with _about(save):
            with_failures(_saved(save), ())
    cases = [case for name in replay for case in _read(name)] if replay else default_cases(seed)
    with progress("starting") as show:
        report = conform(
            candidate,
            list(selected(cases, only)) if only else cases,
            timeout=timeout,
            shrink_time=shrink_time,
            max_failures=max_failures,
            show=show,
        )
    result = report.to_json()
    if as_json:
        print_json({**result, "seed": None if replay else seed})
    else:
        _print_report(result, candidate, timeout)
    if save and report.failures:
        with _about(save):
            text = with_failures(_saved(save), report.failures)
        with replace_whole(save) as file:
            file.write(text)
        warn(f"saved to {save}; run it again with --replay {shlex.quote(str(save))}")
    raise typer.Exit(1 if report.failures else 0)


def _read(name: str) -> list["Case"]:
    from trikernel.formats.decoding.utf16 import as_utf8
    from trikernel.oracle.conformance.vectors import read_cases

    with _about("standard input" if name == "-" else name):
        with sys.stdin.buffer if name == "-" else Path(name).open("rb") as file:
            stored = bytearray()
            while chunk := file.read(1 << 20):
                stored += chunk
                if len(stored) > Limits.bytes:
                    raise InputError(f"more than {Limits.bytes:,} bytes")
        return read_cases(b"".join(as_utf8([bytes(stored)])))


def _saved(path: Path) -> bytes | None:
    from trikernel.formats.decoding.utf16 import as_utf8

    return (b"".join(as_utf8([path.read_bytes()])) or None) if path.is_file() else None


@contextmanager
def _about(file: object) -> Iterator[None]:
    try:
        with located(str(file)):
            yield
    except OSError as error:
        raise InputError(f"cannot read {file}: {cause_of(error)}") from None


def _print_report(report: dict[str, Any], candidate: list[str], timeout: float) -> None:
    for failure in report["failures"]:
        _print_failure(failure, f"--timeout {timeout:g} -- {shlex.join(candidate)}")
        say()
    cases = counted(report["cases"], "case")
    if report["conforms"]:
        say(f"Conforms: {cases}, every reply right")
    else:
        say(f"Does not conform: {counted(len(report['failures']), 'failure')} in {cases}")


def _print_failure(failure: dict[str, Any], arguments: str) -> None:
    run = [json.dumps(request) for request in (*failure["before"], failure["case"])]
    say(f"Failed   {failure['reason']}")
    say(f"Found by {failure['id']}")
    if failure["targets"]:
        say(f"         which targets: {failure['targets']}")
    if not failure["reproduced"]:
        say("Note     not shrunk: a new process did not fail again in the time for shrinking")
    if len(run) > 1:
        say(f"After    {counted(len(run) - 1, 'earlier request')} to the same process")
    say(f"Request  {_cut(run[-1])}")
    if failure["reply"] is not None:
        say(f"Reply    {_cut(failure['reply'])}")
    for line in failure["stderr"].splitlines()[-8:]:
        say(f"Stderr   {line[-200:]}")
    if sum(map(len, run)) <= _LONGEST_LINE and arguments.isprintable():
        say(f"Replay   printf '%s\\n' {shlex.join(run)} | trikernel conform --replay - {arguments}")
    else:
        say("Replay   run again with --save FILE, and from then on with --replay FILE")


def _cut(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}..."
