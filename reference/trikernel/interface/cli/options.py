"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from trikernel.engine.method_names import Method
from trikernel.errors import InputError
from trikernel.paper.definitions import Problem


class ScheduleName(StrEnum):
    SWEEP = "sweep"
    PAPER = "paper"


KOption = Annotated[
    int | None,
    typer.Option("-k", metavar="K", help="The parameter. Without it, Rules 1 and 5 are left out."),
]
ProblemOption = Annotated[Problem, typer.Option("--problem", help="ETP or ETC.")]
MethodOption = Annotated[
    Method,
    typer.Option(
        "--method",
        help="paper: 3k vertices. crown: 2k for covering, 5k/2 for packing. odd-crown: 2k.",
    ),
]
ScheduleOption = Annotated[
    ScheduleName,
    typer.Option("--schedule", help="paper runs the specification itself: for small graphs."),
]
SeedOption = Annotated[
    int | None, typer.Option("--seed", metavar="N", help="Shuffle the greedy packing's order.")
]
PackingOption = Annotated[
    str | None,
    typer.Option(
        "--packing",
        metavar="FILE",
        help="Take the graph as it is, with this packing: a triangle a line, JSON, example:NAME "
        "or triangles:A,B,C/D,E,F.",
    ),
]
ForceOption = Annotated[
    bool,
    typer.Option("--force", help="With --packing, check lemmas whose hypotheses are unmet."),
]
OutputFormatOption = Annotated[
    str | None, typer.Option("--output-format", metavar="FORMAT", help="Override -o's extension.")
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
LemmaOption = Annotated[
    str | None,
    typer.Option("--lemma", metavar="NAME_OR_NUMBER", help="Check one lemma: 6, kernel-bound, ..."),
]


def format_of(output: Path | None, override: str | None) -> str | None:
    """The format in which to write the graph that -o asks for."""
    from trikernel.interface.outputs import graphs as write

    if output is None:
        if override is not None:
            raise InputError("--output-format needs -o FILE")
        return None
    return write.output_format(output, override)
