"""Rewrite the table in docs/evidence.md from a real run of the proofs.

    python -m proofs_as_tests.evidence.table [--census]

With --census, first run the two large censuses again, which needs geng.
"""

import argparse
import json
import re
import subprocess
import sys
from collections import defaultdict

import pytest

from proofs_as_tests.evidence.caps import ROOT
from trikernel.auditing.paper_lemmas import LEMMAS
from trikernel.interface.outputs.atomic import replace_whole
from trikernel.paper.proofs import PROOFS as PRINTED_PROOFS
from trikernel.paper.rules import RULES

PAGE, PROOFS = ROOT / "docs" / "evidence.md", ROOT / "proofs_as_tests"
LEMMA_FILES = [*sorted(PROOFS.glob("*/test_lemma_*.py")), *PROOFS.glob("*/test_theorem_*.py")]
RULE_FILES = sorted(PROOFS.glob("*/test_rule_*.py"))
CENSUSES = {8: [], 9: ["--free-vertex"]}
KINDS = ("hypothesis", "crosshair", "family", "census")
HEADINGS = (
    "Claim|Function|Our proof needs rules|Arguments|Hypothesis|Contracts|Family|Census to 7|8|9"
    "|Controls"
)


class Records:
    """A pytest plugin that keeps what the passing tests recorded, by file and by kind."""

    def __init__(self):
        self.by_file = defaultdict(lambda: defaultdict(list))

    def pytest_runtest_logreport(self, report):
        if report.when == "call" and report.passed:
            for file, (kind, count) in report.user_properties:
                self.by_file[file][kind].append(count)


def published(vertices):
    return ROOT / "docs" / "census" / f"{vertices}-vertices.json"


def recorded(files):
    """What the tests of these files record, by file and by kind."""
    records = Records()
    options = ["-q", "-n", "auto", "-Wignore::pytest.PytestAssertRewriteWarning"]
    if pytest.main([*options, *map(str, files)], plugins=[records]):
        sys.exit("the tests did not pass, so the table is unchanged")
    return records.by_file


def run_census(geng_arguments, options, path):
    from proofs_as_tests.evidence.controls import GENG  # after pytest has hooked its asserts

    if GENG is None:
        sys.exit("geng, from the nauty package, is not on PATH")
    graphs = subprocess.check_output([GENG, "-q", *geng_arguments])
    command = [sys.executable, "-m", "trikernel", "census", "--json", *options]
    report = json.loads(subprocess.check_output(command, input=graphs))
    with replace_whole(path) as file:
        file.write(json.dumps(report, indent=1) + "\n")


def rewrite(page, headings, rows):
    """Replace the page's first table that begins with the first of these headings."""
    lines = [headings, ["---"] * len(headings), *rows]
    table = "".join(f"| {' | '.join(line)} |\n" for line in lines)
    old = rf"(?m)^\| {re.escape(headings[0])} .*\n(\|.*\n)*"
    text = re.sub(old, lambda _: table, page.read_text(), count=1)
    with replace_whole(page) as file:
        file.write(text)
    print(table, end="")


def cell(counts):
    texts = (f"{it:,}" if isinstance(it, int) else it for it in counts)
    return "; ".join(sorted(set(texts))) or "-"


def arguments_of(title):
    return [f"`{proof.name}`" for proof in PRINTED_PROOFS if proof.title == title]


def rows(records):
    large = [json.loads(published(vertices).read_text())["exercised"] for vertices in CENSUSES]
    for lemma in LEMMAS:
        (file,) = (it for it in LEMMA_FILES if it.stem.endswith(lemma.name.replace("-", "_")))
        said = records[file.stem]
        yield [
            f"[{lemma.title}](../proofs_as_tests/{file.relative_to(PROOFS)})",
            f"`{lemma.source.__name__}`",
            ", ".join(map(str, lemma.assumes)) or "none",
            cell(arguments_of(lemma.title)),
            *(cell(said[kind]) for kind in KINDS),
            *(cell([exercised[lemma.name]]) for exercised in large),
            cell([sum(bool(each.counterexample) for each in lemma.claim.without) or "-"]),
        ]
    for rule, file in enumerate(RULE_FILES, 1):
        counts = (cell(records[file.stem][kind]) for kind in KINDS)
        yield [
            f"[Rule {rule}](../proofs_as_tests/{file.relative_to(PROOFS)})",
            f"`{RULES[rule].__name__}`",
            "none",
            cell(arguments_of(f"Rule {rule}")),
            *counts,
            *"---",
        ]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--census", action="store_true", help="run 8 and 9 vertices again")
    again = parser.parse_args().census
    records = recorded(LEMMA_FILES + RULE_FILES)
    for vertices, options in CENSUSES.items() if again else ():
        run_census(["-c", "-d2", str(vertices)], options, published(vertices))
    rewrite(PAGE, HEADINGS.split("|"), rows(records))


if __name__ == "__main__":
    main()
