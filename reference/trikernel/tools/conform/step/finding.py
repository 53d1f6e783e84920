"""Finding the stored instances of `--expect step`. It takes some minutes:

    python -m trikernel.tools.conform.step.finding > found.txt

The census comes first, and larger instances are bred from it. Give rules as arguments to find only
their lines.
"""

import sys
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, islice
from random import Random

import igraph

from trikernel.auditing.allowed import objection
from trikernel.auditing.maximal_packings import maximal_packings
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.definitions import Graph, Triangle, edges, is_triangle, triangle, triangles
from trikernel.paper.rules import RULES, greedy_packing
from trikernel.paper.steps import RemoveCrown, Step
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.step.asking import instance_of, ready_for, request_on, step_before
from trikernel.tools.conform.step.cases import Found
from trikernel.tools.conform.step.listing import all_steps
from trikernel.tools.conform.step.shapes import setting_of, shape_of
from trikernel.tools.search.breeding import Corpus, mutated
from trikernel.tools.search.small_graphs import all_graphs

_CENSUS_VERTICES = 8
_MOST_VERTICES = 18
_MOST_STEPS = 64  # in one vector
_CHILDREN = {2: 500, 3: 3_000, 4: 4_000, 6: 4_000, 7: 12_000, 8: 12_000, 9: 20_000}
_WITH_SEVERAL_SHAPES = 60  # of these only the smallest are kept, as they show the least


@dataclass(frozen=True)
class Specimen:
    request: Request
    steps: Sequence[Step]
    kind: str
    group: Hashable  # the shapes of its steps; for a near miss, what it nearly allows
    setting: Hashable

    @property
    def size(self) -> int:
        return 1_000 * self.request.vertices + len(self.request.edges)


def found_for(rule: int) -> list[Found]:
    if rule == 1:
        graphs = (graph_from(()), *all_graphs(3))
        return [Found("one-shape", request_on(MutableInstance(it), rule)) for it in graphs]
    if rule == 5:
        packed = {len(it.packing): it for it in islice(_census(rule), 2_000)}
        return [Found("one-shape", request_on(packed[n], rule)) for n in sorted(packed)]
    corpus: Corpus[Specimen | None] = Corpus(
        lambda it: it and (it.group, it.setting), lambda it: it.size if it else 0
    )
    for instance in _census(rule):
        corpus.offer(_specimen(instance, rule))
    random = Random(rule)
    for _ in range(_CHILDREN[rule]):
        if rule == 9 and random.random() < 0.4:
            corpus.offer(_specimen(ready_for(rule, *_spanned_heads(random)), rule))
        elif parent := corpus.parent(random):
            corpus.offer(_child(parent, rule, random))
    by_size = sorted(filter(None, corpus.kept.values()), key=lambda it: it.size)
    found = list(dict.fromkeys(Found(it.kind, it.request) for it in by_size))
    left_out = {*[it for it in found if it.kind == "several-shapes"][_WITH_SEVERAL_SHAPES:]}
    return [it for it in found if it not in left_out]


def _census(rule: int) -> Iterator[MutableInstance]:
    """Up to isomorphism, the instances on which this rule may be asked.

    Rules 8 and 9 need a free vertex, so on the largest graphs only such packings are taken.
    """
    for graph in all_graphs(_CENSUS_VERTICES):
        if step_before(MutableInstance(graph), min(rule, 4)):
            continue
        if rule <= 4:
            yield MutableInstance(graph)
        elif not any(RULES[4](MutableInstance(graph).snapshot())):
            free_vertex = rule >= 8 and len(graph) == _CENSUS_VERTICES
            instances = (MutableInstance(graph, S) for S in _unlike_packings(graph, free_vertex))
            yield from (it for it in instances if not step_before(it, rule))


