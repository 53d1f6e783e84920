"""Results go to standard output; warnings and progress go to standard error."""

import json
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from typing import TYPE_CHECKING

from trikernel.interface.text import counted, printable

if TYPE_CHECKING:
    from rich.table import Table

    from trikernel.crowning.steps import Step
    from trikernel.engine.instance import MutableInstance
    from trikernel.engine.run import Observer

LONGEST_PAUSE = 30.0  # seconds between lines of progress in a log


_report_is_moved = False


def report_on_standard_error(moved: bool) -> None:
    """Leave standard output to a file that is written there, or take it back."""
    global _report_is_moved
    _report_is_moved = moved


def say(line: str = "") -> None:
    _report(printable(line))


def _report(text: str) -> None:
    print(text, file=sys.stderr if _report_is_moved else sys.stdout)


def warn(line: str) -> None:
    print(f"trikernel: {printable(line)}", file=sys.stderr)


def print_json(value: object) -> None:
    print(json.dumps(value))


def new_table(*headings: str) -> "Table":
    """A plain table. A heading that starts with > is a column of numbers."""
    from rich.table import Table

    table = Table(box=None, pad_edge=False)
    for heading in headings:
        justify_right = heading.startswith(">")
        table.add_column(heading.lstrip(">"), justify="right" if justify_right else "left")
    return table


def print_table(table: "Table") -> None:
    from rich.console import Console

    console = Console(markup=False, emoji=False, highlight=False, width=200)
    with console.capture() as capture:
        console.print(table)
    _report("\n".join(line.rstrip() for line in capture.get().splitlines()))


@contextmanager
def progress(first: str, log_after: float | None = None) -> Iterator[Callable[[str], None]]:
    """A line that shows long work on a terminal, and a function that rewrites it.

    With `log_after`, a file or a pipe gets the line too: after so many seconds, then less often.
    """
    if not sys.stderr.isatty():
        with nullcontext(lambda _: None) if log_after is None else _log(log_after) as show:
            yield show
        return
    from rich.console import Console
    from rich.text import Text

    with Console(stderr=True).status(Text(printable(first))) as status:
        yield lambda line: status.update(Text(printable(line)))


@contextmanager
def _log(first_pause: float) -> Iterator[Callable[[str], None]]:
    latest, done = "", threading.Event()

    def show(line: str) -> None:
        nonlocal latest
        latest = line

    def write() -> None:
        written, pause = "", first_pause
        while not done.wait(pause):
            if latest != written:
                warn(written := latest)
                pause = min(1.5 * pause, LONGEST_PAUSE)

    (writer := threading.Thread(target=write, daemon=True)).start()
    try:
        yield show
    finally:
        done.set()
        writer.join()


def step_progress(show: Callable[[str], None]) -> "Observer":
    """An observer for `reduce` that reports ten times a second."""
    steps, due = 0, 0.0

    def observe(instance: "MutableInstance", step: "Step") -> None:
        nonlocal steps, due
        steps += 1
        if (now := time.monotonic()) >= due:
            due = now + 0.1
            doing = f"Rule {step.rule}" if step.rule else "packing"
            show(f"step {steps:,}, {doing}: {instance.edge_count:,} edges left")

    return observe


def sizes(counts: dict[str, int]) -> str:
    nouns = {"vertices": "vertex", "edges": "edge", "triangles": "triangle"}
    return ", ".join(
        counted(counts[key], noun, key) for key, noun in nouns.items() if key in counts
    )
