"""Large graphs, each of which takes one quantity past `size`.

A name is part of an id: give a changed shape a new name.

Most optima rest on one argument. An *ear* of an edge is a vertex with no other neighbors than its
ends. Some best packing takes the ear's triangle and some best covering takes the edge, so both
optima are 1 more than without that edge.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import combinations, cycle, islice, product

import numpy as np

from trikernel.conformance.cases.gadgets import GADGETS, Gadget
from trikernel.conformance.cases.standard import AT_THE_OPTIMUM
from trikernel.conformance.scale.drawing import Drawing, Vertices
from trikernel.graph import graph_from
from trikernel.paper.definitions import Problem, spanners

Draw = Callable[[Drawing, int], object]
Question = tuple[Problem, int]  # with the step from the optimum, as in `k_near`
_CALLED = {each.name: each for each in GADGETS}


@dataclass(frozen=True)
class Shape:
    name: str
    targets: str  # the mistake, with {} for the size
    draw: Draw
    most: int = 65_536  # the largest size in the default run; 0 leaves it to --thorough
    most_thorough: int = 65_536
    questions: tuple[Question, ...] = tuple(product(Problem, AT_THE_OPTIMUM))
    renumbered: bool = True  # whether it keeps its point under other numberings


def _sites(*families: str) -> list[Gadget]:
    return [each for each in GADGETS if each.name.startswith(families) and each.edges]


def _called(*names: str) -> list[Gadget]:
    return [_CALLED[name] for name in names]


_ONE_OF_EACH = _called(
    "rule-2/bridge",
    "rule-3/k4",
    "rule-3/k4-with-ear-on-ab",
    "rule-4/odd-wheel",
    "rule-6/two-ears",
    "rule-7/strip",
    "rule-8/two-bridges",
    "rule-9/book-3",
)


def _twins(graph: Drawing, size: int) -> None:
    """Each graph stands again `size` places later. Numbers that overflow merge the two."""
    graph.new(2 * size)
    start = 0
    for gadget in _ONE_OF_EACH:
        if (end := start + gadget.vertices) <= size:
            graph.place(gadget, np.arange(start, end))
            graph.place(gadget, np.arange(start, end) + size)
            start = end


def _strides(graph: Drawing, size: int) -> None:
    """Numbers half of `size` apart, among 2 * size, so that u * n + v collides as v alone does."""
    graph.new(2 * size)
    start = 0
    for gadget in _ONE_OF_EACH:
        if (end := start + (gadget.vertices + 3) // 4) <= size // 2:
            places = np.arange(gadget.vertices)
            graph.place(gadget, start + places // 4 + places % 4 * (size // 2))
            start = end


def _k4s(graph: Drawing, size: int) -> None:
    count = size // 4 + 1
    graph.cliques(*graph.rows(4, count))
    graph.add_to_optima(count, 2 * count)


def _triangles(graph: Drawing, size: int) -> None:
    graph.cliques(*graph.rows(3, size + 1))
    graph.add_to_optima(size + 1)


def _diamonds(graph: Drawing, size: int) -> None:
    u, v, ear, other_ear = graph.rows(4, size + 1)
    graph.cliques(u, v, ear)
    graph.cliques(u, v, other_ear)
    graph.add_to_optima(size + 1)


def _mesh(graph: Drawing, size: int) -> None:
    """Each vertex is in up to eight triangles, and each edge in one.

    No step is the mean of two others, so there are no triangles but those that are drawn.
    """
    steps, count = (0, 1, 3, 4, 9, 10, 12, 13), size // 21 + 14
    x, y, z = graph.rows(3, count + 2 * steps[-1])
    for step in steps:
        graph.cliques(x[:count], y[step:][:count], z[2 * step :][:count])
        graph.add_to_optima(count)


def _book(graph: Drawing, size: int, more: int = 0) -> None:
    graph.cliques(*graph.new(2), graph.new(max(size + more, 1)))
    graph.add_to_optima(1)


def _eared_k4(graph: Drawing, size: int) -> None:
    """The count of triangles on one edge is 2 again when it has wrapped, as in a lone K4."""
    u, v, w, x = graph.new(4)
    graph.cliques(u, v, w, x)
    graph.cliques(u, v, graph.new(size))
    graph.add_to_optima(2)


def _spine(graph: Drawing, size: int) -> None:
    """An edge in `size` triangles, which stays in the kernel because no vertex is free."""
    spine, (u, v, ears) = graph.new(2), graph.rows(3, max(size // 2, 1))
    graph.cliques(*spine, u, v)
    graph.cliques(u, v, ears)
    graph.add_to_optima(len(ears) + 1)


def _needle(graph: Drawing, size: int) -> None:
    """Two hubs, each with `size` idle edges before those of its only triangles."""
    hubs = graph.new(2)
    for hub in hubs:
        graph.cliques(hub, graph.new(size))
    graph.cliques(*hubs, graph.new(2))
    graph.add_to_optima(1)


def _k4_windmill(graph: Drawing, size: int) -> None:
    count = size // 3 + 2
    graph.cliques(*graph.new(1), *graph.rows(3, count))
    graph.add_to_optima(count, 2 * count)


def _windmill(graph: Drawing, size: int) -> None:
    graph.cliques(*graph.new(1), *graph.rows(2, size + 2))
    graph.add_to_optima(size + 2)


def _wheel(graph: Drawing, size: int, more: int) -> None:
    """A packing is a matching of the rim, and a covering is a vertex cover of it."""
    hub, rim = graph.new(1), graph.new(spokes := max(size + more, 4))
    graph.cliques(hub, rim, np.roll(rim, 1))
    graph.add_to_optima(spokes // 2, (spokes + 1) // 2)


def _comb(graph: Drawing, size: int) -> tuple[Vertices, Vertices]:
    """A hub joined to a path, with a tooth on each spoke. A wrong split loses a tooth's triangle.

    The teeth are ears. No vertex need be free, so the nine rules may leave all of it.
    """
    hub, (path, teeth) = graph.new(1), graph.rows(2, size // 2 + 2)
    graph.cliques(hub, path[:-1], path[1:])
    graph.cliques(hub, path, teeth)
    graph.add_to_optima(len(teeth))
    return hub, path


def _wide_crown(graph: Drawing, size: int) -> None:
    """A connected crown with no ear. Its head, the edges from a hub to `ends`, is a covering."""
    hub, (ends, *spanners) = graph.new(1), graph.rows(3, size + 1)
    for between in spanners:
        graph.cliques(hub, ends, between)
        graph.cliques(hub, np.roll(ends, 1), between)
    graph.add_to_optima(size + 1)


def _crown_chain(
    graph: Drawing, length: int, last: Vertices | None = None, by_ears: bool = True
) -> tuple[Vertices, Vertices]:
    """A chain of crowns, and the ends of their heads. The head that goes last may be given.

    When a head goes, its ends become two ears of the next. The first crown is two ears too, or
    four vertices on two head edges, which it takes a search to find.
    """
    first = graph.new(2 if by_ears else 4)
    earlier = graph.rows(2, length - 1)
    left, right = np.column_stack([earlier, graph.new(2) if last is None else last])
    graph.cliques(left[0], right[0], first)
    graph.cliques(left[:-1], right[:-1], left[1:], right[1:])
    graph.add_to_optima(length)
    if not by_ears:
        graph.cliques(left[0], graph.new(1), first)
        graph.add_to_optima(1)
    return left, right


def _chain(graph: Drawing, size: int) -> None:
    _crown_chain(graph, size + 3)


def _eared_chain(graph: Drawing, size: int) -> None:
    """Wherever a run stops, what is left has more than 3k vertices."""
    graph.cliques(*_crown_chain(graph, size + 3), graph.new(size + 3))


def _fan(graph: Drawing, size: int) -> None:
    """As in a wheel, the optima are those of matching and vertex cover, here on a path."""
    hub, path = graph.new(1), graph.new(2 * size + 5)
    graph.cliques(hub, path[:-1], path[1:])
    graph.add_to_optima(size + 2)


def _squares(graph: Drawing, size: int) -> None:
    """A hub on a chain of 4-cycles. Its crowns have no ear. The joints are a matched cover."""
    hub, joints = graph.new(1), graph.new(size + 3)
    for side in graph.rows(2, size + 2):
        graph.cliques(hub, side, joints[:-1])
        graph.cliques(hub, side, joints[1:])
    graph.add_to_optima(size + 3)


def _opened_wheel(graph: Drawing, size: int) -> None:
    """An odd wheel, to which no rule applies until a crown takes a spoke and leaves a fan."""
    hub, rim = graph.new(1), graph.new(2 * size + 5)
    graph.cliques(hub, rim, np.roll(rim, 1))
    _crown_chain(graph, 3, np.append(hub, rim[size]))
    graph.add_to_optima(size + 2)


def _opened(graph: Drawing, size: int, sites: Sequence[Gadget]) -> None:
    """`size` sites, each spoiled by one more edge, which a chain of 1 to 3 crowns deletes."""
    for number, (site, u, v, third) in enumerate(islice(cycle(_spoiling_edges(sites)), size)):
        at = graph.place(site)
        if v == site.vertices:
            at = np.append(at, graph.new(1))
            graph.cliques(at[v], at[third])
        _crown_chain(graph, 1 + number % 3, at[[u, v]], by_ears=number % 5 < 2)


def _spoiling_edges(sites: Sequence[Gadget]) -> Iterator[tuple[Gadget, int, int, int]]:
    """Each new edge uv that makes a triangle with a third vertex. v may be a new vertex."""
    for site in sites:
        graph = graph_from(site.edges)
        for u, v in combinations(sorted(graph), 2):
            if v not in graph[u] and (common := spanners(graph, u, v)):
                yield site, u, v, min(common)
        for u, v in site.edges:
            yield site, u, site.vertices, v
            yield site, v, site.vertices, u


def _at_a_hub(graph: Drawing, size: int, sites: Sequence[Gadget], lasting: bool = True) -> None:
    """Sites that share a vertex of degree over `size`, as their first vertex or as their last.

    The hub's other edges make a comb, which lasts, or a book, which goes as a crown. Each site
    stands once by itself, and once tied to those by a triangle, which keeps Rule 4 from taking it
    away. That triangle is on an edge that has an ear, so it changes no optimum.
    """
    if lasting:
        hub, others = _comb(graph, size)
    else:
        hub, others = graph.new(1), graph.new(1)
        graph.cliques(hub, others, graph.new(size))
        graph.add_to_optima(1)
    ties = cycle(others)
    for site in sites:
        around = graph_from(site.edges)
        for shared in (min(around), max(around)):
            for tied in (False, True):
                at = graph.place(site, np.insert(graph.new(site.vertices - 1), shared, hub))
                if tied:
                    graph.cliques(next(ties), at[max(around[shared])])


def _all_hubs(graph: Drawing, size: int) -> None:
    """Every vertex of the sites has `size` idle edges."""
    for site in _called("rule-2/bridge", "rule-3/k4", "rule-3/k4-with-ear-on-ab"):
        for v in graph.place(site):
            graph.cliques(v, graph.new(size))


_ROOM = "there is room for only {} "
_AT_A_HUB = "takes a shortcut at a vertex of degree over {}"
_MISSED = "a worklist misses a site of {} that a crown has opened"
_VANISHING = _called("rule-3/k4", "rule-9/book-3", "rounds/crown-then-k4")
_LASTING = _called(  # Where the free vertex is an ear, a crown would make up for a missed swap.
    "rule-4/bowtie",
    "rule-7/greedy-one-short",
    "rule-8/two-k4-on-an-edge",
    "errata/unmatched-crown",
    "errata/excellent",
)

# These have no hub and take few rounds, so a program that is fast at all is fast on them.
SPARSE_SHAPES = (
    Shape("numbers/twins", _ROOM + "vertex numbers", _twins, renumbered=False),
    Shape("numbers/strides", _ROOM + "vertex numbers, or their pairs", _strides, renumbered=False),
    Shape("count/k4s", _ROOM + "triangles or edges", _k4s),
    Shape(
        "count/triangles",
        _ROOM + "packed triangles",
        _triangles,
        questions=((Problem.PACKING, -1), (Problem.COVERING, 1)),  # those that Rule 5 answers
    ),
    Shape("count/diamonds", _ROOM + "crowns or head edges", _diamonds),
    Shape("count/splits", _ROOM + "splits, or vertices in a kernel", _mesh),
)
OTHER_SHAPES = (
    Shape("degree/needle", _ROOM + "neighbors", _needle),
    Shape("degree/thinner-book", _ROOM + "neighbors", partial(_book, more=-1)),
    Shape("degree/book", _ROOM + "triangles on an edge", _book),
    Shape("degree/thicker-book", _ROOM + "vertices in a crown", partial(_book, more=1)),
    Shape("degree/eared-k4", _ROOM + "triangles on an edge of a K4", _eared_k4),
    Shape(
        "degree/spine",
        _ROOM + "triangles on an edge of a kernel",
        _spine,
        most=4096,
        questions=((Problem.PACKING, 0), (Problem.COVERING, 0)),  # An edge lost shows in these.
    ),
    Shape("degree/k4-windmill", f"Rule 3 {_AT_A_HUB}", _k4_windmill),
    Shape("degree/windmill", _ROOM + "splits of one vertex", _windmill, most=4096),
    Shape("link/comb", _ROOM + "vertices in a link", _comb),
    Shape(
        "link/odd-wheel",
        _ROOM + "vertices in a link",
        partial(_wheel, more=3),
        most=256,
        most_thorough=4096,
    ),
    Shape("link/even-wheel", _ROOM + "vertices in a link", partial(_wheel, more=4), most=256),
    Shape("crown/wide", _ROOM + "edges in the head of one crown", _wide_crown),
    Shape(
        "hub/book",
        f"a rule {_AT_A_HUB}",
        partial(_at_a_hub, sites=_ONE_OF_EACH, lasting=False),
    ),
    Shape(
        "hub/every-rule",
        f"a rule {_AT_A_HUB}",
        partial(_at_a_hub, sites=_ONE_OF_EACH),
        most=4096,
    ),
    *(
        Shape(
            f"hub/rule-{rule}",
            f"Rule {rule} {_AT_A_HUB}",
            partial(_at_a_hub, sites=_sites(f"rule-{rule}/")),
            most=256,
            most_thorough=1024,
        )
        for rule in (2, 3, 4, 6, 7, 8, 9)
    ),
    *(
        Shape(
            f"hub/only/{site.name}",
            f"{site.targets}, at a vertex of degree over {{}}",
            partial(_at_a_hub, sites=[site]),
            most=0,
            most_thorough=256,
        )
        for site in _sites("rule-2", "rule-3", "rule-4", "rule-6", "rule-7", "rule-8", "rule-9")
    ),
    Shape("hub/all", f"Rule 2 or 3 {_AT_A_HUB}", _all_hubs, most=4096, most_thorough=4096),
    Shape(
        "opened/k4s-and-crowns",
        _MISSED.format("Rule 2, 3 or 9"),
        partial(_opened, sites=_VANISHING),
        most=256,
        most_thorough=4096,
    ),
    Shape(
        "opened/splits-and-swaps",
        _MISSED.format("Rule 4, 6, 7 or 8"),
        partial(_opened, sites=_LASTING),
        most=256,
        most_thorough=4096,
    ),
    Shape("opened/wheel", _MISSED.format("Rule 9"), _opened_wheel, most=256, most_thorough=1024),
    Shape("rounds/eared-chain", _ROOM + "rounds", _eared_chain, most=256, most_thorough=1024),
    Shape("rounds/fan", _ROOM + "rounds at a hub", _fan, most=256, most_thorough=1024),
    Shape("rounds/squares", _ROOM + "rounds of matching", _squares, most=256, most_thorough=1024),
    Shape("rounds/chain", _ROOM + "rounds", _chain),
)
