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
from trikernel.formats.text import counted
from trikernel.instance import Problem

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
STYLES = {"holds": "green", "fails": "bold red", "vacuous": "dim", "skipped": "yellow"}


@takes_graph
def command(
    source: GraphSource,
    lemma: options.LemmaOption = None,
    packing: options.PackingOption = None,
    force: options.ForceOption = False,
    k: options.KOption = None,
    problem: options.ProblemOption = Problem.PACKING,
    seed: options.SeedOption = None,
    schedule: options.ScheduleOption = options.ScheduleName.SWEEP,
    as_json: options.JsonOption = False,
) -> None:
    """Kernelize a graph and check Lemmas 1-13 and Theorem 1 on it."""
    from trikernel.api.auditing import audit_packing, audit_run
    from trikernel.formats.packing import read_packing
    from trikernel.lemmas import table

    lemmas = table.LEMMAS if lemma is None else (table.lemma(lemma),)
    options.check_force(force, packing)
    loaded = source.load()
    named = loaded.named
    given = None if packing is None else read_packing(packing, named)
    with progress("auditing") as show:
        if given is None:
            result = audit_run(named, lemmas, problem, k, schedule, seed, step_progress(show))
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
            _print_rules(report["effects"])
        else:
            for line in report["still_applies"] or ["No rule applies: the instance is reduced"]:
                say(line[0].upper() + line[1:])
        say()
        if lemma is not None:
            say(f"{lemmas[0].title}: {lemmas[0].statement}")
        _print_checks(report["checks"])
        if any(each.title == "Lemma 4" for each in lemmas):
            say(table.LEMMA_4_NOTE)
        say()
        _print_bound(report)
        if lemma is not None and result.checks[0].status == "vacuous":
            _suggest_example(lemma)
    raise typer.Exit(0 if result.holds else 1)


def _print_rules(effects: dict[str, dict[str, int]]) -> None:
    table = new_table("Rule", ">applied", ">vertices", ">edges", ">|S|", ">k")
    for rule, name in RULE_NAMES.items():
        if rule in effects:
            applied, *changes = effects[rule].values()
            table.add_row(
                f"{rule} {name}", f"{applied:,}", *(f"{x:+,}" if x else "" for x in changes)
            )
        elif rule not in "15":
            table.add_row(f"{rule} {name}", "0")
    print_table(table)


def _print_checks(checks: list[dict[str, Any]]) -> None:
    from rich.text import Text

    from trikernel.api.describe import in_words

    table = new_table("Check", "", "needs rules", "status", ">cases")
    for check in checks:
        status = Text(check["status"], STYLES[check["status"]])
        rules = " ".join(map(str, check["assumes"])) or "-"
        cases = f"{check['cases']:,}" if check["status"] == "holds" else ""
        table.add_row(check["title"], check["name"], rules, status, cases)
    print_table(table)
    skipped: dict[str, list[str]] = {}
    for check in checks:
        if check["reason"]:
            skipped.setdefault(check["reason"].split(":")[0], []).append(check["title"])
        if check["witness"]:
            say(f"{check['title']} fails: {in_words(check['witness'])}")
    for reason, titles in skipped.items():
        say(f"{', '.join(titles)} skipped: {reason}.")


def _print_bound(report: dict[str, Any]) -> None:
    final = report["instance"]
    vertices, packed, k = final["vertices"], final["packed"], final["k"]
    if report["answer"]:
        say(f"The answer is {report['answer']}, so the run ended with no kernel to bound.")
    else:
        line = f"|V| = {vertices:,} {'<=' if vertices <= 3 * packed else '>'} 3|S| = {3 * packed:,}"
        if k is None:
            line += " <= 3k for every k that Rule 5 leaves open"
        else:
            line += f" {'<=' if packed <= k else '>'} 3k = {3 * k:,}"
        say(f"{line} ({counted(final['edges'], 'edge')}, {final['free']:,} free)")
    tally = Counter(check["status"] for check in report["checks"])
    say(
        f"{tally['holds']} held, {tally['fails']} failed, "
        f"{tally['vacuous']} vacuous (nothing to say here), {tally['skipped']} skipped"
    )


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
