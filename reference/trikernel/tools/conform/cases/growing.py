"""Random graphs on which the rules have work to do. Uniform ones seldom leave a vertex free."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate, combinations
from random import Random
from typing import TypeVar

from trikernel.paper.definitions import Edge, edge
from trikernel.tools.conform.cases.gadgets import Gadget

T = TypeVar("T")
Pick = Callable[[int], int]  # one of 0, ..., n - 1, chosen by a seed


def seeded(name: str) -> Pick:
    """Choices that depend on the name alone. Python promises that of random(), and of no more."""
    source = Random(name)
    return lambda n: int(source.random() * n)


def shuffled(pick: Pick, items: Sequence[T]) -> list[T]:
    left = list(items)
    return [left.pop(pick(len(left))) for _ in items]


def relabeled(pick: Pick, gadget: Gadget) -> Gadget:
    """The same graph with other numbers, and with its edges in any order and direction."""
    label = shuffled(pick, range(gadget.vertices))
    return replace(
        gadget, edges=tuple(shuffled(pick, [(label[u], label[v]) for u, v in gadget.edges]))
    )


def grown(pick: Pick, start: Gadget, moves: int, most_vertices: int) -> Gadget:
    """Add ears, K4s, chords and triangles to a graph."""
    vertices, pairs = start.vertices, {edge(*each) for each in start.edges}
    for _ in range(moves if pairs else 0):
        u, v = sorted(pairs)[pick(len(pairs))]
        old, new = pick(vertices), vertices
        cliques = (
            *[(u, v, new)] * 3,
            *[(u, v, old)] * 3,
            (u, v, new - 1),  # The latest ear spans a second edge, as crown vertices do.
            (u, v, new, new + 1),
            (u, old, new),
            (old, new, new + 1),
            (u, old),
        )
        clique = sorted(set(cliques[pick(len(cliques))]))
        if clique[-1] < most_vertices:
            pairs.update(combinations(clique, 2))
            vertices = max(vertices, clique[-1] + 1)
    return replace(start, vertices=vertices, edges=tuple(sorted(pairs)))


def necklace(pick: Pick, beads: int) -> tuple[Edge, ...]:
    """Strips of triangles, tip to tip in a ring. They are crowns once the tips are split.

    At most tips a triangle ties the two strips together, until a crown takes its third edge.
    """
    lengths = [(2, 2, 2, 3, 3, 4)[pick(6)] for _ in range(beads)]
    ring = new = sum(lengths) + beads
    cliques: list[tuple[int, ...]] = []
    for tip, length in zip(
        accumulate((it + 1 for it in lengths), initial=0), lengths, strict=False
    ):
        cliques += [(v, v + 1, (v + 2) % ring) for v in range(tip, tip + length)]
        head = ((tip - 1) % ring, tip + 1)
        for _ in range((0, 1, 1, 1, 2)[pick(5)]):
            cliques += [(*head, new, new + 1)] if pick(4) == 0 else [(*head, new), (*head, new + 1)]
            new += 2
    return tuple(sorted({edge(u, v) for each in cliques for u, v in combinations(each, 2)}))


def joined(pick: Pick, parts: Sequence[Gadget], vertices: int) -> tuple[Edge, ...]:
    """Hang parts on one another, by a vertex or an edge, until one is empty or does not fit."""
    pairs: list[Edge] = []
    used = 1
    while True:
        part, anchor = parts[pick(len(parts))], pick(used)
        if not part.vertices or used + part.vertices > vertices:
            return tuple(pairs)
        label = list(range(used, used + part.vertices))
        if pick(3):
            label[-1] = anchor
        else:
            pairs.append((anchor, used))
        pairs += (edge(label[u], label[v]) for u, v in part.edges)
        used = max(used, max(label) + 1)
