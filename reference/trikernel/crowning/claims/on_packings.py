"""Run a step of Theorem B on every best packing of every component."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache, wraps
from itertools import islice

from trikernel.auditing.verdict import Moment, Verdict
from trikernel.crowning.checks.best_packings import Packed, best_of, is_small, largest_packings
from trikernel.crowning.checks.conditions import parts
from trikernel.graph import Graph

MOST_PACKINGS = 20_000
TOO_LARGE = "a component is too large to list its largest packings"


@dataclass(frozen=True)
class _Listed:
    graph: Graph
    largest: list[Packed] | None  # None if there are too many
    best: list[Packed] | None


def on_packings(
    step: Callable[[Packed], Iterator[Verdict]], best: bool = True
) -> Callable[[Moment], Iterator[Verdict]]:
    """The step as a check. Without `best`, it runs on all the largest packings."""

    @wraps(step)
    def check(moment: Moment) -> Iterator[Verdict]:
        for part in _of_each_part(moment):
            packings = part.best if best else part.largest
            if packings is None:
                yield Verdict(None, TOO_LARGE, part.graph)
            for packed in packings or ():
                yield from step(packed)

    return check


@lru_cache(maxsize=1)  # the eight steps ask about the same moment
def _of_each_part(moment: Moment) -> list[_Listed]:
    return [_listed(part) for part in parts(moment.graph)]


def _listed(graph: Graph) -> _Listed:
    largest = list(islice(largest_packings(graph), MOST_PACKINGS + 1)) if is_small(graph) else []
    if not 0 < len(largest) <= MOST_PACKINGS:
        return _Listed(graph, None, None)
    packed = {each: Packed(graph, each) for each in largest}
    return _Listed(graph, [*packed.values()], [packed[each] for each in best_of(largest)])
