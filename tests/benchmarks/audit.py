"""The time of audit over that of kernelize, within one run, for both methods.

    python -m tests.benchmarks.audit FILE...

Goal: with the paper's method, no check is skipped. Times are CPU seconds from a networkx graph.
"""

import argparse
from functools import partial
from pathlib import Path

from proofs_as_tests.support.corpus import network_of
from tests.benchmarks.reading import best_times
from trikernel import audit, kernelize
from trikernel.interface.inputs.read import read_graph

METHODS = ("paper", "crown")


def cells(network, method, repeats):
    reports = []
    jobs = [
        partial(kernelize, network, method=method),
        lambda: reports.append(audit(network, method=method).checks),
    ]
    reducing, auditing = best_times(jobs, repeats)
    statuses = [check.status for check in reports[0]]
    assert "fails" not in statuses
    return f"{auditing:.2f} | {auditing / reducing:.1f} | {statuses.count('skipped')}"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--repeats", type=int, default=3)
    arguments = parser.parse_args()
    columns = (f"Audit, {method}, s | Over kernelize | Skipped" for method in METHODS)
    print(f"| Graph | Edges | {' | '.join(columns)} |\n|---" + "|--:" * 7 + "|")
    for file in arguments.files:
        network = network_of(read_graph(file).named.graph)
        row = " | ".join(cells(network, method, arguments.repeats) for method in METHODS)
        print(f"| {Path(file).name} | {network.size():,} | {row} |", flush=True)


if __name__ == "__main__":
    main()
