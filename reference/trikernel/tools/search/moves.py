"""Small changes to a graph together with its packing.

A change that ignores the packing mostly lets one more triangle in, and the free vertices are lost.
These leave the packing as tight as it was, more often.
"""

from collections.abc import Callable
from random import Random

from trikernel.engine.mutable_graph import MutableGraph, copy_of
from trikernel.paper.definitions import Triangle, Vertex, triangle, vertices_of
from trikernel.tools.search.breeding import join, mutated, new_vertex, remove_vertex
from trikernel.tools.search.exhausting import Pair

Packing = list[Triangle]


def changed(pair: Pair, random: Random) -> tuple[MutableGraph, Packing]:
    """A copy with a few changes. The packing may have lost edges, and need not be maximal."""
    graph, packing = copy_of(pair.graph), list(pair.packing)
    moves = random.choice((0, 0, 1, 1, 1, 2, 2, 3)) if packing else 0
    for _ in range(moves):
        random.choice(MOVES)(graph, packing, random)
    return (graph if moves and random.random() < 0.8 else mutated(graph, random)), packing


def welded(first: Pair, second: Pair, random: Random) -> tuple[MutableGraph, Packing]:
    """Both pairs, with a vertex of one spanning a packed edge of the other."""
    both = first.beside(second)
    graph, n = copy_of(both.graph), len(first.graph)
    if first.packing:
        v, side = random.randrange(n, len(graph)), _packed_side([*first.packing], random)
        tie = random.sample(sorted(graph[v]), min(len(graph[v]), random.randint(0, 1)))
        join(graph, v, side)
        join(graph, side[0], tie)  # or Rule 4 would split v
    return graph, list(both.packing)


def _packed_side(packing: Packing, random: Random, at: set[Vertex] | None = None) -> list[Vertex]:
    """A packed edge, with an end among these vertices if there is one."""
    ends = [(v, T) for T in packing for v in T if at and v in at]
    if not ends:
        return random.sample(random.choice(packing), 2)
    v, T = random.choice(ends)
    return [v, random.choice([u for u in T if u != v])]


def _add_spanner(graph: MutableGraph, packing: Packing, random: Random) -> None:
    """A new free vertex, on one packed edge or on a few that meet."""
    v = new_vertex(graph, _packed_side(packing, random))
    for _ in range(random.randint(0, 2)):
        join(graph, v, _packed_side(packing, random, graph[v]))


def _span_more(graph: MutableGraph, packing: Packing, random: Random) -> None:
    """An old vertex on one more packed edge, most often next to those that it spans."""
    v = random.choice(list(graph))
    join(graph, v, _packed_side(packing, random, graph[v] if random.random() < 0.7 else None))


def _unshare_corner(graph: MutableGraph, packing: Packing, random: Random) -> None:
    """A packed triangle gets a new corner, which takes over some edges of the old one."""
    v, a, b = random.sample(packing.pop(random.randrange(len(packing))), 3)
    packed_with = vertices_of(T for T in packing if v in T)
    moved = {a, b} | {u for u in sorted(graph[v] - packed_with) if random.random() < 0.5}
    for u in moved:
        graph[u].discard(v)
    graph[v] -= moved
    packing.append(triangle(new_vertex(graph, moved), a, b))


def _copy_free_vertex(graph: MutableGraph, packing: Packing, random: Random) -> None:
    """A new vertex with all the neighbors of a free one, or with all but one."""
    if free := sorted(graph.keys() - vertices_of(packing)):
        around = sorted(graph[random.choice(free)])
        new_vertex(graph, random.sample(around, max(0, len(around) - random.randint(0, 1))))


def _copy_triangle(graph: MutableGraph, packing: Packing, random: Random) -> None:
    """A new packed triangle that shares one corner with an old one, and lies as that does."""
    hub, a, b = random.sample(random.choice(packing), 3)
    u = new_vertex(graph, graph[a] - {b})
    w = new_vertex(graph, graph[b] - {a} | {u})
    packing.append(triangle(hub, u, w))


def _add_blade(graph: MutableGraph, packing: Packing, random: Random) -> None:
    """A new packed triangle at an old vertex, with its new corners tied to neighbors of that."""
    hub = random.choice(random.choice(packing))
    around = sorted(graph[hub])
    u = new_vertex(graph, [hub, random.choice(around)])
    w = new_vertex(graph, [hub, u, *random.sample(around, random.randint(0, 1))])
    packing.append(triangle(hub, u, w))


def _add_component(graph: MutableGraph, packing: Packing, random: Random) -> None:
    """A new packed triangle on three new vertices, and a spanner between it and the rest."""
    u = new_vertex(graph, ())
    v = new_vertex(graph, [u])
    w = new_vertex(graph, [u, v])
    if random.random() < 0.5:
        join(graph, w, _packed_side(packing, random))
    else:
        join(graph, random.choice(random.choice(packing)), [u, v])
    packing.append(triangle(u, v, w))


def _pack_free_vertex(graph: MutableGraph, packing: Packing, random: Random) -> None:
    """A free vertex becomes the tip of a new packed triangle, whose base gets a free spanner."""
    if free := sorted(graph.keys() - vertices_of(packing)):
        w = random.choice(free)
        u = new_vertex(graph, [w])
        v = new_vertex(graph, [u, w])
        new_vertex(graph, [u, v])
        packing.append(triangle(u, v, w))


def _drop_triangle(graph: MutableGraph, packing: Packing, random: Random) -> None:
    """A packed triangle goes, with the corners that are in no other."""
    if len(packing) > 1:
        dropped = packing.pop(random.randrange(len(packing)))
        for v in dropped:
            graph[v].difference_update(dropped)
        for v in set(dropped) - vertices_of(packing):
            remove_vertex(graph, v)


MOVES: tuple[Callable[[MutableGraph, Packing, Random], None], ...] = (
    _add_spanner,
    _span_more,
    _unshare_corner,
    _copy_free_vertex,
    _copy_triangle,
    _add_blade,
    _add_component,
    _pack_free_vertex,
    _drop_triangle,
)
