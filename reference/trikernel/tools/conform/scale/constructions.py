"""Large graphs, each of which takes one quantity past `size`.

Most optima rest on one argument. An *ear* of an edge is a vertex with no other neighbors than its
ends. Some best packing takes the ear's triangle and some best covering takes the edge, so both
optima are 1 more than without that edge.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations, cycle, islice, product
from math import isqrt
from random import Random

import numpy as np

from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.definitions import spanners
from trikernel.tools.conform.cases.gadgets import GADGETS, Gadget
from trikernel.tools.conform.scale.drawing import Drawing, Vertices, permutation

_CALLED = {each.name: each for each in GADGETS}


def gadgets_of(*families: str) -> list[Gadget]:
    return [each for each in GADGETS if each.name.startswith(families) and each.edges]


def gadgets_called(*names: str) -> list[Gadget]:
    return [_CALLED[name] for name in names]


ONE_OF_EACH = gadgets_called(
    "rule-2/bridge",
    "rule-3/k4",
    "rule-3/k4-with-ear-on-ab",
    "rule-4/odd-wheel",
    "rule-6/two-ears",
    "rule-7/strip",
    "rule-8/two-bridges",
    "rule-9/book-3",
)


def twins(graph: Drawing, size: int) -> None:
    """Each graph stands again `size` places later. Numbers that overflow merge the two."""
    graph.new(2 * size)
    start = 0
    for gadget in ONE_OF_EACH:
        if (end := start + gadget.vertices) <= size:
            graph.place(gadget, np.arange(start, end))
            graph.place(gadget, np.arange(start, end) + size)
            start = end


def strides(graph: Drawing, size: int) -> None:
    """Numbers half of `size` apart, among 2 * size, so that u * n + v collides as v alone does."""
    graph.new(2 * size)
    start = 0
    for gadget in ONE_OF_EACH:
        if (end := start + (gadget.vertices + 3) // 4) <= size // 2:
            places = np.arange(gadget.vertices)
            graph.place(gadget, start + places // 4 + places % 4 * (size // 2))
            start = end


def last_numbers(graph: Drawing, size: int) -> None:
    """The last number may be taken to mean "none", and those of the splits lie beyond it."""
    for gadget in ONE_OF_EACH:
        graph.place(gadget)
    graph.new(max(size - graph.vertices - 9, 0))
    windmill(graph, 2)


def keys(graph: Drawing, size: int) -> None:
    """Two pairs with one key u * base + v, if the base is too small or the key has 32 bits.

    The first is an edge of a triangle. The second is the diagonal of a 4-cycle, or would be.
    """
    n, used = len(graph.new(size + 1000)), set[int]()
    shifts = [(-1, base) for base in (256, 1000, 1024, 10**4, 2**16, 10**5, 10**6, 2**20)]
    shifts += [divmod(2**32, base) for base in (2**16, 2**17, 10**6, 1_000_003, 2**20, n)]
    for number, ((du, dv), is_edge) in enumerate(product(shifts, (True, False))):
        u, v = 6 * number + 1, n - 1 - dv - 7 * number
        tip, *sides = u + 1, u + 2, u + 3
        site = {u, v, u + du, v + dv, tip, *sides}
        if u < v and u + du < v + dv and used.isdisjoint(site) and len(site) == 7 - (not dv):
            used |= site
            graph.cliques(u, v, tip)
            for end, side in product((u + du, v + dv), sides):
                graph.cliques(end, side)
            if is_edge:
                graph.cliques(u + du, v + dv)
            graph.add_to_optima(1 + is_edge)


def idle_path(graph: Drawing, size: int) -> None:
    """The sites' edges come after `size` that take no work."""
    path = graph.new(size + 1)
    graph.cliques(path[:-1], path[1:])
    for gadget in ONE_OF_EACH:
        graph.place(gadget, np.append(path[-1], graph.new(gadget.vertices - 1)))


def many(graph: Drawing, size: int, corners: int) -> None:
    """Cliques of 3 to 5 corners, on over `size` vertices. The nine rules remove only K4s."""
    count = size // corners + 1
    graph.cliques(*graph.rows(corners, count))
    graph.add_to_optima(*(count * each for each in {3: (1, 1), 4: (1, 2), 5: (2, 4)}[corners]))


