"""Time `trikernel check` beside `trikernel kernelize`, in CPU seconds of the whole commands.

    python -m tests.benchmarks.check FILE...

The kernel is the paper's, with its vertices renumbered at random.
"""

import json
import subprocess
import sys
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from tests.benchmarks.conformance import TRIKERNEL, children_seconds


def timed(*arguments):
    start = children_seconds()
    done = subprocess.run([*TRIKERNEL, *map(str, arguments), "--json"], capture_output=True)
    return json.loads(done.stdout), children_seconds() - start


def row(file, problem, kernel_file):
    result, reducing = timed("kernelize", file, "--problem", problem)
    count, edges = result["kernel"]["vertices"], result["kernel"]["edges"]
    name = Random(0).sample(range(1, count + 1), count)
    lines = sorted(f"e {name[u]} {name[v]}\n" for u, v in edges)
    kernel_file.write_text("".join([f"p edge {count} {len(edges)}\n", *lines]))
    options = ("--problem", problem, "--offset", result["offset"])
    found, checking = timed("check", file, kernel_file, *options)
    return (
        f"| {Path(file).name} | {problem} | {found['verdict']} "
        f"| {reducing:.1f} | {checking:.1f} | {checking / reducing:.1f} |"
    )


def main(files):
    print(
        "| Graph | Problem | Verdict | `kernelize` | `check` | Ratio |\n|---|---|---|--:|--:|--:|"
    )
    with TemporaryDirectory() as folder:
        for file in files:
            for problem in ("packing", "covering"):
                print(row(file, problem, Path(folder, "kernel.dimacs")), flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
