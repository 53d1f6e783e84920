"""`trikernel solve`."""

import math
import time
from typing import Annotated

import typer

from trikernel.cli import options
from trikernel.cli.output import print_json, progress, say, sizes, warn
from trikernel.cli.reading import GraphSource, takes_graph
from trikernel.errors import InputError
from trikernel.formats.text import counted
from trikernel.paper.definitions import Problem

TimeLimit = Annotated[
    float | None,
    typer.Option(
        "--time-limit", metavar="S", help="After S seconds, give the best solution and bounds."
    ),
]


@takes_graph
def command(
    source: GraphSource,
    problem: options.ProblemOption = Problem.PACKING,
    time_limit: TimeLimit = None,
    as_json: options.JsonOption = False,
) -> None:
    """Find a largest packing or a smallest covering: solve the core with HiGHS, and lift."""
    if time_limit is not None and not time_limit >= 0:  # nan fails every comparison
        raise InputError(f"--time-limit must be 0 or more seconds, not {time_limit:g}")
    deadline = time.monotonic() + (math.inf if time_limit is None else time_limit)

    from trikernel.solving.piece import CheckFailed
    from trikernel.solving.solve import solve

    loaded = source.load()
    named, counts = loaded.named, loaded.named.counts()
    try:
        with progress("solving") as show:
            found = solve(named.graph, problem, deadline, show)
    except CheckFailed as failure:
        warn(f"no solution is printed, because {failure}")
        raise typer.Exit(1) from None
    for warning in found.warnings:
        warn(warning)
    solution, optimal = named.name_all(found.parts), found.lower == found.upper
    if as_json:
        print_json(
            {
                "input": counts,
                "problem": problem.value,
                "optimal": optimal,
                "lower": found.lower,
                "upper": found.upper,
                "solution": solution,
                "read": loaded.summary(),
            }
        )
        return
    say(f"Read    {loaded.summary()}")
    say(f"Input   {sizes(counts)}; {problem}")
    for part in solution:
        say("        {" + ", ".join(map(str, part)) + "}")
    size = counted(len(solution), "triangle" if problem is Problem.PACKING else "edge")
    say(f"Pieces  {found.pieces - found.unsolved:,} of {found.pieces:,} solved")
    say(f"Found   a {problem} of {size}, checked on the input")
    if optimal:
        say(f"Optimum {found.lower:,}")
    else:
        say(f"Bounds  {found.lower:,} <= optimum <= {found.upper:,}; not proved optimal")
