"""Fact 0, and Theorems A and B. Each speaks of one connected component at a time."""

from collections.abc import Collection, Iterator, Set

from trikernel.auditing.exhaustive_search import optimum
from trikernel.crowning.claims.best_packings import is_small
from trikernel.crowning.claims.conditions import MOST_VERTICES_TO_ENUMERATE, parts
from trikernel.engine.mutable_graph import spanned_edges
from trikernel.paper.definitions import Graph, Problem, Vertex, edges, triangles
from trikernel.paper.lemmas import Verdict
from trikernel.paper.rules import greedy_packing

FEW = "too many sets, so checked only a sample: all the vertices up to each of several degrees"


def independent_part(graph: Graph) -> Iterator[Verdict]:
    """Fact 0: Dropping the vertices that have a neighbor in C does not raise |span C| - |C|."""
    for part in (each for each in parts(graph) if len(each) > 1):
        small = len(part) <= MOST_VERTICES_TO_ENUMERATE
        worse = next(_among_all_sets(part) if small else _among_sets_by_degree(part), None)
        if worse is not None:
            yield Verdict(False, "its independent part has a larger surplus", worse)
        else:
            yield Verdict(True, "the sets of this component", part, instead=None if small else FEW)


def _among_all_sets(graph: Graph) -> Iterator[Collection[Vertex]]:
    """Sets are held as bits, and each vertex doubles the tables: O(2^n), for small n only."""
    bit = {it: 1 << i for items in (graph, edges(graph)) for i, it in enumerate(items)}
    spans, neighbors = [0], [0]
    for v in graph:
        sides, near = sum(map(bit.__getitem__, spanned_edges(graph, v))), graph[v]
        spans += [each | sides for each in spans]
        adjacent = sum(map(bit.__getitem__, near))
        neighbors += [each | adjacent for each in neighbors]
    surplus = [span.bit_count() - chosen.bit_count() for chosen, span in enumerate(spans)]
    for chosen, near_it in enumerate(neighbors):
        if surplus[chosen & ~near_it] > surplus[chosen]:
            yield [v for v in graph if chosen & bit[v]]


def _among_sets_by_degree(graph: Graph) -> Iterator[Collection[Vertex]]:
    """Vertices of low degree span the least, so their sets come nearest to failing."""
    spans = {v: list(spanned_edges(graph, v)) for v in graph}

    def surplus(chosen: Set[Vertex]) -> int:
        return len({side for v in chosen for side in spans[v]}) - len(chosen)

    for bits in sorted({len(each).bit_length() for each in graph.values()}):
        chosen = {v for v in graph if len(graph[v]).bit_length() <= bits}
        if surplus({v for v in chosen if graph[v].isdisjoint(chosen)}) > surplus(chosen):
            yield chosen


def covering_bound(graph: Graph) -> Iterator[Verdict]:
    """Theorem A: There are at most twice as many vertices as a smallest covering has edges."""
    for part in parts(graph):
        yield _optimum_reaches(part, Problem.COVERING, (len(part) + 1) // 2)


def packing_bound(graph: Graph) -> Iterator[Verdict]:
    """Theorem B: A connected graph with n vertices has a packing of at least (2n - 2)/5
    triangles."""
    for part in parts(graph):
        yield _optimum_reaches(part, Problem.PACKING, (2 * len(part) + 2) // 5)


def _optimum_reaches(graph: Graph, problem: Problem, needed: int) -> Verdict:
    """Any packing is a lower bound on both optima, and most often a greedy one is enough."""
    claim = f"{len(graph)} vertices need a {problem} optimum of {needed}"
    by_degree = sorted(triangles(graph), key=lambda it: sum(len(graph[v]) for v in it))
    greedy = list(greedy_packing(by_degree))
    if len(greedy) >= needed:
        return Verdict(True, f"{claim}, and {len(greedy)} triangles are packed", graph, (), greedy)
    if not is_small(graph):
        return Verdict(None, "a component is too large for an exact optimum", graph)
    exact = optimum(graph, problem)
    return Verdict(exact >= needed, f"{claim}, and it is {exact}", graph)
