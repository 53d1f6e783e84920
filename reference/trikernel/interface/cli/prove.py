"""`trikernel prove`."""

import shlex
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from trikernel.errors import InputError
from trikernel.interface.cli import options
from trikernel.interface.cli.destinations import check_page
from trikernel.interface.cli.output import new_table, print_json, print_table, progress, say, warn
from trikernel.interface.cli.reading import GraphSource
from trikernel.interface.text import counted, excerpt

if TYPE_CHECKING:
    from trikernel.paper.proofs import Proof
    from trikernel.tools.prove.results import Result

Key = Annotated[
    str | None,
    typer.Argument(
        metavar="[NAME_OR_NUMBER]", help="A lemma or one proof: 8, rule-8, ... Without one, all."
    ),
]
AsPrinted = Annotated[
    bool, typer.Option("--as-printed", help="Take the proofs without their repairs.")
]
Output = Annotated[
    Path | None,
    typer.Option(
        "-o", "--output", metavar="PAGE.html", help="Draw each gap, and a case of each other proof."
    ),
]
TimeLimit = Annotated[
    float, typer.Option("--time-limit", metavar="S", help="Give each proof S seconds.")
]
OnGraph = Annotated[
    str | None,
    typer.Option("--on", metavar="GRAPH", help="Follow one proof on this graph. Needs no extra."),
]
Packing = Annotated[
    str | None,
    typer.Option("--packing", metavar="FILE", help="With --on: the packing, as for audit."),
]
At = Annotated[
    str | None,
    typer.Option("--at", metavar="A,B,...", help="With --on: a vertex for each of its letters."),
]


def command(
    key: Key = None,
    as_printed: AsPrinted = False,
    output: Output = None,
    time_limit: TimeLimit = 120,
    on: OnGraph = None,
    packing: Packing = None,
    at: At = None,
    as_json: options.JsonOption = False,
) -> None:
    """Run the paper's proofs on a graph of unknown size, and so on every graph."""
    from trikernel.interface.api.arguments import seconds_in
    from trikernel.tools.prove.proving import prove_all

    proofs = [proof.as_printed() if as_printed else proof for proof in _proofs_called(key)]
    if (on, packing, at) != (None, None, None):
        if on is None or packing is None or at is None or output:
            raise InputError("--on, --packing and --at go together, and without -o")
        raise typer.Exit(_replay(proofs, on, packing, at, as_json))
    seconds = seconds_in(time_limit, "--time-limit")
    if output:
        check_page(output, as_json)
    results = []
    with progress(f"proving {proofs[0].title}") as show:
        for result in prove_all(proofs, seconds, examples=output is not None):
            results.append(result)
            show(f"{len(results)} of {len(proofs)} proofs are done")
    proved = list(zip(proofs, results, strict=True))
    reports = [_report(proof, result, as_printed) for proof, result in proved]
    verdicts = {result.verdict for result in results}
    if as_json:
        print_json({"holds": verdicts == {"proved"}, "as_printed": as_printed, "proofs": reports})
    else:
        _print(reports, as_printed)
    if output and _draw(output, proved) and not as_json:
        say(f"Wrote  {output}")
    raise typer.Exit(0 if verdicts == {"proved"} else 1 if "gap" in verdicts else 3)


def _proofs_called(key: str | None) -> Sequence["Proof"]:
    from trikernel.auditing.paper_lemmas import CHECKS
    from trikernel.paper.proofs import PROOFS, proofs_of

    if proofs := [proof for proof in PROOFS if key in (None, proof.name)]:
        return proofs
    try:
        claim = CHECKS.called(key or "").claim
    except InputError:
        names = ", ".join(proof.name for proof in PROOFS)
        choices = f"give a lemma's number or name, or one of {names}"
        raise InputError(f"there is no proof {excerpt(key or '')}; {choices}") from None
    if not proofs_of(claim):
        raise InputError(
            f"the proof of {claim.title} has no local part to run; "
            f"`trikernel lemma {claim.name}` says how it is checked"
        )
    return proofs_of(claim)


def _report(proof: "Proof", result: "Result", as_printed: bool) -> dict[str, Any]:
    from trikernel.interface.api.proving import proof_result
    from trikernel.tools.prove.results import Task

    counterexample = None
    if result.gap and (gap := proof_result(result).counterexample):
        triangles = "/".join(",".join(map(str, T)) for T in gap.packing)
        words = ["trikernel", "prove", proof.name, *["--as-printed"] * as_printed]
        words += ["--on", f"g6:{gap.graph6}", "--packing", f"triangles:{triangles}"]
        counterexample = {
            "graph6": gap.graph6,
            "order": len(gap.graph),
            "is_smallest": gap.is_smallest,
            "packing": gap.packing,
            "vertices": gap.vertices,
            "reason": gap.reason,
            "packed_twice": result.gap.packed_twice(Task.of(proof)),
            "command": shlex.join([*words, "--at", ",".join(map(str, gap.vertices))]),
        }
    # Only an argument that was followed to the end of every path is known to miss a case.
    cases = proof.printed_cases if result.verdict == "proved" else ()
    return _heading(proof) | {
        "verdict": result.verdict,
        "reason": result.reason,
        "cases": result.cases,
        "rules": result.rules,
        "given": result.cited,
        "unreached": [name for name in cases if name not in result.entered],
        "counterexample": counterexample,
    }


