"""The large cases, from the smallest size to the largest.

As with the standard cases, an id names its request for good.
"""

from collections.abc import Iterable, Iterator
from functools import cache, partial
from itertools import product

from trikernel.instance import Problem
from trikernel.oracle.conformance.cases.standard import AT_THE_OPTIMUM, Case, Scale, k_near
from trikernel.oracle.conformance.optima import SolvedEdges
from trikernel.oracle.conformance.protocol import Request
from trikernel.oracle.conformance.scale.drawing import Drawing, Numbering
from trikernel.oracle.conformance.scale.runs import Turn, after_a_large_graph, after_many_requests
from trikernel.oracle.conformance.scale.shapes import OTHER_SHAPES, SPARSE_SHAPES, Shape

PREFIX = "scale/"
_QUESTIONS = tuple(product(Problem, AT_THE_OPTIMUM))
_DEFAULT = {
    64: [Numbering.REVERSED],
    256: [Numbering.PLAIN, Numbering.SHUFFLED],
    4096: [Numbering.REVERSED],
    65_536: [Numbering.PLAIN],
}
_THOROUGH = {
    **{size: list(Numbering) for size in (32, 64, 128, 256, 1024, 4096)},
    32_768: [Numbering.SHUFFLED],
    65_536: [Numbering.PLAIN, Numbering.REVERSED],
}


def large_cases(seed: int = 0, thorough: bool = False) -> Iterator[Case]:
    """Those of the default run are among the thorough ones."""
    for size, numberings in (_THOROUGH if thorough else _DEFAULT).items():
        yield from _large_k(size)
        yield from _shapes(SPARSE_SHAPES, size, numberings, seed, thorough)
        yield from _runs(size, thorough)
        yield from _shapes(OTHER_SHAPES, size, numberings, seed, thorough)


def _shapes(
    shapes: Iterable[Shape], size: int, numberings: list[Numbering], seed: int, thorough: bool
) -> Iterator[Case]:
    for shape in shapes:
        if size <= (shape.most_thorough if thorough else shape.most):
            for numbering in numberings if shape.renumbered else [None]:
                yield from _asked(shape, size, numbering, seed)


def _asked(shape: Shape, size: int, numbering: Numbering | None, seed: int) -> Iterator[Case]:
    name = f"{PREFIX}{size}/{shape.name}" + (f"/{numbering}" if numbering else "")
    if numbering is Numbering.SHUFFLED:
        name += f"/seed-{seed}"

    def drawn(size: int) -> tuple[int, SolvedEdges]:
        shape.draw(graph := Drawing(), size)
        return graph.vertices, graph.edges(numbering or Numbering.PLAIN, name)

    def resized(problem: Problem, step: int, size: int) -> Request:
        return _request(name, *drawn(size), problem, step)

    graph, targets = drawn(size), shape.targets.format(f"{size:,}")
    for question in _QUESTIONS:
        scale = Scale(name, size, partial(resized, *question))
        yield Case(_request(name, *graph, *question), targets, scale)


def _request(
    name: str, vertices: int, edges: SolvedEdges, problem: Problem, step: int, k: int | None = None
) -> Request:
    k = k_near(edges.optima[problem], problem, step) if k is None else k
    return Request(f"{name}/{problem}/k={k}", problem, k, vertices, edges)


def _large_k(size: int) -> Iterator[Case]:
    """A k that is cut short becomes 0, 1 or -1, and the answer changes."""
    graph, name = Drawing(), f"{PREFIX}{size}/numbers/k"
    graph.cliques(*graph.new(5))
    graph.gain(2, 4)
    for problem, k in product(Problem, (size - 1, size, size + 1)):
        request = _request(name, graph.vertices, graph.edges(), problem, 0, k)
        yield Case(request, f"k must be less than {size:,}", Scale(name, size))


def _runs(size: int, thorough: bool) -> Iterator[Case]:
    def run(name: str, targets: str, turns: Iterable[Turn]) -> Iterator[Case]:
        """Each answer is just "no": a higher optimum turns it for packing, a lower for covering."""
        scale, edges_of = Scale(f"{PREFIX}{size}/state/{name}", size), cache(Drawing.edges)
        for problem, turn in product(Problem, turns):
            place, graph = f"{scale.group}/{turn.name}", turn.graph
            request = _request(place, graph.vertices, edges_of(graph), problem, 1, turn.k)
            yield Case(request, targets, scale)

    stale = f"what a graph of over {size:,} vertices leaves behind is not cleared"
    yield from run("rows", stale, after_a_large_graph(size))
    wraps = "a stamp that tells requests apart comes round again after {} of them"
    if size == 64:  # Seven blocks fit into a word.
        yield from run("stamps-256", wraps.format("about 256"), after_many_requests(253, 258))
    if size == 4096:
        yield from run("stamps", wraps.format("at most 300"), after_many_requests(1, 300))
    if size == 128 and thorough:
        turns = after_many_requests(65_531, 65_540)
        yield from run("stamps-65536", wraps.format("about 65,536"), turns)
