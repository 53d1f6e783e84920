"""All the steps that a rule allows.

The specification yields enough steps to show that a rule applies. The others are put together
from those here, and `objection` says which of them are allowed.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import chain, combinations, count, islice, product
from typing import TypeVar

from trikernel.auditing.allowed import objection
from trikernel.paper.crowns import Crown
from trikernel.paper.definitions import (
    Instance,
    Triangle,
    components,
    edges_in,
    span,
    spanners,
    triangle,
)
from trikernel.paper.rules import RULES, packings, unpacked_edges
from trikernel.paper.steps import RemoveCrown, Split, Step, Swap, without
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.step.asking import (
    SPECIFIED_EDGES,
    instance_of,
    mutable_instance_of,
    rule_of,
)

T = TypeVar("T")
_MOST_TRIED = 2_000  # The number of splits and of crowns can be exponential.


def all_steps(request: Request) -> list[Step] | None:
    """Each once, with its lists sorted. It is None if there are too many to try."""
    rule, instance = rule_of(request), instance_of(request)
    if rule in (6, 7, 8):
        # Two triangles in different components have six vertices, and cannot trade edges.
        parts = [without(instance, instance.V - each, ()) for each in components(instance.G)]
        if any(len(part.E) > SPECIFIED_EDGES for part in parts):
            return None
        proposed: Iterator[Step | None] = chain.from_iterable(_swaps(it, rule) for it in parts)
    elif rule == 4:
        proposed = _splits(instance)
    elif rule == 9:
        proposed = _crowns(instance)
    else:
        proposed = iter(RULES[rule](instance))
    if len(tried := list(islice(proposed, _MOST_TRIED))) == _MOST_TRIED:
        return None
    here = mutable_instance_of(request)
    return [step for step in dict.fromkeys(tried) if step and not objection(here, step)]


def _splits(instance: Instance) -> Iterator[Split]:
    """Any of the parts at one vertex may go together."""
    at = defaultdict(list)
    for step in RULES[4](instance):
        assert isinstance(step, Split)
        at[step.vertex].append(step)
    for splits in at.values():
        for chosen in _subsets(splits):
            yield replace(chosen[0], part=tuple(sorted(v for each in chosen for v in each.part)))


def _swaps(instance: Instance, rule: int) -> Iterator[Swap]:
    """Where some triangles can be traded, they may be traded for more."""
    R = unpacked_edges(instance)
    least: dict[tuple[Triangle, ...], int] = {}
    for step in RULES[rule](instance):
        assert isinstance(step, Swap)
        least[step.removed] = len(step.added)
        yield step
    for old, fewest in least.items():
        for size in count(fewest + 1):
            larger = [Swap(rule, old, new) for new in packings(R | edges_in(old), size)]
            if not larger:
                break
            yield from larger


def _crowns(instance: Instance) -> Iterator[RemoveCrown | None]:
    """The largest crown holds all others. A choice that fails is None, so that it counts."""
    for largest in RULES[9](instance):
        assert isinstance(largest, RemoveCrown)
        for C in _subsets(sorted(largest.crown.vertices)):
            H = tuple(sorted(span(instance.G, C)))
            choices = [sorted(spanners(instance.G, *side) & set(C)) for side in H]
            for serving in product(*choices) if len(H) <= len(C) else [()]:
                if len(set(serving)) < len(H):
                    yield None
                else:
                    P = sorted(triangle(v, *side) for v, side in zip(serving, H, strict=True))
                    yield RemoveCrown(Crown(C, H, tuple(P)))


def _subsets(items: Sequence[T]) -> Iterator[tuple[T, ...]]:
    """Those that are not empty, small ones first."""
    return chain.from_iterable(combinations(items, size + 1) for size in range(len(items)))
