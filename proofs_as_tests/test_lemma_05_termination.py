"""Lemma 5: The rules stop after polynomially many steps.

Assumes no rule. The check is that every step makes measurable progress, that no rule exceeds its
count as repaired in erratum 6, and, on a small graph, that the run ends reduced.
"""

from proofs_as_tests.evidence.census import census_of
from proofs_as_tests.evidence.sampling import ENOUGH, sample, sample_lemma
from trikernel.lemmas.table import lemma
from trikernel.lemmas.termination import Odometer
from trikernel.reduction.paper_order import paper_order
from trikernel.reduction.run import reduce

LEMMA = lemma("termination")


def test_hypothesis(record):
    assert record("hypothesis", sample_lemma(LEMMA)) >= ENOUGH


def test_census(record):
    assert record("census", census_of(LEMMA)) > 0


def test_in_paper_order():
    def check(instance):
        odometer = Odometer(paper_order)
        run = reduce(instance.graph, schedule=odometer, packing=sorted(instance.packing))
        verdicts = [verdict.holds for verdict in odometer.verdicts(run)]
        assert all(verdicts)
        return verdicts

    assert sample(check, max_vertices=25) >= ENOUGH
