"""What the claims say of one graph."""

from trikernel.crowning.checks.conditions import CONDITIONS
from trikernel.instance import Instance
from trikernel.lemmas.findings import Finding
from trikernel.lemmas.verdict import Moment


def statuses(graph, claims):
    """By name, for those whose conditions the graph meets."""
    needed = {rule for each in claims for rule in each.assumes}
    met = {rule for rule in needed if not CONDITIONS[rule](graph)}
    moment, said = Moment(Instance(graph)), {}
    for each in claims:
        if met.issuperset(each.assumes):
            finding = Finding(each)
            finding.add(each.check(moment))
            said[each.name] = finding.status
    return said
