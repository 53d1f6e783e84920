"""Measure `serve`, and the time that `conform` itself takes, in CPU seconds.

    python -m tests.benchmarks.conformance

The goals are 300 ten-vertex cases a second, and 30 seconds for the default run.
"""

import json
import random
import resource
import subprocess
import sys
import time
from itertools import combinations

from trikernel.oracle.conformance.cases import default_cases
from trikernel.oracle.conformance.running.conform import conform

SERVE = [sys.executable, "-m", "trikernel", "serve"]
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


def main():
    print("| Measure | Cases | CPU seconds | Cases a second | Ratio to the goal |")
    print("|---|--:|--:|--:|--:|")
    for density in (0.3, 0.5, 0.8):
        seconds = serve_seconds(ten_vertex_requests(density))
        rate = COUNT / seconds
        name = f"`serve` on G(10, {density}), with its start"
        print(f"| {name} | {COUNT:,} | {seconds:.1f} | {rate:,.0f} | {rate / 300:.1f} of 300/s |")
    report = conform(SERVE, default_cases(), timeout=100, shrink_time=0)
    if report.failures:
        sys.exit("serve does not conform")
    seconds = time.process_time()  # all of this process, its imports included
    rate, name = report.cases / seconds, "`conform`, without its candidate"
    print(
        f"| {name} | {report.cases:,} | {seconds:.1f} | {rate:,.0f} | {seconds / 30:.2f} of 30 s |"
    )


if __name__ == "__main__":
    main()
