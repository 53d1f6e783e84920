"""The odd crown is safe; Theorem D; and the eight steps of its proof.

K is a smallest part of S that has an edge, and z is a vertex outside K that spans an edge of K.
C holds the holes of the states that turns reach from S.

Steps D1 and D2 hold for any packing. The others expect that no turn leads to a better one. They
look at all the states, where the search keeps only one for each hole.
"""

from collections import Counter
from collections.abc import Iterator, Set
from itertools import islice, product

from trikernel.crowning.claims.examples import K4, TAILED_TRIANGLE, WHEEL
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
    parts_of,
    search,
)
from trikernel.crowning.steps import CAP, SPLIT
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
from trikernel.paper.lemmas.claim import Claim, Without
from trikernel.paper.lemmas.verdict import NO_OPTIMA, Fall, Verdict, fails, holds, undecided

MOST_VERTICES = 2500  # for the plain search to take seconds
IMPROVEMENTS = ("a larger packing", "fewer parts", "a smaller part")


def odd_crown_safety(G: Graph, problem: Problem, crown: OddCrown, fall: Fall) -> Iterator[Verdict]:
    """Odd crown: In a graph without a cap, what the search gives as an odd crown is one. Deleting
    the edges of any odd crown's packing P lowers the largest packing by exactly |P|."""
    size, witness = len(crown.packing), ((), crown.heads, crown.packing)
    if problem is not Problem.PACKING:
        yield fails("an odd crown is safe for packing only", *witness)
    elif not is_odd_crown(G, crown):
        yield fails("this is not an odd crown", *witness)
    elif fall is None:
        yield holds(f"an odd crown with |P| = {size}", *witness, instead=NO_OPTIMA)
    elif fall[0] != size:
        yield fails(f"|P| = {size}, but the optimum falls by {fall[0]}", *witness)
    else:
        yield holds(f"|P| = {size}, and the optimum falls by {size}", *witness)


ODD_CROWN_SAFETY = Claim(
    title="Odd crown",
    check=odd_crown_safety,
    assumes=(CAP,),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=("odd_crown_rule",),
    example=WHEEL,
    without=(Without(CAP, K4, searched_up_to=3),),
)


def why_no_state(it: Turning, state: State) -> str | None:
    """The clause of a state's definition that is false of this one, if any."""
    if not is_packing(it.G, it.whole(state)):
        return "its triangles are not a packing"
    if len(state.inside) != len(it.start.inside):
        return "it does not have as many triangles as S has in K"
    if [*components(graph_of(edges_in(state.inside)))] != [{*it.K, it.z} - {state.hole}]:
        return "its triangles do not connect just the vertices of K + z other than the hole"
    return None


def states(it: Turning) -> Iterator[Verdict]:
    """Step D1: Let a packing S of a connected graph with no vertex to split have several parts, and
    let K be a smallest one with an edge. Some z outside K spans an edge of K. Then S is a state,
    and each state has as many triangles and as many parts as S."""
    if it.z is None:
        yield fails("no vertex outside this part spans an edge of it", it.K, triangles=it.S)
    for state in it.states:
        packing, why = it.whole(state), why_no_state(it, state)
        if why is not None:
            yield fails(f"this is no state: {why}", it.K, triangles=packing)
        elif len(parts_of(it.G, packing)) != len(parts_of(it.G, it.S)):
            yield fails("this state does not have as many parts as S", it.K, triangles=packing)
        else:
            yield holds("a state", it.K, triangles=packing)


STEP_D1 = Claim(
    title="Step D1",
    check=states,
    assumes=(SPLIT,),
    assumes_maximal_packing=False,
    rests_on=(),
    coq=(),
    example=WHEEL,
    without=(Without(SPLIT, TAILED_TRIANGLE, searched_up_to=3),),
)


def turns(it: Turning) -> Iterator[Verdict]:
    """Step D2: A turn in a state gives a state, or a packing that is better than S."""
    for after in (after for state in it.states for after in it.turns(state)):
        packing = it.whole(after)
        if after.hole is None:
            yield improvement(it.G, it.S, packing)
            continue
        why = why_no_state(it, after)
        if why is not None:
            yield fails(f"this turn gives no state: {why}", [after.hole], triangles=packing)
        else:
            yield holds("a turn", [after.hole], triangles=packing)


STEP_D2 = Claim(
    title="Step D2",
    check=turns,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(STEP_D1,),
    coq=(),
    example=WHEEL,
    without=(),
)


