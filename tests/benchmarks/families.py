"""Growth of time and memory on the families that invite repeated work.

    python -m tests.benchmarks.families [--write] [--vertices N] [NAME...]

A cell has the ratios of CPU time and of memory between ten times N vertices and N.
"""

import argparse
from functools import partial

from proofs_as_tests.support.chains import FAMILIES
from proofs_as_tests.support.counted_steps import traced_peak
from tests.benchmarks.tables import show
from tests.benchmarks.timing import call_seconds
from trikernel.auditing.methods import METHODS


def row(family, vertices):
    graphs, cells, seconds = [family(vertices), family(10 * vertices)], [], {}
    for name, method in METHODS.items():
        jobs = [partial(method.reduce, graph) for graph in graphs]
        (small, seconds[name]), (low, high) = map(call_seconds, jobs), map(traced_peak, jobs)
        cells.append(f"{seconds[name] / small:.1f} / {high / low:.1f}")
    cells.append(f"{seconds['odd-crown'] / seconds['crown']:.1f}")
    return f"| {family.__name__.replace('_', ' ')} | {' | '.join(cells)} |"


def table(names, vertices):
    yield f"| Family | {' | '.join(METHODS)} | Odd-crown / crown |"
    yield "|---" + "|--:" * (len(METHODS) + 1) + "|"
    for family in FAMILIES:
        if family.__name__ in names or not names:
            yield row(family, vertices)


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", metavar="NAME", help="such as wheel_chain")
    parser.add_argument("--vertices", type=int, default=500, help="the smaller size")
    parser.add_argument("--write", action="store_true", help="put the table into the docs")
    arguments = parser.parse_args()
    show(table(arguments.names, arguments.vertices), arguments.write)


if __name__ == "__main__":
    main()
