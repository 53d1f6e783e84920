"""Draw docs/pictures afresh: python -m tests.interface.explain.pictures [FOLDER]."""

import sys
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory

from trikernel.interface.cli.app import app

FOLDER = Path(__file__).parents[3] / "docs" / "pictures"

# The picture's name, its example (drawn with that example's packing), and the frame.
PICTURES = [
    ("rule-8-erratum", "rule-8-erratum", "structure"),
    ("unmatched-crown", "unmatched-crown", "crown-removal"),
    ("step-3", "step-3", "step-3"),
    ("step-3-overdraft", "step-3-overdraft", "step-3"),
    ("lemma-7-gap", "lemma-7-gap", "step-2"),
    ("lemma-8-gap", "lemma-8-gap", "structure"),
    ("excellent", "excellent", "structure"),
    ("diamond", "diamond", "excellent-vertex-spans"),
    ("discharging", "excellent", "step-1"),
]
# For each rule: a graph as a union of cliques, its packing, and further options.
RULES = {
    1: ("abc", "", ["-k", "0"]),
    2: ("abc def cd", "", []),
    3: ("abcd def", "", []),
    4: ("abv bcv dev", "", []),
    5: ("abc bcd cde", "abc cde", ["-k", "1"]),
    6: ("abc abd bce", "abc", []),
    7: ("abf ade adf bcf cdf", "adf bcf", []),
    8: ("aef bcd bce", "aef bce", []),
    9: ("abc abd abe aef", "abc aef", []),
}


def draw(output, *arguments):
    if app(["explain", *map(str, arguments), "-o", str(output)], standalone_mode=False) == 1:
        raise SystemExit(f"a check fails in {output.name}")


def written(path, rows):
    path.write_text("".join(" ".join(row) + "\n" for row in rows))
    return path


def draw_all(folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, example, frame in PICTURES:
        graph = f"example:{example}"
        draw(folder / f"{name}.svg", graph, "--packing", graph, "--frame", frame)
    with TemporaryDirectory() as scratch:
        for rule, (cliques, packing, options) in RULES.items():
            edges = sorted({pair for each in cliques.split() for pair in combinations(each, 2)})
            graph = written(Path(scratch, "graph.txt"), edges)
            given = ["--packing", written(Path(scratch, "S.txt"), packing.split())] * bool(packing)
            draw(folder / f"rule-{rule}.svg", graph, *given, *options, "--frame", f"rule-{rule}")


if __name__ == "__main__":
    draw_all(Path(sys.argv[1]) if len(sys.argv) > 1 else FOLDER)