def one_triangle(it: Turning) -> Iterator[Verdict]:
    """Step D3: Let no packing be better than S, and let C hold the holes of all states. In every
    state, the hole is in no triangle inside K + z, and each other vertex of C is in exactly one."""
    for state in it.states:
        packing = it.whole(state)
        count = Counter(v for T in state.inside for v in T)
        wrong = [v for v in it.C if v != state.hole and count[v] != 1]
        if state.hole is not None and count[state.hole] > 0:
            yield fails("the hole is in a triangle", [state.hole], triangles=packing)
        elif wrong:
            yield fails("a vertex of C is not in exactly one triangle", wrong, triangles=packing)
        else:
            yield holds("the holes", it.C, triangles=packing)


STEP_D3 = Claim(
    title="Step D3",
    check=one_triangle,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(STEP_D2,),
    coq=(),
    example=WHEEL,
    without=(),
)


def no_triangle_of_holes(it: Turning) -> Iterator[Verdict]:
    """Step D4: If the graph has no cap and no packing is better than S, then no three holes of
    states form a triangle."""
    inside = [*triangles({v: it.G[v] & it.C for v in it.C})]
    if inside:
        yield fails("three holes form a triangle", it.C, triangles=inside)
    elif len(it.C) >= 3:
        yield holds("no three holes form a triangle", it.C)


STEP_D4 = Claim(
    title="Step D4",
    check=no_triangle_of_holes,
    assumes=(CAP,),
    assumes_maximal_packing=False,
    rests_on=(STEP_D2, STEP_D3),
    coq=(),
    example=WHEEL,
    without=(Without(CAP, K4, searched_up_to=3),),
)


def matching(state: State, h: Vertex, R: Set[Vertex]) -> list[Edge]:
    """M(T): the edges of the rim R on which the state has a triangle with h."""
    return [e for T in state.inside for e in edges_of(T) if opposite(T, e) == h and {*e} <= R]


def heads_and_rims(it: Turning) -> Iterator[Verdict]:
    """Step D5: Let the graph have no cap, and let no packing be better than S. A near triangle at a
    hole stands on a head, or joins some h to an edge of a rim of h. Every state has one triangle
    through C on each head. On each rim the states have matchings of one size, and a state whose
    hole is in the rim covers the hole's neighbors there."""
    near = [{c, *side} for c in it.C for side in near_sides(it.G, it.K, c)]
    on_no_head = [T for T in near if tuple(sorted(T - it.C)) not in it.heads]
    if not all(any(h in T and T - {h} <= R for h, R in it.rims) for T in on_no_head):
        yield fails("a near triangle at a hole is on no head and no rim", it.C, it.heads)
    else:
        yield holds("the near triangles at the holes", it.C, it.heads)

    for head in it.heads:
        through_C = ([T for T in state.inside if not it.C.isdisjoint(T)] for state in it.states)
        if not all(head in edges_in(P) for P in through_C):
            yield fails("a state has no triangle through C on this head", (), [head], it.S)
        else:
            yield holds("a head", (), [head], it.S)

    for h, R in it.rims:
        M = {state: matching(state, h, R) for state in it.states}
        covered = {state: vertices_of(M[state]) for state in M}
        witness = ([h, *R], (), it.S)
        if any(len(covered[state]) != 2 * len(M[state]) for state in M):
            yield fails("a state's edges on this rim are not a matching", *witness)
        elif len({len(M[state]) for state in M}) != 1:
            yield fails("two states have matchings of different sizes on this rim", *witness)
        elif any(it.G[c] & R - covered[state] for state in M for c in R & {state.hole}):
            yield fails("a state leaves a neighbor of its hole on this rim unmatched", *witness)
        else:
            yield holds("a rim with its h", *witness)


STEP_D5 = Claim(
    title="Step D5",
    check=heads_and_rims,
    assumes=(CAP,),
    assumes_maximal_packing=False,
    rests_on=(STEP_D3, STEP_D4),
    coq=(),
    example=WHEEL,
    without=(Without(CAP, K4, searched_up_to=3),),
)


def the_chase(it: Turning) -> Iterator[Verdict]:
    """Step D6: Let no packing be better than S. If two states have holes c and d that are adjacent
    in a rim, then turns on that rim take the first to a state with the hole d."""
    for h, R in it.rims:
        in_rim = [(c, state) for state in it.states for c in R & {state.hole}]
        for (c, T), (d, U) in product(in_rim, in_rim):
            if d not in it.G[c]:
                continue
            *_, last = islice(chase(h, T, U), len(R))  # the walk is a path in R
            witness = ([h, c, d], (), it.whole(T))
            if last.hole != d:
                yield fails("the chase does not end at the other state's hole", *witness)
            elif last not in it.states:
                yield fails("the chase ends in no state that turns reach from S", *witness)
            else:
                yield holds("a chase", *witness)


