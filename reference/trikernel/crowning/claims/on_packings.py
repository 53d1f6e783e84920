"""Run a step of Theorem B on every best packing of every component."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

from trikernel.crowning.claims.best_packings import Packed, best_of, is_small, largest_packings
from trikernel.paper.definitions import Graph
from trikernel.paper.lemmas.verdict import Verdict, undecided

MOST_PACKINGS = 20_000
TOO_LARGE = "a component is too large to list its largest packings"


@dataclass(frozen=True)
class Listing:
    """A connected graph with its largest and its best packings, or None if there are too many."""

    graph: Graph
    largest: list[Packed] | None
    best: list[Packed] | None


def listing_of(graph: Graph) -> Listing:
    largest = list(islice(largest_packings(graph), MOST_PACKINGS + 1)) if is_small(graph) else []
    if not 0 < len(largest) <= MOST_PACKINGS:
        return Listing(graph, None, None)
    packed = {each: Packed(graph, each) for each in largest}
    return Listing(graph, [*packed.values()], [packed[each] for each in best_of(largest)])


def on_packings(
    step: Callable[[Packed], Iterable[Verdict]], listings: Iterable[Listing], best: bool = True
) -> Iterator[Verdict]:
    """The step's verdicts. Without `best`, it runs on all the largest packings."""
    for part in listings:
        packings = part.best if best else part.largest
        if packings is None:
            yield undecided(TOO_LARGE, part.graph)
        for packed in packings or ():
            yield from step(packed)
