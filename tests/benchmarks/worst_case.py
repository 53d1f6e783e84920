"""Search for repeated gadgets on which a method takes the most counted steps for each triangle.

    python -m tests.benchmarks.worst_case [--method NAME] [--seconds S] [--seed N]

A gadget's score is the steps for each triangle that four times the graph adds, which is near 0 if
the work is linear. The engine's limits are turned down, so that small graphs show the trend.
"""

import argparse
import time
from random import Random
from unittest.mock import patch

from proofs_as_tests.support.chains import Repeated, possible_edges, random_gadget, random_wheels
from proofs_as_tests.support.counted_steps import counted_steps
from trikernel.auditing.methods import METHODS
from trikernel.engine import packer, simplify, spanners, sweep
from trikernel.engine.mutable_graph import triangle_count, without_idle


def steps_per_triangle(method, gadget, n):
    graph = without_idle(gadget(n))
    return counted_steps(method, graph) / max(triangle_count(graph), n / 10)


def changed(gadget, random):
    edges, letters = set(gadget.edges.split()), list(gadget.letters)
    edges ^= {random.choice(random.choice(possible_edges(letters)))}
    if random.random() < 0.5:
        edges ^= {random.choice(sorted(edges or {"ab"}))}
    if random.random() < 0.3:
        random.shuffle(letters)
    return Repeated(" ".join(sorted(edges)), "".join(letters), gadget.by_letter)


def search(method, n, seconds, random):
    """Half of the tries are new, and half are changes to one of the best so far."""
    scores, end = {}, time.process_time() + seconds
    while time.process_time() < end:
        best = sorted(scores, key=scores.get)[-8:]
        is_new = len(scores) < 30 or random.random() < 0.5
        new = random.choice([random_gadget, random_wheels])
        gadget = new(random) if is_new else changed(random.choice(best), random)
        small, large = (steps_per_triangle(method, gadget, size) for size in (n, 4 * n))
        scores[gadget] = large - small
    return scores


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--method", choices=list(map(str, METHODS)), default="paper")
    parser.add_argument("--seconds", type=float, default=60, help="of CPU time for the search")
    parser.add_argument("--vertices", type=int, default=60)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    method = METHODS[arguments.method]
    with (
        patch.multiple(sweep, WHOLE_SEARCHES=1),
        patch.multiple(simplify, HUB=8),
        patch.multiple(spanners, HUB=8, OFTEN=2),
        patch.multiple(packer, HUB=8, OFTEN=2),
    ):
        scores = search(method, arguments.vertices, arguments.seconds, Random(arguments.seed))
    print(f"{len(scores):,} gadgets. Steps for each triangle of the worst, at the usual limits:\n")
    print("| Gadget | Score | 400 vertices | 1,600 vertices |\n|---|--:|--:|--:|")
    for gadget in sorted(scores, key=scores.get, reverse=True)[:5]:
        small, large = (steps_per_triangle(method, gadget, size) for size in (400, 1600))
        print(f"| {gadget} | {scores[gadget]:.0f} | {small:.0f} | {large:.0f} |", flush=True)


if __name__ == "__main__":
    main()