STEP_D6 = Claim(
    title="Step D6",
    check=the_chase,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(STEP_D5,),
    coq=(),
    example=WHEEL,
    without=(),
)


def odd_rims(it: Turning) -> Iterator[Verdict]:
    """Step D7: If no packing is better than S, then S has (|R| - 1)/2 triangles that join h to an
    edge of its rim R."""
    for h, R in it.rims:
        size, witness = len(matching(it.start, h, R)), ([h, *R], (), it.S)
        if len(R) != 2 * size + 1:
            yield fails(f"|R| = {len(R)}, but 2 * {size} triangles + 1 = {2 * size + 1}", *witness)
        else:
            yield holds(f"a rim of {len(R)} vertices has {size} triangles", *witness)


STEP_D7 = Claim(
    title="Step D7",
    check=odd_rims,
    assumes=(),
    assumes_maximal_packing=False,
    rests_on=(STEP_D6,),
    coq=(),
    example=WHEEL,
    without=(),
)


def the_odd_crown(it: Turning) -> Iterator[Verdict]:
    """Step D8: If the graph has no cap and no packing is better than S, then the triangles of S in
    K that meet C are an odd crown P, and its heads and rims have room for exactly |P| triangles."""
    crown = crown_on(it.G, it.K, it.start.inside, it.C)
    size, witness = len(crown.packing), (it.C, crown.heads, crown.packing)
    if crown.room != size:
        yield fails(f"the heads and rims have room for {crown.room}, but |P| = {size}", *witness)
    elif not is_odd_crown(it.G, crown):
        yield fails("this is not an odd crown", *witness)
    else:
        yield holds(kind_of(crown), *witness)


STEP_D8 = Claim(
    title="Step D8",
    check=the_odd_crown,
    assumes=(CAP,),
    assumes_maximal_packing=False,
    rests_on=(STEP_D5, STEP_D7),
    coq=(),
    example=WHEEL,
    without=(Without(CAP, K4, searched_up_to=3),),
)


def odd_crown_bound(listing: Listing) -> Iterator[Verdict]:
    """Theorem D: In a connected graph with no vertex to split and no cap, if a non-empty packing
    has two parts or more, then the search finds a better packing or an odd crown."""
    G, packings = listing.graph, packings_with_parts(listing)
    if listing.largest is None and not packings:
        yield undecided(TOO_LARGE, G)
    for S in packings:
        if len(G) > MOST_VERTICES:
            yield undecided("a component is too large for the plain search", G)
            continue
        found = search(G, S)
        if found is None:
            yield fails("the search had nowhere to start", triangles=S)
        elif not isinstance(found, OddCrown):
            yield improvement(G, S, found)
        elif not is_odd_crown(G, found):
            yield fails("what the search found is not an odd crown", (), found.heads, found.packing)
        else:
            yield holds(kind_of(found), (), found.heads, found.packing)


THEOREM_D = Claim(
    title="Theorem D",
    check=odd_crown_bound,
    assumes=(SPLIT, CAP),
    assumes_maximal_packing=False,
    rests_on=(STEP_D1, STEP_D2, STEP_D8),
    coq=("theorem_D", "theorem_D_bound"),
    example=WHEEL,
    without=(
        Without(SPLIT, TAILED_TRIANGLE, searched_up_to=3),
        Without(CAP, K4, searched_up_to=3),
    ),
)


def improvement(G: Graph, S: Packing, found: Packing) -> Verdict:
    """Whether what was found is a better packing than S, and if so in which way."""
    if not is_packing(G, found):
        return fails("these triangles are not a packing", triangles=found)
    before, after = merit(G, S), merit(G, found)
    if after <= before:
        return fails("this packing is no better", triangles=found)
    how = next(it for it, a, b in zip(IMPROVEMENTS, before, after, strict=True) if a != b)
    return holds(how, triangles=found)


def kind_of(crown: OddCrown) -> str:
    parts = (name for name, part in (("heads", crown.heads), ("rims", crown.rims)) if part)
    return f"a crown with {' and '.join(parts) or 'no head or rim'}"
