"""`trikernel census`."""

import sys
import time
from collections.abc import Generator, Iterator, Sequence
from contextlib import AbstractContextManager, closing, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from trikernel.engine.method_names import Method
from trikernel.errors import InputError, NoVerdict
from trikernel.interface.cli import options
from trikernel.interface.cli.destinations import check_outputs
from trikernel.interface.cli.output import new_table, print_json, print_table, progress, say, warn
from trikernel.interface.cli.process import interruptible
from trikernel.interface.text import counted

if TYPE_CHECKING:
    from trikernel.auditing.lemma import Lemma
    from trikernel.tools.census.checkpoint import Checkpoint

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
    method: options.MethodOption = Method.PAPER,
    jobs: Jobs = None,
    checkpoint: CheckpointFile = None,
    cluster: Cluster = None,
    as_json: options.JsonOption = False,
) -> None:
    """Check the lemmas on every maximal packing of every graph in a stream.

    For example: geng -c -d2 7 | trikernel census
    """
    from trikernel.auditing.methods import METHODS
    from trikernel.tools.census.checkpoint import Checkpoint

    if file == "-" and sys.stdin is not None and sys.stdin.isatty():
        raise InputError("give a FILE, or pipe graphs in: geng -c -d2 7 | trikernel census")
    METHODS[method].check_options("--", free_vertex=free_vertex)
    lemmas = METHODS[method].lemmas_called(lemma)
    names = [each.name for each in lemmas]
    if str(checkpoint) == "-":
        raise InputError("--checkpoint needs a file, which a later census can read")
    check_outputs({"--checkpoint": checkpoint}, [file], as_json)
    state = _resumed(checkpoint, Checkpoint(method, free_vertex, names))
    if cluster and jobs:
        raise InputError("--jobs is for this machine; a cluster uses all its workers")
    states = _advance(file, state, names, jobs, cluster)
    saved = _saved(state, states, checkpoint)
    try:
        with interruptible(), progress("reading") as show, closing(states), closing(saved):
            for state in saved:
                show(counted(state.tally.graphs, "graph"))
    except NoVerdict as error:
        kept = f"the same command resumes from {checkpoint}" if checkpoint else "see --checkpoint"
        done = counted(state.tally.graphs, "graph")
        raise NoVerdict(f"{error}; the census stopped after {done} ({kept})") from None
    tally = state.tally
    if as_json:
        exercised = {name: tally.exercised[name] for name in names}
        print_json({"holds": tally.holds} | tally.to_json(method) | {"exercised": exercised})
    elif tally.graphs:
        _print_tally(state, lemmas)
    if tally.failed:
        raise typer.Exit(1)
    if not tally.graphs:
        raise NoVerdict("the input holds no graph, so nothing was checked")
    if not tally.holds:
        cases = counted(tally.undecided.total(), "case")
        raise NoVerdict(f"{cases} could not be decided: {', '.join(tally.undecided)}")


def _advance(
    file: str, start: "Checkpoint", lemmas: list[str], jobs: int | None, cluster: str | None
) -> "Generator[Checkpoint, None, None]":
    from loky import cpu_count  # which heeds a container's quota

    from trikernel.interface.inputs.stream import read_stream
    from trikernel.tools.census.cluster import connected
    from trikernel.tools.census.run import Workers, advance
    from trikernel.tools.processes.pool import local_pool

    jobs = jobs or cpu_count()
    pool: AbstractContextManager[Workers | None] = nullcontext()  # one job needs no worker
    if cluster:
        pool = connected(cluster)
    elif jobs > 1:
        pool = local_pool(jobs)
    with pool as workers:
        yield from advance(read_stream(file), start, lemmas, workers)


def _resumed(path: Path | None, fresh: "Checkpoint") -> "Checkpoint":
    from trikernel.tools.census import checkpoint

    if not (path and path.is_file() and path.stat().st_size):
        return fresh
    try:
        state = checkpoint.loads(path.read_bytes())
    except (InputError, OSError) as error:
        raise InputError(f"{path}: {error}") from None
    if state.method is not fresh.method:
        raise InputError(f"{path}: it was made with --method {state.method}")
    # An earlier release had fewer checks. `advance` makes up for those that it lacked.
    newer = [name for name in fresh.lemmas if name not in state.lemmas]
    is_earlier = len(state.lemmas) > 1 and state.lemmas == fresh.lemmas[: len(state.lemmas)]
    if state.free_vertex != fresh.free_vertex or not (state.lemmas == fresh.lemmas or is_earlier):
        raise InputError(f"{path}: it was made with another choice of --free-vertex or --lemma")
    warn(f"resuming after {counted(state.tally.graphs, 'graph')}")
    if newer:
        warn(f"first running on those graphs the checks that are newer: {', '.join(newer)}")
    return state


def _saved(
    state: "Checkpoint", states: Iterator["Checkpoint"], path: Path | None
) -> "Generator[Checkpoint, None, None]":
    """Pass the states on, and save one now and then, and the last however the run ends."""
    from trikernel.interface.outputs.atomic import replace_whole

    stored, due = state if state.tally.graphs else None, 0.0

    def save() -> None:
        nonlocal stored
        if path and state is not stored:  # one that turns out not to fit is left as it is
            with replace_whole(path) as file:
                file.write(state.dumps())
            stored = state

    try:
        for state in states:
            if state.tally.graphs and time.monotonic() >= due:
                save()
                due = time.monotonic() + SECONDS_BETWEEN_SAVES
            yield state
    finally:
        save()


def _print_tally(state: "Checkpoint", lemmas: "Sequence[Lemma]") -> None:
    from trikernel.auditing.methods import METHODS
    from trikernel.tools.describe import in_words

    tally, method = state.tally, METHODS[state.method]
    for line in method.survey.summary(tally.graphs, tally.totals, state.free_vertex):
        say(line)
    say()
    table = new_table("Check", "", "status", ">non-vacuous", ">undecided", ">failed")
    for each in lemmas:
        counts = (tally.exercised[each.name], tally.undecided[each.name], tally.failed[each.name])
        said = zip(("holds", "skipped", "fails"), counts, strict=True)
        status = ["vacuous", *(word for word, count in said if count)][-1]
        table.add_row(each.title, each.name, status, *(f"{count:,}" for count in counts))
    print_table(table)
    for failure in tally.failures[:FAILURES_SHOWN]:
        where, packing = f"g6:{failure['graph6']}", method.stated_packing(failure["packing"])
        if packing is not None:
            where += f" with packing {list(packing)}"
        say(f"{failure['name']} fails on {where}: {in_words(failure['witness'])}")
