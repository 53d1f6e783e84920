"""Time verifying a certificate against kernelizing, on the same files in the same run.

    python -m tests.benchmarks.certificates FILE...

The goal is a ratio of at most 1. Times are CPU seconds from a graph that is already read.
Kernelizing does not include writing the certificate, which has its own column.
"""

import argparse
import io
from pathlib import Path

from tests.benchmarks.reading import best_times
from trikernel.engine.mutable_graph import edge_count
from trikernel.engine.run import reduce
from trikernel.errors import InputError
from trikernel.interface.api.kernelization import kernelize
from trikernel.interface.inputs.read import read_graph
from trikernel.tools.certificates.checker import verify
from trikernel.tools.certificates.writing import certificate_lines


def row(file, repeats):
    named = read_graph(file).named
    run = reduce(named.graph)

    def write():
        return "".join(certificate_lines(named, run)).encode()

    def check():
        verify(named.names, named.spelled_edges(), io.BytesIO(data))

    data = write()
    reducing, writing, checking = best_times([lambda: kernelize(named), write, check], repeats)
    return (
        f"| {Path(file).name} | {edge_count(named.graph):,} | {len(run.steps):,} "
        f"| {len(data) / 1000:,.0f} | {reducing:.3f} | {writing:.3f} | {checking:.3f} "
        f"| {checking / max(reducing, 1e-9):.2f} |"
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--repeats", type=int, default=2)
    arguments = parser.parse_args()
    print(
        "| Graph | Edges | Steps | kB | Kernelize, s | Write, s | Verify, s | Verify / kernelize |"
    )
    print("|---" + "|--:" * 7 + "|")
    for file in arguments.files:
        try:
            print(row(file, arguments.repeats), flush=True)
        except InputError as error:
            parser.exit(2, f"{error}\n")


if __name__ == "__main__":
    main()
