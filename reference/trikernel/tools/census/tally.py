"""Check a method's lemmas on all that one graph offers, and count what they said."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

from trikernel.auditing.findings import Finding
from trikernel.auditing.lemma import Lemma, Moment
from trikernel.auditing.methods import METHODS
from trikernel.engine.method_names import Method
from trikernel.paper.definitions import Graph
from trikernel.tools.describe import witness_of

MOST_FAILURES_KEPT = 1000


@dataclass
class Tally:
    graphs: int = 0
    # By check name, the cases in which it had something to say, could not decide, and failed.
    exercised: Counter[str] = field(default_factory=Counter)
    undecided: Counter[str] = field(default_factory=Counter)
    failed: Counter[str] = field(default_factory=Counter)
    failures: list[dict[str, Any]] = field(default_factory=list)
    totals: Counter[str] = field(default_factory=Counter)  # those of the method's `Survey`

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
        return common | METHODS[method].survey.to_fields(self.totals)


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
        for lemma, moment in record.survey.cases(graph, lemmas, tally.totals, free_vertex):
            tally.check(lemma, moment, label)
    return tally
