"""Small graphs, carried to large sizes.

The largest come with a *forecast* of their core, worked out from the reference's cores of their
parts. It only spares the reference a right reply: the reference judges any reply that differs.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import count, islice
from typing import TypeVar

import numpy as np
from numpy.random import RandomState

from trikernel.engine.core_search import core
from trikernel.engine.mutable_graph import edge_count, graph_from
from trikernel.paper.definitions import Problem, edges
from trikernel.tools.conform.hunting.batch import Array, Batch, packing_or_not
from trikernel.tools.conform.hunting.corpus import bred_graphs, bred_patterns
from trikernel.tools.conform.hunting.patterns import LASTING_HUB, PERIOD, WHEEL, tidied
from trikernel.tools.conform.hunting.planting import mutants

T = TypeVar("T")
_ONLY_WHEELS = 50_000  # cells, from which any other pattern makes too long a request


@dataclass(frozen=True)
class Drawn:
    graphs: Batch
    forecast: Array | None = None  # for a single graph: its core's number of edges, and the offset
    keeps_numbers: bool = False  # whether they are its point


def welded(random: RandomState, problems: Sequence[Problem], number: int) -> Drawn:
    """A clique or a long graph, with bred graphs that share one of its edges or vertices each."""
    graphs = []
    for _ in range(number):
        pairs = host = _host(random)
        at_the_hub = host[(host == np.bincount(host.ravel()).argmax()).any(axis=1)]
        for _ in range(_any(random, (1, 1, 2, 4))):
            guest = _any(random, bred_graphs())
            label = pairs.max() + 1 + np.arange(guest.max() + 1)
            shared = _any(random, (1, 2, 2, 2))
            seam = random.permutation(_any(random, _any(random, (at_the_hub, at_the_hub, host))))
            label[random.permutation(_any(random, guest))[:shared]] = seam[:shared]
            pairs = np.concatenate([pairs, label[guest]])
        graphs.append(tidied(pairs))
    return Drawn(Batch.of(graphs, packing_or_not(random, problems, number)))


def anchored(random: RandomState, problems: Sequence[Problem], number: int) -> Drawn:
    """Graphs that were bred beside an anchor, with a clique or a hub in the anchor's place.

    Further copies hang on single vertices. They change no move but that those are hubs to split.
    """
    guests = mutants(random, problems, number, anchored=True)
    if random.randint(2):
        host = _clique(_between(random, 9, 36))
    else:
        host = LASTING_HUB.repeated(_between(random, 1, _any(random, (4, 4, 12))))
    first, width = max(guests.vertices.max(), 12), host.max()
    copies = [np.where(host < 2, host, host + first - 2)[1:]]  # The edge {0, 1} is the guest's.
    for copy, v in enumerate(random.permutation(12)[: _any(random, (0, 2, 4, 12))], start=1):
        copies.append(np.where(host == 0, v, host + first + copy * width - 2))
    return Drawn(guests.with_edges(np.concatenate(copies)))


def _clique(vertices: int) -> Array:
    return np.stack(np.triu_indices(vertices, 1), axis=-1)


def _host(random: RandomState) -> Array:
    if (kind := random.randint(4)) == 0:
        return _clique(_between(random, 5, 72))
    pattern = LASTING_HUB if kind == 1 else _any(random, bred_patterns())
    return pattern.repeated(_between(random, 1, _any(random, (8, 8, 32, 100))))


def sparse(random: RandomState, problems: Sequence[Problem], number: int) -> Drawn:
    """Random triangles on a line of vertices, some with a hub. Their crowns take a real search."""
    graphs = []
    for _ in range(number):
        n = _between(random, 12, 600)
        reach, step = _between(random, 2, n), random.randint(1, 3)  # With 2, links are bipartite.
        triangles = int(n * random.uniform(0.7, 2.2))
        u = 4 + random.randint(n, size=triangles)
        v, w = u + 1 + step * random.randint(reach, size=(2, triangles))
        has_hub = random.random_sample(triangles) < _any(random, (0, 0.5, 0.95, 1, 1))
        w = np.where(has_hub, random.randint(_any(random, (1, 1, 2, 4)), size=triangles), w)
        graphs.append(tidied(np.stack([u, v, v, w, u, w], axis=-1).reshape(-1, 2)))
    return Drawn(Batch.of(graphs, packing_or_not(random, problems, number)))


def repeated(random: RandomState, problems: Sequence[Problem], size: int) -> Drawn:
    """A pattern, at more than `size` cells. Its core and offset grow in equal steps."""
    problem, pattern = _problem(random, problems), _any(random, bred_patterns())
    if random.randint(4) == 0 or size >= _ONLY_WHEELS:
        pattern = WHEEL
    periods = size // PERIOD + 1
    first, second = (_counts(pattern.repeated(it), problem) for it in (1, 2))
    return _single(pattern.repeated(periods), problem, first + (periods - 1) * (second - first))


def padded(random: RandomState, problems: Sequence[Problem], size: int) -> Drawn:
    """A bred graph whose degrees are raised unequally, the largest past `size`.

    The new neighbors of a vertex are leaves, or triangles that go as crowns, or a part that lasts.
    """
    problem, graph = _problem(random, problems), _any(random, bred_graphs())
    kind, vertices = _any(random, ("leaves", "leaves", "triangles", "lasting")), graph.max() + 1
    first, second = random.permutation(_any(random, graph))
    shares = 100.0 ** -random.uniform(0, 2, vertices) * (random.random_sample(vertices) < 0.5)
    shares[[second, first]] = 100.0 ** -random.uniform(0, 1.5), random.uniform(1, 1.1)
    parts, forecast = [graph], _counts(graph, problem)
    for v in np.flatnonzero(shares):
        new = vertices + np.arange(added := 2 * int(shares[v] * size / 2) + 8)
        parts.append(np.stack([np.full(added, v), new], axis=-1))
        if kind == "triangles":
            parts.append(new.reshape(-1, 2))
            forecast += (0, added // 2)
        elif kind == "lasting":
            parts += [np.stack([new, np.roll(new, step)], axis=-1) for step in (1, 2)]
            forecast += (3 * added, 0)
        vertices += added
    return _single(np.concatenate(parts), problem, forecast)


def united(random: RandomState, problems: Sequence[Problem], size: int) -> Drawn:
    """Copies of a few bred graphs, on more than `size` vertices: apart, in a tree or at one hub.

    With few kinds, a counter that wraps does so at a site like every other, so one that matters is
    met by trying other kinds. In a tree, a mark left at a joint is read again at any later time.
    """
    problem, layout = _problem(random, problems), _any(random, ("apart", "tree", "tree", "hub"))
    kinds = [_any(random, bred_graphs()) for _ in range(_any(random, (1, 1, 3, 20)))]
    kinds = [random.permutation(each.max() + 1)[each] for each in kinds]
    copies = size // int(np.mean([each.max() for each in kinds])) + 2
    chosen = np.arange(copies) % len(kinds)
    parts = Batch.of([kinds[each] for each in chosen], np.empty(0))
    first, label = parts.first_vertices(), np.arange(parts.vertices.sum())
    if layout == "hub":
        label[first] = 0
    elif layout == "tree":
        earlier = (random.random_sample(copies - 1) * np.arange(1, copies)).astype(int)
        label[first[1:]] = first[earlier] + random.randint(1, parts.vertices[earlier])
    forecast = np.array([_counts(each, problem) for each in kinds])[chosen].sum(axis=0)
    return _single(label[parts.in_one_graph()], problem, forecast)


def torn(random: RandomState, problems: Sequence[Problem], size: int) -> Drawn:
    """Bred cores in a row. The first have half of their vertices `size` places later.

    No rule changes them, so a counter that goes up at each vertex, and wraps after `size`, has the
    same value in both halves. A mark that was left in one then passes for new in the other.
    """
    problem = _problem(random, problems)
    cores = (core(graph_from(_any(random, bred_graphs()).tolist())).graph for _ in count())
    kinds = [tidied(np.array(edges(each))) for each in islice(filter(None, cores), 30)]
    chosen = np.arange(size // 4 + 2) // 2 % len(kinds)  # each twice, so that the halves even out
    whole = np.cumsum([kinds[each].max() + 1 for each in chosen])
    split = np.searchsorted(whole, size // 4) // 2 * 2 + 2
    last = np.searchsorted(whole, size + whole[split - 1] // 2 - 4)
    parts = Batch.of([kinds[each] for each in chosen[: last + 1]], np.empty(0))
    parts = parts.relabeled(parts.random_labels(random))
    part = np.repeat(np.arange(len(parts)), parts.vertices)
    place = np.arange(len(part)) - parts.first_vertices()[part]
    is_late = (part < split) & (2 * place + part % 2 >= parts.vertices[part])
    label = np.argsort(np.argsort(is_late, kind="stable"))
    drawn = _single(label[parts.in_one_graph()], problem, np.array([len(parts.pairs), 0]))
    return replace(drawn, keeps_numbers=True)


def _problem(random: RandomState, problems: Sequence[Problem]) -> Problem:
    return Problem.PACKING if packing_or_not(random, problems, 1)[0] else Problem.COVERING


def _single(pairs: Array, problem: Problem, forecast: Array) -> Drawn:
    return Drawn(Batch.of([tidied(pairs)], np.array([problem is Problem.PACKING])), forecast)


def _counts(pairs: Array, problem: Problem) -> Array:
    found = core(graph_from(pairs.tolist()), problem)
    return np.array([edge_count(found.graph), found.offset])


def _any(random: RandomState, items: Sequence[T] | Array) -> T:
    return items[random.randint(len(items))]


def _between(random: RandomState, least: int, most: int) -> int:
    """As likely to lie between any two powers of 2."""
    return int(least * (most / least) ** random.random_sample())
