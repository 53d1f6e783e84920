"""Check a method's lemmas on all that one graph offers, and count what they said."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from trikernel.auditing.findings import Finding
from trikernel.auditing.lemma import Lemma, Moment
from trikernel.auditing.methods import METHODS
from trikernel.crowning.claims.conditions import CONDITIONS, RULES
from trikernel.engine.instance import MutableInstance
from trikernel.engine.method_names import Method
from trikernel.engine.sites import still_applies
from trikernel.paper.definitions import Graph, Problem, Triangle, Vertex
from trikernel.tools.census.packings import maximal_packings
from trikernel.tools.describe import witness_of

MOST_FAILURES_KEPT = 1000
# The totals of a method that keeps a packing. Any other counts irreducible graphs, by problem.
PAIR_TOTALS = ("simplified_graphs", "pairs", "reduced_pairs", "reduced_with_free_vertex")


@dataclass
class Tally:
    graphs: int = 0
    # By check name, the cases in which it had something to say, could not decide, and failed.
    exercised: Counter[str] = field(default_factory=Counter)
    undecided: Counter[str] = field(default_factory=Counter)
    failed: Counter[str] = field(default_factory=Counter)
    failures: list[dict[str, Any]] = field(default_factory=list)
    totals: Counter[str] = field(default_factory=Counter)

    def __add__(self, other: "Tally") -> "Tally":
        total = Tally(**{name: it + getattr(other, name) for name, it in vars(self).items()})
        del total.failures[MOST_FAILURES_KEPT:]
        return total

    @property
    def holds(self) -> bool:
        """Some graph was read, and each case was decided and true."""
        return bool(self.graphs) and not (self.failed or self.undecided)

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

    def to_json(self, method: Method) -> dict[str, Any]:
        """As a report and a checkpoint hold it."""
        common = {name: value for name, value in vars(self).items() if name != "totals"}
        if METHODS[method].keeps_packing:
            return common | {name: self.totals[name] for name in PAIR_TOTALS}
        return common | {"irreducible": {it.value: self.totals[it] for it in Problem}}


def tally_of(
    graphs: Iterable[tuple[str, Graph]],
    lemmas: Sequence[Lemma] | None = None,
    free_vertex: bool = False,
    method: Method = Method.PAPER,
) -> Tally:
    """The census of these graphs. Each comes with its graph6 text, to name it in a failure."""
    record, tally = METHODS[method], Tally()
    lemmas = record.checks.lemmas if lemmas is None else lemmas
    for label, graph in graphs:
        tally.graphs += 1
        if record.keeps_packing:
            cases = _under_each_packing(graph, lemmas, tally.totals, free_vertex)
        else:
            cases = _as_it_is(graph, lemmas, tally.totals)
        for lemma, moment in cases:
            tally.check(lemma, moment, label)
    return tally


def _as_it_is(
    graph: Graph, claims: Sequence[Lemma], totals: Counter[str]
) -> Iterator[tuple[Lemma, Moment]]:
    """Each claim whose conditions the graph meets."""
    met = {rule for rule, fails_at in CONDITIONS.items() if not fails_at(graph)}
    totals.update(problem.value for problem, rules in RULES.items() if met.issuperset(rules))
    moment = Moment(MutableInstance(graph))
    return ((each, moment) for each in claims if met.issuperset(each.assumes))


def _under_each_packing(
    graph: Graph, lemmas: Sequence[Lemma], totals: Counter[str], free_vertex: bool
) -> Iterator[tuple[Lemma, Moment]]:
    """Each lemma, under each maximal packing that meets its hypotheses."""
    pairs = PairsOfGraph(graph)
    totals["simplified_graphs"] += pairs.exhausts((2, 3, 4))
    for packing in maximal_packings(graph, free_vertex):
        pairs.repack(packing)
        totals["pairs"] += 1
        if pairs.exhausts((2, 3, 4, 9, 8, 6, 7)):
            totals["reduced_pairs"] += 1
            totals["reduced_with_free_vertex"] += bool(pairs.instance.free)
        for lemma in lemmas:
            if pairs.exhausts(lemma.assumes) and pairs.is_new_case(lemma):
                yield lemma, pairs.moment


class PairsOfGraph:
    """One graph under one packing after another.

    Most answers do not depend on the whole packing, and are worked out once: Rules 2-4 see only
    the graph, and Rule 9 sees only F, since F determines L when S is maximal.
    """

    def __init__(self, graph: Graph) -> None:
        self.instance = MutableInstance(graph)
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
