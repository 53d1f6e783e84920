"""The large cases: first the cheap shapes and then the others, each from the smallest size up.

As with the standard cases, an id names its request for good.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from itertools import product

from trikernel.paper.definitions import Problem
from trikernel.tools.conform.cases.standard import Case, Scale, k_near
from trikernel.tools.conform.judge_optima import KnownEdges
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.scale.drawing import Drawing, Numbering, beside_a_k5
from trikernel.tools.conform.scale.families import (
    CHEAP_SHAPES,
    DEEP_SHAPES,
    FAMILIES,
    OTHER_SHAPES,
    Question,
    Shape,
)
from trikernel.tools.conform.scale.request_sequences import (
    Turn,
    after_a_large_graph,
    after_many_requests,
)

PREFIX = "scale/"
_DEFAULT = {
    64: [Numbering.REVERSED],
    256: [Numbering.PLAIN, Numbering.SHUFFLED],
    1024: [Numbering.PLAIN],
    4096: [Numbering.REVERSED],
    65_536: [Numbering.PLAIN],
}
_THOROUGH = {
    **{size: list(Numbering) for size in (32, 64, 128, 256, 1024, 4096)},
    32_768: [Numbering.SHUFFLED],
    65_536: [Numbering.PLAIN, Numbering.REVERSED],
}
_FOR_CHEAP_SHAPES = {size: [Numbering.PLAIN] for size in (16_384, 2**18, 2**20)}
Group = tuple[str, Iterator[Case]]  # with its name. No graph is built until it is asked for.


def large_cases(
    seed: int = 0, thorough: bool = False, prefixes: Sequence[str] = ("",)
) -> Iterator[Case]:
    """The cases whose ids start with a prefix. The default ones are among the thorough ones."""
    for name, cases in _groups(seed, thorough):
        if any(name.startswith(each) or each.startswith(name) for each in prefixes):
            yield from (it for it in cases if str(it.request.id).startswith((*prefixes,)))


def _groups(seed: int, thorough: bool) -> Iterator[Group]:
    def shapes(table: Iterable[Shape], size: int, numberings: list[Numbering]) -> Iterator[Group]:
        for shape in table:
            if size <= (shape.most_thorough if thorough else shape.most):
                for numbering in numberings if shape.renumbered else [Numbering.PLAIN]:
                    name = f"{PREFIX}{size}/{shape.name}/{numbering}"
                    name += f"/seed-{seed}" if numbering is Numbering.SHUFFLED else ""
                    yield name, _cases_of_shape(name, shape, size, numbering)

    def sequence(size: int, kind: str, targets: str, turns: Iterable[Turn]) -> Group:
        scale = Scale(f"{PREFIX}{size}/state/{kind}", FAMILIES["state"], kind, size)
        return scale.group, _cases_of_sequence(scale, targets, turns)

    sizes = _THOROUGH if thorough else _DEFAULT
    for size, numberings in sorted({**sizes, **_FOR_CHEAP_SHAPES}.items()):
        yield (name := f"{PREFIX}{size}/numbers/k"), _large_k(name, size)
        yield from shapes(CHEAP_SHAPES, size, numberings)
    wraps = "a stamp that tells requests apart comes round again after {} of them"
    # Seven blocks fit into a word.
    yield sequence(64, "stamps-256", wraps.format("about 256"), after_many_requests(253, 258))
    yield sequence(4096, "stamps-300", wraps.format("at most 300"), after_many_requests(1, 300))
    for size, numberings in sizes.items():
        stale = f"what a graph of over {size:,} vertices leaves behind is not cleared"
        yield sequence(size, "rows", stale, after_a_large_graph(size))
        yield from shapes(OTHER_SHAPES, size, numberings)
    if thorough:
        yield from shapes(DEEP_SHAPES, 2**18, [])
        turns = after_many_requests(65_531, 65_540)
        yield sequence(128, "stamps-65536", wraps.format("about 65,536"), turns)


def _cases_of_shape(name: str, shape: Shape, size: int, numbering: Numbering) -> Iterator[Case]:
    def drawn(size: int) -> tuple[int, KnownEdges]:
        shape.draw(graph := Drawing(), size)
        return graph.vertices, graph.edges(numbering, name, shape.vanishes)

    def request(graph: tuple[int, KnownEdges], question: Question | None) -> Request:
        if question is None:
            return _request(f"{name}/beside-k5", *beside_a_k5(*graph), Problem.COVERING, 1)
        return _request(name, *graph, *question)

    def resized(question: Question | None, size: int) -> Request:
        return request(drawn(size), question)

    graph, targets = drawn(size), shape.targets.format(f"{size:,}")
    family = shape.name.partition("/")[0]
    # A lost triangle shows at the tightest "no" for covering, unless a greedy packing answers that
    # first. A K5 beside the shape prevents it. On the largest kernels it would cost too much.
    needs_k5 = (Problem.COVERING, 1) in shape.questions and size <= shape.most and size in _DEFAULT
    needs_k5 &= size <= 4096 or family == "degree"
    for question in (*shape.questions, *[None] * needs_k5):
        scale = Scale(name, FAMILIES[family], shape.name, size, partial(resized, question))
        yield Case(request(graph, question), targets, scale)


def _request(
    name: str, vertices: int, edges: KnownEdges, problem: Problem, step: int | Callable[[int], int]
) -> Request:
    k = step(len(edges)) if callable(step) else k_near(edges.optima[problem].lower, problem, step)
    return Request(f"{name}/{problem}/k={k}", problem, k, vertices, edges)


def _large_k(name: str, size: int) -> Iterator[Case]:
    """A k that overflows its integer type becomes 0, 1 or -1, and the answer changes."""
    graph = Drawing()
    graph.cliques(*graph.new(5))
    graph.add_to_optima(2, 4)
    for problem, k in product(Problem, (size - 1, size, size + 1)):
        request = Request(f"{name}/{problem}/k={k}", problem, k, graph.vertices, graph.edges())
        yield Case(request, f"k must be less than {size:,}", Scale(name, "large k", "k", size))


def _cases_of_sequence(scale: Scale, targets: str, turns: Iterable[Turn]) -> Iterator[Case]:
    """The tightest "no": an optimum too high makes it "yes" for packing, too low for covering."""
    edges_of = cache(Drawing.edges)
    for problem, turn in product(Problem, turns):
        name, graph = f"{scale.group}/{turn.name}", turn.graph
        request = _request(
            name, graph.vertices, edges_of(graph), problem, (lambda _: 1) if turn.k_is_1 else 1
        )
        yield Case(request, targets, scale)
