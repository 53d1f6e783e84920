"""CrossHair's contract for a lemma: its check holds on a skeleton with symbolic edges."""

import json
import os
from dataclasses import dataclass
from itertools import product

import pytest

from proofs_as_tests.evidence.specification import lemma, meets_hypotheses
from proofs_as_tests.evidence.symbolic import FiveEdges, TenEdges, concretely, confirm, skeleton
from trikernel.auditing.findings import Finding
from trikernel.auditing.lemma import Lemma, Moment

on_five_and_ten_edges = pytest.mark.parametrize(
    "edges", [5, pytest.param(10, marks=pytest.mark.deep)]
)


@dataclass(frozen=True)
class Family:
    """A skeleton with ten symbolic edges. With only five values, the last five edges are absent."""

    lemma: Lemma
    packing: str
    fixed: str
    symbolic: str

    def instance(self, present):
        return skeleton(self.packing, self.fixed, self.symbolic, present)

    def meets_hypotheses(self, present):
        return concretely(
            lambda it: meets_hypotheses(self.lemma, self.instance(it).snapshot()), present
        )

    def status(self, present):
        """What the check says whatever the hypotheses: only the precondition protects it."""
        return concretely(self._status, present)

    def _status(self, present):
        finding = Finding(self.lemma)
        finding.add(self.lemma.check(Moment(self.instance(present))))
        return finding.status

    def confirmed(self, edges):
        """Have CrossHair confirm the contract. What to record: how many members said something."""
        told = json.dumps([self.lemma.name, self.packing, self.fixed, self.symbolic])
        assert confirm({5: on_five, 10: on_ten}[edges], twin, TRIKERNEL_FAMILY=told)
        members = product((False, True), repeat=edges)
        count = sum(self.meets_hypotheses(it) and self.status(it) == "holds" for it in members)
        return "crosshair" if edges == 5 else "deep crosshair", f"{count:,} of {2**edges:,}"


# CrossHair runs in a process of its own, which learns the family from its environment.
if _told := json.loads(os.environ.get("TRIKERNEL_FAMILY", "[]")):
    FAMILY = Family(lemma(_told[0]), *_told[1:])


def on_five(present: FiveEdges) -> str:
    """
    pre: FAMILY.meets_hypotheses(present)
    post: _ in ("holds", "vacuous")
    """
    return FAMILY.status(present)


def on_ten(present: TenEdges) -> str:
    """
    pre: FAMILY.meets_hypotheses(present)
    post: _ in ("holds", "vacuous")
    """
    return FAMILY.status(present)


def twin(present: FiveEdges) -> str:
    """
    pre: FAMILY.meets_hypotheses(present)
    post: _ != "holds"
    """
    return FAMILY.status(present)
