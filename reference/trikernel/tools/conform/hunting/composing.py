"""Small graphs, carried to large sizes.

The largest come with a *forecast* of their core, worked out from the reference's cores of their
parts. It only spares the reference a right reply: the reference judges any reply that differs.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
from numpy.random import RandomState

from trikernel.engine.core_search import core
from trikernel.engine.mutable_graph import edge_count, graph_from
from trikernel.paper.definitions import Problem
from trikernel.tools.conform.hunting.batch import Array, Batch, packing_or_not
from trikernel.tools.conform.hunting.corpus import bred_graphs, bred_patterns
from trikernel.tools.conform.hunting.patterns import LASTING_HUB, PERIOD, WHEEL, tidied

T = TypeVar("T")
_ONLY_WHEELS = 50_000  # cells, from which any other pattern makes too long a request


@dataclass(frozen=True)
class Drawn:
    graphs: Batch
    forecast: Array | None = None  # for a single graph: its core's number of edges, and the offset


def welded(random: RandomState, problems: Sequence[Problem], count: int) -> Drawn:
    """A clique or a long graph, with bred graphs that share one of its edges or vertices each."""
    graphs = []
    for _ in range(count):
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
    return Drawn(Batch.of(graphs, packing_or_not(random, problems, count)))


def _host(random: RandomState) -> Array:
    if (kind := random.randint(4)) == 0:
        return np.stack(np.triu_indices(_between(random, 5, 72), 1), axis=-1)
    pattern = LASTING_HUB if kind == 1 else _any(random, bred_patterns())
    return pattern.repeated(_between(random, 1, _any(random, (8, 8, 32, 100))))


def sparse(random: RandomState, problems: Sequence[Problem], count: int) -> Drawn:
    """Random triangles on a line of vertices, some with a hub. Their crowns take a real search."""
    graphs = []
    for _ in range(count):
        n = _between(random, 12, 600)
        reach, step = _between(random, 2, n), random.randint(1, 3)  # With 2, links are bipartite.
        triangles = int(n * random.uniform(0.7, 2.2))
        u = 4 + random.randint(n, size=triangles)
        v, w = u + 1 + step * random.randint(reach, size=(2, triangles))
        has_hub = random.random_sample(triangles) < _any(random, (0, 0.5, 0.95, 1, 1))
        w = np.where(has_hub, random.randint(_any(random, (1, 1, 2, 4)), size=triangles), w)
        graphs.append(tidied(np.stack([u, v, v, w, u, w], axis=-1).reshape(-1, 2)))
    return Drawn(Batch.of(graphs, packing_or_not(random, problems, count)))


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
        new = vertices + np.arange(count := 2 * int(shares[v] * size / 2) + 8)
        parts.append(np.stack([np.full(count, v), new], axis=-1))
        if kind == "triangles":
            parts.append(new.reshape(-1, 2))
            forecast += (0, count // 2)
        elif kind == "lasting":
            parts += [np.stack([new, np.roll(new, step)], axis=-1) for step in (1, 2)]
            forecast += (3 * count, 0)
        vertices += count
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
