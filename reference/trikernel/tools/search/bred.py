"""What the walk has bred from nothing, kept in bred.txt. This breeds it again:

python -m trikernel.tools.search.bred > bred.txt
"""

from collections import deque
from collections.abc import Iterator, Set
from dataclasses import dataclass
from functools import cache, cached_property
from importlib.resources import files
from itertools import islice
from random import Random

import networkx as nx
import numpy as np

from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.tools.search.exhausting import RULES_WITHOUT_K, Exhausted, Pair, applies
from trikernel.tools.search.walk import Walk

# Each walk: the rules that it leaves out, its steps, and how many of its smallest pairs are stored.
WALKS = (
    ((), 50_000, 2000),
    ((4,), 15_000, 300),
    *(((rule,), 2500, 200) for rule in (2, 3, 6, 7, 8, 9)),
    ((6, 7), 1500, 100),  # Rule 7 applies almost wherever Rule 6 does
    (RULES_WITHOUT_K, 1500, 300),
)
HEADING = "# Bred by trikernel.tools.search.bred: graph6, the rules that apply, and the packing."


@dataclass(frozen=True)
class Bred:
    """A line of the file. Its graph is decoded on demand."""

    graph6: str
    applying: frozenset[int]  # the rules that still apply
    triangles: str  # "012 03a" is {0, 1, 2} and {0, 3, 10}

    @property
    def order(self) -> int:
        return ord(self.graph6[0]) - 63

    @cached_property
    def pair(self) -> Pair:
        network = nx.from_graph6_bytes(self.graph6.encode())
        corners = ([int(digit, 36) for digit in word] for word in self.triangles.split())
        return Pair(graph_from(network.edges, network), tuple((u, v, w) for u, v, w in corners))


def bred(exhausted: Set[int]) -> list[Bred]:
    """The stored pairs to which none of these rules applies, from the smallest up."""
    return [each for each in _stored() if each.applying.isdisjoint(exhausted)]


@cache
def _stored() -> list[Bred]:
    lines = files(__package__).joinpath("bred.txt").read_text("ascii").splitlines()[1:]
    return [
        Bred(graph6, frozenset(map(int, rules.strip("-"))), triangles)
        for graph6, rules, triangles in (line.split("\t") for line in lines)
    ]


def _walked(left_out: tuple[int, ...], steps: int, most: int) -> Iterator[tuple[Pair, str]]:
    """The smallest pairs of one walk that need its freedom, each with the rules that apply."""
    walk = Walk(Exhausted(frozenset(RULES_WITHOUT_K).difference(left_out)), Random(0))
    deque(islice(walk.steps(), steps), maxlen=0)
    for pair in sorted(walk.corpus.kept.values(), key=lambda pair: pair.size):
        instance = MutableInstance(pair.graph, pair.packing)
        rules = "".join(str(rule) for rule in left_out if applies(instance, rule))
        if (rules or not left_out) and pair.packing and (most := most - 1) >= 0:
            yield pair, rules or "-"


def _line(pair: Pair, rules: str) -> str:
    words = ("".join(np.base_repr(v, 36).lower() for v in each) for each in pair.packing)
    return f"{pair.graph6}\t{rules}\t{' '.join(words)}"


if __name__ == "__main__":
    found = sorted((pair.size, _line(pair, rules)) for it in WALKS for pair, rules in _walked(*it))
    print(HEADING, *dict.fromkeys(line for _, line in found), sep="\n")
