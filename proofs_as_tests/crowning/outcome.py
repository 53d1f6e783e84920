"""What the claims say of one graph."""

from trikernel.auditing.findings import Finding
from trikernel.auditing.lemma import Moment
from trikernel.crowning.claims.conditions import CONDITIONS
from trikernel.engine.instance import MutableInstance


def statuses(graph, claims):
    """By name, for those whose conditions the graph meets."""
    needed = {rule for each in claims for rule in each.assumes}
    met = {rule for rule in needed if not CONDITIONS[rule](graph)}
    moment, said = Moment(MutableInstance(graph)), {}
    for each in claims:
        if met.issuperset(each.assumes):
            finding = Finding(each)
            finding.add(each.check(moment))
            said[each.name] = finding.status
    return said
