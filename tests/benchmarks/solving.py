"""Time `solve` against HiGHS on the unreduced graph, whole and in pieces.

    python -m tests.benchmarks.solving FILE...

All three start from a greedy solution and the same free bounds, and have the same time limit, so
the last two columns differ only in the kernel. Times are wall-clock seconds from a graph that is
already read, and include starting HiGHS and checking the solution. In every column, a program
that is too large for the limit keeps its free bounds: see docs/solving.md.
"""

import argparse
import time
from pathlib import Path

from trikernel.errors import InputError
from trikernel.formats.read import read_graph
from trikernel.graph import edges
from trikernel.instance import Instance, Problem, is_covering, is_packing
from trikernel.oracle.solving.exact import edge_pieces
from trikernel.oracle.solving.solve import solve, solve_pieces


def unreduced(split):
    def method(graph, problem, deadline):
        found = solve_pieces(Instance(graph, problem=problem), split(graph), deadline)
        if not (is_packing if problem is Problem.PACKING else is_covering)(graph, found.parts):
            raise SystemExit(f"the solution is not a {problem}")
        return found

    return method


def whole(graph):
    """One program. An edge in no triangle would be in none of its constraints."""
    return [[(u, v) for u, v in edges(graph) if not graph[u].isdisjoint(graph[v])]]


METHODS = {
    "Unreduced, whole": unreduced(whole),
    "Unreduced, in pieces": unreduced(edge_pieces),
    "Kernel, in pieces": solve,
}


def row(graph, problem, limit):
    cells, results = [], []
    for method in METHODS.values():
        start = time.monotonic()
        results.append(found := method(graph, problem, start + limit))
        value = f"{found.lower:,}" + (f" to {found.upper:,}" if found.unsolved else "")
        cells.append(f"{value} in {time.monotonic() - start:.2f} s")
    if max(found.lower for found in results) > min(found.upper for found in results):
        raise SystemExit(f"the methods contradict each other: {cells}")
    return " | ".join(cells)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--time-limit", type=float, default=8, help="seconds for each cell")
    arguments = parser.parse_args()
    print(f"The optimum, or the bounds reached with a limit of {arguments.time_limit:g} s.\n")
    print(f"| Graph | Problem | {' | '.join(METHODS)} |\n|---|---|--:|--:|--:|")
    for file in arguments.files:
        try:
            graph = read_graph(file).named.graph
        except InputError as error:
            parser.exit(2, f"{error}\n")
        for problem in Problem:
            cells = row(graph, problem, arguments.time_limit)
            print(f"| {Path(file).name} | {problem} | {cells} |", flush=True)


if __name__ == "__main__":
    main()
