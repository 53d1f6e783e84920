"""Sequences of requests, against state that survives from one request to the next.

They work on *blocks* of nine vertices. A first request fills blocks with a K5, which no rule
removes, and a K4, which Rule 3 deletes. A later one *probes* a block with a sparser graph. An edge
left over from the first raises its optimum, and a mark left over lowers it.
"""

from collections.abc import Iterator
from dataclasses import dataclass

from trikernel.tools.conform.scale.drawing import Drawing

BLOCK = 9


@dataclass(frozen=True)
class Turn:
    name: str
    graph: Drawing
    k_is_1: bool = False  # Otherwise it is next to the optimum.


def after_a_large_graph(size: int) -> Iterator[Turn]:
    """With k = 1, Rule 5 answers while the large graph is still whole."""
    blocks = size // BLOCK + 1
    yield Turn("fill", _filled(blocks), k_is_1=True)
    windmill = Drawing()  # Its splits take numbers that only the large graph has used.
    windmill.cliques(*windmill.new(1), *windmill.rows(2, 4))
    windmill.add_to_optima(4)
    yield Turn("small", windmill)
    yield Turn("probe", _probed(0, blocks))


def after_many_requests(first: int, last: int) -> Iterator[Turn]:
    """For each t from `first` to `last`, a block lies untouched for t requests, and is probed.

    The probes go upwards, so that not even a loop over all vertices reaches a block too soon.
    """
    yield Turn("fill", _filled(last - first + 2))
    waiting = _probed(0, 1)
    for turn in range(1, last + 1):
        yield Turn(str(turn), waiting if turn < first else _probed(turn - first + 1, 1))


def _filled(blocks: int) -> Drawing:
    graph = Drawing()
    places = graph.rows(BLOCK, blocks)
    graph.cliques(*places[:5])
    graph.cliques(*places[5:])
    graph.add_to_optima((2 + 1) * blocks, (4 + 2) * blocks)
    return graph


def _probed(skipped: int, blocks: int) -> Drawing:
    """A house for the K5, and for the K4 a K4 less one edge."""
    graph = Drawing()
    graph.new(BLOCK * skipped)
    a, b, c, d, e, f, g, h, i = graph.rows(BLOCK, blocks)
    for clique in ((a, b, c), (b, d), (d, e), (c, e), (f, g, h), (f, g, i)):
        graph.cliques(*clique)
    graph.add_to_optima(2 * blocks)
    return graph