def _unlike_packings(graph: Graph, free_vertex: bool) -> Iterator[tuple[Triangle, ...]]:
    """One maximal packing from each orbit under the graph's automorphisms."""
    generators = igraph.Graph(len(graph), edges(graph)).automorphism_group()
    seen: set[frozenset[Triangle]] = set()
    for packing in maximal_packings(graph, free_vertex):
        if frozenset(packing) not in seen:
            yield packing
            waiting = [frozenset(packing)]
            while waiting:
                if (S := waiting.pop()) not in seen:
                    seen.add(S)
                    waiting += (frozenset(_moved(T, to) for T in S) for to in generators)


def _moved(T: Triangle, to: Sequence[int]) -> Triangle:
    return triangle(*(to[v] for v in T))


def _specimen(instance: MutableInstance, rule: int, nearly: Hashable = None) -> Specimen | None:
    if not 0 < len(instance.graph) <= _MOST_VERTICES:
        return None
    request = request_on(instance, rule)
    plain = instance_of(request)
    steps = all_steps(request) if rule == 9 else list(dict.fromkeys(RULES[rule](plain)))
    if steps is None or len(steps) > _MOST_STEPS:
        return None
    shapes = frozenset(shape_of(plain, step) for step in _least(steps))
    kind = {0: "near-miss", 1: "one-shape"}.get(len(shapes), "several-shapes")
    # Where there is a choice of shapes, little else can make a program miss them all.
    setting = None if len(shapes) > 1 else setting_of(plain, rule, steps)
    return Specimen(request, steps, kind, shapes or nearly, setting)


def _least(steps: Sequence[Step]) -> Sequence[Step]:
    """Without the crowns that hold a smaller one."""
    sets = {frozenset(it.crown.vertices) for it in steps if isinstance(it, RemoveCrown)}
    return [
        it
        for it in steps
        if not (isinstance(it, RemoveCrown) and any(set(it.crown.vertices) > C for C in sets))
    ]


def _child(parent: Specimen, rule: int, random: Random) -> Specimen | None:
    """If the change spoils the parent's step, the condition that it breaks names the near miss."""
    plain = instance_of(parent.request)
    graph = mutated(plain.G, random)
    packing = [T for T in sorted(plain.S) if is_triangle(graph, T)]
    if random.random() < 0.3 and (offered := list(triangles(graph))):
        packing = list(greedy_packing([random.choice(offered), *packing]))
    instance = ready_for(rule, graph, packing)
    nearly = None
    if parent.kind == "one-shape" and (against := objection(instance, parent.steps[0])):
        # Some sentences hold a number, which is no part of the condition.
        nearly = parent.group, "".join(filter(str.isalpha, against.sentence))
    return _specimen(instance, rule, nearly)


def _spanned_heads(random: Random) -> tuple[Graph, list[Triangle]]:
    """Vertices that span a few edges each of a small tree, so that a crown needs a matching."""
    ends = random.randint(3, 7)
    tree = graph_from((v, random.randrange(v)) for v in range(1, ends))
    pairs = edges(tree)
    for v in range(ends, 2 * ends - 1 + random.randint(0, 3)):
        spanned = {random.randrange(ends)}
        for _ in range(random.choice((2, 2, 2, 3, 4))):
            spanned |= set(random.sample(beside := sorted(_beside(tree, spanned)), bool(beside)))
        pairs += [(u, v) for u in spanned]
    graph = graph_from(pairs)
    for u, v in combinations(range(ends, len(graph)), 2):
        if random.random() < 0.02:
            graph[u].add(v)
            graph[v].add(u)
    offered = list(triangles(graph))
    return graph, list(greedy_packing(random.sample(offered, len(offered))))


def _beside(graph: Graph, vertices: set[int]) -> set[int]:
    return {u for v in vertices for u in graph[v]} - vertices


if __name__ == "__main__":
    for number in map(int, sys.argv[1:] or map(str, RULES)):
        print(*(each.to_line() for each in found_for(number)), sep="\n", flush=True)
