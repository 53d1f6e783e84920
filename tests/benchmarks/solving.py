"""Time `solve` against HiGHS alone.

    python -m tests.benchmarks.solving FILE...

HiGHS alone gets one program for all edges that lie in a triangle, in this process, and its
solution is not checked. The goal, wherever it finishes: `solve` is at most 10% or 0.1 s slower.
Times are wall-clock seconds from a graph that is already read, the best of several for quick runs.
"""

import argparse
import time
from pathlib import Path

from trikernel import solve
from trikernel.engine.mutable_graph import triangle_count, without_idle
from trikernel.errors import InputError
from trikernel.interface.inputs.read import read_graph
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.paper.definitions import Problem, edges
from trikernel.tools.solve.integer_program import optimize
from trikernel.tools.solve.piece import TRIANGLES_PER_SECOND


def alone(graph, problem, limit):
    sides = edges(without_idle(graph))
    if not sides:
        return 0, 0
    found = optimize(sides, problem, seconds=limit)
    size = None if found.solution is None else len(found.solution)
    lower, upper = (size, found.bound) if problem is Problem.PACKING else (found.bound, size)
    return lower or 0, len(sides) if upper is None else upper


def on_the_core(graph, problem, limit):
    found = solve(NamedGraph(graph, range(len(graph))), problem, time_limit=limit)
    return found.lower, found.upper


def timed(method, *arguments):
    times = []
    while len(times) < 5 and sum(times) < 5:
        start = time.monotonic()
        lower, upper = method(*arguments)
        times.append(time.monotonic() - start)
    return lower, upper, min(times)


def row(graph, problem, limit):
    results = [timed(method, graph, problem, limit) for method in (alone, on_the_core)]
    lowers, uppers, (theirs, ours) = zip(*results, strict=True)
    if max(lowers) > min(uppers):
        raise SystemExit(f"the methods contradict each other: {results}")
    cells = [
        f"{lower:,}{f' to {upper:,}' if lower < upper else ''} in {seconds:.3f} s"
        for lower, upper, seconds in results
    ]
    if lowers[0] < uppers[0]:
        return " | ".join([*cells, "", ""])
    met = lowers[1] == uppers[1] and ours <= theirs + max(0.1, theirs / 10)
    return " | ".join([*cells, f"{theirs / ours:.1f}", "met" if met else "MISSED"])


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--time-limit", type=float, default=8, help="seconds for each cell")
    arguments = parser.parse_args()
    limit = arguments.time_limit
    print(f"The optimum, or the bounds reached with a limit of {limit:g} s.\n")
    print("| Graph | Problem | HiGHS alone | solve | Times faster | Goal |")
    print("|---|---|--:|--:|--:|---|")
    for file in arguments.files:
        try:
            graph = read_graph(file).named.graph
        except InputError as error:
            parser.exit(2, f"{error}\n")
        if triangle_count(graph) > limit * TRIANGLES_PER_SECOND:  # HiGHS would overrun by far
            print(f"| {Path(file).name} | | too large for the limit | | | |")
            continue
        for problem in Problem:
            print(f"| {Path(file).name} | {problem} | {row(graph, problem, limit)} |", flush=True)


if __name__ == "__main__":
    main()
