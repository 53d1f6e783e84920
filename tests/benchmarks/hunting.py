"""Measure the hunt on any program for the core, and count the bugs that a default run catches.

    python -m tests.benchmarks.hunting PROGRAM [BUG...]

With no BUG it prints rates. The program must be right while the environment variable BUG is unset,
and have that bug when it is set.
"""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.tools.conform.support import TRIKERNEL
from trikernel.tools.conform.hunting.sources import HUNT, SOURCES, Round
from trikernel.tools.conform.running.self_check import lines_of

ROUNDS = 50
SECONDS = 10


def conform(program, *options, **variables):
    """The report, and the seconds that it took."""
    command = [*TRIKERNEL, "conform", "--json", "--expect", "core", *options, "--", program]
    start = time.monotonic()
    with TemporaryDirectory() as folder:  # for the file of a large failure
        done = subprocess.run(
            command, stdout=subprocess.PIPE, cwd=folder, env={**os.environ, **variables}
        )
    return json.loads(done.stdout), time.monotonic() - start


def own_rate(program):
    """Bred graphs a second, when all the requests are ready and nothing reads the replies."""
    rounds = (Round(SOURCES[0], HUNT, 0, number).drawn().graphs for number in range(ROUNDS))
    lines = [line for graphs in rounds for line in lines_of(graphs, 1)]
    start = time.monotonic()
    subprocess.run([program], input=b"".join(lines), stdout=subprocess.DEVNULL, check=True)
    return len(lines) / (time.monotonic() - start)


def print_rates(program):
    bred, _ = conform(program, "--only", "hunt/bred", "--hunt", str(SECONDS))
    whole, seconds = conform(program)
    if not (bred["conforms"] and whole["conforms"]):
        sys.exit("the program does not conform with BUG unset")
    print("| Bred graphs a second | |\n|---|--:|")
    print(f"| answered by the program alone | {own_rate(program):,.0f} |")
    print(f"| put through the hunt | {bred['hunted']['graphs'] / SECONDS:,.0f} |")
    print(f"| of those, judged by the reference too | {bred['cases'] / SECONDS:,.0f} |")
    print(f"\nA default run: {seconds:.0f} s, {whole['hunted']}, untested: {whole['untested']}")


def print_catches(program, bugs):
    """A hang has no verdict, which a test suite notices too."""
    print("\n| Bug | Found by | Seconds |\n|---|---|--:|")
    caught = 0
    for bug in bugs:
        report, seconds = conform(program, "--shrink-time", "0", BUG=bug)
        found = [f"{it['id']} ({it['kind']})" for it in report["failures"]] or [report["reason"]]
        caught += report["conforms"] is False or "hangs" in (report["reason"] or "")
        print(f"| {bug} | {found[0] or 'missed'} | {seconds:.0f} |", flush=True)
    print(f"\nCaught {caught} of {len(bugs)}")


if __name__ == "__main__":
    os.environ.pop("BUG", None)
    path = Path(sys.argv[1]).absolute()
    print_catches(path, sys.argv[2:]) if sys.argv[2:] else print_rates(path)
