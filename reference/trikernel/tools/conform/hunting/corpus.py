"""The bred graphs and patterns: one for each history of the reference's moves that was met.

This breeds `corpus.txt` again. The graphs of the hunt then change, so give its sources new names.

    python -m trikernel.tools.conform.hunting.corpus > corpus.txt
"""

from collections import Counter, deque
from collections.abc import Hashable, Iterable, Iterator
from dataclasses import replace
from functools import cache, partial
from importlib.resources import files
from itertools import combinations, groupby, islice
from random import Random

import numpy as np

from trikernel.engine.core_search import Core, core
from trikernel.engine.lifting import origins
from trikernel.engine.mutable_graph import MutableGraph, edge_count, graph_from
from trikernel.paper.definitions import Edge, Problem, edges
from trikernel.paper.steps import RemoveCrown, Split
from trikernel.tools.conform.cases.gadgets import GADGETS
from trikernel.tools.conform.hunting.batch import Array
from trikernel.tools.conform.hunting.patterns import CELL, ONCE, VERTICES, Pattern, tidied
from trikernel.tools.conform.judge_core import move_name
from trikernel.tools.search.breeding import Corpus, mutated

MOST_VERTICES = 20
_MOST_MOVES = 8
_CHILDREN = {Problem.PACKING: 40_000, Problem.COVERING: 20_000}
_ANCHORED_CHILDREN = 40_000
_ANCHOR = tuple(combinations((-3, -2, -1, 0, 1), 2))  # a K5
_PATTERN_CHILDREN = 5_000
_LETTERS = "abcdefghijklmnopqrst"  # for the vertices


@cache
def bred_graphs(anchored: bool = False) -> list[Array]:
    """An *anchored* one was bred with a part that no rule removes on the edge {0, 1}."""
    wanted = "anchored" if anchored else "graph"
    return [np.array(pairs) for kind, pairs in _stored() if kind == wanted]


@cache
def bred_patterns() -> list[Pattern]:
    return [
        Pattern(frozenset(pairs), "ring" in kind, "odd" in kind)
        for kind, pairs in _stored()
        if "-" in kind
    ]


def history(graph: MutableGraph, problem: Problem) -> Hashable | None:
    """The moves in their order, such as crown of 1, split, crown of 2, cap; and if any is left."""
    if not edge_count(graph) or len(graph) > MOST_VERTICES:
        return None
    found = core(graph, problem)
    moves = tuple(move for move, _ in groupby(_moves(found, widest=3)))
    return (moves, bool(found.graph)) if len(moves) <= _MOST_MOVES else None


def anchored_history(graph: MutableGraph) -> Hashable | None:
    """The splits and crowns beside an anchor, and whether each takes a copy of its vertex 0."""
    if 1 not in graph.get(0, ()) or len(graph) > MOST_VERTICES:
        return None
    found = core(graph_from([*edges(graph), *_ANCHOR]), Problem.COVERING)
    origin = origins(found.steps)
    moves: list[Hashable] = []
    for step in found.steps:
        if isinstance(step, Split):
            moves.append(("split", origin(step.vertex) == 0))
        elif isinstance(step, RemoveCrown):
            has_the_hub = 0 in map(origin, step.crown.vertices)
            moves.append(("crown", min(len(step.crown.head), 2), has_the_hub))
    shape = tuple(move for move, _ in groupby(moves))
    return shape if len(shape) < _MOST_MOVES - 1 else None


def growth(pattern: Pattern) -> Hashable | None:
    """Which moves come more often, or grow wider, as the pattern is repeated further."""
    graphs = [graph_from(pattern.repeated(periods).tolist()) for periods in (1, 2, 3)]
    if not 0 < len(graphs[0]) < len(graphs[1]) or len(pattern.edges) > 12:
        return None
    cores = [core(graph, Problem.PACKING) for graph in graphs]
    counts = np.array([(edge_count(it.graph), it.offset) for it in cores])
    short, long = (Counter(_moves(it, widest=6)) for it in (cores[0], cores[2]))
    if np.diff(counts, n=2, axis=0).any() or not (cores[0].offset or cores[0].graph):
        return None
    has_hub = max(map(len, graphs[2].values())) > 30
    return frozenset(long - short), bool(long & short), has_hub, *np.sign(counts[1] - counts[0])


def _moves(found: Core, widest: int) -> Iterator[tuple[str, int]]:
    for step in found.steps:
        if (name := move_name(step)) != "idle":
            yield name, min(len(step.crown.head), widest) if isinstance(step, RemoveCrown) else 0


def _changed(pattern: Pattern, random: Random) -> Pattern:
    pairs = set(pattern.edges)
    for _ in range(random.randint(1, 2)):
        if pairs and random.random() < 0.4:
            pairs.remove(random.choice(sorted(pairs)))
        else:
            old = random.choice(sorted(pairs)) if pairs and random.random() < 0.7 else ()
            corners = {*old, *random.sample(range(VERTICES), 3 - len(old))}
            pairs.update(combinations(sorted(corners), 2))
    is_ring, is_odd = (it != (random.random() < 0.15) for it in (pattern.is_ring, pattern.is_odd))
    return replace(pattern, edges=frozenset(pairs), is_ring=is_ring, is_odd=is_odd)


def _weight(pattern: Pattern) -> int:
    """An edge that is drawn at every cell weighs more than all those that are drawn once."""
    return sum(100 if CELL <= v < ONCE else 1 for _, v in pattern.edges)


def bred(share: float = 1) -> Iterator[str]:
    """The lines of the corpus, after this share of the usual number of children."""
    random = Random(0)
    for problem, children in _CHILDREN.items():
        starts = (graph_from(it.edges) for it in GADGETS)
        graphs = Corpus(partial(history, problem=problem), edge_count, starts)
        deque(islice(graphs.breed(mutated, random), int(share * children)), maxlen=0)
        for graph in graphs.kept.values():
            yield _line("graph", tidied(np.array(edges(graph))).tolist())
    graphs = Corpus(anchored_history, edge_count, (graph_from(it.edges) for it in GADGETS))
    deque(islice(graphs.breed(mutated, Random(1)), int(share * _ANCHORED_CHILDREN)), maxlen=0)
    for graph in graphs.kept.values():
        yield _line("anchored", tidied(np.array(edges(graph))).tolist())
    wheel = Pattern(frozenset({(0, 2), (0, 6), (2, 6)}), is_ring=True, is_odd=False)
    patterns = Corpus(growth, _weight, [wheel])
    deque(islice(patterns.breed(_changed, Random(2)), int(share * _PATTERN_CHILDREN)), maxlen=0)
    for it in sorted(patterns.kept.values(), key=_weight):
        kind = f"{'odd' if it.is_odd else 'even'}-{'ring' if it.is_ring else 'chain'}"
        yield _line(kind, sorted(it.edges))


def _line(kind: str, pairs: Iterable[Edge]) -> str:
    """A word is a vertex, and then its higher neighbors."""
    rows = groupby(pairs, key=lambda pair: pair[0])
    words = (_LETTERS[u] + "".join(_LETTERS[v] for _, v in row) for u, row in rows)
    return " ".join([kind, *words])


def _stored() -> Iterator[tuple[str, list[Edge]]]:
    for line in files(__package__).joinpath("corpus.txt").read_text("ascii").splitlines():
        kind, *words = line.split()
        yield kind, [(_LETTERS.index(it[0]), _LETTERS.index(v)) for it in words for v in it[1:]]


if __name__ == "__main__":
    print(*bred(), sep="\n")
