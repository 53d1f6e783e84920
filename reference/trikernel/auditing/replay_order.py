"""Whether a step is of the lowest rule that applies, as in the specification's `next_step`."""

from collections.abc import Iterable, Iterator
from typing import cast

from trikernel.auditing.allowed_reasons import Objection
from trikernel.engine import rules
from trikernel.engine.instance import MutableInstance
from trikernel.engine.sites import still_applies
from trikernel.paper.definitions import (
    Edge,
    Triangle,
    Vertex,
    edges,
    edges_in,
    triangle,
    vertices_of,
)
from trikernel.paper.steps import DeleteK4, DeleteVertex, Pack, RemoveCrown, Step, Swap

GREEDY = None  # in place of a rule's number
ORDER = (1, 2, 3, 4, GREEDY, 5, 6, 7, 8, 9)


class RuleOrder:
    """Follows one run. It is asked about each allowed step, just before that is taken.

    A pass for each step would be quadratic. So once a rule is exhausted, it is sought only where a
    later step may have made it apply again, until a crown starts everything afresh.
    """

    def __init__(self, instance: MutableInstance) -> None:
        self.instance = instance
        self._start_afresh()

    def _start_afresh(self) -> None:
        self.exhausted: set[int | None] = set()  # the rules that have been, since the last crown
        self.has_swapped = False
        # Since each was last sought: where Rule 2, the greedy method, and Rules 6 and 7 may apply.
        self.of_k4s: set[Vertex] = set()
        self.freed: set[Edge] = set()
        self.repacked: dict[int, set[Vertex]] = {6: set(), 7: set()}

    def against(self, step: Step) -> Objection | Step | None:
        """A step of a lower rule that applies, or else what is wrong with packing afresh."""
        if isinstance(step, Pack):  # no rule, so the paper leaves open when and how it is done
            if self.has_swapped and step.removed:  # or the swaps might never end
                sentence = "{} leaves S after a swap, and S may be given up only after a crown"
                return Objection(sentence, step.removed[0])
        else:
            for rule in ORDER[: ORDER.index(step.rule)]:
                if lower := self._step_of(rule):
                    return lower
                self.exhausted.add(rule)
        self._follow(step)
        return None

    def _follow(self, step: Step) -> None:
        """Rules 2-4 change no triangle on an edge that stays, and S does not matter to them."""
        if isinstance(step, RemoveCrown):
            self._start_afresh()
        elif isinstance(step, DeleteK4):
            self.of_k4s.update(step.vertices)
        elif isinstance(step, Pack | Swap):
            self.has_swapped |= isinstance(step, Swap)
            self.freed |= edges_in(step.removed)
            for corners in self.repacked.values():
                corners |= vertices_of((*step.removed, *step.added))

    def _step_of(self, rule: int | None) -> Step | None:
        instance, is_first = self.instance, rule not in self.exhausted
        if rule is GREEDY:
            sites, self.freed = edges(instance.unpacked) if is_first else sorted(self.freed), set()
            return rules.find_greedy(instance, sites, None)
        if is_first or rule in (1, 5, 8):
            self.repacked.get(rule, set()).clear()
            return cast(Step | None, still_applies(instance, rule))
        if rule == 2:
            corners, self.of_k4s = sorted(instance.graph.keys() & self.of_k4s), set()
            return next((DeleteVertex(v) for v in corners if not instance.graph[v]), None)
        return next(filter(None, self._swaps(rule)), None) if rule in (6, 7) else None

    def _swaps(self, rule: int) -> Iterator[Swap | None]:
        """A new trade gives up a triangle at a repacked corner. Rule 7's other one touches that."""
        near, self.repacked[rule] = self._packed_at(self.repacked[rule]), set()
        for packed in sorted(near if rule == 6 else self._packed_at(vertices_of(near))):
            if tips := rules.tips_of(self.instance, packed):
                if rule == 6:
                    yield rules.find_one_for_two(packed, tips)
                else:
                    yield rules.find_two_for_three(self.instance, packed, tips)

    def _packed_at(self, corners: Iterable[Vertex]) -> set[Triangle]:
        third = self.instance.third
        return {triangle(v, x, y) for v in corners for x, y in third.get(v, {}).items() if x < y}
