"""Making a failing request, or a failing sequence of requests, smaller."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TypeVar

from trikernel.paper.definitions import edge
from trikernel.tools.conform.oracle import quick_bounds
from trikernel.tools.conform.protocol import Request

T = TypeVar("T")
_MANY_VERTICES = 1_000


def drop_slices(items: Sequence[T], still_fails: Callable[[list[T]], bool]) -> None:
    """Try leaving out each slice, long ones first. It stays out if the rest still fails."""
    kept = list(items)
    length = len(kept)
    while length:
        # From the end, so that what is dropped moves nothing that is yet to be tried.
        for start in reversed(range(0, len(kept), length)):
            rest = kept[:start] + kept[start + length :]
            if still_fails(rest):
                kept = rest
        length = min(length // 2, len(kept))


def bisect(size: int, still_fails: Callable[[int], bool]) -> int:
    """A size that fails while the one below it passes."""
    passes = 0
    while size - passes > 1:
        # Upwards at first, since small requests cost next to nothing.
        middle = min(4 * passes + 1, (passes + size) // 2)
        passes, size = (passes, middle) if still_fails(middle) else (middle, size)
    return size


def shrink(request: Request, still_fails: Callable[[Request], bool], k_matters: bool) -> None:
    """Offer ever smaller requests. The caller keeps the last that fails, and may raise to stop."""
    best = request

    def offer(smaller: Request) -> bool:
        nonlocal best
        for attempt in _with_each_k(smaller, best) if k_matters else [smaller]:
            if still_fails(attempt):
                best = attempt
                return True
        return False

    def drop_vertices(start: Request) -> None:
        drop_slices(range(start.vertices), lambda kept: offer(_induced(start, kept)))

    def drop_edges(start: Request) -> None:
        drop_slices(start.edges, lambda kept: offer(replace(start, edges=tuple(kept))))

    before = None
    while best != before:
        before = best
        if best.vertices > _MANY_VERTICES > len(best.edges):  # Their numbers may be the point.
            drop_edges(best)
        drop_vertices(best)
        drop_edges(best)
        for k in dict.fromkeys([0, best.k // 2, best.k - 1] if best.k > 0 else [0]):
            if abs(k) < abs(best.k) and still_fails(attempt := replace(best, k=k)):
                best = attempt
    tidy = replace(best, edges=tuple(sorted(edge(*each) for each in best.edges)))
    if tidy != best:
        still_fails(tidy)


def _induced(request: Request, kept: list[int]) -> Request:
    number = {v: i for i, v in enumerate(kept)}
    pairs = [(number[u], number[v]) for u, v in request.edges if u in number and v in number]
    return replace(request, vertices=len(kept), edges=tuple(pairs))


def _with_each_k(smaller: Request, larger: Request) -> Iterator[Request]:
    """A wrong rule shows only next to the optimum, so k first moves with it."""
    old, new = (
        quick_bounds(it.edges, it.problem, solve_small=False).lower for it in (larger, smaller)
    )
    for k in dict.fromkeys([larger.k + new - old, larger.k]):
        yield replace(smaller, k=k)
