"""A Hypothesis strategy for pairs: bred ones, side by side, changed a little and renumbered."""

from collections import defaultdict
from random import Random

from hypothesis import assume
from hypothesis import strategies as st

from trikernel.tools.search.bred import Bred, bred
from trikernel.tools.search.exhausting import Exhausted, Pair
from trikernel.tools.search.moves import changed

MOST_EXTRA_PARTS, MOST_CHANGES = 2, 3
_SEEDS = st.integers(0, 2**32)
_RARELY = st.sampled_from((False, False, False, True))


def pairs_for(exhausted: Exhausted, max_vertices: int) -> st.SearchStrategy[Pair]:
    """Each draw's simplest value gives less, so an example shrinks to a small bred pair."""
    # By the first rule that applies, so that each rule left out gets its share. 0 is for none.
    groups: dict[int, list[Bred]] = defaultdict(list)
    for each in bred(exhausted.numbers):
        if each.order <= max_vertices:
            groups[min(each.applying, default=0)].append(each)
    if not groups:
        return st.just(Pair({}))
    parts = st.one_of([st.sampled_from(groups[rule]) for rule in sorted(groups)])

    @st.composite
    def pairs(draw: st.DrawFn) -> Pair:
        first = draw(parts).pair
        extra = draw(st.lists(parts, max_size=MOST_EXTRA_PARTS)) if draw(_RARELY) else []
        pair: Pair | None = first
        if exhausted.own_applies(first):
            pair = fitting(exhausted.reduced(first.graph, first.packing, Random(0)))
        for each in extra:
            both = (pair or first).beside(each.pair)
            pair = fitting(exhausted.reduced(both.graph, both.packing, Random(0))) or pair
        for random in map(Random, draw(st.lists(_SEEDS, max_size=MOST_CHANGES))):
            other = fitting(exhausted.reduced(*changed(pair or first, random), random))
            # Most changes cost the free vertices, and the lemmas are about those.
            if other and (other.has_free_vertex or not first.has_free_vertex):
                pair = other
        if pair and (seed := draw(_SEEDS)):
            pair = pair.shuffled(Random(seed))
        assume(pair is not None and not exhausted.own_applies(pair))
        return pair or first

    def fitting(pair: Pair | None) -> Pair | None:
        return pair if pair and len(pair.graph) <= max_vertices else None

    return pairs()
