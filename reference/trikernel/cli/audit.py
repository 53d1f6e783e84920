"""`trikernel audit`."""

from collections import Counter
from typing import Any

import typer

from trikernel.cli import options
from trikernel.cli.output import (
    new_table,
    print_json,
    print_table,
    progress,
    say,
    sizes,
    step_progress,
)
from trikernel.cli.reading import GraphSource, takes_graph
from trikernel.engine.instance import Method, Problem
from trikernel.formats.text import counted

RULE_NAMES = {
    "1": "trivial answer",
    "2": "in no triangle",
    "3": "lone K4",
    "4": "vertex split",
    "5": "|S| > k",
    "6": "one for two",
    "7": "two for three",
    "8": "wider pair",
    "9": "crown",
}
CROWN_RULE_NAMES = {
    "1": "trivial answer",
    "2": "idle",
    "4": "split",
    "9": "crown",
    "10": "cap",
    "11": "bound",
    "12": "glue",
}
LISTED_IF_APPLIED = ("1", "5", "11", "12")  # these need a k
STYLES = {"holds": "green", "fails": "bold red", "vacuous": "dim", "skipped": "yellow"}


@takes_graph
def command(
    source: GraphSource,
    lemma: options.LemmaOption = None,
    packing: options.PackingOption = None,
    force: options.ForceOption = False,
    k: options.KOption = None,
    problem: options.ProblemOption = Problem.PACKING,
    method: options.MethodOption = Method.PAPER,
    seed: options.SeedOption = None,
    schedule: options.ScheduleOption = options.ScheduleName.SWEEP,
    as_json: options.JsonOption = False,
) -> None:
    """Kernelize a graph and check Lemmas 1-13 and Theorem 1 on it, or the crown method's claims."""
    from trikernel.api.auditing import audit_packing, audit_run, lemmas_called
    from trikernel.api.kernelization import refuse_with_crown
    from trikernel.auditing.table import LEMMA_4_NOTE
    from trikernel.formats.packing import read_packing

    lemmas = lemmas_called(lemma, method)
    if method is Method.CROWN:
        used = {"--packing": packing is not None, "--force": force, "--seed": seed is not None}
        refuse_with_crown({**used, "--schedule": schedule is not options.ScheduleName.SWEEP})
    options.check_force(force, packing)
    loaded = source.load()
    named = loaded.named
    given = None if packing is None else read_packing(packing, named)
    with progress("auditing") as show:
        if given is None:
            watch = step_progress(show)
            result = audit_run(named, lemmas, problem, k, schedule, seed, watch, method)
        else:
            result = audit_packing(named, given, lemmas, problem, k, force)
    report = result.to_json()
    if as_json:
        print_json({**report, "read": loaded.summary()})
    else:
        say(f"Read   {loaded.summary()}")
        say(f"Input  {sizes(report['input'])}")
        say()
        if given is None:
            _print_rules(report["effects"], method)
        else:
            for line in report["still_applies"] or ["No rule applies: the instance is reduced"]:
                say(line[0].upper() + line[1:])
        say()
        if lemma is not None:
            say(f"{lemmas[0].title}: {lemmas[0].statement}")
        _print_checks(report["checks"], method)
        if any(each.title == "Lemma 4" for each in lemmas):
            say(LEMMA_4_NOTE)
        say()
        _print_ending(report, is_run=given is None)
        if lemma is not None and result.checks[0].status == "vacuous" and method is Method.PAPER:
            _suggest_example(lemma)
    raise typer.Exit(0 if result.holds else 1)


def _print_rules(effects: dict[str, dict[str, int]], method: Method) -> None:
    paper = method is Method.PAPER
    columns = {"vertices": "vertices", "edges": "edges", "packed": "|S|", "k": "k"}
    if not paper:
        del columns["packed"]
    table = new_table("Rule", ">applied", *(f">{heading}" for heading in columns.values()))
    for rule, name in (RULE_NAMES if paper else CROWN_RULE_NAMES).items():
        label = f"{rule} {name}" if paper else name
        if effect := effects.get(rule):
            changes = (f"{effect[key]:+,}" if effect[key] else "" for key in columns)
            table.add_row(label, f"{effect['applications']:,}", *changes)
        elif rule not in LISTED_IF_APPLIED:
            table.add_row(label, "0")
    print_table(table)


