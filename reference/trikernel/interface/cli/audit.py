"""`trikernel audit`."""

from collections import Counter
from typing import TYPE_CHECKING, Annotated, Any

import typer

from trikernel.engine.method_names import Method
from trikernel.interface.cli import audit_plan, options
from trikernel.interface.cli.output import (
    new_table,
    print_json,
    print_table,
    progress,
    say,
    sizes,
    step_progress,
    warn,
)
from trikernel.interface.cli.reading import GraphSource, takes_graph
from trikernel.interface.text import counted
from trikernel.paper.definitions import Problem

if TYPE_CHECKING:
    from trikernel.auditing.methods import MethodRecord

RULES_THAT_NEED_K = (1, 5, 11, 12)  # the table lists them only if they applied
SIZE_HEADINGS = {"vertices": "vertices", "edges": "edges", "packed": "|S|", "k": "k"}
STYLES = {"holds": "green", "fails": "bold red", "vacuous": "dim", "skipped": "yellow"}
_STRICT_HELP = "Also exit with 3 if all checks were vacuous, or an optional one was skipped."


@takes_graph
def command(
    source: GraphSource,
    lemma: options.LemmaOption = None,
    packing: options.PackingOption = None,
    force: options.ForceOption = False,
    run: audit_plan.RunOption = None,
    in_order: audit_plan.InOrderOption = False,
    k: options.KOption = None,
    problem: audit_plan.ProblemOption = None,
    method: options.MethodOption = Method.PAPER,
    seed: options.SeedOption = None,
    schedule: options.ScheduleOption = options.ScheduleName.SWEEP,
    strict: Annotated[bool, typer.Option("--strict", help=_STRICT_HELP)] = False,
    as_json: options.JsonOption = False,
) -> None:
    """Kernelize a graph and check Lemmas 1-13 and Theorem 1 on it, or the crown method's claims.

    Exit status: 0 it holds, 1 a check or the run failed, 3 a required check was skipped.
    """
    from trikernel.auditing.methods import METHODS
    from trikernel.auditing.plan import AuditPlan
    from trikernel.interface.api.auditing import audit_of

    record = METHODS[method]
    plan = AuditPlan({}, record, Problem.PACKING, k, lemma, None, force, schedule, seed, strict)
    loaded, named, plan = audit_plan.load(source, plan, problem, packing, run, in_order)
    lemmas = record.lemmas_called(lemma)
    with progress("auditing") as show:
        result = audit_of(named, plan, step_progress(show))
    if as_json:
        print_json({**result.to_json(), "read": loaded.summary()})
    else:
        report = result._summary()
        say(f"Read   {loaded.summary()}")
        say(f"Input  {sizes(report['input'])}")
        say()
        if packing is None:
            _print_rules(report["effects"], record)
        else:
            for line in report["still_applies"] or ["No rule applies: the instance is reduced"]:
                say(line[0].upper() + line[1:])
        say()
        if lemma is not None:
            say(f"{lemmas[0].title}: {lemmas[0].statement}")
        _print_checks(report["checks"], record)
        for each in lemmas:
            if each.claim.remark:
                say(each.claim.remark)
        say()
        if run is not None and not result.fault:
            order = " and is of the lowest rule that applies" if in_order else ""
            say(f"Every step is allowed{order}, and the claim follows from the steps.")
        _print_ending(report, record, is_run=packing is None)
        if lemma is not None and result.checks[0].status == "vacuous":
            say(f"To see it at work: trikernel lemma {lemmas[0].name} --method {record.name}")
    if result.unchecked:
        (warn if as_json else say)(f"No verdict: {result.unchecked}.")
    raise typer.Exit(0 if result.holds else 1 if result.failed else 3)


def _print_rules(effects: dict[str, dict[str, int]], method: "MethodRecord") -> None:
    table = new_table("Rule", ">applied", *(f">{SIZE_HEADINGS[key]}" for key in method.sizes))
    for rule in method.rule_names:
        label = method.rule_label(rule)
        if effect := effects.get(str(rule)):
            changes = (f"{effect[key]:+,}" if effect[key] else "" for key in method.sizes)
            table.add_row(label, f"{effect['applications']:,}", *changes)
        elif rule not in RULES_THAT_NEED_K:
            table.add_row(label, "0")
    print_table(table)


def _print_checks(checks: list[dict[str, Any]], method: "MethodRecord") -> None:
    from rich.text import Text

    from trikernel.tools.describe import in_words

    table = new_table("Check", "", "needs rules", "status", ">cases")
    for check in checks:
        status = Text(check["status"], STYLES[check["status"]])
        names = map(method.rule_key, check["assumes"])
        cases = f"{check['cases']:,}" if check["status"] == "holds" else ""
        table.add_row(check["title"], check["name"], " ".join(names) or "-", status, cases)
    print_table(table)
    if early := [it for it in checks if it["before_crowns"]]:
        shares = (f"{it['title']} ({it['before_crowns']:,} of {it['cases']:,})" for it in early)
        say(f"Cases from before a crown was removed: {', '.join(shares)}.")
    skipped: dict[str, list[str]] = {}
    for check in checks:
        if check["reason"]:
            kind = "" if check["required"] else "(optional) "
            why = f"{kind}skipped: {check['reason'].split(':')[0]}"
            skipped.setdefault(why, []).append(check["title"])
        if check["note"]:
            say(f"{check['title']}: {check['note']}.")
        if check["witness"]:
            say(f"{check['title']} fails: {in_words(check['witness'])}")
        if check["proof_finds"]:
            say(f"  There its proof finds that {check['proof_finds']['note']}.")
    for why, titles in skipped.items():
        say(f"{', '.join(titles)} {why}.")


def _print_ending(report: dict[str, Any], method: "MethodRecord", is_run: bool) -> None:
    from trikernel.tools.describe import in_words

    if fault := report["fault"]:  # the note on one step has its objects in it
        is_whole = fault["rule"] or fault["line"]
        say(f"The run is at fault: {fault['note'] if is_whole else in_words(fault)}")
    elif report["reduced"] and is_run:
        say("No rule applies any more, as a second reading of the rules confirms.")
    if report["answer"]:
        say(f"The answer is {report['answer']}, so the run ended with no kernel to bound.")
        if report["unchecked"]:
            say("To check the lemmas that need a reduced instance, leave out -k.")
    elif report["reduced"]:
        say(_bound(report["instance"], method, Problem(report["problem"])))
    elif not report["fault"]:
        say("The instance is not reduced, so the bound promises nothing here.")
    tally = Counter(check["status"] for check in report["checks"])
    say(
        f"{tally['holds']} held, {tally['fails']} failed, "
        f"{tally['vacuous']} vacuous (nothing to say here), {tally['skipped']} skipped"
    )


def _bound(final: dict[str, Any], method: "MethodRecord", problem: Problem) -> str:
    from trikernel.auditing.methods import Argument
    from trikernel.interface.conclusion import conclusion

    bound, sizes = method.bounds[problem], counted(final["edges"], "edge")
    if bound.shown_by is Argument.DISCHARGING:
        sizes += f", {final['free']:,} free"
    return f"{conclusion(bound, final['vertices'], final['packed'], final['k'])} ({sizes})"
