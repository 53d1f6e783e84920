"""The default schedule: the same rules, tried only where something has changed.

It ends at an instance that the specification calls reduced, though it may take the rules in another
order on the way. Just before each crown, Rules 2, 3, 6 and 7 are exhausted and S is maximal.
"""

from collections.abc import Iterable, Iterator
from itertools import count
from random import Random

from trikernel.crowning.steps import Step
from trikernel.engine import rules, sites
from trikernel.engine.instance import MutableInstance
from trikernel.engine.search_regions import SearchRegions
from trikernel.engine.simplify import edges_within, simplify, touched_by
from trikernel.paper.definitions import Edge, Triangle, Vertex, edges_of
from trikernel.paper.steps import Swap

# These searches see the whole graph, and most graphs need no more. Later ones start near the last.
WHOLE_SEARCHES = 16


def sweep(instance: MutableInstance, order: Random | None) -> Iterator[Step]:
    """Yield the steps. The caller applies each before it asks for the next."""
    touched = set(instance.graph)  # holds both ends of every edge that needs another look
    regions = SearchRegions(instance.graph)
    for searches in count():
        whole = searches < WHOLE_SEARCHES
        yield from _answer(instance, 1)
        yield from simplify(instance, touched, None if whole else regions)
        yield from _answer(instance, 1)
        region = None if whole else regions.next_region(touched)
        yield from _improve_packing(instance, edges_within(instance.graph, touched), order, region)
        step = rules.find_labeled_crown(instance, sites.rule_9_vertices(instance, region), region)
        touched = touched_by(instance.graph, step) if step else set()
        if step:
            yield step
        elif regions.is_done:
            return


def _answer(instance: MutableInstance, rule: int) -> Iterator[Step]:
    if step := sites.still_applies(instance, rule):
        yield step


def _improve_packing(
    instance: MutableInstance, changed: list[Edge], order: Random | None, region: set[Vertex] | None
) -> Iterator[Step]:
    """Make S maximal, then exhaust Rules 5-7, and Rule 8 in the region or everywhere."""
    pending: set[Triangle] = set()  # where Rule 6 or 7 may apply

    def refill(freed: list[Edge], added: Iterable[Triangle]) -> Iterator[Step]:
        new = list(added)
        if greedy := rules.find_greedy(instance, freed, order):
            new += greedy.added
            yield greedy
        yield from _answer(instance, 5)
        pending.update(new)
        if len(new) < len(instance.packing):
            pending.update(sites.packed_near(instance, freed))
            pending.update(other for each in new for other in sites.bridged(instance, each))

    def take(swap: Swap) -> Iterator[Step]:
        yield swap
        yield from refill([side for each in swap.removed for side in edges_of(each)], swap.added)

    if len(changed) == instance.edge_count:  # no test has seen a packing that the caller supplied
        pending.update(instance.packing)
    yield from refill(changed, ())
    progress = True
    while progress:
        while pending:
            for packed in sorted(pending):
                pending.discard(packed)
                if swap := _grow_at(instance, packed):
                    yield from take(swap)
        progress = False
        for labeled in sorted(instance.labeled_edges(region)):
            if swap := _widen_at(instance, labeled):
                progress = True
                yield from take(swap)


def _grow_at(instance: MutableInstance, packed: Triangle) -> Swap | None:
    """Rule 6 or 7 at a triangle, unless an earlier swap has taken it out of S."""
    if packed not in instance.packing or not sites.is_open(instance, packed):
        return None
    swaps = (rules.find_two_for_three(instance, p) for p in sites.rule_7_pairs(instance, packed))
    return rules.find_one_for_two(instance, packed) or next(filter(None, swaps), None)


def _widen_at(instance: MutableInstance, labeled: Edge) -> Swap | None:
    """Rule 8 at a labeled edge, unless an earlier swap has unpacked it."""
    if labeled not in instance.packed_on:
        return None
    swaps = (rules.find_wider_pair(instance, p) for p in sites.rule_8_pairs(instance, labeled))
    return next(filter(None, swaps), None)
