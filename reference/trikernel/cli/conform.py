"""`trikernel conform`."""

import hashlib
import json
import os
import shlex
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from trikernel.cli import options
from trikernel.cli.output import print_json, progress, say, sizes, warn
from trikernel.cli.vectors import Only, Seed, built_in, selected
from trikernel.errors import InputError, cause_of
from trikernel.formats.faults import located
from trikernel.formats.text import counted
from trikernel.limits import Limits
from trikernel.method_names import Method

if TYPE_CHECKING:
    from trikernel.conformance.cases.standard import Case
    from trikernel.conformance.running.failure import Failure

_LONGEST_LINE = 4_000  # of a request or a reply on the terminal
_LONGEST_JSON = 100_000  # of the requests of a large case's failure, in the report
_REPLAY_HELP = "Run these cases instead: vectors, a --json report or requests; - is standard input."

Candidate = Annotated[
    list[str],
    typer.Argument(metavar="-- COMMAND...", help="The program to test, with its arguments."),
]
Timeout = Annotated[
    float | None,
    typer.Option(
        "--timeout", metavar="S", help="Seconds for each reply. Default: 10, or 60 with --thorough."
    ),
]
Thorough = Annotated[
    bool, typer.Option("--thorough", help="Ask more large cases, and fail a timeout on any.")
]
MaxVertices = Annotated[
    int | None,
    typer.Option("--max-vertices", metavar="N", min=0, help="Leave larger graphs not judged."),
]
TimeBudget = Annotated[
    float,
    typer.Option(
        "--patience",
        metavar="S",
        help="Without --thorough: seconds for each size of large case, and half that for a reply.",
    ),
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
    timeout: Timeout = None,
    thorough: Thorough = False,
    max_vertices: MaxVertices = None,
    time_budget: TimeBudget = 10,
    method: options.MethodOption = Method.PAPER,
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
    from trikernel.conformance.running.conform import conform
    from trikernel.conformance.vectors import read_cases, with_failures
    from trikernel.formats.atomic import check_writable

    timeout = (60 if thorough else 10) if timeout is None else timeout
    if not timeout > 0:  # which NaN fails too
        raise InputError("--timeout must be more than 0 seconds")
    if not shrink_time >= 0:
        raise InputError("--shrink-time must be 0 seconds or more")
    if not time_budget >= 0:
        raise InputError("--patience must be 0 seconds or more")
    if save:
        check_writable(save)
        with _naming_in_errors(save):
            with_failures(_saved(save), ())
    cases: list[Case] = []
    for name in replay or ():
        with _naming_in_errors("standard input" if name == "-" else name):
            cases += read_cases(_read(name), _read_named)
    chosen = selected(cases if replay else built_in(seed, only, thorough), only)
    with progress("starting") as show:
        report = conform(
            candidate,
            list(chosen) if only else chosen,
            timeout=timeout,
            shrink_time=shrink_time,
            max_failures=max_failures,
            method=method,
            max_vertices=max_vertices,
            time_budget=None if thorough else time_budget,
            show=show,
        )
    result = report.to_json()
    try:
        for failure, entry in zip(report.failures, result["failures"], strict=True):
            _save_failure(failure, entry, save, as_json)
    finally:  # The verdict stands even if the disk is full.
        if as_json:
            print_json({**result, "seed": None if replay else seed})
        else:
            flags = f"--timeout {timeout:g}" + f" --method {method}"
            _print_report(result, f"{flags} -- {shlex.join(candidate)}")
    if save and report.failures:
        warn(f"saved to {save}; run it again with --replay {shlex.quote(str(save))}")
    raise typer.Exit({True: 0, False: 1, None: 3}[result["conforms"]])


def _save_failure(
    failure: "Failure", entry: dict[str, Any], save: Path | None, as_json: bool
) -> None:
    """Save a failure if the user asks. One that is too large to print is saved in any case."""
    from trikernel.conformance.vectors import with_failures
    from trikernel.formats.atomic import replace_whole

    large = failure.characters > _LONGEST_LINE
    if as_json:  # A script that gave us a large request itself gets it back whole.
        large = failure.characters > _LONGEST_JSON and failure.found_by.scale is not None
    if not (save or large):
        return
    with _naming_in_errors(save or "the failure"):
        text = with_failures(_saved(save) if save else None, [failure])
    if not save:
        folder = Path() if os.access(".", os.W_OK) else Path(tempfile.mkdtemp())
        save = folder / f"failure-{hashlib.sha256(text.encode()).hexdigest()[:12]}.json"
    with replace_whole(save) as file:
        file.write(text)
    entry["file"] = str(save.absolute() if as_json else save)
    if large:
        entry["counts"] = {"before": len(entry["before"]), "edges": len(entry["case"]["edges"])}
        entry["before"] = entry["case"]["edges"] = None


def _read(name: str) -> bytes:
    from trikernel.formats.decoding.utf16 import as_utf8

    with sys.stdin.buffer if name == "-" else Path(name).open("rb") as file:
        stored = bytearray()
        while chunk := file.read(1 << 20):
            stored += chunk
            if len(stored) > Limits.bytes:
                raise InputError(f"more than {Limits.bytes:,} bytes")
    return b"".join(as_utf8([bytes(stored)]))


def _read_named(name: str) -> bytes:
    with _naming_in_errors(name):
        return _read(name)


def _saved(path: Path) -> bytes | None:
    from trikernel.formats.decoding.utf16 import as_utf8

    return (b"".join(as_utf8([path.read_bytes()])) or None) if path.is_file() else None


@contextmanager
def _naming_in_errors(file: object) -> Iterator[None]:
    try:
        with located(str(file)):
            yield
    except OSError as error:
        raise InputError(f"cannot read {file}: {cause_of(error)}") from None


def _print_report(report: dict[str, Any], arguments: str) -> None:
    for failure in report["failures"]:
        _print_failure(failure, arguments)
        say()
    skipped: dict[str, list[str]] = {}
    for each in report["not_judged"]:
        skipped.setdefault(each["reason"], []).append(each["id"])
    for reason, (first, *others) in skipped.items():
        say(f"Not judged: {first}{f' and {len(others):,} more' if others else ''}: {reason}")
    cases = counted(report["cases"], "case")
    rest = f"; {len(report['not_judged']):,} more not judged" if skipped else ""
    if report["conforms"] is None:
        say("No verdict: no case was judged")
    elif report["conforms"]:
        say(f"Conforms: {cases}, every reply right{rest}")
    else:
        say(f"Does not conform: {counted(len(report['failures']), 'failure')} in {cases}{rest}")


def _print_failure(failure: dict[str, Any], arguments: str) -> None:
    case, counts = failure["case"], failure.get("counts")
    lines = [] if counts else [json.dumps(request) for request in (*failure["before"], case)]
    say(f"Failed   {failure['reason']}")
    say(f"Found by {failure['id']}")
    if failure["targets"]:
        say(f"         which targets: {failure['targets']}")
    if not failure["reproduced"]:
        say("Note     not shrunk: a new process did not fail again in the time for shrinking")
    if earlier := counts["before"] if counts else len(failure["before"]):
        say(f"After    {counted(earlier, 'earlier request')} to the same process")
    if counts:
        size = sizes({"vertices": case["vertices"], "edges": counts["edges"]})
        say(f"Request  {size}; {case['problem']}, k = {case['k']}; saved to {failure['file']}")
    else:
        say(f"Request  {_cut(lines[-1], _LONGEST_LINE)}")
    if failure["reply"] is not None:
        say(f"Reply    {_cut(failure['reply'], 200 if counts else _LONGEST_LINE)}")
    for line in failure["stderr"].splitlines()[-8:]:
        say(f"Stderr   {line[-200:]}")
    if lines and sum(map(len, lines)) <= 2 * _LONGEST_LINE and arguments.isprintable():
        printed = f"printf '%s\\n' {shlex.join(lines)}"
        say(f"Replay   {printed} | trikernel conform --replay - {arguments}")
    elif failure["file"] and arguments.isprintable():
        say(f"Replay   trikernel conform --replay {shlex.quote(failure['file'])} {arguments}")
    else:
        say("Replay   run again with --save FILE, and from then on with --replay FILE")


def _cut(line: str, most: int) -> str:
    return line if len(line) <= most else f"{line[:most]}..."
