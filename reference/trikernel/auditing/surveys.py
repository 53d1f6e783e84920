"""The cases that one graph offers to a method's checks, and the totals that a census keeps."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, Protocol

from trikernel.auditing.lemma import Lemma, Moment
from trikernel.auditing.maximal_packings import maximal_packings
from trikernel.crowning.claims.conditions import CONDITIONS, RULES
from trikernel.engine.instance import MutableInstance
from trikernel.engine.sites import still_applies
from trikernel.paper.definitions import Graph, Problem, Triangle, Vertex

Totals = Counter[str]
# Gives the stored field of this name, which must have the same type as the second argument.
FieldReader = Callable[[str, object], Any]


class Survey(Protocol):
    def cases(
        self, graph: Graph, lemmas: Sequence[Lemma], totals: Totals, free_vertex: bool
    ) -> Iterator[tuple[Lemma, Moment]]:
        """Each lemma, with each instance on this graph that meets its hypotheses.

        It adds to `totals` as it goes.
        """

    def to_fields(self, totals: Totals) -> dict[str, Any]:
        """The totals as a report and a checkpoint hold them."""

    def from_fields(self, read: FieldReader) -> Totals:
        """The inverse of `to_fields`."""

    def summary(self, graphs: int, totals: Totals, free_vertex: bool) -> list[str]:
        """The totals over so many graphs, as lines of text."""


class GraphAlone:
    """The graph is the only instance. The totals count irreducible graphs, for each problem."""

    def cases(
        self, graph: Graph, lemmas: Sequence[Lemma], totals: Totals, free_vertex: bool
    ) -> Iterator[tuple[Lemma, Moment]]:
        met = {rule for rule, fails_at in CONDITIONS.items() if not fails_at(graph)}
        totals.update(problem.value for problem, rules in RULES.items() if met.issuperset(rules))
        moment = Moment(MutableInstance(graph))
        return ((each, moment) for each in lemmas if met.issuperset(each.assumes))

    def to_fields(self, totals: Totals) -> dict[str, Any]:
        return {"irreducible": {problem.value: totals[problem] for problem in Problem}}

    def from_fields(self, read: FieldReader) -> Totals:
        return Counter(read("irreducible", Counter()))

    def summary(self, graphs: int, totals: Totals, free_vertex: bool) -> list[str]:
        irreducible = ", ".join(f"{totals[problem]:,} for {problem}" for problem in Problem)
        return [f"Graphs       {graphs:,}", f"Irreducible  {irreducible}"]


class EveryMaximalPacking:
    """An instance, or pair, is the graph with one of its maximal packings."""

    TOTALS = ("simplified_graphs", "pairs", "reduced_pairs", "reduced_with_free_vertex")

    def cases(
        self, graph: Graph, lemmas: Sequence[Lemma], totals: Totals, free_vertex: bool
    ) -> Iterator[tuple[Lemma, Moment]]:
        pair = _Repacked(graph)
        totals["simplified_graphs"] += pair.exhausts((2, 3, 4))
        for packing in maximal_packings(graph, free_vertex):
            pair.repack(packing)
            totals["pairs"] += 1
            if pair.exhausts((2, 3, 4, 9, 8, 6, 7)):  # the slowest to test come last
                totals["reduced_pairs"] += 1
                totals["reduced_with_free_vertex"] += bool(pair.instance.free)
            for lemma in lemmas:
                if pair.exhausts(lemma.assumes) and pair.is_new_case(lemma):
                    yield lemma, pair.moment

    def to_fields(self, totals: Totals) -> dict[str, Any]:
        return {name: totals[name] for name in self.TOTALS}

    def from_fields(self, read: FieldReader) -> Totals:
        return Counter({name: read(name, 0) for name in self.TOTALS})

    def summary(self, graphs: int, totals: Totals, free_vertex: bool) -> list[str]:
        kept = " with a free vertex" if free_vertex else ""
        simplified, free = totals["simplified_graphs"], totals["reduced_with_free_vertex"]
        return [
            f"Graphs            {graphs:,} ({simplified:,} where Rules 2-4 are exhausted)",
            f"Maximal packings  {totals['pairs']:,}{kept}",
            f"Reduced pairs     {totals['reduced_pairs']:,} ({free:,} with a free vertex)",
        ]


class _Repacked:
    """One graph under one packing after another.

    Most answers do not depend on the whole packing, and are worked out once: Rules 2-4 see only
    the graph, and Rule 9 sees only F, since F determines L when S is maximal.
    """

    def __init__(self, graph: Graph) -> None:
        self.instance = MutableInstance(graph)
        self.moment = Moment(self.instance)
        # Whether a rule is exhausted, by its number, and whether a lemma was checked, by its name.
        # `_known` has one such table each for the graph, the present F and the present S.
        self._by_free: dict[frozenset[Vertex], dict[int | str, bool]] = {}
        self._known: dict[str, dict[int | str, bool]] = {"graph": {}}

    def repack(self, packing: Iterable[Triangle]) -> None:
        instance, wanted = self.instance, set(packing)
        for each in instance.packing - wanted:
            instance.unpack(each)
        for each in wanted - instance.packing:
            instance.pack(each)
        self.moment = Moment(instance)
        self._known["free"] = self._by_free.setdefault(frozenset(instance.free), {})
        self._known["packing"] = {}

    def exhausts(self, rules: Iterable[int]) -> bool:
        """Whether none of these rules applies."""
        for rule in rules:
            known = self._known["graph" if rule <= 5 else "free" if rule == 9 else "packing"]
            if rule not in known:
                known[rule] = not still_applies(self.instance, rule)
            if not known[rule]:
                return False
        return True

    def is_new_case(self, lemma: Lemma) -> bool:
        """Whether the lemma has yet to see what it depends on: this graph, F or packing."""
        known = self._known[lemma.depends_on]
        new, known[lemma.name] = lemma.name not in known, True
        return new
