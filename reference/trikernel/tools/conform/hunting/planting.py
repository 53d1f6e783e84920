"""Small graphs, made by planting crowns and cliques on what is already there."""

from collections.abc import Sequence
from functools import cache
from itertools import combinations

import numpy as np
from numpy.random import RandomState

from trikernel.paper.definitions import Problem
from trikernel.tools.conform.hunting.batch import Array, Batch, packing_or_not
from trikernel.tools.conform.hunting.corpus import bred_graphs

SMALL = 32  # vertices at most

# A word is a clique. uv and vw are edges, t spans uv, o and p are any old vertices, and x, y and z
# are new, or now and then old ones used again.
_LETTERS = "uvwtopxyz"
_PLANTS = (
    *("uvx", "uvx", "uvx uvy", "uwx", "uwx uwy", "uox", "opx opy", "uvx uwy"),  # ears
    *("uvx vwx", "uvx vwx uvy vwy", "uvx vwx uvy vwy", "uvx vox uvy voy", "uvx opx uvy opy"),
    *("uvxy", "uvxy", "uvtx", "uxyz", "uvxy xyz", "uwxy xyz", "uvxyz", "uvx uxyz"),  # cliques
    *("uxy", "uvx uxy", "uvx uxy uyt", "uvx uxy uyz uzv"),  # fans and a wheel
    *("uw", "uw", "uo", "uvo", "uvw"),  # no new vertex
)
_CUTS = 3  # further choices, each of which deletes the edge uv


def mutants(
    random: RandomState, problems: Sequence[Problem], count: int, anchored: bool = False
) -> Batch:
    """Bred graphs, each with up to three changes."""
    adjacent, used = _corpus(anchored)
    parents = random.randint(len(used), size=count)
    changes = random.choice(4, count, p=(0.02, 0.28, 0.4, 0.3))
    return _grown(random, problems, adjacent[parents], used[parents], changes)


def planted(random: RandomState, problems: Sequence[Problem], count: int) -> Batch:
    """Graphs that grow from one triangle, and owe nothing to the reference."""
    adjacent = np.zeros((count, SMALL, SMALL), bool)
    adjacent[:, :3, :3] = ~np.eye(3, dtype=bool)
    return _grown(random, problems, adjacent, np.full(count, 3), random.randint(4, 12, count))


def _grown(
    random: RandomState, problems: Sequence[Problem], adjacent: Array, used: Array, changes: Array
) -> Batch:
    """Change the adjacency matrices in place. `used` counts the vertices of each."""
    reuse = random.choice((0, 0.1, 0.3), len(used))
    for turn in range(changes.max()):
        graphs = np.flatnonzero(changes > turn)
        plant = random.randint(len(_PLANTS) + _CUTS, size=len(graphs))
        places = _places(random, adjacent, graphs, used[graphs], reuse[graphs])
        ends = places[np.arange(len(graphs))[:, None, None], _edges_of_plants()[plant]]
        u, v = ends[..., 0], ends[..., 1]
        is_edge = (plant < len(_PLANTS))[:, None] & (u != v)
        adjacent[graphs[:, None], u, v] = adjacent[graphs[:, None], v, u] = is_edge
        used[graphs] = np.maximum(used[graphs], ends.max(axis=(1, 2)) + 1)
    owner, cell = np.divmod(np.flatnonzero(adjacent & ~np.tri(SMALL, dtype=bool)), SMALL * SMALL)
    pairs = np.stack(np.divmod(cell, SMALL), axis=-1).astype(np.int32)
    is_packing = packing_or_not(random, problems, len(used))
    return Batch(is_packing, used, np.bincount(owner, minlength=len(used)), pairs)


def _places(
    random: RandomState, adjacent: Array, graphs: Array, used: Array, reuse: Array
) -> Array:
    """For each of these graphs, the vertex that each letter stands for."""

    def old() -> Array:
        return (random.random_sample(len(graphs)) * used).astype(int)

    def one_of(allowed: Array) -> Array:
        lots = np.frombuffer(random.bytes(allowed.size), np.uint8).reshape(allowed.shape)
        chosen: Array = (allowed * (lots | 1)).argmax(axis=1)
        return chosen

    u = old()
    v = one_of(adjacent[graphs, u])
    places = [u, v, one_of(adjacent[graphs, v]), one_of(adjacent[graphs, u] & adjacent[graphs, v])]
    places += [old(), old()]
    unused = used
    for _ in "xyz":
        is_new = (random.random_sample(len(graphs)) >= reuse) & (unused < SMALL)
        places.append(np.where(is_new, unused, old()))
        unused = unused + is_new
    return np.stack(places, axis=-1)


@cache
def _edges_of_plants() -> Array:
    """As pairs of letters. Each plant repeats its edges up to the same number."""
    plants = [
        [pair for word in plant.split() for pair in combinations(map(_LETTERS.index, word), 2)]
        for plant in (*_PLANTS, *["uv"] * _CUTS)
    ]
    return np.array([np.resize(each, (max(map(len, plants)), 2)) for each in plants])


@cache
def _corpus(anchored: bool) -> tuple[Array, Array]:
    graphs = Batch.of(bred_graphs(anchored), np.empty(0))
    adjacent = np.zeros((len(graphs), SMALL, SMALL), bool)
    u, v = graphs.pairs.T
    adjacent[graphs.owner, u, v] = adjacent[graphs.owner, v, u] = True
    return adjacent, graphs.vertices
