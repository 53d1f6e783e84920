"""`trikernel census`."""

import signal
import sys
import time
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from trikernel.cli import options
from trikernel.cli.output import new_table, print_json, print_table, progress, say, warn
from trikernel.errors import InputError, NoVerdict
from trikernel.formats.text import counted

if TYPE_CHECKING:
    from trikernel.oracle.census.checkpoint import Checkpoint

SECONDS_BETWEEN_SAVES = 1.0
FAILURES_SHOWN = 5

File = Annotated[
    str, typer.Argument(metavar="FILE", help="One graph6 graph a line; - is standard input.")
]
FreeVertex = Annotated[
    bool,
    typer.Option("--free-vertex", help="Keep only packings that leave a vertex free."),
]
Jobs = Annotated[
    int | None, typer.Option("--jobs", metavar="N", min=1, help="Processes; all cores by default.")
]
CheckpointFile = Annotated[
    Path | None,
    typer.Option("--checkpoint", metavar="FILE", help="Save progress here, and resume from it."),
]
Cluster = Annotated[
    str | None, typer.Option("--cluster", metavar="ADDRESS", help="Work on this Dask scheduler.")
]


def command(
    file: File = "-",
    free_vertex: FreeVertex = False,
    lemma: options.LemmaOption = None,
    jobs: Jobs = None,
    checkpoint: CheckpointFile = None,
    cluster: Cluster = None,
    as_json: options.JsonOption = False,
) -> None:
    """Check the lemmas on every maximal packing of every graph in a stream.

    For example: geng -c -d2 7 | trikernel census
    """
    from trikernel.formats.stream import read_stream
    from trikernel.lemmas import table
    from trikernel.oracle.census.run import advance

    if file == "-" and sys.stdin is not None and sys.stdin.isatty():
        raise InputError("give a FILE, or pipe graphs in: geng -c -d2 7 | trikernel census")
    names = [each.name for each in (table.LEMMAS if lemma is None else [table.lemma(lemma)])]
    state = _starting_point(checkpoint, free_vertex, names)
    if cluster and jobs:
        raise InputError("--jobs is for this machine; a cluster uses all its workers")
    states = advance(read_stream(file), state, jobs, cluster)
    saved = _saved(state, states, checkpoint)
    try:
        with _interruptible(), progress("reading") as show, closing(states), closing(saved):
            for state in saved:
                show(counted(state.tally.graphs, "graph"))
    except NoVerdict as error:
        kept = f"the same command resumes from {checkpoint}" if checkpoint else "see --checkpoint"
        done = counted(state.tally.graphs, "graph")
        raise NoVerdict(f"{error}; the census stopped after {done} ({kept})") from None
    if not state.tally.graphs:
        warn("the input holds no graph, so nothing was checked")
    if as_json:
        exercised = {name: state.tally.exercised[name] for name in names}
        print_json({**vars(state.tally), "exercised": exercised})
    else:
        _print_tally(state)
    raise typer.Exit(1 if state.tally.failures else 0)


@contextmanager
def _interruptible() -> Iterator[None]:
    """Let a request to end, or a hang-up, act as Ctrl-C does. Under nohup a hang-up is ignored."""
    numbers = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    handlers = {
        it: signal.getsignal(it) for it in numbers if signal.getsignal(it) != signal.SIG_IGN
    }
    for number in handlers:
        signal.signal(number, signal.default_int_handler)
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)


def _starting_point(path: Path | None, free_vertex: bool, names: list[str]) -> "Checkpoint":
    from trikernel.formats.atomic import check_writable
    from trikernel.oracle.census import checkpoint

    if path:
        check_writable(path)
    if not (path and path.is_file() and path.stat().st_size):
        return checkpoint.Checkpoint(free_vertex, names)
    try:
        state = checkpoint.loads(path.read_bytes())
    except (InputError, OSError) as error:
        raise InputError(f"{path}: {error}") from None
    if (state.free_vertex, state.lemmas) != (free_vertex, names):
        raise InputError(f"{path}: it was made with another choice of --free-vertex or --lemma")
    warn(f"resuming after {counted(state.tally.graphs, 'graph')}")
    return state


def _saved(
    state: "Checkpoint", states: Iterator["Checkpoint"], path: Path | None
) -> "Generator[Checkpoint, None, None]":
    """Pass the states on, and save one now and then, and the last however the run ends."""
    from trikernel.formats.atomic import replace_whole

    def save() -> None:
        if path:
            with replace_whole(path) as file:
                file.write(state.dumps())

    due = 0.0
    try:
        for state in states:
            if time.monotonic() >= due:
                save()
                due = time.monotonic() + SECONDS_BETWEEN_SAVES
            yield state
    finally:
        save()


def _print_tally(state: "Checkpoint") -> None:
    from trikernel.api.describe import in_words
    from trikernel.lemmas.table import lemma

    tally = state.tally
    kept = " with a free vertex" if state.free_vertex else ""
    simplified, free = tally.simplified_graphs, tally.reduced_with_free_vertex
    say(f"Graphs            {tally.graphs:,} ({simplified:,} where Rules 2-4 are exhausted)")
    say(f"Maximal packings  {tally.pairs:,}{kept}")
    say(f"Reduced pairs     {tally.reduced_pairs:,} ({free:,} with a free vertex)")
    say()
    table = new_table("Check", "", "status", ">non-vacuous", ">undecided", ">failed")
    for name in state.lemmas:
        counts = (tally.exercised[name], tally.undecided[name], tally.failed[name])
        said = zip(("holds", "skipped", "fails"), counts, strict=True)
        status = ["vacuous", *(word for word, count in said if count)][-1]
        table.add_row(lemma(name).title, name, status, *(f"{count:,}" for count in counts))
    print_table(table)
    for failure in tally.failures[:FAILURES_SHOWN]:
        where = f"g6:{failure['graph6']} with packing {failure['packing']}"
        say(f"{failure['name']} fails on {where}: {in_words(failure['witness'])}")
