"""Whether a rule applies anywhere: the searches of `rules.py`, tried at every site."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain

from trikernel.crowning.steps import Step
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import parts_of
from trikernel.paper.definitions import Triangle, edges
from trikernel.paper.steps import DeleteEdge, DeleteVertex, Swap

EVERYWHERE: dict[int, Callable[[MutableInstance], Iterable[Step | None]]] = {
    1: lambda it: [rules.find_trivial_answer(it)],
    2: lambda it: chain(
        (DeleteEdge((u, v)) for u, v in edges(it.graph) if it.graph[u].isdisjoint(it.graph[v])),
        (DeleteVertex(v) for v in sorted(it.graph) if not it.graph[v]),
    ),
    3: lambda it: (rules.find_lone_k4(it, site) for site in edges(it.graph)),
    4: lambda it: (
        split
        for v in sorted(it.graph)
        for split in rules.splits(it, v, parts_of(it.graph, it.graph[v]))
    ),
    5: lambda it: [rules.find_large_packing(it)],
    6: lambda it: (rules.find_one_for_two(*each) for each in _with_pages(it)),
    7: lambda it: (_two_for_three(it, *each) for each in _with_pages(it)),
    8: lambda it: (rules.find_wider_pair(it, *each) for each in sorted(it.labels().items())),
    9: lambda it: [rules.find_labeled_crown(it, it.labeled_edges(), it.free)],
}


def still_applies(instance: MutableInstance, rule: int) -> Step | None:
    """A step of this rule, if the specification has one. Rules 6-9 expect S to be maximal.

    It costs a pass, and for Rule 9 one matching.
    """
    return next(filter(None, EVERYWHERE[rule](instance)), None)


def _with_pages(instance: MutableInstance) -> Iterator[tuple[Triangle, rules.Tips]]:
    for packed in sorted(instance.packing):
        if tips := rules.tips_of(instance, packed):
            yield packed, tips


def _two_for_three(instance: MutableInstance, packed: Triangle, tips: rules.Tips) -> Swap | None:
    """Where Rule 6 applies, so does Rule 7, with any second triangle taken out and put back."""
    if len(instance.packing) > 1 and (swap := rules.find_one_for_two(packed, tips)):
        other = min(instance.packing - {packed})
        return Swap(7, (packed, other), tuple(sorted((*swap.added, other))))
    return rules.find_two_for_three(instance, packed, tips)
