"""Printing a benchmark's table, and putting it into the docs."""

import re
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "benchmarks.md"


def show(rows, write):
    """With `write`, they replace the page's table whose first column has the same heading."""
    lines = []
    for row in rows:
        print(row, flush=True)
        lines.append(f"{row}\n")
    if write:
        old = rf"^\|{re.escape(lines[0].split('|')[1])}\|.*\n(\|.*\n)+"
        page = PAGE.read_text(encoding="utf-8")
        page = re.sub(old, lambda _: "".join(lines), page, count=1, flags=re.MULTILINE)
        PAGE.write_text(page, encoding="utf-8")
