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

    If that comes upon an odd crown, delete its edges. If not, S shows the bound.
    """
    G = irreducible.G
    packed: list[Triangle] = []
    for part in sorted(components(G), key=min):
        component = {v: G[v] for v in part}
        S = frozenset(greedy_packing(triangles(component)))
        while len(component) > 2 * len(S) + 1 and (found := search(component, S)):
            if isinstance(found, OddCrown):
                yield RemoveOddCrown(found)
                return
            S = found
        packed += sorted(S)
    if packed:
        yield Pack(removed=(), added=tuple(packed))


def is_within_bound(instance: Instance) -> bool:
    """With c components, n - c <= 2|S|."""
    return len(instance.V) - len([*components(instance.G)]) <= 2 * len(instance.S)


def enough_packed(instance: Instance) -> Iterator[Decide]:
    """k packed triangles settle the question. With fewer, gluing leaves at most 2k - 1 vertices."""
    if instance.k is not None and len(instance.S) >= instance.k:
        yield Decide(rule=BOUND, answer="yes")


def last_step(within_bound: Instance) -> Step | None:
    return rules.first_step(within_bound, (trivial_answer, enough_packed, rules.glue))


def run(instance: Instance) -> Iterator[tuple[Step, Instance]]:
    """Each step with the instance that it leaves. For covering, this is the crown method."""
    if instance.problem is Problem.COVERING:
        yield from rules.run(instance)
        return
    in_order = (*rules.RULES.values(), odd_crown_or_packing)
    while not (instance.S or any(trivial_answer(instance))):
        if (step := rules.first_step(instance, in_order)) is None:
            break
        yield step, (instance := after(instance, step))
    if step := last_step(instance):
        yield step, after(instance, step)
