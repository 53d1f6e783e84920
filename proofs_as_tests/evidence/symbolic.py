"""CrossHair. It exits with 0 when it has confirmed nothing, so only its words count."""

import inspect
import re
import sys
from dataclasses import dataclass
from itertools import compress, product
from pathlib import Path

from crosshair.tracers import NoTracing

from proofs_as_tests.evidence.caps import run_capped
from proofs_as_tests.evidence.cases import case
from trikernel.lemmas.findings import Finding
from trikernel.lemmas.hypotheses import Hypotheses
from trikernel.lemmas.table import Lemma
from trikernel.lemmas.verdict import Moment

SECONDS = 240
CONFIRMED = "Confirmed over all paths."

FiveEdges = tuple[bool, bool, bool, bool, bool]
TenEdges = tuple[bool, bool, bool, bool, bool, bool, bool, bool, bool, bool]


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


def concretely(function, present):
    """Fork on each edge. The graph is then concrete, so the rest need not be traced."""
    chosen = tuple(bool(each) for each in present)
    with NoTracing():
        return function(chosen)


def skeleton(packing, fixed, symbolic, present):
    """A packing, some further edges, and those of the symbolic edges that are present."""
    chosen = " ".join(compress(symbolic.split(), present))
    return case(packing, f"{fixed} {chosen}")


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
            lambda it: not Hypotheses(self.instance(it)).obstacle(self.lemma), present
        )

    def status(self, present):
        """What the check says whatever the hypotheses: only the precondition protects it."""
        return concretely(self._status, present)

    def _status(self, present):
        finding = Finding(self.lemma)
        finding.add(self.lemma.check(Moment(self.instance(present))))
        return finding.status

    def non_vacuous(self, symbolic=5):
        """How many members meet the hypotheses and make the lemma say something."""
        members = product((False, True), repeat=symbolic)
        return sum(self.meets_hypotheses(it) and self.status(it) == "holds" for it in members)
