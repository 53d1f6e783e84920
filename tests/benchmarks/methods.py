"""The two methods side by side, on files and on chains of crowns, as ratios within one run.

    python -m tests.benchmarks.methods [--chains] FILE...

Goals: the crown method takes at most twice the time of the paper's, with a peak under 500 MB, and
in both methods ten times the chain takes at most 15 times as long. Times are CPU seconds of
`kernelize` on a graph that is already read. The peak is the resident size of a whole
`trikernel kernelize FILE --method crown` process.
"""

import argparse
from functools import partial
from pathlib import Path

from support.chains import CHAINS
from tests.benchmarks.kernel import peak_megabytes
from tests.benchmarks.reading import best_times
from trikernel import kernelize
from trikernel.formats.read import read_graph
from trikernel.graph import edge_count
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


def chain_row(family, method, repeats):
    seconds = []
    for graph in map(family, (10_000, 100_000)):
        job = partial(kernelize, NamedGraph(graph, tuple(range(max(graph) + 1))), method=method)
        crowns = []
        seconds += best_times([lambda: crowns.append(job().rules.get(9, 0))], repeats)  # noqa: B023
    small, large = seconds
    return (
        f"| {family.__name__.replace('_', ' ')} | {method} | {crowns[0]:,} "
        f"| {small:.2f} | {large:.2f} | {large / small:.1f} |"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--chains", action="store_true", help="10,000 against 100,000 vertices")
    parser.add_argument("--repeats", type=int, default=2)
    arguments = parser.parse_args()
    if arguments.files:
        print("| Graph | Vertices / edges | Paper | Crown, packing | Crown, covering ", end="")
        print("| Paper, s | Slower crown / paper | Peak, MB |\n|---" + "|--:" * 7 + "|")
    for file in arguments.files:
        print(file_row(file, arguments.repeats), flush=True)
    if arguments.chains:
        print("\n| Chain | Method | Crown steps | 10,000 vertices, s | 100,000, s | Ratio |")
        print("|---|---" + "|--:" * 4 + "|")
        for family in CHAINS:
            for method in ("paper", "crown"):
                print(chain_row(family, method, arguments.repeats), flush=True)


if __name__ == "__main__":
    main()
