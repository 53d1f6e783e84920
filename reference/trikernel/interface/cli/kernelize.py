"""`trikernel kernelize`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from trikernel.engine.method_names import Method
from trikernel.interface.cli import options
from trikernel.interface.cli.destinations import check_outputs
from trikernel.interface.cli.output import print_json, progress, say, sizes, step_progress
from trikernel.interface.cli.reading import GraphSource, takes_graph
from trikernel.interface.text import counted
from trikernel.paper.definitions import Problem

if TYPE_CHECKING:
    from collections.abc import Iterable

    from trikernel.auditing.methods import MethodRecord, SizeBound
    from trikernel.interface.api.kernelization import Kernelization
    from trikernel.tools.kernel import Kernel

Output = Annotated[
    Path | None,
    typer.Option(
        "-o",
        "--output",
        metavar="FILE",
        help="Write the kernel's graph: .txt, .csv, .gr, .dimacs, .g6 or .graphml.",
    ),
]
Certificate = Annotated[
    Path | None,
    typer.Option("--certificate", metavar="FILE", help="Write the steps, for trikernel verify."),
]
FirstPacking = Annotated[
    str | None,
    typer.Option("--packing", metavar="FILE", help="Start the greedy method from this packing."),
]


@takes_graph
def command(
    source: GraphSource,
    k: options.KOption = None,
    problem: options.ProblemOption = Problem.PACKING,
    method: options.MethodOption = Method.PAPER,
    output: Output = None,
    output_format: options.OutputFormatOption = None,
    certificate: Certificate = None,
    packing: FirstPacking = None,
    seed: options.SeedOption = None,
    schedule: options.ScheduleOption = options.ScheduleName.SWEEP,
    as_json: options.JsonOption = False,
) -> None:
    """Reduce an instance to an answer, or to a kernel of at most 3k vertices."""
    from trikernel.auditing.methods import METHODS
    from trikernel.engine.mutable_graph import graph_from
    from trikernel.interface.api.kernelization import kernelization_of
    from trikernel.interface.inputs.packing import read_packing
    from trikernel.interface.inputs.vertex_names import NamedGraph
    from trikernel.interface.outputs import graphs as write
    from trikernel.interface.outputs.atomic import replace_together
    from trikernel.tools.certificates.writing import certificate_lines

    record = METHODS[method]
    record.check_options("--", packing=packing is not None, seed=seed, schedule=schedule)
    output_format = options.format_of(output, output_format)
    check_outputs({"-o": output, "--certificate": certificate}, [source.text, packing], as_json)
    loaded = source.load()
    named = loaded.named
    first = read_packing(packing, named) if packing else ()
    with progress("reducing") as show:
        run = record.reduce(
            named.graph,
            problem,
            k,
            schedule=schedule,
            packing=first,
            seed=seed,
            observe=step_progress(show),
        )
    result = kernelization_of(named, run)
    contents: dict[Path, Iterable[str]] = {}
    if output and output_format:
        left = NamedGraph(graph_from(()), ())  # after an answer, so that no older kernel stays
        if kernel := result.kernel:
            graph = graph_from(kernel.edges, range(kernel.vertices))
            left = NamedGraph(graph, write.kernel_names(kernel.origin, named.names))
        contents[output] = [write.render_graph(left, output_format)]
    if certificate:
        contents[certificate] = certificate_lines(named, run)
    replace_together(contents)
    if as_json:
        print_json({**result.to_json(), "read": loaded.summary()})
        return
    say(f"Read    {loaded.summary()}")
    say(f"Input   {sizes(named.counts())}; {problem}" + ("" if k is None else f", k = {k}"))
    _print_result(result, record)
    for path in contents:
        empty = path == output and result.kernel is None
        say(f"Wrote   {path}" + (": the empty graph, as a rule answered" if empty else ""))


def _print_result(result: "Kernelization", method: "MethodRecord") -> None:
    from trikernel.crowning.steps import BOUND

    bound = method.bounds[result.problem]
    names = {rule: method.cite(rule, result.problem) for rule in result.rules}
    applied = ", ".join(f"{names[rule]} x {count:,}" for rule, count in result.rules.items())
    say(f"Rules   {applied or 'none applied'}")
    if (kernel := result.kernel) is None:
        (rule,) = result.rules.keys() & {1, 5, BOUND}
        say(f"Answer  {result.answer}, by {names[rule]}")
        return
    size = sizes({"vertices": kernel.vertices, "edges": len(kernel.edges)})
    if kernel.packing is not None:
        size += f", {counted(len(kernel.packing), 'packed triangle')}"
    say(f"Kernel  {size}")
    say(f"        optimum(input) = optimum(kernel) + {result.offset}")
    say(f"Bound   {_bound(kernel, bound)}")


def _bound(kernel: "Kernel", bound: "SizeBound") -> str:
    line, k = f"|V| = {kernel.vertices:,}", kernel.k
    if kernel.packing is not None:
        line += f" <= 3|S| = {3 * len(kernel.packing):,}"
    elif k is None:
        line += f" <= {bound.without_k}"
    return line if k is None else f"{line} <= {bound.in_figures(k)}, with k' = {k}"
