"""Time and memory of kernelize, as ratios within one run.

    python -m tests.benchmarks.kernel [--scaling] FILE...

Goals: kernelize within 7 times networkx.triangles, a peak under 500 MB, and at most 15 times the
time and memory for ten times the edges. Times are CPU seconds from a networkx graph. The peak is
the resident size of a whole `trikernel audit FILE` process; audit.py has the audit's time.
"""

import argparse
import subprocess
import sys
import tracemalloc
from functools import partial
from pathlib import Path

import networkx as nx

from proofs_as_tests.support.corpus import network_of
from tests.benchmarks.reading import best_times
from trikernel import kernelize
from trikernel.interface.inputs.read import read_graph

# A child's own figure would start from this process's size, so a small process stands between.
PEAK = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"""


def book(edges):
    return nx.complete_multipartite_graph(1, 1, edges // 2)


FAMILIES = {
    "power-law clustered": lambda edges: nx.powerlaw_cluster_graph(edges // 4, 4, 0.6, seed=1),
    "book": book,
    "windmill": lambda edges: nx.windmill_graph(edges // 3, 3),
}


def peak_megabytes(*arguments):
    command = [sys.executable, "-c", PEAK, sys.executable, "-m", "trikernel", *arguments]
    return int(subprocess.check_output(command)) / (1e6 if sys.platform == "darwin" else 1e3)


def file_row(file, repeats):
    network = network_of(read_graph(file).named.graph)
    jobs = [lambda: nx.triangles(network), lambda: kernelize(network)]
    counting, reducing = best_times(jobs, repeats)
    peak = peak_megabytes("audit", file)
    return (
        f"| {Path(file).name} | {len(network):,} / {network.size():,} "
        f"| {reducing:.2f} | {reducing / counting:.1f} | {peak:.0f} |"
    )


def traced_peak(job):
    tracemalloc.start()
    job()
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    return peak


def cost(network, repeats):
    job = partial(kernelize, network)
    return *best_times([job], repeats), traced_peak(job)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--scaling", action="store_true", help="each family at two sizes")
    parser.add_argument("--edges", type=int, default=40_000, help="the smaller size")
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    if arguments.files:
        print("| Graph | Vertices / edges | Kernelize, s | Kernelize / triangles | Peak, MB |")
        print("|---" + "|--:" * 4 + "|")
    for file in arguments.files:
        print(file_row(file, arguments.repeats), flush=True)
    if arguments.scaling:
        m = arguments.edges
        print(f"\n| Family | {m:,} edges, s | {10 * m:,} edges, s | Time ratio | Memory ratio |")
        print("|---" + "|--:" * 4 + "|")
        for name, family in FAMILIES.items():
            small, large = (cost(family(edges), arguments.repeats) for edges in (m, 10 * m))
            ratios = f"{large[0] / small[0]:.1f} | {large[1] / small[1]:.1f}"
            print(f"| {name} | {small[0]:.2f} | {large[0]:.2f} | {ratios} |", flush=True)


if __name__ == "__main__":
    main()
