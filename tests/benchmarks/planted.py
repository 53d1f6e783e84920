"""Count the bugs of fast code that `conform` catches, out of those planted in the C++ candidate.

    python -m tests.benchmarks.planted [WORD...]

Words keep the bugs whose names hold one. Of the large cases, each bug gets only the family that is
meant for it, so the whole run catches at least as many.
"""

import sys
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.tools.conform.fast_bugs import BUGS, build
from trikernel.tools.conform.cases import default_cases
from trikernel.tools.conform.running.examiner import Examiner, TimeBudget
from trikernel.tools.conform.scale.large_cases import large_cases

COLUMNS = ("Planted", "Standard cases", "Default run", "Without `packing`", "`--thorough`")


def fault(command, cases):
    """A timeout does not count, as it would not fail the default run."""
    failures = Examiner(command, 60, TimeBudget(600), shrink_time=0).run(cases).failures
    return next((it for it in failures if it.example.fault.kind != "timeout"), None)


def main(words):
    standard, rows = list(default_cases()), {}
    for name, bug in BUGS.items():
        if words and not any(word in name for word in words):
            continue
        family = list(large_cases(thorough=bug.thorough, prefixes=[bug.family]))
        assert family or not bug.family.startswith("scale/"), f"no case is meant for {name}"
        with TemporaryDirectory() as folder:
            program = build(Path(folder), bug.changes)
            before, large = fault([program], standard), fault([program], family)
            bare = fault([program, "bare"], family) or (
                before and fault([program, "bare"], standard)
            )
        default = before or (large and not bug.thorough)
        caught = (True, before, default, bare and default, before or large)
        for kind in (bug.kind, "all"):
            rows.setdefault(kind, Counter()).update(
                c for c, yes in zip(COLUMNS, caught, strict=True) if yes
            )
        found = [
            it and f"{it.found_by.request.id} ({it.example.fault.kind})"
            for it in (before, large, bare)
        ]
        print(name, *found, sep="; ", file=sys.stderr, flush=True)
    print("| Kind |", " | ".join(COLUMNS), "|\n|---|" + "--:|" * len(COLUMNS))
    for kind in sorted(rows, key=lambda kind: kind == "all"):
        print(f"| {kind} |", " | ".join(str(rows[kind][column]) for column in COLUMNS), "|")


if __name__ == "__main__":
    main(sys.argv[1:])
