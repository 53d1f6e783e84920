"""Measure `serve`, and whole runs of `conform` on the two example candidates.

    python -m tests.benchmarks.conformance [--thorough]

CPU seconds are those of all the processes together, with their starts.
"""

import json
import random
import resource
import subprocess
import sys
import time
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.tools.conform.fast_bugs import SOURCE, build
from tests.tools.conform.support import TRIKERNEL

SERVE = [*TRIKERNEL, "serve"]
COUNT = 3000


def children_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def ten_vertex_requests(density):
    """k is above every optimum, so that Rules 1 and 5 cut no run short."""
    source = random.Random(0)
    for number in range(COUNT):
        edges = [pair for pair in combinations(range(10), 2) if source.random() < density]
        problem = ("packing", "covering")[number % 2]
        yield json.dumps(
            {"id": number, "problem": problem, "k": 45, "vertices": 10, "edges": edges}
        )


def serve_seconds(lines):
    start = children_seconds()
    done = subprocess.run(SERVE, input="\n".join(lines), capture_output=True, text=True, check=True)
    if done.stdout.count("\n") != COUNT or '"error"' in done.stdout:
        sys.exit("serve did not answer every request")
    return children_seconds() - start


def conform_row(name, program, *options):
    start, clock = children_seconds(), time.monotonic()
    command = [*TRIKERNEL, "conform", "--json", *options, "--", program]
    report = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
    return (
        f"| {' '.join([name, *options])} | {report['cases']:,} | {len(report['not_judged']):,} "
        f"| {children_seconds() - start:.0f} | {time.monotonic() - clock:.0f} |"
    )


def main():
    print("| `serve` on | Cases | CPU seconds | Cases a second |\n|---|--:|--:|--:|")
    for density in (0.3, 0.5, 0.8):
        seconds = serve_seconds(ten_vertex_requests(density))
        print(f"| G(10, {density}) | {COUNT:,} | {seconds:.1f} | {COUNT / seconds:,.0f} |")
    print("\n| `conform` on | Judged | Not judged | CPU seconds | Seconds |\n|---|--:|--:|--:|--:|")
    with TemporaryDirectory() as folder:
        fast, plain = (build(Path(folder), source=it) for it in (SOURCE, SOURCE.with_stem("plain")))
        print(conform_row("candidate.cpp", fast), flush=True)
        print(conform_row("plain.cpp", plain), flush=True)
        if "--thorough" in sys.argv:
            print(conform_row("candidate.cpp", fast, "--thorough"))


if __name__ == "__main__":
    main()
