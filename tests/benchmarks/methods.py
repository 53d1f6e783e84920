"""The methods side by side, on files and on families with hubs, as ratios within one run.

    python -m tests.benchmarks.methods [--chains] FILE...

Goals: the crown method takes at most twice the time of the paper's, and the odd-crown method at
most 1.5 times the crown method's. In every method, ten times the graph takes at most 15 times the
time and memory: a family's cells have those two ratios. Times are CPU seconds of `kernelize`.
"""

import argparse
from functools import partial
from pathlib import Path

from proofs_as_tests.support.chains import FAMILIES
from tests.benchmarks.kernel import traced_peak
from tests.benchmarks.reading import best_times
from trikernel import kernelize
from trikernel.auditing.methods import METHODS
from trikernel.engine.mutable_graph import edge_count
from trikernel.interface.inputs.read import read_graph
from trikernel.interface.inputs.vertex_names import NamedGraph

COLUMNS = [
    ("paper", "packing"),
    ("crown", "packing"),
    ("crown", "covering"),
    ("odd-crown", "packing"),
]


def file_row(file, repeats):
    named = read_graph(file).named
    jobs = [partial(kernelize, named, None, problem, method=method) for method, problem in COLUMNS]
    paper, crown, _, odd = best_times(jobs, repeats)
    kernels = [job().kernel for job in jobs]
    cells = [
        Path(file).name,
        f"{len(named.graph):,} / {edge_count(named.graph):,}",
        *(f"{kernel.vertices:,} / {len(kernel.edges):,}" for kernel in kernels),
        f"{crown / max(paper, 1e-9):.2f}",
        f"{odd / max(crown, 1e-9):.2f}",
    ]
    return f"| {' | '.join(cells)} |"


def chain_row(family, vertices, repeats):
    graphs = [family(vertices), family(10 * vertices)]
    named = [NamedGraph(graph, tuple(range(max(graph) + 1))) for graph in graphs]
    cells = [family.__name__.replace("_", " ")]
    for method in METHODS:
        jobs = [partial(kernelize, each, method=method) for each in named]
        (small, large), (low, high) = best_times(jobs, repeats), map(traced_peak, jobs)
        cells.append(f"{large / small:.1f} / {high / low:.1f}")
    return f"| {' | '.join(cells)} |"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--chains", action="store_true", help="each family at two sizes")
    parser.add_argument("--vertices", type=int, default=10_000, help="the smaller size")
    parser.add_argument("--repeats", type=int, default=2)
    arguments = parser.parse_args()
    if arguments.files:
        kernels = " | ".join(map(", ".join, COLUMNS))
        print(f"| Graph | Input | {kernels} | Crown / paper | Odd crown / crown |")
        print("|---" + "|--:" * 7 + "|")
    for file in arguments.files:
        print(file_row(file, arguments.repeats), flush=True)
    if arguments.chains:
        print(f"\n| Family | {' | '.join(METHODS)} |\n|---" + "|--:" * len(METHODS) + "|")
        for family in FAMILIES:
            print(chain_row(family, arguments.vertices, arguments.repeats), flush=True)


if __name__ == "__main__":
    main()
