"""The sources of the hunt. Each gives *rounds* of graphs without end.

A round depends only on its id, which holds the seed. To change what a source draws, or the corpus,
give the source a new name.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from hashlib import sha256
from itertools import count

import numpy as np
from numpy.random import RandomState

from trikernel.errors import InputError
from trikernel.paper.definitions import Edge, Problem
from trikernel.tools.conform.hunting import composing, planting
from trikernel.tools.conform.hunting.batch import Batch
from trikernel.tools.conform.hunting.composing import Drawn
from trikernel.tools.conform.protocol import Request

HUNT, EXPLORE = "hunt/", "explore/"


@dataclass(frozen=True)
class Source:
    name: str
    tests: str  # the kind of mistake
    share: int  # of the time, in percent
    draw: Callable[[RandomState, Sequence[Problem], int], Drawn]
    graphs: int = 1  # in a round
    # For single large graphs. The first rounds take each in turn, and later ones favor the small.
    sizes: tuple[int, ...] = ()


def _mutants(random: RandomState, problems: Sequence[Problem], count: int) -> Drawn:
    return Drawn(planting.mutants(random, problems, count))


def _planted(random: RandomState, problems: Sequence[Problem], count: int) -> Drawn:
    return Drawn(planting.planted(random, problems, count))


_SIZES = (130, 300, 1_100, 4_200, 11_000, 34_000, 70_000)
SOURCES = (
    Source("bred", "mistakes on bred graphs", 32, _mutants, graphs=1024),
    Source("planted", "mistakes on planted graphs", 23, _planted, graphs=1024),
    Source("welded", "small changes beside large parts", 8, composing.welded, graphs=16),
    Source("anchored", "repeated changes at a hub", 8, composing.anchored, graphs=32),
    Source("sparse", "searches for crowns", 4, composing.sparse, graphs=16),
    Source("padded", "unequal degrees", 6, composing.padded, sizes=(*_SIZES, 101_000)),
    Source("united", "counters within a request", 6, composing.united, sizes=_SIZES),
    Source("torn", "marks that come round again", 4, composing.torn, sizes=(256, 65_536)),
    Source("repeated", "long paths and links", 9, composing.repeated, sizes=(*_SIZES[:-1], 2**18)),
)


@dataclass(frozen=True)
class Round:
    source: Source
    family: str  # HUNT or EXPLORE
    seed: int
    number: int
    problems: tuple[Problem, ...] = tuple(Problem)

    @property
    def id(self) -> str:
        return f"{self.family}{self.source.name}/seed-{self.seed}/{self.number}"

    @property
    def size(self) -> int:
        """The limit that its graph passes, or 0 if it has many graphs."""
        sizes = self.source.sizes
        if not sizes or self.number < len(sizes):
            return sizes[self.number] if sizes else 0
        weights = np.array(sizes) ** -0.7
        return int(self.random("size").choice(sizes, p=weights / weights.sum()))

    def random(self, purpose: str) -> RandomState:
        return RandomState(np.frombuffer(sha256(f"{self.id} {purpose}".encode()).digest(), "<u4"))

    def drawn(self, size: int | None = None) -> Drawn:
        """Most rounds are renumbered. Some leave most numbers unused, so that old marks survive."""
        amount = size or self.size or self.source.graphs
        drawn = self.source.draw(self.random("graphs"), self.problems, amount)
        graphs, random = drawn.graphs, self.random("numbers")
        is_too_long = self.size > 200_000  # to match quickly, once it is shuffled
        if (style := random.randint(12)) < 2 or drawn.keeps_numbers or is_too_long:
            return drawn
        graphs = graphs.relabeled(graphs.random_labels(random))
        if style == 2 and graphs.vertices.max() <= planting.SMALL:
            graphs = _spread(graphs, random)
        return replace(drawn, graphs=graphs.shuffled(random))

    def resized(self, size: int) -> Request:
        return self.drawn(size).graphs.request(0, self.id)


def _spread(graphs: Batch, random: RandomState) -> Batch:
    stride = (32 ** random.random_sample(len(graphs))).astype(np.int32) + 1
    start = random.randint(stride).astype(np.int32)
    pairs = graphs.pairs * stride[graphs.owner, None] + start[graphs.owner, None]
    return replace(graphs, vertices=graphs.vertices * stride, pairs=pairs)


def round_named(prefix: str) -> Round | None:
    """The round that an id or a prefix of ids lies in, if it says as much."""
    named = re.match(rf"({HUNT}|{EXPLORE})([a-z]+)/seed-(-?\d+)/(\d+)(/|$)", prefix)
    source = next((it for it in SOURCES if named and it.name == named[2]), None)
    return Round(source, named[1], int(named[3]), int(named[4])) if named and source else None


def sources_under(prefixes: Sequence[str], family: str, seed: int) -> list[Source]:
    """A prefix that selects none is an error: a slip must not pass for a clean run."""
    ids = {f"{family}{it.name}/seed-{seed}/": it for it in SOURCES}
    for prefix in prefixes:
        if not any(it.startswith(prefix) for it in ids):
            raise InputError(f"no case has an id that starts with {prefix!r}")
    return [source for name, source in ids.items() if name.startswith((*prefixes,))]


def small_graphs(seed: int) -> Iterator[tuple[str, int, Sequence[Edge]]]:
    """Bred and planted graphs in turn, without end: a name, the number of vertices, the edges."""
    for number in count():
        rounds = [Round(source, HUNT, seed, number) for source in SOURCES[:2]]
        batches = [each.drawn().graphs for each in rounds]
        for graph in range(len(batches[0])):
            for each, graphs in zip(rounds, batches, strict=True):
                request = graphs.request(graph, "")
                yield f"{each.id}/{graph}", request.vertices, request.edges
