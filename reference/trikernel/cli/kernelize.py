"""`trikernel kernelize`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from trikernel.cli import options
from trikernel.cli.output import counted, print_json, progress, say, sizes, step_progress, warn
from trikernel.cli.reading import GraphSource, takes_graph
from trikernel.instance import Problem

if TYPE_CHECKING:
    from trikernel.api.kernelization import Kernelization

Output = Annotated[
    Path | None,
    typer.Option(
        "-o",
        "--output",
        metavar="FILE",
        help="Write the kernel's graph: .txt, .csv, .gr, .dimacs, .g6 or .graphml.",
    ),
]
OutputFormat = Annotated[
    str | None, typer.Option("--output-format", metavar="FORMAT", help="Override -o's extension.")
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
    output: Output = None,
    output_format: OutputFormat = None,
    packing: FirstPacking = None,
    seed: options.SeedOption = None,
    schedule: options.ScheduleOption = options.ScheduleName.SWEEP,
    as_json: options.JsonOption = False,
) -> None:
    """Reduce an instance to an answer, or to a kernel of at most 3k vertices."""
    from trikernel.api.kernelization import kernelization_of
    from trikernel.formats import write
    from trikernel.formats.atomic import check_writable
    from trikernel.formats.packing import read_packing
    from trikernel.graph import graph_from
    from trikernel.named import NamedGraph
    from trikernel.reduction.run import SCHEDULES, reduce

    if output:
        output_format = write.output_format(output, output_format)
        check_writable(output)
    loaded = source.load()
    named = loaded.named
    first = read_packing(packing, named) if packing else ()
    with progress("reducing") as show:
        run = reduce(
            named.graph,
            problem,
            k,
            schedule=SCHEDULES[schedule],
            packing=first,
            seed=seed,
            observe=step_progress(show),
        )
    result = kernelization_of(named, run)
    if output and output_format and (kernel := result.kernel):
        graph = graph_from(kernel.edges, range(kernel.vertices))
        names = write.kernel_names(kernel.origin, named.names)
        write.write_graph(NamedGraph(graph, names), output, output_format)
    elif output:
        warn(f"{output} was not written: the answer is {result.answer}, so there is no kernel")
    if as_json:
        print_json({**result.to_json(), "read": loaded.summary()})
        return
    say(f"Read    {loaded.summary()}")
    say(f"Input   {sizes(named.counts())}; {problem}" + ("" if k is None else f", k = {k}"))
    _print_result(result)
    if output and result.kernel:
        say(f"Wrote   {output}")


def _print_result(result: "Kernelization") -> None:
    applied = ", ".join(f"Rule {rule} x {count:,}" for rule, count in result.rules.items())
    say(f"Rules   {applied or 'none applied'}")
    if (kernel := result.kernel) is None:
        say(f"Answer  {result.answer}, by Rule {1 if 1 in result.rules else 5}")
        return
    size = sizes({"vertices": kernel.vertices, "edges": len(kernel.edges)})
    say(f"Kernel  {size}, {counted(len(kernel.packing), 'packed triangle')}")
    say(f"        optimum(input) = optimum(kernel) + {result.offset}")
    bound = f"|V| = {kernel.vertices:,} <= 3|S| = {3 * len(kernel.packing):,}"
    if kernel.k is not None:
        bound += f" <= 3k' = {3 * kernel.k:,}, with k' = {kernel.k}"
    say(f"Bound   {bound}")
