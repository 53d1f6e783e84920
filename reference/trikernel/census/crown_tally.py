"""Check the crown method's claims on graphs, and count the irreducible ones."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from trikernel.auditing.table import Lemma
from trikernel.auditing.verdict import Moment
from trikernel.census.tally import Counts
from trikernel.crowning.checks.conditions import CONDITIONS, RULES
from trikernel.crowning.checks.table import CLAIMS
from trikernel.engine.instance import Instance
from trikernel.graph import Graph


@dataclass
class CrownTally(Counts):
    irreducible: Counter[str] = field(default_factory=Counter)  # by problem


def crown_tally_of(
    graphs: Iterable[tuple[str, Graph]], claims: Sequence[Lemma] = CLAIMS
) -> CrownTally:
    """Each claim is checked on each graph that meets its conditions."""
    tally = CrownTally()
    for label, graph in graphs:
        met = {rule for rule, fails_at in CONDITIONS.items() if not fails_at(graph)}
        moment = Moment(Instance(graph))
        tally.graphs += 1
        tally.irreducible.update(it.value for it, rules in RULES.items() if met.issuperset(rules))
        for each in claims:
            if met.issuperset(each.assumes):
                tally.check(each, moment, label)
    return tally
