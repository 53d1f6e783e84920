"""Draw docs/pictures afresh: python -m tests.page.pictures [FOLDER]."""

import sys
from pathlib import Path

from trikernel.cli.app import app

FOLDER = Path(__file__).parents[2] / "docs" / "pictures"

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


def draw_all(folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, example, frame in PICTURES:
        graph, output = f"example:{example}", str(folder / f"{name}.svg")
        arguments = ["explain", graph, "--packing", graph, "--frame", frame, "-o", output]
        if app(arguments, standalone_mode=False):
            raise SystemExit(f"a lemma fails on {graph}")


if __name__ == "__main__":
    draw_all(Path(sys.argv[1]) if len(sys.argv) > 1 else FOLDER)
