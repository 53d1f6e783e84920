"""Time reading against networkx.read_edgelist, on the same files in the same run.

    python -m tests.benchmarks.reading FILE...

The goal is a ratio of at most 2. Files that are not plain edge lists get a time and no ratio.
"""

import argparse
import gc
import time
from functools import partial
from pathlib import Path

import networkx as nx

from trikernel.engine.mutable_graph import edge_count
from trikernel.errors import InputError
from trikernel.interface.inputs.read import read_graph


def best_times(readers, repeats):
    """Taking turns, so that a busy machine slows each reader alike."""
    best = [float("inf")] * len(readers)
    for _ in range(repeats):
        for place, reader in enumerate(readers):
            gc.collect()
            start = time.process_time()
            reader()
            best[place] = min(best[place], time.process_time() - start)
    return best


def networkx_agrees(reader, graph):
    try:
        network = reader()
    except (OSError, TypeError, ValueError):
        return False
    edges = network.number_of_edges() - nx.number_of_selfloops(network)
    return (len(network), edges) == (len(graph), edge_count(graph))


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("files", nargs="+", metavar="FILE")
    parser.add_argument("--repeats", type=int, default=5)
    arguments = parser.parse_args()
    print(f"{'file':<32}{'edges':>10}{'trikernel':>11}{'networkx':>10}{'ratio':>7}")
    for file in arguments.files:
        ours, theirs = partial(read_graph, file), partial(nx.read_edgelist, file, data=False)
        try:
            loaded = ours()
        except InputError as error:
            parser.exit(2, f"{error}\n")
        graph = loaded.named.graph
        compare = loaded.format == "edgelist" and networkx_agrees(theirs, graph)
        seconds, *other = best_times([ours, theirs] if compare else [ours], arguments.repeats)
        row = f"{Path(file).name:<32}{edge_count(graph):>10,}{seconds:>10.3f}s"
        print(row + "".join(f"{base:>9.3f}s{seconds / max(base, 1e-9):>7.2f}" for base in other))


if __name__ == "__main__":
    main()