def _heading(proof: "Proof") -> dict[str, Any]:
    return {
        "name": proof.name,
        "lemma": proof.claim.name if proof.claim else None,
        "title": proof.title,
        "shows": proof.shows,
        "letters": proof.letters,
        "erratum": proof.printed.erratum if proof.printed else None,
    }


def _print(reports: Sequence[dict[str, Any]], as_printed: bool) -> None:
    table = new_table("Proof of", "part", "verdict", ">cases", "rules", "that")
    for it in reports:
        rules = " ".join(map(str, it["rules"])) or "-"
        repair = f" (repaired: erratum {it['erratum']})" if it["erratum"] and not as_printed else ""
        cells = (it["verdict"], str(it["cases"]), rules, it["shows"] + repair)
        table.add_row(it["title"], it["name"], *cells)
    print_table(table)
    notes = [note for report in reports for note in _notes(report)]
    for line in ["", *notes] if notes else ():
        say(line)
    for report in reports:
        if report["counterexample"]:
            _print_gap(report, report["counterexample"])
    verdicts = [report["verdict"] for report in reports]
    say()
    if "gap" in verdicts:
        say("A gap is in the argument as it is transcribed here. It does not make a lemma false.")
    say(f"Proved for graphs of every size: {verdicts.count('proved')} of {len(verdicts)}.")
    say("These are the local parts. The counting around them is proved in Coq.")


def _notes(report: dict[str, Any]) -> list[str]:
    notes = [f"no graph reaches the printed case: {name}" for name in report["unreached"]]
    if report["given"]:
        notes.insert(0, f"takes as given: {'; '.join(report['given'])}")
    if report["verdict"] == "undecided":
        notes.append(f"undecided: {report['reason']}")
    return [f"{report['title']} ({report['name']}), {note}" for note in notes]


def _print_gap(report: dict[str, Any], gap: dict[str, Any]) -> None:
    from trikernel.tools.describe import braces

    erratum = f", which is erratum {report['erratum']}" if report["erratum"] else ""
    size = counted(gap["order"], "vertex", "vertices")
    letters = zip(report["letters"], gap["vertices"], strict=True)
    say()
    say(f"{report['title']} ({report['name']}) has a gap{erratum}: {gap['reason']}.")
    say(f"  {'A smallest graph' if gap['is_smallest'] else 'A graph'}: {gap['graph6']}, on {size}")
    say(f"  Packing: {', '.join(map(braces, gap['packing']))}")
    say(f"  Letters: {', '.join(f'{letter} = {v}' for letter, v in letters)}")
    if gap["packed_twice"]:
        say(f"  The trade would pack twice: {', '.join(map(braces, gap['packed_twice']))}")
    say(f"  {gap['command']}")


def _draw(output: Path, proved: Sequence[tuple["Proof", "Result"]]) -> bool:
    from trikernel.interface.explain.proof_page import proof_page
    from trikernel.interface.outputs.atomic import replace_whole

    if (text := proof_page(proved)) is None:
        warn(f"no graph was found to draw, so {output} is not written")
        return False
    with replace_whole(output) as file:
        file.write(text)
    return True


def _replay(proofs: Sequence["Proof"], source: str, packing: str, at: str, as_json: bool) -> int:
    """Follow the argument on a real graph, and return the exit status."""
    from trikernel.interface.inputs.packing import read_packing
    from trikernel.paper.definitions import Instance, Problem, edges
    from trikernel.paper.discharging import structure_of
    from trikernel.paper.proofs.known_graph import KnownGraph
    from trikernel.tools.describe import still_to_do
    from trikernel.tools.prove.results import Task

    if len(proofs) > 1:
        raise InputError(f"--on follows one proof: name one of {', '.join(p.name for p in proofs)}")
    [proof], named = proofs, GraphSource(source).load().named
    number = {str(name): v for v, name in enumerate(named.names)}
    if len(names := at.split(",")) != len(proof.letters):
        raise InputError(f"--at needs a vertex for each of {', '.join(proof.letters)}")
    if missing := [name for name in names if name not in number]:
        raise InputError(f"--at: the graph has no vertex {excerpt(missing[0])}")
    V, E, S = named.graph.keys(), edges(named.graph), read_packing(packing, named)
    instance = Instance(frozenset(V), frozenset(E), None, Problem.PACKING, frozenset(S), len(V))
    g = KnownGraph(structure_of(instance))
    outcome = Task.of(proof).follow(g, [number[name] for name in names])
    if outcome is None:
        status, verdict, reason = 3, "vacuous", "these vertices are not in the configuration"
    elif outcome.fault or not outcome.ending:
        status, verdict, reason = 1, "gap", outcome.fault or ""
    else:
        step = g.step_of(outcome.ending)
        found = still_to_do(step, named.names.__getitem__) if step else "its ending is true"
        status, verdict, reason = 0, "works", found
    if as_json:
        print_json(_heading(proof) | {"holds": not status, "here": verdict, "reason": reason})
    else:
        say(f"{proof.title} ({proof.name}) on this graph, {verdict}: {reason}")
    return status
