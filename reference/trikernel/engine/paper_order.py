"""The paper's schedule: try every site, lowest rule first, and start again after each step."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, combinations
from random import Random

from trikernel.engine import rules
from trikernel.engine.instance import Instance
from trikernel.engine.steps import Pack, RemoveCrown, Step
from trikernel.graph import edges


def _pairs(instance: Instance) -> Iterator[rules.Pair]:
    return combinations(sorted(instance.packing), 2)


# Each rule, tried at every site.
EVERYWHERE: dict[int, Callable[[Instance], Iterable[Step | None]]] = {
    1: lambda it: [rules.find_trivial_answer(it)],
    2: lambda it: chain(
        (rules.find_idle_edge(it, site) for site in edges(it.graph)),
        (rules.find_idle_vertex(it, v) for v in sorted(it.graph)),
    ),
    3: lambda it: (rules.find_lone_k4(it, site) for site in edges(it.graph)),
    4: lambda it: (
        rules.find_split(it, v, min(it.graph[v])) for v in sorted(it.graph) if it.graph[v]
    ),
    5: lambda it: [rules.find_large_packing(it)],
    6: lambda it: (rules.find_one_for_two(it, packed) for packed in sorted(it.packing)),
    7: lambda it: (rules.find_two_for_three(it, pair) for pair in _pairs(it)),
    8: lambda it: (rules.find_wider_pair(it, pair) for pair in _pairs(it)),
    9: lambda it: [rules.find_labeled_crown(it, it.graph)],
}


def first_step(instance: Instance, numbers: Iterable[int]) -> Step | None:
    """The first step that any of these rules can take."""
    return next((step for rule in numbers for step in EVERYWHERE[rule](instance) if step), None)


def next_step(instance: Instance, order: Random | None = None) -> Step | None:
    """What the paper does next; None exactly when S is maximal and the instance is reduced."""
    return (
        first_step(instance, (1, 2, 3, 4))
        or rules.find_greedy(instance, edges(instance.unpacked), order)
        or first_step(instance, (5, 6, 7, 8, 9))
    )


def paper_order(instance: Instance, order: Random | None) -> Iterator[Step]:
    """Yield the steps. The caller applies each before it asks for the next."""
    while step := next_step(instance, order):
        yield step
        if isinstance(step, RemoveCrown) and instance.packing:  # the paper then packs afresh
            yield Pack(removed=tuple(sorted(instance.packing)), added=())
