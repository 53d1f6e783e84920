"""Fact 0, and Theorems A and B. Each speaks of one connected component at a time."""

from collections.abc import Callable, Collection, Iterator, Set
from math import ceil

from trikernel.crowning.claims.best_packings import is_small
from trikernel.crowning.claims.conditions import MOST_VERTICES_TO_ENUMERATE, parts
from trikernel.crowning.claims.examples import DIAMOND, K4, WHEEL
from trikernel.crowning.claims.theorem_b import STEP_7, STEP_8
from trikernel.crowning.steps import CAP, CROWN, IDLE, SPLIT
from trikernel.paper.definitions import Edge, Graph, Problem, Vertex, edges, span, triangles
from trikernel.paper.lemmas.claim import Claim, Without
from trikernel.paper.lemmas.examples import LONE_EDGE, LONE_VERTEX, Example
from trikernel.paper.lemmas.verdict import Verdict, fails, holds, undecided
from trikernel.paper.rules import greedy_packing

Optimum = Callable[[Graph, Problem], int]  # exact, so it is asked only about small graphs
FEW = "too many sets, so checked only a sample: all the vertices up to each of several degrees"


def independent_part(graph: Graph) -> Iterator[Verdict]:
    """Fact 0: If every vertex and edge lies in a triangle, then dropping from a set C the vertices
    that have a neighbor in C does not raise |span C| - |C|."""
    for part in (each for each in parts(graph) if len(each) > 1):
        small = len(part) <= MOST_VERTICES_TO_ENUMERATE
        worse = next(_among_all_sets(part) if small else _among_sets_by_degree(part), None)
        if worse is not None:
            yield fails("its independent part has a larger surplus", worse)
        else:
            yield holds("the sets of this component", part, instead=None if small else FEW)


FACT_0 = Claim(
    title="Fact 0",
    check=independent_part,
    assumes=(IDLE,),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=("fact_0",),
    example=DIAMOND,
    without=(Without(IDLE, LONE_EDGE, searched_up_to=1),),
)


def _among_all_sets(graph: Graph) -> Iterator[Collection[Vertex]]:
    """Sets are held as bits, and each vertex doubles the tables: O(2^n), for small n only."""
    bit = {it: 1 << i for items in (graph, edges(graph)) for i, it in enumerate(items)}
    spans, neighbors = [0], [0]
    for v in graph:
        sides, near = sum(map(bit.__getitem__, span(graph, [v]))), graph[v]
        spans += [each | sides for each in spans]
        adjacent = sum(map(bit.__getitem__, near))
        neighbors += [each | adjacent for each in neighbors]
    surplus = [sides.bit_count() - chosen.bit_count() for chosen, sides in enumerate(spans)]
    for chosen, near_it in enumerate(neighbors):
        if surplus[chosen & ~near_it] > surplus[chosen]:
            yield [v for v in graph if chosen & bit[v]]


def _among_sets_by_degree(graph: Graph) -> Iterator[Collection[Vertex]]:
    """Vertices of low degree span the least, so their sets come nearest to failing."""
    spans = {v: span(graph, [v]) for v in graph}

    def surplus(chosen: Set[Vertex]) -> int:
        return len(set[Edge]().union(*(spans[v] for v in chosen))) - len(chosen)

    for bits in sorted({len(each).bit_length() for each in graph.values()}):
        chosen = {v for v in graph if len(graph[v]).bit_length() <= bits}
        if surplus({v for v in chosen if graph[v].isdisjoint(chosen)}) > surplus(chosen):
            yield chosen


def covering_bound(graph: Graph, optimum: Optimum) -> Iterator[Verdict]:
    """Theorem A: A graph that is irreducible for covering has at most twice as many vertices as a
    smallest covering has edges."""
    for part in parts(graph):
        yield _optimum_reaches(part, Problem.COVERING, ceil(len(part) / 2), optimum)


THEOREM_A = Claim(
    title="Theorem A",
    check=covering_bound,
    assumes=(IDLE, SPLIT, CROWN),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=("theorem_A",),
    example=K4,
    without=(
        Without(IDLE, LONE_VERTEX, searched_up_to=0),
        Without(SPLIT, Example("Ffwhg"), searched_up_to=6),
        Without(CROWN, Example("Bw"), searched_up_to=2),
    ),
)


def packing_bound(graph: Graph, optimum: Optimum) -> Iterator[Verdict]:
    """Theorem B: A connected graph on n vertices that is irreducible for packing has a packing of
    at least (2n - 2)/5 triangles."""
    for part in parts(graph):
        yield _optimum_reaches(part, Problem.PACKING, ceil((2 * len(part) - 2) / 5), optimum)


# Two wheels, and a chain between them in which each link costs three vertices for one triangle.
BOWTIES = Example(
    "a|fG?CB?gC_X????_???@?????G?????C??????G??????@????????w?W???F_???N????N????F_???@w????N??o??o?"
)
THEOREM_B = Claim(
    title="Theorem B",
    check=packing_bound,
    assumes=(IDLE, SPLIT, CROWN, CAP),
    assumes_maximal_packing=False,
    rests_on=(STEP_7, STEP_8),
    coq=("theorem_B_connected", "theorem_B"),
    example=WHEEL,
    without=(
        Without(IDLE, LONE_EDGE, searched_up_to=1),
        Without(SPLIT, BOWTIES, searched_up_to=7),
        Without(CROWN, DIAMOND, searched_up_to=3),
        Without(CAP, K4, searched_up_to=3),
    ),
)


def _optimum_reaches(graph: Graph, problem: Problem, needed: int, optimum: Optimum) -> Verdict:
    """Any packing is a lower bound on both optima, and most often a greedy one is enough."""
    claim = f"{len(graph)} vertices need a {problem} optimum of {needed}"
    by_degree = sorted(triangles(graph), key=lambda it: sum(len(graph[v]) for v in it))
    greedy = list(greedy_packing(by_degree))
    if len(greedy) >= needed:
        return holds(f"{claim}, and {len(greedy)} triangles are packed", graph, triangles=greedy)
    if not is_small(graph):
        return undecided("a component is too large for an exact optimum", graph)
    exact = optimum(graph, problem)
    if exact < needed:
        return fails(f"{claim}, but it is only {exact}", graph)
    return holds(f"{claim}, and it is {exact}", graph)
