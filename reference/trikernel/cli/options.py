"""Options that several commands share."""

from enum import StrEnum
from typing import Annotated

import typer

from trikernel.engine.instance import Method, Problem
from trikernel.errors import InputError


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
    typer.Option("--method", help="paper: 3k vertices. crown: 2k for covering, 5k/2 for packing."),
]
ScheduleOption = Annotated[
    ScheduleName,
    typer.Option("--schedule", help="paper starts again after each step: for small graphs."),
]
SeedOption = Annotated[
    int | None, typer.Option("--seed", metavar="N", help="Shuffle the greedy packing's order.")
]
PackingOption = Annotated[
    str | None,
    typer.Option(
        "--packing",
        metavar="FILE",
        help="Take the graph as it is, with this packing: a triangle a line, JSON or example:NAME.",
    ),
]
ForceOption = Annotated[
    bool,
    typer.Option("--force", help="With --packing, check lemmas whose hypotheses are unmet."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
LemmaOption = Annotated[
    str | None,
    typer.Option("--lemma", metavar="NAME_OR_NUMBER", help="Check one lemma: 6, kernel-bound, ..."),
]


def check_force(force: bool, packing: str | None) -> None:
    if force and packing is None:
        raise InputError("--force needs --packing: a run checks each lemma where it applies")
