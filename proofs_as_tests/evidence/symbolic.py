"""CrossHair. It exits with 0 when it has confirmed nothing, so only its words count."""

import inspect
import re
import sys
from dataclasses import dataclass
from itertools import compress, product
from pathlib import Path

from proofs_as_tests.evidence.caps import run_capped
from tests.corpus import triangles
from trikernel.graph import edges_of, graph_from
from trikernel.instance import Instance
from trikernel.lemmas.findings import Finding
from trikernel.lemmas.hypotheses import Hypotheses
from trikernel.lemmas.table import Lemma
from trikernel.lemmas.verdict import Moment

SECONDS = 240
CONFIRMED = "Confirmed over all paths."

FiveEdges = tuple[bool, bool, bool, bool, bool]


def reports(*contracts):
    """What CrossHair says about each of these functions, which must be from one module."""
    command = [sys.executable, "-m", "crosshair", "check", "--report_all"]
    command += [f"{each.__module__}.{each.__name__}" for each in contracts]
    command += ["--analysis_kind=PEP316", f"--per_condition_timeout={SECONDS}"]
    command += [f"--per_path_timeout={SECONDS}"]
    command += ["--extra_plugin", str(Path(__file__).with_name("native_sets.py"))]
    done = run_capped(command, "", 2 * SECONDS)
    said = re.findall(r"^.*?\.py:(\d+): (?:info|error): (.*)$", done.stdout, re.MULTILINE)
    assert said, f"CrossHair reported nothing: {done.stderr}"
    spans = [(first, first + len(lines)) for lines, first in map(inspect.getsourcelines, contracts)]
    return [
        [text for line, text in said if first <= int(line) < end] or [done.stdout]
        for first, end in spans
    ]


def confirm(contract, twin):
    """The contract must be confirmed over all paths, and its twin refuted.

    The twin says that no case is non-vacuous, so its counterexample is one that is.
    """
    of_contract, of_twin = reports(contract, twin)
    assert set(of_contract) == {CONFIRMED}, of_contract
    assert all(text.startswith("false when calling") for text in of_twin), of_twin
    return True


@dataclass(frozen=True)
class Family:
    """A packing, some further edges, and five edges that may or may not be there."""

    lemma: Lemma
    packing: str
    fixed: str
    symbolic: str

    def instance(self, present):
        packing = triangles(self.packing)
        sides = [side for each in packing for side in edges_of(each)] + triangles(self.fixed)
        optional = triangles(self.symbolic)
        vertices = range(1 + max(map(max, sides + optional)))
        chosen = compress(optional, [bool(each) for each in present])
        return Instance(graph_from([*sides, *chosen], vertices), packing)

    def meets_hypotheses(self, present):
        return Hypotheses(self.instance(present)).obstacle(self.lemma) is None

    def status(self, present):
        """What the check says whatever the hypotheses: only the precondition protects it."""
        finding = Finding(self.lemma)
        finding.add(self.lemma.check(Moment(self.instance(present))))
        return finding.status

    def non_vacuous(self):
        """How many of the 32 members meet the hypotheses and make the lemma say something."""
        members = product((False, True), repeat=5)
        return sum(self.meets_hypotheses(it) and self.status(it) == "holds" for it in members)
