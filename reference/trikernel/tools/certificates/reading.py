"""Another program's certificate, read as a run for the audit to replay."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import IO, Any

from trikernel.auditing.replay import FIRST_STEP_LINE, GivenRun
from trikernel.engine.run import Run
from trikernel.errors import InputError
from trikernel.paper.definitions import Problem
from trikernel.paper.steps import Step
from trikernel.tools.certificates import checker
from trikernel.tools.certificates.records import step_from
from trikernel.tools.certificates.writing import Named, claim_of, spelled_names


@dataclass(frozen=True)
class Certificate:
    vertices: Sequence[str]  # the steps refer to each by its place here
    problem: Problem
    k: int | None
    run: GivenRun


def read_certificate(named: Named, file: IO[bytes], in_order: bool) -> Certificate:
    """An InputError names a line that is not of the format, or says that the graph is another.

    Whether the steps and the claim are right is left to the audit.
    """
    names, edges = spelled_names(named), named.spelled_edges()
    longest, number = checker.longest_line(names, edges), 1
    steps: list[Step] = []
    last = None
    try:
        header = checker.parse(file.readline(longest) or b"\n", longest)
        if header.get("format") == checker.FORMAT and header.get("version") in (2, 3):
            raise InputError(
                "this is a run of a crown method, and only one of the paper's rules (version 1) "
                "can be replayed; trikernel verify checks it"
            )
        checker.replay_for(names, edges, header)
        while text := file.readline(longest):
            number += 1
            checker.require(last is None, "nothing may follow the claim")
            if "claim" in (line := checker.parse(text, longest)):
                last = line
            else:
                steps.append(step_from(line))
    except (checker.Rejected, InputError) as error:
        raise InputError(f"line {number}: {error}") from None
    except RecursionError:
        raise InputError(f"line {number}: nested too deeply") from None
    fault = partial(_fault_in_claim, last, header["vertices"])
    run = GivenRun(steps, fault, in_order)
    return Certificate(header["vertices"], Problem(header["problem"]), header["k"], run)


def _fault_in_claim(line: dict[str, Any] | None, names: Sequence[str], run: Run) -> str | None:
    try:
        checker.require(line, "cut short: the claim is missing")
        checker.compare_claim(line or {}, claim_of(run, names))
    except (checker.Rejected, RecursionError) as error:
        cause = "nested too deeply" if isinstance(error, RecursionError) else error
        return f"line {FIRST_STEP_LINE + len(run.steps)}: {cause}"
    return None
