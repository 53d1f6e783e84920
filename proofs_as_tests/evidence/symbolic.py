"""CrossHair. It exits with 0 when it has confirmed nothing, so only its words count."""

import inspect
import re
import sys
from pathlib import Path

from proofs_as_tests.evidence.caps import run_capped

SECONDS = 240
CONFIRMED = "Confirmed over all paths."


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
