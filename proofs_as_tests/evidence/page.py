"""The tables of docs/evidence.md that are written from real runs."""

import re

from proofs_as_tests.evidence.caps import ROOT
from trikernel.formats.atomic import replace_whole

PAGE = ROOT / "docs" / "evidence.md"


def rewrite_table(headings, rows):
    """Replace the first table that begins with the first of these headings, given as "a|b|c"."""
    first = headings.split("|")
    lines = [first, ["---"] * len(first), *rows]
    table = "".join(f"| {' | '.join(line)} |\n" for line in lines)
    print(table, end="")
    text = re.sub(rf"(?m)^\| {first[0]} .*\n(\|.*\n)*", lambda _: table, PAGE.read_text(), count=1)
    with replace_whole(PAGE) as file:
        file.write(text)
