"""Check the lemmas on all maximal packings of one graph, and count what they said."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Self

from trikernel.api.describe import witness_of
from trikernel.auditing.findings import Finding
from trikernel.auditing.table import LEMMAS, Lemma
from trikernel.auditing.verdict import Moment
from trikernel.census.packings import maximal_packings
from trikernel.engine.instance import Instance
from trikernel.engine.sites import still_applies
from trikernel.graph import Graph, Triangle, Vertex

MOST_FAILURES_KEPT = 1000


@dataclass
class Counts:
    """What a census counts with either method."""

    graphs: int = 0
    # By check name, the cases in which it had something to say, could not decide, and failed.
    exercised: Counter[str] = field(default_factory=Counter)
    undecided: Counter[str] = field(default_factory=Counter)
    failed: Counter[str] = field(default_factory=Counter)
    failures: list[dict[str, Any]] = field(default_factory=list)

    def add(self, other: Self) -> None:
        for name, value in vars(other).items():
            setattr(self, name, getattr(self, name) + value)
        del self.failures[MOST_FAILURES_KEPT:]

    def check(self, lemma: Lemma, moment: Moment, label: str) -> None:
        name, finding = lemma.name, Finding(lemma)
        finding.add(lemma.check(moment))
        if finding.failures or finding.held:
            self.exercised[name] += 1
        if finding.reason:
            self.undecided[name] += 1
        if finding.failures:
            self.failed[name] += 1
            if len(self.failures) < MOST_FAILURES_KEPT:
                packing = [list(each) for each in sorted(moment.instance.packing)]
                witness = witness_of(finding.failures[0], int)
                self.failures.append(
                    {"name": name, "graph6": label, "packing": packing, "witness": witness}
                )


@dataclass
class Tally(Counts):
    simplified_graphs: int = 0  # Rules 2-4 do not apply
    pairs: int = 0
    reduced_pairs: int = 0
    reduced_with_free_vertex: int = 0


class PairsOfGraph:
    """One graph under one packing after another.

    Most answers do not depend on the whole packing, and are worked out once: Rules 2-4 see only
    the graph, and Rule 9 sees only F, since F determines L when S is maximal.
    """

    def __init__(self, graph: Graph) -> None:
        self.instance = Instance(graph)
        self.moment = Moment(self.instance)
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


def tally_of(
    graphs: Iterable[tuple[str, Graph]], lemmas: Sequence[Lemma] = LEMMAS, free_vertex: bool = False
) -> Tally:
    """The census of these graphs. Each comes with its graph6 text, to name it in a failure."""
    tally = Tally()
    for label, graph in graphs:
        pairs = PairsOfGraph(graph)
        tally.graphs += 1
        tally.simplified_graphs += pairs.exhausts((2, 3, 4))
        for packing in maximal_packings(graph, free_vertex):
            pairs.repack(packing)
            tally.pairs += 1
            if pairs.exhausts((2, 3, 4, 9, 8, 6, 7)):
                tally.reduced_pairs += 1
                tally.reduced_with_free_vertex += bool(pairs.instance.free)
            for lemma in lemmas:
                if pairs.exhausts(lemma.assumes) and pairs.is_new_case(lemma):
                    tally.check(lemma, pairs.moment, label)
    return tally
