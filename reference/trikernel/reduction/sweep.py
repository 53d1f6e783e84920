"""The default schedule: the same rules, tried only where something has changed.

It ends at an instance that paper order calls reduced, though it may take the rules in another
order on the way. Just before each crown, Rules 2-4 and 6-8 are exhausted and S is maximal.
"""

from collections.abc import Iterable, Iterator
from random import Random

from trikernel.graph import Edge, Triangle, edges_of
from trikernel.instance import Instance
from trikernel.reduction import rules, sites
from trikernel.reduction.paper_order import first_step
from trikernel.reduction.simplify import edges_within, simplify, touched_by
from trikernel.reduction.steps import Step, Swap


def sweep(instance: Instance, order: Random | None) -> Iterator[Step]:
    """Yield the steps. The caller applies each before it asks for the next."""
    touched = set(instance.graph)  # holds both ends of every edge that needs another look
    while True:
        yield from _answer(instance, 1)
        yield from simplify(instance, touched)
        yield from _answer(instance, 1)
        yield from _improve_packing(instance, edges_within(instance.graph, touched), order)
        step = rules.find_labeled_crown(instance, sites.rule_9_vertices(instance))
        if step is None:
            return
        touched = touched_by(instance.graph, step)
        yield step


def _answer(instance: Instance, rule: int) -> Iterator[Step]:
    if step := first_step(instance, [rule]):
        yield step


def _improve_packing(
    instance: Instance, changed: list[Edge], order: Random | None
) -> Iterator[Step]:
    """Make S maximal, then exhaust Rules 5-8."""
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
        for labeled in sorted(instance.labeled_edges()):
            if swap := _widen_at(instance, labeled):
                progress = True
                yield from take(swap)


def _grow_at(instance: Instance, packed: Triangle) -> Swap | None:
    """Rule 6 or 7 at a triangle, unless an earlier swap has taken it out of S."""
    if packed not in instance.packing or not sites.is_open(instance, packed):
        return None
    swaps = (rules.find_two_for_three(instance, p) for p in sites.rule_7_pairs(instance, packed))
    return rules.find_one_for_two(instance, packed) or next(filter(None, swaps), None)


def _widen_at(instance: Instance, labeled: Edge) -> Swap | None:
    """Rule 8 at a labeled edge, unless an earlier swap has unpacked it."""
    if labeled not in instance.packed_on:
        return None
    swaps = (rules.find_wider_pair(instance, p) for p in sites.rule_8_pairs(instance, labeled))
    return next(filter(None, swaps), None)
