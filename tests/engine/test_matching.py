"""The matching is maximum, and dead ends do not slow it down."""

import csv
from itertools import product
from pathlib import Path
from random import Random

import networkx as nx
import pytest

from trikernel import kernelize, solve
from trikernel.auditing.methods import METHODS
from trikernel.engine.matching import maximum_matching
from trikernel.interface.inputs.read import read_graph
from trikernel.paper.definitions import Problem

HARD = Path(__file__).parent / "hard"
OPTIMA = list(csv.DictReader((HARD / "index.tsv").read_text().splitlines(), delimiter="\t"))


class Rationed(dict):
    """Spans that fail once they have been read so many times over."""

    def __init__(self, spans, times):
        super().__init__(spans)
        self.left = times * sum(map(len, spans.values()))

    def __getitem__(self, v):
        for side in super().__getitem__(v):
            self.left -= 1
            assert self.left >= 0, "the search takes too many steps"
            yield side


def size_of(partner, spans):
    assert all(side in spans[v] for v, side in partner.items())
    assert len(set(partner.values())) == len(partner)
    return len(partner)


def ladder(width, levels):
    """The last vertex can go down a ladder with width^levels dead ends, or a longer path."""
    spans = {
        level * width + i: [(level, i), *((level + 1, j) for j in range(width) if level < levels)]
        for level, i in product(range(1, levels + 1), range(width))
    }
    spans |= {-i: [(-i, 0), (-i - 1, 0)] for i in range(1, levels + 2)}
    return spans | {0: [*((1, i) for i in range(width)), (-1, 0)]}


ORDERS = {
    "as built": list,
    "reversed": lambda items: list(items)[::-1],
    "shuffled": lambda items: Random(1).sample(list(items), len(items)),
}


@pytest.mark.mutation
@pytest.mark.parametrize("width", [1, 2, 3, 7])
@pytest.mark.parametrize(("vertices", "sides"), list(product(ORDERS, repeat=2)))
def test_a_ladder_is_read_a_few_times_however_long_it_is(width, vertices, sides):
    for built in ladder(width, 5), ladder(width, 150):
        spans = {v: ORDERS[sides](built[v]) for v in ORDERS[vertices](built)}
        assert size_of(maximum_matching(Rationed(spans, times=10)), spans) == len(spans)


@pytest.mark.mutation
def test_paths_of_many_lengths_take_one_round():
    spans = {}
    for length in range(1, 60):
        spans |= {100 * length + i: [(length, i), (length, i + 1)] for i in range(length)}
        spans[-length] = [(length, 0)]
    assert size_of(maximum_matching(Rationed(spans, times=4)), spans) == len(spans)


@pytest.mark.mutation
def test_the_size_is_that_of_networkx():
    shortfalls = set()
    for random in map(Random, range(300)):
        sides = [(0, i) for i in range(random.randint(4, 40))]
        spans = {v: random.sample(sides, random.randint(0, 4)) for v in range(random.randrange(40))}
        expected = len(nx.bipartite.hopcroft_karp_matching(nx.Graph(spans), spans)) // 2
        assert size_of(maximum_matching(spans), spans) == expected
        shortfalls.add(min(len(spans), len(sides)) - expected)
    assert shortfalls >= {0, 1, 2}


@pytest.mark.parametrize("problem", Problem)
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("row", OPTIMA, ids=lambda row: row["file"])
def test_graphs_whose_matching_is_a_ladder_keep_their_optima(row, method, problem):
    named = read_graph(str(HARD / row["file"])).named
    result = kernelize(named, problem=problem, method=method)
    best = solve(result.kernel, problem)
    assert best.optimal
    assert len(result.lift(best.solution)) == result.offset + best.lower == int(row[problem])
