"""The odd crown is safe; Theorem D; and the eight steps of its proof.

Steps 1 and 2 hold for any packing. The others expect that no turn leads to a better one. They look
at all the states, where the search keeps only one for each hole.
"""

from collections import Counter
from collections.abc import Iterator, Set
from itertools import islice, product

from trikernel.crowning.claims.on_packings import TOO_LARGE, Listing
from trikernel.crowning.claims.states import Turning, packings_with_parts
from trikernel.crowning.odd_crowns import (
    OddCrown,
    Packing,
    State,
    chase,
    crown_on,
    is_odd_crown,
    merit,
    near_sides,
    search,
)
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Problem,
    Vertex,
    components,
    edges_in,
    edges_of,
    graph_of,
    is_packing,
    opposite,
    triangles,
    vertices_of,
)
from trikernel.paper.lemmas import NO_OPTIMA, Fall, Verdict

MOST_VERTICES = 2500  # for the plain search to take seconds
IMPROVEMENTS = ("a larger packing", "fewer parts", "a smaller part")


def odd_crown_safety(G: Graph, problem: Problem, crown: OddCrown, fall: Fall) -> Iterator[Verdict]:
    """Odd crown: What the search finds is an odd crown, and any odd crown lowers the optimum by
    |P|."""
    size, witness = len(crown.packing), ((), crown.heads, crown.packing)
    if problem is not Problem.PACKING:
        yield Verdict(False, "an odd crown is safe for packing only", *witness)
    elif not is_odd_crown(G, crown):
        yield Verdict(False, "this is not an odd crown", *witness)
    elif fall is None:
        yield Verdict(True, f"an odd crown with |P| = {size}", *witness, instead=NO_OPTIMA)
    else:
        yield Verdict(
            fall[0] == size, f"|P| = {size}, and the optimum falls by {fall[0]}", *witness
        )


def is_state(it: Turning, state: State) -> bool:
    """As many triangles as S has in K, which connect all of K + z but the hole, and miss that."""
    connected = [*components(graph_of(edges_in(state.inside)))]
    return (
        is_packing(it.G, it.whole(state))
        and len(state.inside) == len(it.start.inside)
        and connected == [{*it.K, it.z} - {state.hole}]
    )


def states(it: Turning) -> Iterator[Verdict]:
    """Step D1: Some z spans an edge of K, and each state has the counts of S.

    S is a state, and the counts are those of triangles and of parts.
    """
    if it.z is None:
        yield Verdict(False, "no vertex outside this part spans an edge of it", it.K, (), it.S)
    for state in it.states:
        same = merit(it.G, it.whole(state))[:2] == merit(it.G, it.S)[:2]
        yield Verdict(is_state(it, state) and same, "a state", it.K, (), it.whole(state))


def turns(it: Turning) -> Iterator[Verdict]:
    """Step D2: A turn gives a state, or a better packing."""
    for after in (after for state in it.states for after in it.turns(state)):
        if after.hole is None:
            yield improvement(it.G, it.S, it.whole(after))
        else:
            yield Verdict(is_state(it, after), "a turn", [after.hole], (), it.whole(after))


def one_triangle(it: Turning) -> Iterator[Verdict]:
    """Step D3: In every state, each vertex of C but the hole is in exactly one triangle inside
    K + z."""
    for state in it.states:
        count = Counter(v for T in state.inside for v in T)
        wrong = [v for v in it.C if count[v] != (0 if v == state.hole else 1)]
        yield Verdict(not wrong, "the holes", wrong or it.C, (), it.whole(state))


def no_triangle_of_holes(it: Turning) -> Iterator[Verdict]:
    """Step D4: No triangle lies in C."""
    if len(it.C) >= 3:
        inside = [*triangles({v: it.G[v] & it.C for v in it.C})]
        yield Verdict(not inside, f"triangles among the holes: {len(inside)}", it.C, (), inside)


def matching(state: State, h: Vertex, R: Set[Vertex]) -> list[Edge]:
    """M(T): the edges of the rim R on which the state has a triangle with h."""
    return [e for T in state.inside for e in edges_of(T) if opposite(T, e) == h and {*e} <= R]


