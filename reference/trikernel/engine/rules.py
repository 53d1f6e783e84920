"""The paper's rules, each tried at one *site*: a given vertex, edge or packed triangle.

Each gives a step or None, and changes nothing. Rule 2 needs no search, and is in `simplify.py`.

Rules 6-9 expect S to be maximal, so each new triangle of a swap is one of two kinds:
- a *page* has one packed edge and two edges in R, which meet at its *tip*;
- a *bridge* has one edge in R, and one edge of each of two packed triangles.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from itertools import combinations, islice, permutations, product
from random import Random

from trikernel.engine.instance import MutableInstance
from trikernel.engine.matching import maximum_matching
from trikernel.engine.mutable_graph import pack_greedily
from trikernel.paper.crowns import candidates, crown_left_by
from trikernel.paper.definitions import (
    Edge,
    Problem,
    Triangle,
    Vertex,
    opposite,
    triangle,
    vertices_of,
)
from trikernel.paper.steps import Decide, DeleteK4, Pack, RemoveCrown, Split, Swap

# For each corner of a packed triangle, the tips of the first few pages on the edge opposite it.
Tips = Mapping[Vertex, Sequence[Vertex]]
FEW = 4  # the other new triangles of a swap rule out at most three pages on one edge

# Whether the edge between two vertices may be scanned. If not, a swap may be overlooked.
MayScan = Callable[[Vertex, Vertex], bool]


def anywhere(u: Vertex, v: Vertex) -> bool:
    return True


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


def find_lone_k4(instance: MutableInstance, site: Edge) -> DeleteK4 | None:
    """Rule 3: delete the edges of a K4, if they lie in no triangles but its own four.

    It scans at most six edges.
    """
    spanners = instance.spanners.of
    if len(others := spanners(*site)) != 2 or others[1] not in instance.graph[others[0]]:
        return None
    for a, b in (others, *product(site, others)):
        if len(spanners(a, b)) != 2:
            return None
    u, v, w, x = sorted((*site, *others))
    return DeleteK4((u, v, w, x))


def splits(instance: MutableInstance, v: Vertex, parts: list[list[Vertex]]) -> Iterator[Split]:
    """Rule 4: split v if its edges fall into two parts that no triangle joins.

    Each of these components of N(v) is E1 in turn. E2 must not be empty, as in Lemma 4's proof.
    """
    for part in parts:
        if len(part) < len(instance.graph[v]):
            yield Split(v, tuple(part), instance.unused_vertex)


def find_greedy(
    instance: MutableInstance, sites: Iterable[Edge], order: Random | None
) -> Pack | None:
    """Section 4.2: on each of these edges in turn, pack a triangle of R if one is left.

    It scans each of them once.
    """
    if order:
        sites = list(sites)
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


def tips_of(instance: MutableInstance, packed: Triangle) -> Tips:
    """The tips of its pages. It is empty if there is no page, which Rules 6 and 7 both need.

    It scans the three edges.
    """
    u, v, w = packed
    tips = instance.tips.of
    for_u, for_v, for_w = tips(v, w), tips(u, w), tips(u, v)
    return {w: for_w[:FEW], v: for_v[:FEW], u: for_u[:FEW]} if for_u or for_v or for_w else {}


def bridges(instance: MutableInstance, shared: Vertex, own: Vertex) -> Sequence[Vertex]:
    """Each x for which (shared, x) is packed and (own, x) is in R.

    The edge (shared, own) must be packed, so that the three vertices are a bridge.
    """
    if ends := instance.unpacked[own] & instance.graph[shared]:
        return sorted(ends - instance.unpacked[shared])
    return ()


def find_one_for_two(packed: Triangle, tips: Tips) -> Swap | None:
    """Rule 6: trade a packed triangle for two that fit into its edges and R. It takes O(1).

    They are pages on two of its edges, with different tips.
    """
    for a, b in combinations(tips, 2):
        if tips[a] and tips[b]:
            for x, y in product(tips[a], tips[b]):
                if x != y:
                    shared = opposite(packed, (a, b))
                    return _swap(6, [packed], [(shared, b, x), (shared, a, y)])
    return None


def find_two_for_three(
    instance: MutableInstance, packed: Triangle, tips: Tips, may_scan: MayScan = anywhere
) -> Swap | None:
    """Rule 7: trade two packed triangles for three that fit into their edges and R.

    Unless Rule 6 applies to one of the two, the three are a bridge, a page of one, and either a
    page of the other or a second bridge. This finds those with a page of `packed`, in a scan from
    each end of each of its edges. They keep every vertex of the old two.
    """
    tips_on = instance.tips.of
    for s, a, b in permutations(packed):
        if not (tips[s] or tips[a]) or len(instance.third[s]) == 2 or not may_scan(s, a):
            continue
        for x in bridges(instance, s, a):
            y = instance.third[s][x]
            lasts = [(s, b, y)] if y in instance.unpacked[b] else []
            for end in x, s:
                for tip in tips_on(end, y)[:FEW]:
                    if tip != a:  # or it would share ax with the bridge
                        lasts.append((end, y, tip))
            for last in lasts:
                for end, pages in (a, tips[s]), (s, tips[a]):
                    for tip in pages:
                        if tip != x and _apart(last, page := (end, b, tip)):
                            return _swap(7, [packed, triangle(s, x, y)], [(s, a, x), page, last])
    return None


def find_wider_pair(
    instance: MutableInstance, labeled: Edge, tip: Vertex, may_scan: MayScan = anywhere
) -> Swap | None:
    """Rule 8: trade two packed triangles for two with more vertices, all theirs or free.

    The new triangles must also fit into the pair's edges and R (erratum 1). They have six vertices,
    so one is a page with a free tip. The other holds the corner w that this page leaves out: it is
    another packed triangle at w, or a page of one with w as its tip. It scans at most two edges.
    """
    u, v = labeled
    w = instance.third[u][v]
    latest = islice(reversed(instance.third[w].items()), 2 * FEW)  # a hub has too many to compare
    if others := [triangle(w, x, y) for x, y in latest if x not in labeled]:
        return _swap(8, [triangle(u, v, w), min(others)], [(u, v, tip), min(others)])
    for s in labeled:
        for x in bridges(instance, s, w) if may_scan(s, w) else ():
            if (y := instance.third[s][x]) in instance.unpacked[w]:
                return _swap(8, [triangle(u, v, w), triangle(s, x, y)], [(u, v, tip), (w, x, y)])
    return None


def find_labeled_crown(
    instance: MutableInstance, labeled: Set[Edge], free: Set[Vertex]
) -> RemoveCrown | None:
    """Rule 9: remove a matched crown (erratum 2) with C outside V(L) and H inside L.

    It looks only at these free vertices, and the edges that they label. A crown vertex spans only
    labeled edges, so it is free or opposite one. C avoids all of V(L) even so: an end of a labeled
    edge spans an edge at a free vertex, which is not packed.

    It costs a pass over the edges at those vertices, and one matching: O(t sqrt(n)).
    """
    sites = free | {instance.third[u][v] for u, v in labeled}
    spans = candidates(instance.graph, sites - vertices_of(labeled), labeled)
    crown = crown_left_by(spans, maximum_matching(spans)) if spans else None
    return None if crown is None else RemoveCrown(crown)


def _apart(first: Triangle, second: Triangle) -> bool:
    """Whether two triangles share no edge."""
    return len({*first, *second}) > 4


def _swap(rule: int, removed: list[Triangle], added: list[Triangle]) -> Swap:
    return Swap(rule, tuple(removed), tuple(sorted([triangle(*each) for each in added])))
