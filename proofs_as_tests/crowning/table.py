"""Rewrite the table of evidence in docs/crown-method.md from a real run of these tests.

    python -m proofs_as_tests.crowning.table [--census]

With --census, first run the two large censuses again, which needs geng.
"""

import argparse
import json
from collections import ChainMap
from pathlib import Path

from proofs_as_tests.evidence.caps import ROOT
from proofs_as_tests.evidence.table import recorded, rewrite, run_census
from trikernel.auditing.odd_crown_claims import CLAIMS

PUBLISHED = {n: ROOT / "docs" / "census" / f"crown-{n}-vertices.json" for n in (8, 9)}
HEADINGS = ["Claim", "Check", "Needs", "Hypothesis", "Families", "Census to 7", "8", "9"]
CONDITIONS = {2: "a", 4: "b", 9: "c", 10: "d"}


def rows(records):
    columns = [
        ChainMap(*(counts for file in records.values() for counts in file[kind]))
        for kind in ("hypothesis", "families", "census")
    ]
    columns += [json.loads(path.read_text())["exercised"] for path in PUBLISHED.values()]
    for each in CLAIMS:
        needs = ", ".join(map(CONDITIONS.get, each.assumes)) or "-"
        yield [each.title, f"`{each.name}`", needs, *(f"{it[each.name]:,}" for it in columns)]


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--census", action="store_true", help="run 8 and 9 vertices again")
    for n, path in PUBLISHED.items() if parser.parse_args().census else ():
        run_census(["-c", "-d3", str(n)], ["--method", "odd-crown"], path)
    records = recorded([Path(__file__).parent])
    rewrite(ROOT / "docs" / "crown-method.md", HEADINGS, rows(records))


if __name__ == "__main__":
    main()
