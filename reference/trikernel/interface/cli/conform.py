"""`trikernel conform`."""

import hashlib
import math
import os
import shlex
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from trikernel.engine.method_names import Method
from trikernel.errors import InputError
from trikernel.interface.api.arguments import seconds_in
from trikernel.interface.cli import options
from trikernel.interface.cli.conform_report import LONGEST_LINE, print_report
from trikernel.interface.cli.destinations import check_outputs
from trikernel.interface.cli.output import print_json, progress, warn
from trikernel.interface.cli.vectors import Only, Rules, Seed, rules_in
from trikernel.interface.inputs.faults import located
from trikernel.paper.definitions import Problem
from trikernel.tools.conform.protocol import Contract, Expect

if TYPE_CHECKING:
    from trikernel.tools.conform.running.failure import Failure

_THOROUGH_SECONDS = 480  # after which --thorough asks no more large cases
_QUIET_SECONDS = 15  # before the first line of progress in a log
_LONGEST_JSON = 100_000  # of the requests of a large case's failure, in the report
_REPLAY_HELP = "Run these cases instead: vectors, a --json report or requests; - is standard input."

Candidate = Annotated[
    list[str],
    typer.Argument(metavar="-- COMMAND...", help="The program to test, with its arguments."),
]
Expectation = Annotated[
    Expect,
    typer.Option(
        "--expect", help="A whole kernel, rules that are safe however few, the core, or one step."
    ),
]
Graphs = Annotated[
    list[str] | None,
    typer.Option("--graph", metavar="GRAPH", help="Ask this graph too. May be repeated."),
]
Hunt = Annotated[
    float | None,
    typer.Option(
        "--hunt", metavar="S", help="Seconds for bred graphs. Default: 30; core 60; step 15."
    ),
]
Skip = Annotated[
    list[str] | None,
    typer.Option("--skip", metavar="PREFIX", help="Leave out the ids that start so. Repeatable."),
]
OneProblem = Annotated[
    Problem | None, typer.Option("--problem", help="Ask only this problem. Default: both.")
]
Explore = Annotated[
    float, typer.Option("--explore", metavar="S", help="Then hunt on other graphs for S seconds.")
]
Timeout = Annotated[
    float | None,
    typer.Option(
        "--timeout", metavar="S", help="Seconds for each reply. Default: 10, or 60 with --thorough."
    ),
]
Thorough = Annotated[
    bool,
    typer.Option("--thorough", help="Ask more large cases. With --timeout, a late reply fails."),
]
MaxVertices = Annotated[
    int | None,
    typer.Option("--max-vertices", metavar="N", min=0, help="Leave larger graphs not judged."),
]
Patience = Annotated[
    float | None,
    typer.Option(
        "--patience",
        metavar="S",
        help="Seconds for each shape of large case. Default: 2, or 5 with --thorough.",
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
    expect: Expectation = Expect.KERNEL,
    rules: Rules = None,
    graphs: Graphs = None,
    hunt: Hunt = None,
    explore: Explore = 0,
    seed: Seed = 0,
    timeout: Timeout = None,
    thorough: Thorough = False,
    max_vertices: MaxVertices = None,
    patience: Patience = None,
    method: options.MethodOption = Method.PAPER,
    only: Only = None,
    skip: Skip = None,
    problem: OneProblem = None,
    replay: Replay = None,
    save: Save = None,
    max_failures: MaxFailures = 1,
    shrink_time: ShrinkTime = 10,
    as_json: options.JsonOption = False,
) -> None:
    """Test another implementation over the JSON Lines protocol, and shrink what it gets wrong.

    Try: trikernel conform -- trikernel serve
    """
    from trikernel.interface.cli.conform_choice import Choice
    from trikernel.interface.cli.conform_files import cases_in
    from trikernel.tools.conform.running.examiner import Examiner, TimeBudget
    from trikernel.tools.conform.running.hunter import Hunter

    slow_fails = thorough and timeout is not None
    in_all = _THOROUGH_SECONDS if thorough and patience is None else math.inf
    patience = (5 if thorough else 2) if patience is None else patience
    timeout = (60 if thorough else 10) if timeout is None else timeout
    if not timeout > 0:  # which NaN fails too
        raise InputError("--timeout must be more than 0 seconds")
    shrink_time = seconds_in(shrink_time, "--shrink-time")
    patience, explore = seconds_in(patience, "--patience"), seconds_in(explore, "--explore")
    if save:
        _check_save(save, graphs or [])
    # Kernels need the time for large cases, and steps are tested after each change to a rule.
    usual = {Expect.CORE: 60, Expect.STEP: 15}.get(expect, 30)
    hunt = usual * (4 if thorough else 1) if hunt is None else seconds_in(hunt, "--hunt")
    choice = Choice(expect, rules_in(rules, expect), only, skip or [], problem, seed)
    replayed = [case for name in replay or () for case in cases_in(name, expect)]
    cases = choice.cases(replayed, graphs or [], thorough)
    hunts = choice.hunts(0 if replay else hunt, explore)
    with progress("starting", _QUIET_SECONDS) as show:
        budget, contract = TimeBudget(patience, in_all), Contract(method, expect)
        examiner = Examiner(candidate, timeout, budget, contract, slow_fails, max_vertices, show)
        examiner.shrink_time, examiner.max_failures = shrink_time, max_failures
        report = examiner.run(cases)
        report.must_explore = explore > 0
        hunter = Hunter(examiner, choice.problems, choice.questions)
        for each in choice.rounds:
            hunter.ask_round(each)
        for sources, family, seconds in hunts:
            hunter.hunt(sources, family, seed, seconds)
    result = {**report.to_json(), "left_out": choice.left_out}
    try:
        for failure, entry in zip(report.failures, result["failures"], strict=True):
            _save_failure(failure, entry, save, as_json, private=bool(graphs or replay))
    finally:  # The verdict stands even if the disk is full.
        if as_json:
            is_seeded = graphs or explore or not replay
            print_json({**result, "expect": expect, "seed": seed if is_seeded else None})
        else:
            flags = f"--timeout {timeout:g} --method {method} --expect {expect}"
            print_report(result, expect, patience, f"{flags} -- {shlex.join(candidate)}")
    if save and report.failures:
        warn(f"saved to {save}; run it again with --replay {shlex.quote(str(save))}")
    raise typer.Exit({True: 0, False: 1, None: 3}[result["conforms"]])


def _check_save(save: Path, graphs: list[str]) -> None:
    """It may be replayed too: all that a vectors file holds is kept, and any other is refused."""
    from trikernel.interface.cli.conform_files import is_stream, stored_in
    from trikernel.tools.conform.vectors import with_failures

    if is_stream(save):
        raise InputError("--save needs a file to add to; --json prints the failures")
    check_outputs({"--save": save}, graphs)
    with located(str(save)):
        with_failures(stored_in(save), ())


def _save_failure(
    failure: "Failure", entry: dict[str, Any], save: Path | None, as_json: bool, private: bool
) -> None:
    """Save a failure if the user asks. One that is too large to print is saved in any case.

    It is `private` if it may be a part of the user's own graph.
    """
    from trikernel.interface.cli.conform_files import stored_in
    from trikernel.interface.outputs.atomic import replace_whole
    from trikernel.tools.conform.vectors import with_failures

    large = failure.characters > LONGEST_LINE
    if as_json:  # A script that gave us a large request itself gets it back whole.
        large = failure.characters > _LONGEST_JSON and failure.found_by.scale is not None
    if not (save or large):
        return
    if not save:
        digest = hashlib.sha256(with_failures(None, [failure]).encode()).hexdigest()
        folder = Path() if os.access(".", os.W_OK) else Path(tempfile.mkdtemp())
        save, private = folder / f"failure-{digest[:12]}.json", True
    with located(str(save)):
        text = with_failures(stored_in(save), [failure])
    with replace_whole(save, private) as file:
        file.write(text)
    entry["file"] = str(save.absolute() if as_json else save)
    if large:
        entry["counts"] = {"before": len(entry["before"]), "edges": len(entry["case"]["edges"])}
        entry["before"] = entry["case"]["edges"] = None
