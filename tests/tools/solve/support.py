from itertools import combinations
from pathlib import Path

import networkx as nx

from trikernel.engine.mutable_graph import edge_pieces
from trikernel.tools.solve.integer_program import optimize

GRAPHS = Path(__file__).parents[4] / "shared" / "graphs"


def complete(n, first=0):
    return list(combinations(range(first, first + n), 2))


def assert_solves(pairs, problem, parts):
    """By networkx, so as not to lean on the check inside `solve`."""
    network = nx.Graph(list(pairs))
    for part in parts:
        assert len(part) == (3 if problem == "packing" else 2)
        for side in combinations(part, 2):
            network.remove_edge(*side)  # raises if it is missing, or used twice
    assert problem == "packing" or not any(nx.triangles(network).values())


def exact_optimum(graph, problem):
    """By HiGHS alone, with none of the rules and none of our own bounds."""
    total = 0
    for piece in edge_pieces(graph):
        if len(piece) == 3:  # a lone triangle, of which sparse graphs have thousands
            total += 1
        else:
            found = optimize(piece, problem)
            assert len(found.solution) == found.bound
            total += found.bound
    return total
