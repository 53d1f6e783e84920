"""Families of instances: a skeleton, with each of some further edges present or absent."""

from itertools import compress, product

from proofs_as_tests.evidence.specification import meets_hypotheses
from proofs_as_tests.support.cases import case
from trikernel.auditing.findings import Finding
from trikernel.auditing.lemma import Moment


def subsets(items):
    return ([*compress(items, present)] for present in product((False, True), repeat=len(items)))


def members(packing, fixed, optional):
    return (case(packing, " ".join([fixed, *chosen])) for chosen in subsets(optional.split()))


def exercised(lemma, instances):
    """On how many the lemma says something. It must hold on all that meet its hypotheses."""
    count = 0
    for instance in instances:
        if meets_hypotheses(lemma, instance.snapshot()):
            finding = Finding(lemma)
            finding.add(lemma.check(Moment(instance)))
            assert finding.status in ("holds", "vacuous"), instance.snapshot()
            count += finding.status == "holds"
    return count