def clique(graph: Drawing, size: int) -> None:
    """On 6i + 1 vertices a Steiner triple system packs every edge. Mantel gives the covering."""
    n = (isqrt(2 * size) + 5) // 6 * 6 + 1
    vertices = graph.new(n)
    graph.cliques(*(vertices[ends] for ends in np.triu_indices(n, 1)))
    graph.add_to_optima(n * (n - 1) // 6, n * (n - 1) // 2 - n * n // 4)


def _regular(graph: Drawing, steps: Sequence[int], n: int) -> None:
    """Three parts, in disjoint triangles as n is odd. The edges between two are a covering."""
    x, y, z = graph.rows(3, n)
    for step in steps:
        graph.cliques(x, np.roll(y, step), np.roll(z, 2 * step))
        graph.add_to_optima(n)


def tripartite(graph: Drawing, size: int) -> None:
    n = (isqrt(size // 3) + 1) | 1
    _regular(graph, range(n), n)


def linear(graph: Drawing, size: int) -> None:
    """As in `mesh`, each edge is in one triangle, so one that is not listed changes the optima."""
    bits = size.bit_length() // 3
    _regular(graph, [int(f"{i:b}", 3) for i in range(2**bits)], 3**bits)


def ties(graph: Drawing, size: int) -> None:
    """Idle edges give every vertex of the sites the same degree."""
    for site in gadgets_called("rule-1/triangle", "rule-3/k4-with-ear-on-ab"):
        around = graph_from(site.edges)
        for v, at in enumerate(graph.place(site)):
            graph.cliques(at, graph.new(size + 4 - len(around[v])))


def even_fan(graph: Drawing, size: int) -> None:
    """The link is a path with one perfect matching, which a greedy pass in order finds."""
    hub, path = graph.new(1), graph.new(size // 2 * 2 + 4)
    graph.cliques(hub, path[:-1], path[1:])
    graph.add_to_optima(len(path) // 2)


def ring(graph: Drawing, size: int) -> None:
    """The square of an even cycle, which no rule shortens. Its triangles meet in one cycle."""
    ring = graph.new(size // 2 * 2 + 8)
    graph.cliques(ring, np.roll(ring, 1), np.roll(ring, 2))
    graph.add_to_optima(len(ring) // 2)


def _spanned_path(graph: Drawing, order: Vertices, ears: int) -> Vertices:
    """Heads in a path, a vertex that spans each two in a row, and ears on the first head.

    A greedy matching leaves the last head to an augmenting path from an ear. With no ear there is
    no crown, which shows at the ends only. Each head is in a triangle with the rim of a wheel,
    which is numbered first, so that a greedy packing takes it and leaves the spanners free.
    """
    heads = len(order)
    rim = graph.rows(5, heads)
    path, spanners = graph.new(heads + 1), graph.new(heads - 1)[order[order < heads - 1]]
    path[:-1] = path[order]
    for first, second in zip(rim, np.roll(rim, 1, axis=0), strict=True):
        graph.cliques(path[:-1], first, second)
    graph.cliques(path[:-1], path[1:], rim[-1])
    graph.cliques(path[:-2], path[1:-1], spanners)
    graph.cliques(path[1:-1], path[2:], spanners)
    graph.cliques(path[0], path[1], graph.new(ears))
    graph.add_to_optima(3 * heads, 4 * heads - (not ears))
    return path


def paths(graph: Drawing, size: int, ears: int) -> None:
    """One path in order, and one that is not."""
    for order in (np.arange(size + 3), permutation(Random(0), size + 3)):
        _spanned_path(graph, order, ears)


def path_with_surplus(graph: Drawing, size: int) -> None:
    """So many ears that a kernel which keeps them is too large."""
    _spanned_path(graph, np.arange(size + 3), 6 * size + 20)


def path_beside_a_book(graph: Drawing, size: int) -> None:
    """It takes a round for each head to rule the path out. Then the book must still be found."""
    path = _spanned_path(graph, np.arange(size + 3), 0)
    graph.cliques(path[-1], graph.new(1), graph.new(6 * size + 20))
    graph.add_to_optima(1)


def triangles(graph: Drawing, size: int) -> None:
    graph.cliques(*graph.rows(3, size + 1))
    graph.add_to_optima(size + 1)


def diamonds(graph: Drawing, size: int) -> None:
    u, v, ear, other_ear = graph.rows(4, size + 1)
    graph.cliques(u, v, ear)
    graph.cliques(u, v, other_ear)
    graph.add_to_optima(size + 1)


def mesh(graph: Drawing, size: int) -> None:
    """Each vertex is in up to eight triangles, and each edge in one.

    No step is the mean of two others, so there are no triangles but those that are drawn.
    """
    steps, count = (0, 1, 3, 4, 9, 10, 12, 13), size // 21 + 14
    x, y, z = graph.rows(3, count + 2 * steps[-1])
    for step in steps:
        graph.cliques(x[:count], y[step:][:count], z[2 * step :][:count])
        graph.add_to_optima(count)


def book(graph: Drawing, size: int, more: int = 0) -> None:
    graph.cliques(*graph.new(2), graph.new(max(size + more, 1)))
    graph.add_to_optima(1)


def false_ear(graph: Drawing, size: int) -> None:
    """The hub's degree is 2 again when it has wrapped, and its first neighbors are adjacent.

    Nothing else looks like an ear. Its first four edges are the head of a crown.
    """
    hub, a, b, c, d = graph.new(5)
    graph.cliques(hub, a, b)
    for ends in ((a, c), (b, d)):
        spanners = graph.new(max(size // 2 - 1, 2))
        for end in ends:
            graph.cliques(hub, end, spanners)
    graph.add_to_optima(4)


def shared_tips(graph: Drawing, size: int) -> None:
    """Diamonds with both tips in common. Only the splits of those two hubs leave crowns."""
    tips, (u, v) = graph.new(2), graph.rows(2, size // 2 + 1)
    for tip in tips:
        graph.cliques(tip, u, v)
    graph.add_to_optima(len(u))


def eared_k4(graph: Drawing, size: int) -> None:
    """The count of triangles on one edge is 2 again when it has wrapped, as in a lone K4."""
    u, v, w, x = graph.new(4)
    graph.cliques(u, v, w, x)
    graph.cliques(u, v, graph.new(size))
    graph.add_to_optima(2)


def spine(graph: Drawing, size: int) -> None:
    """An edge in `size` triangles, which stays in the kernel because no vertex is free."""
    spine, (u, v, ears) = graph.new(2), graph.rows(3, max(size // 2, 1))
    graph.cliques(*spine, u, v)
    graph.cliques(u, v, ears)
    graph.add_to_optima(len(ears) + 1)


def needle(graph: Drawing, size: int) -> None:
    """Two hubs, each with `size` idle edges before those of its only triangles."""
    hubs = graph.new(2)
    for hub in hubs:
        graph.cliques(hub, graph.new(size))
    graph.cliques(*hubs, graph.new(2))
    graph.add_to_optima(1)


def k4_windmill(graph: Drawing, size: int) -> None:
    count = size // 3 + 2
    graph.cliques(*graph.new(1), *graph.rows(3, count))
    graph.add_to_optima(count, 2 * count)


def windmill(graph: Drawing, size: int) -> None:
    graph.cliques(*graph.new(1), *graph.rows(2, size + 2))
    graph.add_to_optima(size + 2)


def wheel(graph: Drawing, size: int, more: int) -> None:
    """A packing is a matching of the rim, and a covering is a vertex cover of it."""
    hub, rim = graph.new(1), graph.new(spokes := max(size + more, 4))
    graph.cliques(hub, rim, np.roll(rim, 1))
    graph.add_to_optima(spokes // 2, (spokes + 1) // 2)


def comb(graph: Drawing, size: int) -> tuple[Vertices, Vertices]:
    """A hub joined to a path, with a tooth on each spoke. A wrong split loses a tooth's triangle.

    The teeth are ears. No vertex need be free, so the nine rules may leave all of it.
    """
    hub, (path, teeth) = graph.new(1), graph.rows(2, size // 2 + 2)
    graph.cliques(hub, path[:-1], path[1:])
    graph.cliques(hub, path, teeth)
    graph.add_to_optima(len(teeth))
    return hub, path


def wide_crown(graph: Drawing, size: int) -> None:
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


def chain(graph: Drawing, size: int) -> None:
    _crown_chain(graph, size + 3)


def eared_chain(graph: Drawing, size: int) -> None:
    """Wherever a run stops, what is left has more than 3k vertices."""
    graph.cliques(*_crown_chain(graph, size + 3), graph.new(size + 3))


def fan(graph: Drawing, size: int) -> None:
    """As in a wheel, the optima are those of matching and vertex cover, here on a path."""
    hub, path = graph.new(1), graph.new(2 * size + 5)
    graph.cliques(hub, path[:-1], path[1:])
    graph.add_to_optima(size + 2)


def squares(graph: Drawing, size: int) -> None:
    """A hub on a chain of 4-cycles. Its crowns have no ear. The joints are a matched cover."""
    hub, joints = graph.new(1), graph.new(size + 3)
    for side in graph.rows(2, size + 2):
        graph.cliques(hub, side, joints[:-1])
        graph.cliques(hub, side, joints[1:])
    graph.add_to_optima(size + 3)


def opened_wheel(graph: Drawing, size: int) -> None:
    """An odd wheel, to which no rule applies until a crown takes a spoke and leaves a fan."""
    hub, rim = graph.new(1), graph.new(2 * size + 5)
    graph.cliques(hub, rim, np.roll(rim, 1))
    _crown_chain(graph, 3, np.append(hub, rim[size]))
    graph.add_to_optima(size + 2)


def opened(graph: Drawing, size: int, sites: Sequence[Gadget]) -> None:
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


def at_a_hub(graph: Drawing, size: int, sites: Sequence[Gadget], lasting: bool = True) -> None:
    """Sites that share a vertex of degree over `size`, as their first vertex or as their last.

    The hub's other edges make a comb, which lasts, or a book, which goes as a crown. Each site
    stands once by itself, and once tied to those by a triangle, which keeps Rule 4 from taking it
    away. That triangle is on an edge that has an ear, so it changes no optimum.
    """
    if lasting:
        hub, others = comb(graph, size)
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


def all_hubs(graph: Drawing, size: int) -> None:
    """Every vertex of the sites has `size` idle edges."""
    for site in gadgets_called("rule-2/bridge", "rule-3/k4", "rule-3/k4-with-ear-on-ab"):
        for v in graph.place(site):
            graph.cliques(v, graph.new(size))
