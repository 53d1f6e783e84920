"""Time the checker that is extracted from Coq against checker.py, on the same files in one run.

    make -C proofs_as_tests/coq checker
    python -m tests.benchmarks.verified_checker [--scaling] FILE...

The goal is a ratio of at most 3, and about ten times the time for ten times the input.
Times are CPU seconds of the whole process. The certificates are for packing, without k.
"""

import argparse
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import networkx as nx

from proofs_as_tests.support.corpus import plain
from proofs_as_tests.support.verified_checker import (
    CHECKER,
    METHODS,
    certificate,
    one_large_odd_crown,
)
from tests.benchmarks.everything import GROWING
from tests.benchmarks.timing import command_cost
from trikernel.engine.mutable_graph import edge_count
from trikernel.errors import InputError
from trikernel.interface.inputs.read import read_graph
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.tools.certificates import checker
from trikernel.tools.certificates.writing import edge_list_lines

VERIFIED, PYTHON = [CHECKER], [sys.executable, checker.__file__]
FAMILIES = {
    "power-law clustered": GROWING["power law"],
    "book": lambda edges: nx.complete_multipartite_graph(1, 1, edges // 2),
    "windmill": lambda edges: nx.windmill_graph(edges // 3, 3),
}


def certified(graph, method):
    numbered = NamedGraph(graph, tuple(range(len(graph))))
    return numbered, certificate(numbered, method)


def best_times(named, proof, programs, repeats):
    with TemporaryDirectory() as scratch:
        files = Path(scratch, "graph"), Path(scratch, "certificate")
        files[0].write_text("".join(edge_list_lines(named)))
        files[1].write_bytes(proof)
        runs = [
            [command_cost([*program, *files])[0] for program in programs] for _ in range(repeats)
        ]
    return [min(times) for times in zip(*runs, strict=True)]


def file_rows(files, repeats):
    yield "| Graph | Edges | Method | Verified, s | checker.py, s | Ratio |"
    yield "|---|--:|---|--:|--:|--:|"
    for file in files:
        graph = read_graph(file).named.graph
        for method in METHODS:
            ours, python = best_times(*certified(graph, method), [VERIFIED, PYTHON], repeats)
            times = f"{ours:.2f} | {python:.2f} | {ours / python:.1f}"
            yield f"| {Path(file).name} | {edge_count(graph):,} | {method} | {times} |"


def scaling_rows(edges, repeats):
    yield f"\n| Family | Method | {edges:,} edges, s | {10 * edges:,} edges, s | Ratio |"
    yield "|---|---|--:|--:|--:|"

    def row(name, method, cases):
        (small,), (large,) = (best_times(*case, [VERIFIED], repeats) for case in cases)
        return f"| {name} | {method} | {small:.2f} | {large:.2f} | {large / small:.1f} |"

    sizes = edges, 10 * edges
    for name, family in FAMILIES.items():
        graphs = [plain(nx.convert_node_labels_to_integers(family(m))) for m in sizes]
        for method in METHODS:
            yield row(name, method, (certified(graph, method) for graph in graphs))
    yield row("one odd crown", "odd-crown", (one_large_odd_crown(m // 7) for m in sizes))


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--scaling", action="store_true", help="EDGES against ten times as many")
    parser.add_argument("--edges", type=int, default=40_000)
    parser.add_argument("--repeats", type=int, default=2)
    arguments = parser.parse_args()
    if not CHECKER.exists():
        parser.exit(2, "build the checker first: make -C proofs_as_tests/coq checker\n")
    try:
        for row in file_rows(arguments.files, arguments.repeats) if arguments.files else ():
            print(row, flush=True)
    except InputError as error:
        parser.exit(2, f"{error}\n")
    for row in scaling_rows(arguments.edges, arguments.repeats) if arguments.scaling else ():
        print(row, flush=True)


if __name__ == "__main__":
    main()
