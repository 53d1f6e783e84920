"""Draw docs/pictures afresh: python -m tests.interface.explain.pictures [FOLDER]."""

import sys
from dataclasses import replace
from itertools import combinations
from pathlib import Path
from tempfile import TemporaryDirectory

from proofs_as_tests.support import printed_step_3
from trikernel.auditing.examples import SMALL_EXAMPLES, instance_of_example
from trikernel.auditing.lemma import Moment
from trikernel.interface.cli.app import app
from trikernel.interface.explain.labels import Labels
from trikernel.interface.explain.scene import Frame, View, analyzed, part_of, scene_of
from trikernel.interface.explain.still import still
from trikernel.interface.explain.story import Story
from trikernel.interface.explain.witnesses import marks_of_step
from trikernel.paper.steps import Swap

FOLDER = Path(__file__).parents[3] / "docs" / "pictures"

# The picture's name, its example (drawn with that example's packing), and the frame.
PICTURES = [
    ("unmatched-crown", "unmatched-crown", "crown-removal"),
    ("step-3", "step-3", "step-3"),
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


def faulty_trade():
    instance = instance_of_example(SMALL_EXAMPLES["rule-8-erratum"])
    trade = Swap(8, removed=((0, 3, 5), (0, 4, 6)), added=((0, 3, 4), (1, 5, 6)))
    text = (
        "The printed rule may trade 035 and 046 for 034 and 156, which have more vertices.",
        "But 256 stays in S, so the marked edge 56 is then in two packed triangles.",
    )
    scene, marks = scene_of(instance, instance.graph.keys()), marks_of_step(trade)
    return View(
        "", "Rule 8 as printed packs an edge twice", text, scene, marks | {(5, 6): "witness"}
    )


def overdraft():
    instance = instance_of_example(SMALL_EXAMPLES["step-3-overdraft"])
    s = (moment := Moment(instance)).structure
    runs = (printed_step_3.run(s, reading) for reading in printed_step_3.readings(s))
    values, transfers = min(runs, key=lambda run: min(run[0].values()))
    ((u, v),) = (holder for holder, value in values.items() if value < 0)
    text = (
        "The values after Step 3, if it runs for every pair. A labeled edge has 1 to give.",
        f"The marked edge {u}{v} is in two pairs and pays the spanner for both, so it ends at -1.",
    )
    scene = replace(
        analyzed(moment, scene_of(instance, instance.graph.keys()), "").scene,
        values={part_of(holder): value for holder, value in values.items()},
        transfers=tuple(transfers),
    )
    return View("", "Step 3 as printed can overdraw", text, scene, {(u, v): "witness"})


# No command takes a faulty step, so these are put together here.
FAULTS = {"rule-8-erratum": faulty_trade, "step-3-overdraft": overdraft}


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
    for name, fault in FAULTS.items():
        view = fault()
        story = Story([Frame("", view)], Labels(range(len(view.scene.vertices)), []), scope="")
        (folder / f"{name}.svg").write_text(still(story, view), encoding="utf-8")
    with TemporaryDirectory() as scratch:
        for rule, (cliques, packing, options) in RULES.items():
            edges = sorted({pair for each in cliques.split() for pair in combinations(each, 2)})
            graph = written(Path(scratch, "graph.txt"), edges)
            given = ["--packing", written(Path(scratch, "S.txt"), packing.split())] * bool(packing)
            draw(folder / f"rule-{rule}.svg", graph, *given, *options, "--frame", f"rule-{rule}")


if __name__ == "__main__":
    draw_all(Path(sys.argv[1]) if len(sys.argv) > 1 else FOLDER)
