"""The paper's nine rules, one site at a time. Each returns a step or None.

No rule changes the instance. Rules 6-9 expect S to be maximal.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import combinations
from random import Random

from trikernel.engine.instance import MutableInstance
from trikernel.engine.labeled_crowns import find_crown
from trikernel.graph import has_other_spanner, pack_greedily
from trikernel.paper.definitions import (
    Edge,
    Problem,
    Triangle,
    Vertex,
    edges_of,
    spanners,
    vertices_of,
)
from trikernel.paper.steps import (
    Decide,
    DeleteEdge,
    DeleteK4,
    DeleteVertex,
    Pack,
    RemoveCrown,
    Split,
    Swap,
)

Pair = tuple[Triangle, Triangle]


def find_trivial_answer(instance: MutableInstance) -> Decide | None:
    """Rule 1: the sign of k, or an empty graph, settles the question."""
    if instance.k is None:
        return None
    if instance.problem is Problem.PACKING:
        if instance.k <= 0:
            return Decide(rule=1, answer="yes")
        return None if instance.graph else Decide(rule=1, answer="no")
    if instance.k < 0:
        return Decide(rule=1, answer="no")
    return None if instance.graph else Decide(rule=1, answer="yes")


def find_idle_edge(instance: MutableInstance, site: Edge) -> DeleteEdge | None:
    """Rule 2: delete an edge that lies in no triangle."""
    u, v = site
    return DeleteEdge(site) if instance.graph[u].isdisjoint(instance.graph[v]) else None


def find_idle_vertex(instance: MutableInstance, v: Vertex) -> DeleteVertex | None:
    """Rule 2: delete a vertex that lies in no triangle."""
    neighbors = instance.graph[v]
    idle = all(neighbors.isdisjoint(instance.graph[u]) for u in neighbors)
    return DeleteVertex(v) if idle else None


def find_lone_k4(instance: MutableInstance, site: Edge) -> DeleteK4 | None:
    """Rule 3: delete the edges of a K4, if they lie in no triangles but its own four."""
    graph = instance.graph
    others = spanners(graph, *site)
    if len(others) != 2:
        return None
    u, v, w, x = four = sorted((*site, *others))
    lone = all(
        b in graph[a] and not has_other_spanner(graph, a, b, four) for a, b in combinations(four, 2)
    )
    return DeleteK4((u, v, w, x)) if lone else None


def find_split(instance: MutableInstance, v: Vertex, start: Vertex) -> Split | None:
    """Rule 4: split v if its edges fall into two parts that no triangle joins.

    As in Lemma 4, E1 grows from one edge, here the one to `start`. E2 must not be empty,
    as in its proof.
    """
    part, frontier = {start}, [start]
    while frontier:
        joined = spanners(instance.graph, v, frontier.pop()) - part
        part |= joined
        frontier.extend(joined)
    if len(part) == len(instance.graph[v]):
        return None
    return Split(vertex=v, part=tuple(sorted(part)), new_vertex=instance.unused_vertex)


def find_greedy(
    instance: MutableInstance, sites: Iterable[Edge], order: Random | None
) -> Pack | None:
    """Section 4.2: on each of these edges in turn, pack a triangle of R if one is left."""
    sites = list(sites)
    if order:
        shuffled = order.sample(sites, len(sites))
        found = pack_greedily(instance.unpacked, shuffled, lambda it: order.choice(sorted(it)))
    else:
        found = pack_greedily(instance.unpacked, sites)
    return Pack(removed=(), added=added) if (added := tuple(found)) else None


def find_large_packing(instance: MutableInstance) -> Decide | None:
    """Rule 5: more than k packed triangles settle the question."""
    if instance.k is None or len(instance.packing) <= instance.k:
        return None
    return Decide(rule=5, answer="yes" if instance.problem is Problem.PACKING else "no")


def find_one_for_two(instance: MutableInstance, packed: Triangle) -> Swap | None:
    """Rule 6: trade a packed triangle for two that fit into its edges and R."""
    available = instance.triangles_freed_by([packed])
    added = first_edge_disjoint(representatives(available), count=2)
    return None if added is None else Swap(rule=6, removed=(packed,), added=added)


def find_two_for_three(instance: MutableInstance, pair: Pair) -> Swap | None:
    """Rule 7: trade two packed triangles for three that fit into their edges and R."""
    available = instance.triangles_freed_by(pair)
    added = first_edge_disjoint(representatives(available), count=3)
    return None if added is None else Swap(rule=7, removed=pair, added=added)


def find_wider_pair(instance: MutableInstance, pair: Pair) -> Swap | None:
    """Rule 8: trade two packed triangles for two with more vertices, all theirs or free.

    The new triangles must also fit into the pair's edges and R (erratum 1). A pair has five
    vertices or six, so two triangles with more have six, and share no edge.
    """
    own = vertices_of(pair)
    available = [
        each
        for each in instance.triangles_freed_by(pair)
        if all(v in own or v in instance.free for v in each)
    ]
    for added in combinations(representatives(available), 2):
        if len(vertices_of(added)) > len(own):
            return Swap(rule=8, removed=pair, added=added)
    return None


def find_labeled_crown(
    instance: MutableInstance, sites: Iterable[Vertex], region: set[Vertex] | None = None
) -> RemoveCrown | None:
    """Rule 9: remove a matched crown (erratum 2) with C outside V(L) and H inside L.

    With a region, only its free vertices label edges. C avoids all of V(L) even so: an end of a
    labeled edge spans an edge at a free vertex, which is not packed.
    """
    labeled = instance.labeled_edges(region)
    crown = find_crown(instance.graph, set(sites) - vertices_of(labeled), labeled)
    return None if crown is None else RemoveCrown(crown)


def first_edge_disjoint(available: Sequence[Triangle], count: int) -> tuple[Triangle, ...] | None:
    """The first `count` triangles in the list of which no two share an edge."""
    if count == 0:
        return ()
    for i, first in enumerate(available):
        apart = [each for each in available[i + 1 :] if len({*first, *each}) > 4]
        if (rest := first_edge_disjoint(apart, count - 1)) is not None:
            return (first, *rest)
    return None


def representatives(available: Sequence[Triangle]) -> Sequence[Triangle]:
    """Thin a long list to five triangles on any one edge, or a thick book would cost its square.

    No swap is lost: the other new triangles rule out at most four of the five, and any that is
    left serves as well as one that was passed over.
    """
    if len(available) <= 20:
        return available
    kept: list[Triangle] = []
    load: Counter[Edge] = Counter()
    for each in available:
        if all(load[side] < 5 for side in edges_of(each)):
            kept.append(each)
            load.update(edges_of(each))
    return kept
