"""The odd-crown method for packing: the crown method, and one more rule, for 2k - 1 vertices."""

from collections.abc import Iterator

from trikernel.crowning import rules
from trikernel.crowning.odd_crowns import OddCrown, search
from trikernel.crowning.steps import BOUND, RemoveOddCrown, Step, after
from trikernel.paper.definitions import Instance, Problem, Triangle, components, triangles
from trikernel.paper.rules import greedy_packing, trivial_answer
from trikernel.paper.steps import Decide, Pack


def odd_crown_or_packing(irreducible: Instance) -> Iterator[RemoveOddCrown | Pack]:
    """Odd crown: improve a packing of each component until it has n <= 2|S| + 1, by Theorem D.

    If that comes upon an odd crown, delete the edges of its packing. If not, the components'
    packings together become S, which shows the bound.
    """
    G = irreducible.G
    packed: list[Triangle] = []
    for vertices in sorted(components(G), key=min):
        component = {v: G[v] for v in vertices}
        S = frozenset(greedy_packing(triangles(component)))
        while len(component) > 2 * len(S) + 1:
            found = search(component, S)
            if found is None:  # the graph was not irreducible after all
                break
            if isinstance(found, OddCrown):
                yield RemoveOddCrown(found)
                return
            S = found
        packed += sorted(S)
    if packed:
        yield Pack(removed=(), added=tuple(packed))


def is_within_bound(instance: Instance) -> bool:
    """With n vertices and c components, n - c <= 2|S|."""
    n = len(instance.V)
    c = len(list(components(instance.G)))
    return n - c <= 2 * len(instance.S)


def enough_packed(instance: Instance) -> Iterator[Decide]:
    """k packed triangles settle the question. With fewer, gluing leaves at most 2k - 1 vertices."""
    if instance.k is not None and len(instance.S) >= instance.k:
        yield Decide(rule=BOUND, answer="yes")


def last_step(within_bound: Instance) -> Step | None:
    """An answer, or the gluing that leaves at most 2k - 1 vertices. Without k there is neither."""
    return rules.first_step(within_bound, (trivial_answer, enough_packed, rules.glue))


def run(instance: Instance) -> Iterator[tuple[Step, Instance]]:
    """Each step with the instance that it leaves. For covering, this is the crown method."""
    if instance.problem is Problem.COVERING:
        yield from rules.run(instance)
        return
    in_order = (*rules.RULES.values(), odd_crown_or_packing)
    # S stays empty until `odd_crown_or_packing` finds no odd crown, and so the rules are done.
    while not instance.S and not any(trivial_answer(instance)):
        step = rules.first_step(instance, in_order)
        if step is None:
            break
        instance = after(instance, step)
        yield step, instance
    step = last_step(instance)
    if step is not None:
        yield step, after(instance, step)
