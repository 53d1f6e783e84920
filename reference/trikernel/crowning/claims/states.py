"""What the proof of Theorem D speaks of: all the states that turns reach from a packing."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from trikernel.crowning.claims.on_packings import TOO_LARGE, Listing
from trikernel.crowning.odd_crowns import (
    Packing,
    State,
    heads_and_rims,
    near_sides,
    outside_spanners,
    parts_of,
    turn,
)
from trikernel.paper.definitions import Edge, Graph, Vertex, triangles
from trikernel.paper.lemmas.verdict import Verdict, undecided
from trikernel.paper.rules import greedy_packing

MOST_STATES = 400


@dataclass(frozen=True)
class Turning:
    """A connected graph, a packing S, a part K, and a vertex z that spans an edge inside K."""

    G: Graph
    S: Packing
    K: frozenset[Vertex]
    z: Vertex | None  # None if there is no such vertex, against (b)

    @cached_property
    def start(self) -> State:
        return State(frozenset(filter(self.K.issuperset, self.S)), self.z)

    def whole(self, state: State) -> Packing:
        """With the triangles outside K, which never change."""
        return self.S - self.start.inside | state.inside

    def turns(self, state: State) -> Iterator[State]:
        c = state.hole
        if c is not None:
            yield from (turn(state.inside, c, side) for side in near_sides(self.G, self.K, c))

    @cached_property
    def states(self) -> list[State]:
        """Those that turns reach from S. The list stops once it has more than MOST_STATES."""
        found = [] if self.z is None else [self.start]
        for state in found:  # which grows as we go
            if len(found) <= MOST_STATES:
                found += [it for it in self.turns(state) if it.hole is not None and it not in found]
        return found

    @cached_property
    def cannot_improve(self) -> bool:
        """All that the proof uses of its assumption that no packing is better than S."""
        turned = (after for state in self.states for after in self.turns(state))
        return bool(self.states) and all(after.hole is not None for after in turned)

    @cached_property
    def C(self) -> frozenset[Vertex]:
        return frozenset(state.hole for state in self.states if state.hole is not None)

    @cached_property
    def heads(self) -> list[Edge]:
        return heads_and_rims(self.G, self.K, self.C)[0]

    @cached_property
    def rims(self) -> list[tuple[Vertex, frozenset[Vertex]]]:
        return heads_and_rims(self.G, self.K, self.C)[1]


def packings_with_parts(listing: Listing) -> list[Packing]:
    """A greedy packing and all the largest, where they are not empty and have two parts or more."""
    G, largest = listing.graph, (it.packing for it in listing.largest or ())
    tried = dict.fromkeys([frozenset(greedy_packing(triangles(G))), *largest])
    return [S for S in tried if S and len(parts_of(G, S)) > 1]


def turnings_of(listing: Listing) -> list[Turning] | None:
    """Every choice of a smallest non-trivial part K and of z. None if the graph is too large."""
    if listing.largest is None:
        return None
    G, found = listing.graph, []
    for S in packings_with_parts(listing):
        parts = [K for K in parts_of(G, S) if len(K) > 1]
        for K in (it for it in parts if len(it) == len(parts[0])):
            outside = outside_spanners(G, K)
            found += [Turning(G, S, K, z) for z in sorted(outside)] or [Turning(G, S, K, None)]
    return found


def on_turnings(
    step: Callable[[Turning], Iterable[Verdict]],
    by_component: Iterable[list[Turning] | None],
    assumes_no_better: bool = True,
) -> Iterator[Verdict]:
    for turnings in by_component:
        if turnings is None:
            yield undecided(TOO_LARGE)
        for it in turnings or ():
            if len(it.states) > MOST_STATES:
                yield undecided("a packing has too many states to list", it.K)
            elif it.cannot_improve or not assumes_no_better:
                yield from step(it)
