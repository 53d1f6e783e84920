"""A lemma's entry in a list of verdicts: its status, and a view of each case."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from trikernel.auditing.findings import Finding
from trikernel.interface.explain.labels import Labels
from trikernel.interface.explain.scene import Entry, Part, Scene, Stage, View
from trikernel.interface.explain.witnesses import marks_of_step, marks_of_verdicts
from trikernel.interface.text import counted
from trikernel.paper.definitions import are_edge_disjoint
from trikernel.paper.lemmas import Verdict
from trikernel.tools.describe import braces, listed, still_to_do

MOST_CASES = 24
OUTCOMES = {False: "Fails", None: "Not checked", True: "Holds"}  # worst first

Case = tuple[Stage, Verdict]


def entry_for(
    finding: Finding, cases: Sequence[Case], here: Stage, prefix: str, label: Labels
) -> Entry:
    """The main picture is of the first failing or undecided case, or of the last if all hold."""
    lemma = finding.lemma
    heading = (lemma.statement, _summary(finding, label))
    title = f"{lemma.title} ({lemma.name}): {finding.status}"

    def view(stage: Stage, verdicts: list[Verdict], key: str, title: str) -> View:
        scene, shown = _scene(stage, lemma.claim.after_step)
        marks = scene.showing(marks_of_verdicts(verdicts))
        if len(verdicts) == 1:
            shown = f"{_outcome(verdicts[0])}. {shown}"
        return View(key, title, (*heading, shown), scene, marks)

    drawn = sorted(filter(_can_be_seen, cases), key=lambda it: [*OUTCOMES].index(it[1].holds))
    if drawn:
        telling = [it for it in drawn if it[1].holds is drawn[0][1].holds]
        stage = telling[-1 if finding.status == "holds" else 0][0]
        together = [it for at, it in telling if at is stage]
        if not are_edge_disjoint({each for it in together for each in it.triangles}):
            del together[1:]  # several packings in one picture could not be told apart
        main = view(stage, together, prefix + lemma.name, title)
    else:
        unmet = finding.obstacle if finding.status == "skipped" else None
        marks = here.scene.showing(marks_of_step(unmet)) if unmet else {}
        main = View(prefix + lemma.name, title, heading, here.scene, marks)
    buttons = drawn[:MOST_CASES] if len(drawn) > 1 else []
    if (total := finding.held + len(finding.failures)) > (seen := len(buttons or drawn)):
        main = replace(main, text=(*main.text, f"Cases on this page: {seen} of {total:,}."))
    views = (
        view(stage, [it], f"{main.key}.{i}", f"{_outcome(it)}{_names(it, label)}, {stage.when}")
        for i, (stage, it) in enumerate(buttons, 1)
    )
    return Entry(lemma, finding.status, main, tuple(views))


def _summary(finding: Finding, label: Labels) -> str:
    obstacle = still_to_do(finding.obstacle, label) if finding.obstacle else None
    if finding.status == "skipped":
        return f"Skipped, which is not a pass: {obstacle or finding.reason}."
    if finding.status == "vacuous":
        summary = (
            "Vacuous: it is true, but only because there is nothing here for it to speak about."
        )
    elif finding.status == "holds":
        summary = f"It holds in {counted(finding.held, 'case')}."
    else:
        first = _names(finding.failures[0], label)
        summary = f"It fails in {counted(len(finding.failures), 'case')}{first}."
    return f"{summary} The check was forced, although {obstacle}." if obstacle else summary


def _scene(stage: Stage, step: int | None) -> tuple[Scene, str]:
    if stage.after and step:
        scene = replace(stage.after[step], transfers=())
        return scene, f"Drawn {stage.when}, with the values after Step {step}."
    return stage.scene, f"Drawn {stage.when}."


def _can_be_seen(case: Case) -> bool:
    stage, verdict = case
    marks = marks_of_verdicts([verdict])
    return not marks or bool(stage.scene.showing(marks))


def _outcome(verdict: Verdict) -> str:
    return f"{OUTCOMES[verdict.holds]}: {verdict.note}"


def _names(verdict: Verdict, label: Labels) -> str:
    """Its first few objects. The picture has them all."""
    if verdict.vertices:
        return f", at {braces(map(label, sorted(verdict.vertices)))}"
    parts: Collection[Part] = verdict.triangles or verdict.edges
    return f", at {listed(map(label.of_set, sorted(parts)))}" if parts else ""
