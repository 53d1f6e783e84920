"""The schedule of the paper's method: its nine rules, tried only where something has changed.

It ends at an instance that the specification calls reduced, though it may take the rules in another
order on the way. Just before each crown, S is maximal and Rules 2 and 3 are exhausted. So are Rules
6 and 7, except at a much-used edge between hubs.
"""

from collections.abc import Iterator
from itertools import count
from random import Random

from trikernel.crowning.steps import Step
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.packer import Packer
from trikernel.engine.search_regions import SearchRegions
from trikernel.engine.simplify import edges_within, simplify, touched_by
from trikernel.paper.definitions import Edge, edges_in

# So many searches for a crown see the whole graph, which is enough for most graphs. Each later one
# starts near the last crown.
WHOLE_SEARCHES = 16


def sweep(instance: MutableInstance, order: Random | None) -> Iterator[Step]:
    """Yield the steps. The caller applies each before it asks for the next.

    There are O(m) steps, since no swap takes a vertex out of V(S). Each is followed by at most
    O(log m) passes and searches for a crown, so the whole takes O(m^3 log m).
    """
    graph, packer = instance.graph, Packer(instance, order)
    touched, regions = set(graph), SearchRegions(graph)
    freed: frozenset[Edge] = frozenset()  # the edges of the packed triangles that a crown broke
    for searches in count():
        whole, first_new = searches < WHOLE_SEARCHES, instance.unused_vertex
        yield from _trivial_answer(instance)
        yield from simplify(instance, touched, None if whole else regions)
        yield from _trivial_answer(instance)
        if searches:
            near = edges_within(instance.unpacked, touched)  # a split may have renamed one
            yield from packer.refill([it for it in near if it in freed or it[1] >= first_new])
        else:
            yield from packer.start()
        region = None if whole else regions.next_region(touched)
        labeled = yield from packer.improve(region)
        free = instance.free if region is None else {v for v in region if v in instance.free}
        if step := rules.find_labeled_crown(instance, labeled, free):
            touched = touched_by(graph, step)
            freed = edges_in(instance.packed_on[side] for side in step.crown.head)
            yield step
        elif regions.is_done:
            return
        else:
            touched, freed = set(), frozenset()


def _trivial_answer(instance: MutableInstance) -> Iterator[Step]:
    return filter(None, [rules.find_trivial_answer(instance)])