def heads_and_rims(it: Turning) -> Iterator[Verdict]:
    """Step D5: Every state has as many triangles on each head and rim.

    A near triangle that meets C stands on a head, or is h with an edge of a rim of h. Every state
    has one triangle through C on each head. On a rim the states have matchings of one size, and
    each covers all the neighbors that its hole has in that rim.
    """
    near = [{c, *side} for c in it.C for side in near_sides(it.G, it.K, c)]
    placed = all(
        (*sorted(T - it.C),) in it.heads or any(h in T and T - {h} <= R for h, R in it.rims)
        for T in near
    )
    yield Verdict(placed, "the near triangles at the holes", it.C, it.heads)
    for head in it.heads:
        through_C = ([T for T in state.inside if not it.C.isdisjoint(T)] for state in it.states)
        yield Verdict(all(head in edges_in(P) for P in through_C), "a head", (), [head], it.S)
    for h, R in it.rims:
        M = {state: matching(state, h, R) for state in it.states}
        covered = {state: vertices_of(M[state]) for state in M}
        holds = (
            len({len(each) for each in M.values()}) == 1
            and all(len(covered[state]) == 2 * len(M[state]) for state in M)
            and all(it.G[c] & R <= covered[T] for T in M for c in R & {T.hole})
        )
        yield Verdict(holds, "a rim with its h", [h, *R], (), it.S)


def the_chase(it: Turning) -> Iterator[Verdict]:
    """Step D6: If two states have adjacent holes in a rim, turns there take one to the other's."""
    for h, R in it.rims:
        in_rim = [(c, state) for state in it.states for c in R & {state.hole}]
        for (c, T), (d, U) in product(in_rim, in_rim):
            if d in it.G[c]:
                *_, last = islice(chase(h, T, U), len(R))  # the walk is a path in R
                holds = last.hole == d and last in it.states
                yield Verdict(holds, "a chase", [h, c, d], (), it.whole(T))


def odd_rims(it: Turning) -> Iterator[Verdict]:
    """Step D7: A rim R has (|R| - 1)/2 triangles."""
    for h, R in it.rims:
        size = len(matching(it.start, h, R))
        note = f"a rim of {len(R)} vertices has {size} triangles"
        yield Verdict(len(R) == 2 * size + 1, note, [h, *R], (), it.S)


def the_odd_crown(it: Turning) -> Iterator[Verdict]:
    """Step D8: The triangles that meet C are an odd crown.

    These are the triangles of S in K, and their count is exactly |P|.
    """
    crown = crown_on(it.G, it.K, it.start.inside, it.C)
    holds = is_odd_crown(it.G, crown) and crown.room == len(crown.packing)
    yield Verdict(holds, kind_of(crown), it.C, crown.heads, crown.packing)


def odd_crown_bound(listing: Listing) -> Iterator[Verdict]:
    """Theorem D: If a packing has two parts or more, the search finds a better one or an odd
    crown."""
    G, packings = listing.graph, packings_with_parts(listing)
    if listing.largest is None and not packings:
        yield Verdict(None, TOO_LARGE, G)
    for S in packings:
        if len(G) > MOST_VERTICES:
            yield Verdict(None, "a component is too large for the plain search", G)
        elif (found := search(G, S)) is None:
            yield Verdict(False, "the search had nowhere to start", (), (), S)
        elif isinstance(found, OddCrown):
            yield Verdict(is_odd_crown(G, found), kind_of(found), (), found.heads, found.packing)
        else:
            yield improvement(G, S, found)


def improvement(G: Graph, S: Packing, found: Packing) -> Verdict:
    before, after = merit(G, S), merit(G, found)
    how = next((it for it, a, b in zip(IMPROVEMENTS, before, after, strict=True) if a != b), "")
    holds = is_packing(G, found) and after > before
    return Verdict(holds, how if holds else "this packing is no better", triangles=found)


def kind_of(crown: OddCrown) -> str:
    parts = (name for name, part in (("heads", crown.heads), ("rims", crown.rims)) if part)
    return f"a crown with {' and '.join(parts) or 'no head or rim'}"
