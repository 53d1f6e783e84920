"""`trikernel explain`."""

from pathlib import Path
from typing import Annotated

import typer

from trikernel.engine.method_names import Method
from trikernel.errors import InputError
from trikernel.interface.cli import audit_plan, options
from trikernel.interface.cli.destinations import check_outputs
from trikernel.interface.cli.output import progress, say, step_progress
from trikernel.interface.cli.reading import GraphSource, takes_graph
from trikernel.interface.text import counted, printable
from trikernel.paper.definitions import Problem

Output = Annotated[
    Path,
    typer.Option(
        "-o",
        "--output",
        metavar="FILE",
        help="PAGE.html, PICTURE.svg for one still picture, or - to print the page.",
    ),
]
FrameOption = Annotated[
    str | None,
    typer.Option(
        "--frame",
        metavar="NAME_OR_NUMBER",
        help="The frame to draw or to open at: rule-9, structure, step-3, a lemma's name, ...",
    ),
]
AroundOption = Annotated[
    str | None,
    typer.Option(
        "--around",
        metavar="VERTEX",
        help="Draw only this vertex's component, or its nearest part if that is still too large.",
    ),
]


@takes_graph
def command(
    source: GraphSource,
    output: Output,
    lemma: options.LemmaOption = None,
    frame: FrameOption = None,
    around: AroundOption = None,
    packing: options.PackingOption = None,
    force: options.ForceOption = False,
    run: audit_plan.RunOption = None,
    in_order: audit_plan.InOrderOption = False,
    k: options.KOption = None,
    problem: audit_plan.ProblemOption = None,
    method: options.MethodOption = Method.PAPER,
    seed: options.SeedOption = None,
    schedule: options.ScheduleOption = options.ScheduleName.SWEEP,
) -> None:
    """Draw the reduction, the discharging and the lemmas' witnesses, step by step."""
    from trikernel.auditing.methods import METHODS
    from trikernel.auditing.plan import AuditPlan
    from trikernel.interface.explain.evidence import Evidence
    from trikernel.interface.explain.page import page
    from trikernel.interface.explain.still import still
    from trikernel.interface.explain.story import tell
    from trikernel.interface.explain.window import choose_window
    from trikernel.interface.outputs.atomic import STANDARD_OUTPUT, format_suffix, replace_whole
    from trikernel.tools.describe import DistinctNames, fault_in_words

    suffix = ".html" if output == STANDARD_OUTPUT else format_suffix(output)
    if suffix not in (".html", ".htm", ".svg"):
        raise InputError(f"cannot tell what to write to {output}: end its name with .html or .svg")
    record = METHODS[method]
    if lemma is not None:
        lemma = record.checks.called(lemma).name
        frame = lemma if frame is None else frame
    check_outputs({"-o": output}, [source.text, packing, run])
    plan = AuditPlan({}, record, Problem.PACKING, k, lemma, None, force, schedule, seed)
    loaded, named, plan = audit_plan.load(source, plan, problem, packing, run, in_order)
    window = choose_window(named, around)
    with progress("auditing") as show:
        evidence = Evidence(plan, step_progress(show))
        show("drawing")
        story = tell(named, evidence, window)
        view = None if frame is None else story.view_called(frame)
        if suffix == ".svg":
            view = view or story.main_view()
            text, content = still(story, view), f"frame {view.key}"
        else:
            text, content = page([story], _title(source), view), counted(len(story.frames), "frame")
    with replace_whole(output) as file:
        file.write(text)
    say(f"Read   {loaded.summary()}")
    say(f"Wrote  {output}: {content}")
    if story.scope:
        say(story.scope)
    if lemma is not None:
        asked = story.view_called(lemma)
        say(f"{asked.title}. {asked.text[1]}")
    if fault := fault_in_words(evidence.done, DistinctNames(named.names, evidence.steps)):
        say(f"The run is at fault: {fault}")
    if failed := [each.lemma.name for each in evidence.done.findings if each.status == "fails"]:
        say(f"Failed {', '.join(failed)}")
    if evidence.done.has_failed:
        raise typer.Exit(1)
    if gap := plan.unchecked(evidence.done):
        say(f"No verdict: {gap}.")
        raise typer.Exit(3)


def _title(source: GraphSource) -> str:
    """Without the folder, since the page may be passed on."""
    return "standard input" if source.text == "-" else printable(Path(source.text).name[:80])
