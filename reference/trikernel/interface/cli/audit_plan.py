"""What `audit` and `explain` share: their options become a plan."""

from dataclasses import replace
from typing import TYPE_CHECKING, Annotated

import typer

from trikernel.errors import InputError
from trikernel.interface.cli.reading import GraphSource
from trikernel.paper.definitions import Problem

if TYPE_CHECKING:
    from trikernel.auditing.plan import AuditPlan
    from trikernel.interface.inputs.read import LoadedGraph
    from trikernel.interface.inputs.vertex_names import NamedGraph

ProblemOption = Annotated[
    Problem | None,
    typer.Option("--problem", help="ETP or ETC.", show_default="packing, or that of --run"),
]
RunOption = Annotated[
    str | None,
    typer.Option(
        "--run",
        metavar="CERTIFICATE",
        help="Replay any program's certificate, and hold each step to the specification.",
    ),
]
InOrderOption = Annotated[
    bool,
    typer.Option(
        "--in-order", help="With --run, each step must be of the lowest rule that applies."
    ),
]


def load(
    source: GraphSource,
    plan: "AuditPlan",
    problem: Problem | None,
    packing: str | None,
    run: str | None,
    in_order: bool,
) -> tuple["LoadedGraph", "NamedGraph", "AuditPlan"]:
    """Check the options, and then read the files into a plan that has no graph yet."""
    from trikernel.interface.inputs.given_run import read_run, replaying
    from trikernel.interface.inputs.packing import read_packing

    plan.check_options("--", packing is not None, run is not None, in_order)
    if source.text == run == "-":
        raise InputError("GRAPH and --run cannot both be standard input")
    loaded = source.load()
    named = loaded.named
    if run is not None:
        certificate = read_run(run, named, in_order, source.options.limits)
        return loaded, *replaying(certificate, named, plan, problem)
    given = None if packing is None else read_packing(packing, named)
    plan = replace(plan, graph=named.graph, problem=problem or Problem.PACKING, packing=given)
    return loaded, named, plan
