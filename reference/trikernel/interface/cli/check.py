"""`trikernel check`."""

import re
import time
from typing import TYPE_CHECKING, Annotated, Any

import typer

from trikernel.engine.method_names import Method
from trikernel.errors import InputError
from trikernel.interface.api.arguments import seconds_in
from trikernel.interface.cli import options
from trikernel.interface.cli.output import print_json, progress, say, sizes, warn
from trikernel.interface.cli.reading import GraphSource, takes_graph
from trikernel.interface.inputs.read_options import ReadOptions
from trikernel.interface.text import counted
from trikernel.paper.definitions import Problem

if TYPE_CHECKING:
    from trikernel.interface.api.comparing import Comparison
    from trikernel.interface.inputs.read import LoadedGraph

_STATUS = {"equivalent": 0, "wrong": 1, "undecided": 3}
_MOST_SHOWN = 5  # components of each graph
_OWN_OPTIONS = re.compile(r"--(no-|)(format|header|separator|columns|pick)\b")


def _for_kernel(flag: str, metavar: str = "", least: int | None = None) -> Any:
    flags = f"--kernel-{flag}" + ("" if metavar else f"/--no-kernel-{flag}")
    help, panel = f"As --{flag}, for KERNEL.", "Reading the kernel"
    return typer.Option(flags, metavar=metavar, help=help, min=least, rich_help_panel=panel)


Kernel = Annotated[
    str, typer.Argument(metavar="KERNEL", help="Its kernel, in any format and with any names.")
]
Offset = Annotated[
    int | None,
    typer.Option(
        "--offset",
        metavar="D",
        help="The claimed k - k'. Without it, D is only found, with status 3.",
    ),
]
K = Annotated[
    int | None,
    typer.Option(
        "-k", metavar="K", help="Also demand that k' = K - D is at most K, and its bound."
    ),
]
TimeLimit = Annotated[
    float, typer.Option("--time-limit", metavar="S", help="After S seconds, give the bounds.")
]


@takes_graph
def command(
    source: GraphSource,
    kernel: Kernel,
    offset: Offset = None,
    problem: options.ProblemOption = Problem.PACKING,
    k: K = None,
    method: options.MethodOption = Method.PAPER,
    time_limit: TimeLimit = 30,
    as_json: options.JsonOption = False,
    kernel_format: Annotated[str | None, _for_kernel("format", "FORMAT")] = None,
    kernel_header: Annotated[bool | None, _for_kernel("header")] = None,
    kernel_separator: Annotated[str | None, _for_kernel("separator", "SEP")] = None,
    kernel_columns: Annotated[str | None, _for_kernel("columns", "I,J")] = None,
    kernel_pick: Annotated[int | None, _for_kernel("pick", "N", 1)] = None,
) -> None:
    """Decide whether optimum(GRAPH) = optimum(KERNEL) + D, for a kernel from any program.

    Exit status: 0 equivalent, 1 wrong, 3 undecided. The first two are proved.
    Without --offset nothing is claimed, so the verdict is never equivalent.
    """
    start = time.monotonic()
    from trikernel.interface.api.comparing import check

    deadline = start + seconds_in(time_limit, "--time-limit")
    if source.text == kernel == "-":
        raise InputError("GRAPH and KERNEL cannot both be standard input")
    reading = ReadOptions(
        format=kernel_format,
        header=kernel_header,
        separator=kernel_separator,
        columns=kernel_columns,
        pick=kernel_pick,
        encoding=source.options.encoding,
        limits=source.options.limits,
    )
    loaded = {"graph": source.load(), "kernel": _load_kernel(kernel, reading)}
    first, second = (each.named for each in loaded.values())
    with progress("comparing"):
        left = max(deadline - time.monotonic(), 0)
        result = check(first, second, offset, problem, k=k, time_limit=left, method=method)
    if as_json:
        read = {side: each.summary() for side, each in loaded.items()}
        print_json({**result.to_json(), "problem": problem.value, "read": read})
    else:
        for side, each in loaded.items():
            say(f"{side.title():8}{each.summary()}")
        _print_differences(result)
        claim, _, proof = result.reason.partition(": ")
        for number, step in enumerate(proof.split("; ")):
            say(f"{'' if number else 'Why':8}{step}")
        say(f"{result.verdict.upper()} for {problem}: {claim}")
    raise typer.Exit(_STATUS[result.verdict])


def _load_kernel(name: str, reading: ReadOptions) -> "LoadedGraph":
    """Read the kernel. An error or a note that names --format names --kernel-format, and so on."""
    from trikernel.interface.inputs.read import read_graph

    def reworded(text: object) -> str:
        return _OWN_OPTIONS.sub(r"--\1kernel-\2", str(text))

    try:
        loaded = read_graph(name, reading)
    except InputError as error:
        raise InputError(reworded(error)) from None
    for note in loaded.notes:
        warn(f"note on the kernel: {reworded(note)}")
    return loaded


def _print_differences(result: "Comparison") -> None:
    from trikernel.tools.describe import MOST_LISTED, braces, listed

    for side in ("graph", "kernel"):
        own = [each for each in result.differences if each.side == side]
        for each in own[:_MOST_SHOWN]:
            size = sizes({"vertices": len(each.vertices), "edges": each.edges})
            hint = each.near and len(each.vertices) > 2 * MOST_LISTED
            where = f"look near {listed(each.near)}" if hint else braces(each.vertices)
            say(f"Differ  only the {side}'s core has a component of {size}: {where}")
        if more := len(own[_MOST_SHOWN:]):
            say(f"        and {counted(more, 'other')}, which --json lists")