def _print_checks(checks: list[dict[str, Any]], method: Method) -> None:
    from rich.text import Text

    from trikernel.api.describe import in_words

    table = new_table("Check", "", "needs rules", "status", ">cases")
    for check in checks:
        status = Text(check["status"], STYLES[check["status"]])
        numbers = map(str, check["assumes"])
        names = numbers if method is Method.PAPER else map(CROWN_RULE_NAMES.__getitem__, numbers)
        cases = f"{check['cases']:,}" if check["status"] == "holds" else ""
        table.add_row(check["title"], check["name"], " ".join(names) or "-", status, cases)
    print_table(table)
    skipped: dict[str, list[str]] = {}
    for check in checks:
        if check["reason"]:
            skipped.setdefault(check["reason"].split(":")[0], []).append(check["title"])
        if check["note"]:
            say(f"{check['title']}: {check['note']}.")
        if check["witness"]:
            say(f"{check['title']} fails: {in_words(check['witness'])}")
    for reason, titles in skipped.items():
        say(f"{', '.join(titles)} skipped: {reason}.")


def _print_ending(report: dict[str, Any], is_run: bool) -> None:
    from trikernel.api.describe import in_words

    if report["fault"]:
        say(f"The run is at fault: {in_words(report['fault'])}")
    elif report["reduced"] and is_run:
        say("Confirmed without the schedule's help: the rules are exhausted.")
    if report["answer"]:
        say(f"The answer is {report['answer']}, so the run ended with no kernel to bound.")
    elif report["method"] == Method.CROWN:
        say(_crown_bound(report["instance"], report["problem"]))
    else:
        say(_paper_bound(report["instance"]))
    tally = Counter(check["status"] for check in report["checks"])
    say(
        f"{tally['holds']} held, {tally['fails']} failed, "
        f"{tally['vacuous']} vacuous (nothing to say here), {tally['skipped']} skipped"
    )


def _paper_bound(final: dict[str, Any]) -> str:
    vertices, packed, k = final["vertices"], final["packed"], final["k"]
    line = f"|V| = {vertices:,} {_versus(vertices, 3 * packed)} 3|S| = {3 * packed:,}"
    if k is None:
        line += " <= 3k for every k that Rule 5 leaves open"
    else:
        line += f" {_versus(packed, k)} 3k = {3 * k:,}"
    return f"{line} ({counted(final['edges'], 'edge')}, {final['free']:,} free)"


def _crown_bound(final: dict[str, Any], problem: str) -> str:
    vertices, k = final["vertices"], final["k"]
    line = f"|V| = {vertices:,}"
    if k is not None:
        name, bound = ("2k", 2 * k) if problem == Problem.COVERING else ("5k/2", 5 * k // 2)
        half = ".5" if problem == Problem.PACKING and k % 2 else ""
        line += f" {_versus(vertices, bound)} {name} = {bound:,}{half}"
    return f"{line} ({counted(final['edges'], 'edge')})"


def _versus(left: int, right: int) -> str:
    return "<=" if left <= right else ">"


def _suggest_example(lemma: str) -> None:
    from trikernel.api.auditing import audit
    from trikernel.examples import SMALL_EXAMPLES, example
    from trikernel.graph import edges

    for name in (*SMALL_EXAMPLES, "karate"):
        small, pairs = SMALL_EXAMPLES.get(name), edges(example(name).graph)
        (check,) = audit(pairs, packing=small.packing if small else None, lemma=lemma).checks
        if check.status == "holds":
            given = f" --packing example:{name}" if small else ""
            say(f"To see it at work: trikernel audit example:{name}{given} --lemma {check.name}")
            return
