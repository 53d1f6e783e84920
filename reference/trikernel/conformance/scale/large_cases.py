"""The large cases, from the smallest size to the largest.

As with the standard cases, an id names its request for good.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import product

from trikernel.conformance.cases.standard import Case, Scale, k_near
from trikernel.conformance.optima import SolvedEdges
from trikernel.conformance.protocol import Request
from trikernel.conformance.scale.drawing import Drawing, Numbering
from trikernel.conformance.scale.request_sequences import (
    Turn,
    after_a_large_graph,
    after_many_requests,
)
from trikernel.conformance.scale.shapes import OTHER_SHAPES, SPARSE_SHAPES, Shape
from trikernel.paper.definitions import Problem

PREFIX = "scale/"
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


def large_cases(
    seed: int = 0, thorough: bool = False, prefixes: Sequence[str] = ("",)
) -> Iterator[Case]:
    """The cases whose ids start with a prefix. The default ones are among the thorough ones."""
    for size, numberings in (_THOROUGH if thorough else _DEFAULT).items():
        for name, cases in _groups(size, numberings, seed, thorough):
            if any(name.startswith(each) or each.startswith(name) for each in prefixes):
                yield from (it for it in cases if str(it.request.id).startswith((*prefixes,)))


def _groups(
    size: int, numberings: list[Numbering], seed: int, thorough: bool
) -> Iterator[tuple[str, Iterator[Case]]]:
    """Each group's name, with its cases. No graph is built until its cases are asked for."""

    def shapes(table: Iterable[Shape]) -> Iterator[tuple[str, Iterator[Case]]]:
        for shape in table:
            if size <= (shape.most_thorough if thorough else shape.most):
                for numbering in numberings if shape.renumbered else [Numbering.PLAIN]:
                    name = f"{PREFIX}{size}/{shape.name}/{numbering}"
                    name += f"/seed-{seed}" if numbering is Numbering.SHUFFLED else ""
                    yield name, _cases_of_shape(name, shape, size, numbering)

    yield (name := f"{PREFIX}{size}/numbers/k"), _large_k(name, size)
    yield from shapes(SPARSE_SHAPES)
    for kind, targets, turns in _sequences(size, thorough):
        yield (
            (name := f"{PREFIX}{size}/state/{kind}"),
            _cases_of_sequence(Scale(name, size), targets, turns),
        )
    yield from shapes(OTHER_SHAPES)


def _cases_of_shape(name: str, shape: Shape, size: int, numbering: Numbering) -> Iterator[Case]:
    def drawn(size: int) -> tuple[int, SolvedEdges]:
        shape.draw(graph := Drawing(), size)
        return graph.vertices, graph.edges(numbering, name)

    def resized(problem: Problem, step: int, size: int) -> Request:
        return _request(name, *drawn(size), problem, step)

    graph, targets = drawn(size), shape.targets.format(f"{size:,}")
    for question in shape.questions:
        scale = Scale(name, size, partial(resized, *question))
        yield Case(_request(name, *graph, *question), targets, scale)


def _request(
    name: str, vertices: int, edges: SolvedEdges, problem: Problem, step: int, k: int | None = None
) -> Request:
    k = k_near(edges.optima[problem], problem, step) if k is None else k
    return Request(f"{name}/{problem}/k={k}", problem, k, vertices, edges)


def _large_k(name: str, size: int) -> Iterator[Case]:
    """A k that overflows its integer type becomes 0, 1 or -1, and the answer changes."""
    graph = Drawing()
    graph.cliques(*graph.new(5))
    graph.add_to_optima(2, 4)
    for problem, k in product(Problem, (size - 1, size, size + 1)):
        request = _request(name, graph.vertices, graph.edges(), problem, 0, k)
        yield Case(request, f"k must be less than {size:,}", Scale(name, size))


def _sequences(size: int, thorough: bool) -> Iterator[tuple[str, str, Iterator[Turn]]]:
    stale = f"what a graph of over {size:,} vertices leaves behind is not cleared"
    yield "rows", stale, after_a_large_graph(size)
    wraps = "a stamp that tells requests apart comes round again after {} of them"
    if size == 64:  # Seven blocks fit into a word.
        yield "stamps-256", wraps.format("about 256"), after_many_requests(253, 258)
    if size == 4096:
        yield "stamps-300", wraps.format("at most 300"), after_many_requests(1, 300)
    if size == 128 and thorough:
        yield "stamps-65536", wraps.format("about 65,536"), after_many_requests(65_531, 65_540)


def _cases_of_sequence(scale: Scale, targets: str, turns: Iterable[Turn]) -> Iterator[Case]:
    """The tightest "no": an optimum too high makes it "yes" for packing, too low for covering."""
    edges_of = cache(Drawing.edges)
    for problem, turn in product(Problem, turns):
        name, graph = f"{scale.group}/{turn.name}", turn.graph
        request = _request(name, graph.vertices, edges_of(graph), problem, 1, turn.k)
        yield Case(request, targets, scale)
