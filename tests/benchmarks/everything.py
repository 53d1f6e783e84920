"""Time every public function and command, against networkx.triangles in the same run.

    python -m tests.benchmarks.everything [--write] FILE...

docs/benchmarks.md explains the table. With three files of 15,000 to 100,000 edges it takes minutes.
"""

import argparse
import re
import sys
from functools import partial
from math import pi, sqrt
from pathlib import Path
from tempfile import TemporaryDirectory

import networkx as nx

import trikernel
from proofs_as_tests.support import command
from tests.benchmarks import jobs
from tests.benchmarks.tables import show
from tests.benchmarks.timing import call_seconds, command_cost
from trikernel.engine.collector import fewer_collections

# Each makes a graph with about so many edges.
GROWING = {
    "power law": lambda m: nx.powerlaw_cluster_graph(m // 4, 4, 0.6, seed=1),
    "geometric": lambda m: nx.random_geometric_graph(m // 4, sqrt(32 / (pi * m)), seed=1),
}
BASE = "networkx.triangles"


def run_here(arguments):
    """A command without its start, whose time would drown that of a small graph."""
    with fewer_collections():
        outcome = command.trikernel(*arguments)
    if outcome.status:
        sys.exit(f"trikernel {arguments[0]} ended with status {outcome.status}: {outcome.err}")


def measure(network, only, functions=jobs.FUNCTIONS, as_processes=()):
    """The seconds of each row, and the seconds and megabytes of these commands as processes."""
    print(f"timing a graph with {network.size():,} edges", file=sys.stderr)
    with TemporaryDirectory() as folder:
        subject, processes = jobs.Subject(network, Path(folder)), {}
        seconds = {BASE: call_seconds(partial(nx.triangles, subject.graph), enough=2)}
        for name in filter(only, functions):
            seconds[name] = call_seconds(partial(functions[name], subject))
        for line in filter(only, jobs.COMMANDS):
            seconds[f"trikernel {line}"] = call_seconds(partial(run_here, subject.arguments(line)))
        for line in filter(only, as_processes):
            text = "".join(jobs.SMALL_COMMANDS.get(line, list)())
            words = [*jobs.TRIKERNEL, *subject.arguments(line)]
            processes[f"trikernel {line}"] = command_cost(words, text)
    return seconds, processes


def table(files, edges, only):
    everything = jobs.FUNCTIONS | jobs.SMALL_FUNCTIONS, [*jobs.COMMANDS, *jobs.SMALL_COMMANDS]
    tiny, processes = measure(nx.karate_club_graph(), only, *everything)
    tiny |= {row: seconds for row, (seconds, _) in processes.items()}
    columns, peaks = [], {}  # each column is a heading, with a cell for some of the rows
    for file in files:
        whole = jobs.COMMANDS if file == files[-1] else ()
        seconds, peaks = measure(trikernel.read(file), only, as_processes=whole)
        columns.append((re.split(r"[._]", Path(file).name)[0], over_the_base(seconds)))
    for name, make in GROWING.items():
        small, large = (measure(make(m), only)[0] for m in (edges, 10 * edges))
        columns.append((name.capitalize(), over_the_base(large)))
        columns.append(("Growth", {row: f"{large[row] / small[row]:.1f}" for row in large}))
    columns.append(("Peak, MB", {row: f"{peak:.0f}" for row, (_, peak) in peaks.items()}))
    yield f"| Job | Karate, ms | {' | '.join(heading for heading, _ in columns)} |"
    yield "|---" + "|--:" * (len(columns) + 1) + "|"
    for row, seconds in tiny.items():
        label = re.sub(r"^[^,]+", r"`\g<0>`", row)
        cells = [milliseconds(seconds), *(column.get(row, "") for _, column in columns)]
        yield f"| {label} | {' | '.join(cells)} |"


def over_the_base(seconds):
    ratios = {row: f"{each / seconds[BASE]:.1f}" for row, each in seconds.items()}
    return ratios | {BASE: f"{milliseconds(seconds[BASE])} ms"}


def milliseconds(seconds):
    return f"{seconds * 1e3:,.{int(seconds < 0.01)}f}"


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="*", metavar="FILE")
    parser.add_argument("--edges", type=int, default=6000, help="of the smaller generated graphs")
    parser.add_argument("--only", default="", metavar="REGEX", help="the rows to time")
    parser.add_argument("--write", action="store_true", help="put the table into the docs")
    arguments = parser.parse_args()
    rows = table(arguments.files, arguments.edges, re.compile(arguments.only).search)
    show(rows, arguments.write)


if __name__ == "__main__":
    main()
