"""The methods side by side, on files and on families with hubs, as ratios within one run.

    python -m tests.benchmarks.methods [--chains] FILE...

Goals: the crown method takes at most twice the time of the paper's, with a peak under 500 MB, and
in every method ten times the graph takes at most 15 times the time and memory. Times are CPU
seconds of `kernelize` on a graph that is already read. The peak is the resident size of a whole
`trikernel kernelize FILE --method crown` process.
"""

import argparse
from functools import partial
from pathlib import Path

from support.chains import FAMILIES
from tests.benchmarks.kernel import peak_megabytes, traced_peak
from tests.benchmarks.reading import best_times
from trikernel import kernelize
from trikernel.formats.read import read_graph
from trikernel.graph import edge_count
from trikernel.methods import METHODS
from trikernel.vertex_names import NamedGraph

COLUMNS = [("paper", "packing"), ("crown", "packing"), ("crown", "covering")]


def file_row(file, repeats):
    named = read_graph(file).named
    jobs = [partial(kernelize, named, None, problem, method=method) for method, problem in COLUMNS]
    paper, *crown = best_times(jobs, repeats)
    kernels = [job().kernel for job in jobs]
    cells = [
        Path(file).name,
        f"{len(named.graph):,} / {edge_count(named.graph):,}",
        *(f"{kernel.vertices:,} / {len(kernel.edges):,}" for kernel in kernels),
        f"{paper:.2f}",
        f"{max(crown) / max(paper, 1e-9):.2f}",
        f"{peak_megabytes('kernelize', file, '--method', 'crown'):.0f}",
    ]
    return f"| {' | '.join(cells)} |"


def chain_row(family, method, vertices, repeats):
    graphs = [family(vertices), family(10 * vertices)]
    named = [NamedGraph(graph, tuple(range(max(graph) + 1))) for graph in graphs]
    jobs = [partial(kernelize, each, method=method) for each in named]
    small, large = best_times(jobs, repeats)
    low, high = map(traced_peak, jobs)
    return (
        f"| {family.__name__.replace('_', ' ')} | {method} "
        f"| {small:.2f} | {large:.2f} | {large / small:.1f} | {high / low:.1f} |"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--chains", action="store_true", help="each family at two sizes")
    parser.add_argument("--vertices", type=int, default=10_000, help="the smaller size")
    parser.add_argument("--repeats", type=int, default=2)
    arguments = parser.parse_args()
    if arguments.files:
        print("| Graph | Vertices / edges | Paper | Crown, packing | Crown, covering ", end="")
        print("| Paper, s | Slower crown / paper | Peak, MB |\n|---" + "|--:" * 7 + "|")
    for file in arguments.files:
        print(file_row(file, arguments.repeats), flush=True)
    if arguments.chains:
        n = arguments.vertices
        print(f"\n| Family | Method | {n:,} vertices, s | {10 * n:,}, s ", end="")
        print("| Time ratio | Memory ratio |\n|---|---" + "|--:" * 4 + "|")
        for family in FAMILIES:
            for method in METHODS:
                print(chain_row(family, method, n, arguments.repeats), flush=True)


if __name__ == "__main__":
    main()
