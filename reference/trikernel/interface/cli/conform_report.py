"""The report of `trikernel conform`, in words."""

import json
import math
import shlex
from typing import Any

from trikernel.interface.cli.output import say, sizes
from trikernel.interface.text import counted
from trikernel.tools.conform.protocol import Expect

LONGEST_LINE = 4_000  # of a request or a reply on the terminal
_MOST_NUMBERS = 100


def print_report(report: dict[str, Any], expect: Expect, patience: float, arguments: str) -> None:
    """`arguments` are those of a command that would replay a failure."""
    for failure in report["failures"]:
        _print_failure(failure, arguments)
        say()
    skipped: dict[str, list[str]] = {}
    for each in report["not_judged"]:
        skipped.setdefault(each["reason"].partition(":")[0], []).append(each["id"])
    for reason, (first, *others) in skipped.items():
        say(f"Not judged: {first}{f' and {len(others):,} more' if others else ''}: {reason}")
    if expect is Expect.SAFE and report["conforms"]:
        say(_removed(**report["removed"]))
    cases = counted(report["cases"], "case")
    rest = f"; {len(report['not_judged']):,} more not judged" if skipped else ""
    rest += _rules_applied(report["rules"])
    rest += _hunted(expect, **report["hunted"])
    if left_out := report["left_out"]:
        rest += f". Left out: {', '.join(left_out)}"
    rest += _untested(report["untested"], patience)
    if report["conforms"] is None:
        if report["cases"]:
            say(f"Judged: {cases}, every reply right{rest}")
        untested = "" if report["cases"] else _untested(report["untested"], patience)
        say(f"No verdict: {report['reason']}{untested}")
    elif report["conforms"]:
        so_far = " as far as tested" if skipped or left_out else ""
        say(f"Conforms{so_far}: {cases}, every reply right{rest}")
    else:
        say(f"Does not conform: {counted(len(report['failures']), 'failure')} in {cases}{rest}")


def _rules_applied(rules: dict[str, dict[str, int]]) -> str:
    """To how many cases each rule applied. It is empty unless steps were asked for."""
    counts = [
        f"Rule {rule}{'' if place else ' applied'} to {it['applied']:,} of {it['cases']:,}"
        for place, (rule, it) in enumerate(rules.items())
    ]
    return f". {', '.join(counts)}" if counts else ""


def _hunted(expect: Expect, graphs: int, different_small: int, larger: int) -> str:
    counts = f"{counted(different_small, 'different small graph')} and {larger:,} larger"
    checked = "Checked against its own replies or a forecast" if expect is Expect.CORE else "Hunted"
    return f". {checked}: {counts}" if graphs else ""


def _removed(edges: int, of: int, graphs: int, smaller: int, answers: int) -> str:
    """Doing nothing is safe too."""
    answered = f"; answered {counted(answers, 'case')} outright" if answers else ""
    if not smaller:
        return f"Removed nothing: no edge from any of {counted(graphs, 'graph')}{answered}"
    share = f"{edges:,} of {of:,} edges ({edges / of:.1%})"
    return f"Removed {share}, from {smaller:,} of {counted(graphs, 'graph')}{answered}"


def _untested(gaps: list[dict[str, Any]], patience: float) -> str:
    advice = {
        "--patience": f"a longer --patience, such as {math.ceil(min(10 * patience, 1e6)) or 2}",
        "--hunt": "a longer --hunt",
        "--timeout": "a longer --timeout",
        "--max-vertices": "a larger --max-vertices",
    }
    kinds: dict[str, list[str]] = {}
    for gap in gaps:
        size = f" from {gap['size']:,}" if gap["size"] else ""
        if gap["option"]:
            kinds.setdefault(gap["option"], []).append(gap["mistake"] + size)
    return "".join(
        f". Untested: {', '.join(mistakes)} (use {advice.get(option, option)})"
        for option, mistakes in kinds.items()
    )


def _print_failure(failure: dict[str, Any], arguments: str) -> None:
    case, counts = failure["case"], failure.get("counts")
    lines = [] if counts else [json.dumps(request) for request in (*failure["before"], case)]
    say(f"Failed   {failure['reason']}")
    others = failure["also_found_by"]
    say(f"Found by {failure['id']}{f' and {len(others):,} more' if others else ''}")
    say(f"Shows    {failure['shows']}")
    if (numbers := failure["numbers"]) and len(numbers) <= _MOST_NUMBERS:
        say(f"Where    its vertices, from 0 on, are {', '.join(map(str, numbers))} of that case")
    if failure["hint"]:
        say(f"Hint     {failure['hint']}")
    if not failure["reproduced"]:
        say("Note     not shrunk: a new process did not fail again in the time for shrinking")
    if earlier := counts["before"] if counts else len(failure["before"]):
        say(f"After    {counted(earlier, 'earlier request')} to the same process")
    if counts:
        size = sizes({"vertices": case["vertices"], "edges": counts["edges"]})
        say(f"Request  {size}; {case['problem']}, k = {case['k']}; saved to {failure['file']}")
    else:
        say(f"Request  {_cut(lines[-1], LONGEST_LINE)}")
    if failure["reply"] is not None:
        say(f"Reply    {_cut(failure['reply'], 200 if counts else LONGEST_LINE)}")
    for line in failure["stderr"].splitlines()[-8:]:
        say(f"Stderr   {line[-200:]}")
    if lines and sum(map(len, lines)) <= 2 * LONGEST_LINE and arguments.isprintable():
        printed = f"printf '%s\\n' {shlex.join(lines)}"
        say(f"Replay   {printed} | trikernel conform --replay - {arguments}")
    elif failure["file"] and arguments.isprintable():
        say(f"Replay   trikernel conform --replay {shlex.quote(failure['file'])} {arguments}")
    else:
        say("Replay   run again with --save FILE, and from then on with --replay FILE")


def _cut(line: str, most: int) -> str:
    return line if len(line) <= most else f"{line[:most]}..."
