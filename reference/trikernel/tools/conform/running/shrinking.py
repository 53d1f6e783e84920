"""From a fault in a long session to a small example that a new process fails too."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, suppress
from dataclasses import replace
from typing import TypeVar

from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.paper.definitions import Edge, edge, vertices_of
from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.judge_core import edges_in_input
from trikernel.tools.conform.judge_optima import (
    TINY_EDGES,
    OutOfTime,
    core_of,
    in_time,
    quick_bounds,
    stopping_at,
)
from trikernel.tools.conform.protocol import ClaimedCore, Expect, Request, decode, parse_reply
from trikernel.tools.conform.running.failure import Example, Failure
from trikernel.tools.conform.running.session import INCONCLUSIVE, Fault, Session, as_sent
from trikernel.tools.conform.scale.questions import GRAPH
from trikernel.tools.conform.step.shrinking import shrink_step

T = TypeVar("T")
_MANY_VERTICES = 1_000
_MANY_EDGES = 300
_RADII = (2, 4, 8, 16)
_UNSAFE = ("answer", "equivalence", "offset")
_UNFINISHED = ("size", "not-reduced", "core")


class Shrinker:
    """Shrinks for `seconds`. An attempt under way, and a last check of a hang, may add to that."""

    def __init__(self, command: Sequence[str], session: Session, fault: Fault, seconds: float):
        self.command, self.timeout, self.contract = command, session.timeout, session.contract
        self.k_matters = self.contract.expect is not Expect.CORE
        # Waiting out every hang in full would leave time for one attempt.
        hung = fault.kind == "timeout"
        self.attempt_timeout = (
            min(self.timeout, 1 + 3 * max(session.waits, default=0)) if hung else self.timeout
        )
        self.best = Example(tuple(session.asked), fault)
        self.reproduced = False
        self.numbers: list[int] | None = None  # that the best request's vertices had at first
        self.deadline = time.monotonic() + seconds

    def failure(self, found_by: Case) -> Failure:
        *before, last = self.best.requests
        likely = len(before)  # how many of the earlier requests may matter
        if scale := found_by.scale:
            # All of them together may be hundreds of megabytes, and most shapes stand alone.
            likely = 0 if scale.resized else sum(str(r.id).startswith(scale.group) for r in before)
        original = self.best = Example(self.best.requests[-1 - likely :], self.best.fault)
        minimal, least_size = False, None
        with suppress(OutOfTime), stopping_at(self.deadline):
            # With nothing before it and nothing in it, there is nothing to leave out.
            if not before and not last.vertices:
                self.reproduced = True
            elif self._fails([last]):
                if scale and (resized := scale.resized):
                    least_size = bisect(scale.size, lambda size: self._fails([resized(size)]))
                self._shrink_alone()
            elif any(self._fails([*before[-n:], last]) for n in _lengths(likely, len(before))):
                self._shrink_sequence()
            minimal = self.reproduced
        if self.best.fault.kind == "timeout" and self.best is not original:
            example = self._ask_anew(self.best.requests, self.timeout)
            self.best, self.reproduced = example or original, example is not None
        # They say something only if the user has the graph, and it was not drawn again.
        is_own = str(found_by.request.id).startswith(GRAPH) and self.best is not original
        return Failure(
            found_by,
            self.best,
            self.reproduced,
            minimal and self.reproduced,
            least_size,
            self.contract.expect,
            self.numbers if is_own and last.rule is None else None,
        )

    def _shrink_alone(self) -> None:
        """One process answers many attempts. A new one is started only to confirm a failure."""
        with ExitStack() as stack:
            session = None

            def still_fails(request: Request) -> bool:
                nonlocal session
                if self.best.fault.reply is None:  # The fault is the process's, not a reply's.
                    return self._fails([request])
                in_time()
                session = session or stack.enter_context(
                    Session(self.command, self.attempt_timeout, self.contract)
                )
                with suppress(InputError):
                    if (fault := session.fault_in(request)) is None:
                        return False
                    if fault.reply is None or fault.kind in ("garbage", "malformed"):
                        stack.close()  # It may be dead, or out of step.
                        session = None
                    if not self._counts(fault):
                        return False
                return self._fails([request])

            request = self.best.requests[-1]
            self.numbers = list(range(request.vertices))
            shrink(request, still_fails, self.k_matters, self.numbers, self._witness())

    def _witness(self) -> list[Edge]:
        """The edges on which a reply differs from the core."""
        request, fault = as_sent(self.best.requests[-1], 1), self.best.fault
        if self.k_matters or fault.kind not in ("core", "equivalence") or fault.reply is None:
            return []
        claim = parse_reply(decode(fault.reply), request, Expect.CORE)
        assert isinstance(claim, ClaimedCore)
        right = edges_in_input(core_of(request.edges, request.problem))
        return sorted(right.symmetric_difference(edge(*each) for each in claim.edges))

    def _shrink_sequence(self) -> None:
        """For a fault that needs earlier requests: drop some, and shrink each of the rest."""
        *before, last = self.best.requests
        drop_slices(before, lambda kept: self._fails([*kept, last]))
        for position in reversed(range(len(self.best.requests))):
            self._shrink_at(position, self.best.requests)

    def _shrink_at(self, position: int, requests: tuple[Request, ...]) -> None:
        if position < len(requests):
            head, tail = requests[:position], requests[position + 1 :]
            shrink(
                requests[position],
                lambda request: self._fails([*head, request, *tail]),
                self.k_matters,
            )

    def _fails(self, requests: Sequence[Request]) -> bool:
        in_time()
        try:
            example = self._ask_anew(requests, self.attempt_timeout, timed=True)
        except InputError:  # A part of a graph can be harder to solve than the whole.
            return False
        if example:
            self.best, self.reproduced = example, True
        return example is not None

    def _ask_anew(
        self, requests: Sequence[Request], timeout: float, timed: bool = False
    ) -> Example | None:
        with Session(self.command, timeout, self.contract) as session:
            for request in requests:
                if timed:
                    in_time()
                if fault := session.fault_in(request):
                    return Example(tuple(session.asked), fault) if self._counts(fault) else None
            fault = session.fault_at_end()
            return Example(tuple(requests), fault) if fault else None

    def _counts(self, fault: Fault) -> bool:
        """A wrong reply must not shrink to one that is only late, too hard to judge or large."""
        if self.best.fault.kind in _UNSAFE and fault.kind in _UNFINISHED:
            return False
        return fault.kind not in INCONCLUSIVE or fault.kind == self.best.fault.kind


def _lengths(likely: int, most: int) -> list[int]:
    """How many of the latest requests to try: a few, then the likely ones, and at last all."""
    return sorted({n for n in (2, 8, 64, 512, likely, most) if 0 < n <= most})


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


def shrink(
    request: Request,
    still_fails: Callable[[Request], bool],
    k_matters: bool,
    names: list[int] | None = None,
    witness: Sequence[Edge] = (),
) -> None:
    """Offer ever smaller requests. The caller keeps the last that fails, and may raise to stop.

    `names` has an entry for each vertex, and loses those of the vertices that are dropped.
    """
    if request.rule is not None:
        shrink_step(request, still_fails)
        return
    best = request
    names = list(range(request.vertices)) if names is None else names

    def offer(smaller: Request) -> bool:
        nonlocal best
        for attempt in _with_each_k(smaller, best) if k_matters else [smaller]:
            if still_fails(attempt):
                best = attempt
                return True
        return False

    def keeping(start: Request) -> Callable[[list[int]], bool]:
        at_start = names[:]

        def keep(vertices: list[int]) -> bool:
            if fails := offer(_induced(start, vertices)):
                names[:] = [at_start[v] for v in vertices]
            return fails

        return keep

    def drop_vertices(start: Request) -> None:
        drop_slices(range(start.vertices), keeping(start))

    def drop_edges(start: Request) -> None:
        drop_slices(start.edges, lambda kept: offer(replace(start, edges=tuple(kept))))

    if len(request.edges) > _MANY_EDGES:
        close_in(request.edges, witness, lambda kept: offer(replace(request, edges=tuple(kept))))
        if best is not request:
            keeping(best)(sorted(vertices_of(best.edges)))
    before = None
    while best != before:
        before = best
        if best.vertices > _MANY_VERTICES > len(best.edges):  # High numbers may be the cause.
            drop_edges(best)
        drop_vertices(best)
        drop_edges(best)
        for k in dict.fromkeys([0, best.k // 2, best.k - 1] if best.k > 0 else [0]):
            if abs(k) < abs(best.k) and still_fails(attempt := replace(best, k=k)):
                best = attempt
    tidy = replace(best, edges=tuple(sorted(edge(*each) for each in best.edges)))
    if tidy != best:
        still_fails(tidy)


def close_in(
    edges: Sequence[Edge], witness: Sequence[Edge], still_fails: Callable[[list[Edge]], bool]
) -> None:
    """Keep only what lies a few triangles from the witness, or else from ever fewer edges.

    A slice of a large graph is likely to cut through the few vertices that matter. The
    surroundings of one half of the edges, or those of the other half, hold them whole.
    """
    kept = list(edges)

    def fails_around(centers: Sequence[Edge], radius: int) -> bool:
        nonlocal kept
        near = _around(kept, centers, radius)
        if len(near) < len(kept) and not still_fails(near):
            return False
        kept = near
        return True

    if witness and any(fails_around(witness[:1], radius) for radius in _RADII):
        return
    for radius in _RADII:
        centers = kept if radius > _RADII[0] or not witness else list(witness)
        while len(centers) > 1:
            halves = centers[: len(centers) // 2], centers[len(centers) // 2 :]
            centers = next((half for half in halves if fails_around(half, radius)), [])
        if centers:
            return


def _around(edges: Sequence[Edge], centers: Sequence[Edge], radius: int) -> list[Edge]:
    """The edges that a chain of at most so many triangles joins to one of the centers."""
    graph = graph_from(edges, vertices_of(centers))
    latest = {edge(*each) for each in centers}
    reached = set(latest)
    for _ in range(radius):
        in_time()
        sides = {edge(end, w) for u, v in latest for w in graph[u] & graph[v] for end in (u, v)}
        latest = sides - reached
        reached |= latest
    return [each for each in edges if edge(*each) in reached]


def _induced(request: Request, kept: list[int]) -> Request:
    number = {v: i for i, v in enumerate(kept)}
    pairs = [(number[u], number[v]) for u, v in request.edges if u in number and v in number]
    return replace(request, vertices=len(kept), edges=tuple(pairs))


def _with_each_k(smaller: Request, larger: Request) -> Iterator[Request]:
    """The request with k moved as far as the optimum has, and then with k as it was.

    An unsafe rule changes the answer only for a k that is near the optimum.
    """
    old, new = (
        quick_bounds(it.edges, it.problem, solve_small=len(it.edges) <= TINY_EDGES).lower
        for it in (larger, smaller)
    )
    for k in dict.fromkeys([larger.k + new - old, larger.k]):
        yield replace(smaller, k=k)
