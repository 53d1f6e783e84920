"""`trikernel solve`."""

import math
import time
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from trikernel.interface.api.arguments import seconds_in
from trikernel.interface.cli import options
from trikernel.interface.cli.destinations import check_outputs
from trikernel.interface.cli.output import print_json, progress, say, sizes, warn
from trikernel.interface.cli.process import interruptible
from trikernel.interface.cli.reading import GraphSource, takes_graph
from trikernel.interface.text import counted
from trikernel.paper.definitions import Problem

if TYPE_CHECKING:
    from trikernel.interface.api.solving import Solution
    from trikernel.tools.solve.bounds import Bounds

TimeLimit = Annotated[
    float | None,
    typer.Option(
        "--time-limit", metavar="S", help="After S seconds, give the best solution and bounds."
    ),
]
Output = Annotated[
    Path | None,
    typer.Option(
        "-o", "--output", metavar="FILE", help="Write the solution: .txt, .csv, .tsv or .json."
    ),
]


@takes_graph
def command(
    source: GraphSource,
    problem: options.ProblemOption = Problem.PACKING,
    time_limit: TimeLimit = None,
    output: Output = None,
    as_json: options.JsonOption = False,
) -> None:
    """Find a largest packing or a smallest covering: solve the core with HiGHS, and lift.

    Ctrl-C gives the best solution so far, with exit status 130.
    """
    start = time.monotonic()
    from trikernel.interface.api.solving import solution_of
    from trikernel.interface.outputs.atomic import replace_whole
    from trikernel.interface.outputs.solutions import render_solution, solution_format
    from trikernel.tools.solve.piece import CheckFailed
    from trikernel.tools.solve.solver import Search

    deadline = start + seconds_in(time_limit, "--time-limit")
    check_outputs({"-o": output}, [source.text], as_json)
    loaded, interrupted, written = source.load(), False, None
    named = loaded.named
    if output:  # before the search, which may take hours
        format = solution_format(output, problem, named.names)
    with interruptible():
        try:
            with progress("solving", log_after=2) as show:
                search = Search(named.graph, problem, lambda bounds: show(_between(bounds)))
                try:
                    search.run(deadline)
                except KeyboardInterrupt:
                    interrupted, deadline = True, math.inf  # the time limit was not reached
                found = solution_of(named, search, deadline)
        except CheckFailed as failure:
            warn(f"no solution is printed, because {failure}")
            raise typer.Exit(1) from None
        try:
            for warning in found.warnings:
                warn(warning)
            if interrupted:
                warn("interrupted; this is the best solution so far")
            if output:
                with replace_whole(output) as file:
                    file.write(render_solution(found.solution, problem, format))
                written = output
        finally:  # a solution that was not written is printed, and so is not lost
            if as_json:
                print_json({**found.to_json(), "read": loaded.summary()})
            else:
                say(f"Read    {loaded.summary()}")
                say(f"Input   {sizes(named.counts())}; {problem}")
                _print(found, [piece.bounds for piece in search.pieces], written)
    raise typer.Exit(130 if interrupted else 0 if found.holds else 3)


def _between(bounds: "Bounds | Solution") -> str:
    return f"{bounds.lower:,} <= optimum <= {bounds.upper:,}"


def _print(found: "Solution", pieces: "list[Bounds]", written_to: Path | None) -> None:
    if written_to:
        say(f"Wrote   {written_to}")
    else:
        for part in found.solution:
            say("        {" + ", ".join(map(str, part)) + "}")
    size = counted(len(found.solution), "triangle" if found.problem is Problem.PACKING else "edge")
    say(f"Pieces  {sum(each.exact is not None for each in pieces):,} of {len(pieces):,} solved")
    say(f"Found   a {found.problem} of {size}, checked on the input")
    if found.optimal:
        say(f"Optimum {found.lower:,}")
    else:
        say(f"Bounds  {_between(found)}; not proved optimal")
