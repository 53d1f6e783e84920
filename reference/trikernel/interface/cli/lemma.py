"""`trikernel lemma`."""

import ast
import inspect
import shlex
from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from trikernel.engine.method_names import Method
from trikernel.errors import InputError
from trikernel.interface.cli import options
from trikernel.interface.cli.destinations import check_page
from trikernel.interface.cli.output import new_table, print_json, print_table, say
from trikernel.interface.cli.reading import GraphSource
from trikernel.interface.text import counted

if TYPE_CHECKING:
    from trikernel.auditing.lemma import Lemma
    from trikernel.auditing.methods import MethodRecord
    from trikernel.paper.lemmas.claim import Claim
    from trikernel.paper.lemmas.examples import Example

OUR_CLAIMS = (
    "Our own claims, unrefereed. Their steps are those of Theorems B and D, not the paper's"
)

Key = Annotated[
    str | None,
    typer.Argument(metavar="[NAME_OR_NUMBER]", help="8, kernel-bound, ... Without one, the list."),
]
Output = Annotated[
    Path | None,
    typer.Option("-o", "--output", metavar="PAGE.html", help="Draw the examples on one page."),
]
OnlyMethod = Annotated[
    Method | None, typer.Option("--method", help="Look only among this method's claims.")
]
OnGraph = Annotated[
    str | None,
    typer.Option(
        "--on", metavar="GRAPH", help="Run a claim that needs no packing on this graph as it is."
    ),
]


def command(
    key: Key = None,
    output: Output = None,
    method: OnlyMethod = None,
    on: OnGraph = None,
    as_json: options.JsonOption = False,
) -> None:
    """Show a lemma, the verdict on its printed proof, its check, and its examples."""
    from trikernel.auditing.methods import METHODS

    methods = [METHODS[method]] if method else list(METHODS.values())
    if key is None:
        if output or on is not None:
            raise InputError("-o and --on need a lemma's name or number")
        _list(methods, as_json)
        return
    record, lemma = _find(methods, key)
    if on is not None:
        if output:
            raise InputError("-o draws the stored examples, so it does not go with --on")
        raise typer.Exit(_run_on(on, record, lemma, as_json))
    if output:
        check_page(output, as_json)
        _draw(output, record, lemma)
    if as_json:
        print_json(_report(record, lemma))
        return
    _print(_report(record, lemma), record, lemma.claim)
    if output:
        say()
        say(f"Wrote  {output}")


def _find(methods: Sequence["MethodRecord"], key: str) -> tuple["MethodRecord", "Lemma"]:
    for method in methods:
        with suppress(InputError):
            return method, method.checks.called(key)
    among = f" with --method {methods[0].name}" if len(methods) == 1 else ""
    raise InputError(f"there is no lemma {key!r}{among}; `trikernel lemma` lists them")


def _heading(method: "MethodRecord", lemma: "Lemma") -> dict[str, Any]:
    names = {"name": lemma.name, "title": lemma.title, "method": method.name.value}
    return names | {"statement": lemma.statement, "assumes": list(lemma.assumes)}


def _list(methods: Sequence["MethodRecord"], as_json: bool) -> None:
    first_with: dict[Lemma, MethodRecord] = {}  # a check that methods share is listed once
    for method in methods:
        for lemma in method.checks.lemmas:
            first_with.setdefault(lemma, method)
    rows: list[dict[str, Any]] = [
        _heading(method, lemma) | {"printed_verdict": lemma.claim.judgment}
        for lemma, method in first_with.items()
    ]
    if as_json:
        print_json({"lemmas": rows})
        return
    papers = [row for row in rows if row["method"] == Method.PAPER]
    ours = [row for row in rows if row not in papers]
    for heading, group, column, field in (
        ("The paper's claims", papers, "printed proof", "printed_verdict"),
        (OUR_CLAIMS, ours, "method", "method"),
    ):
        if group:
            table = new_table("Check", "name", column, "our proof needs rules")
            for row in group:
                rules = " ".join(map(str, row["assumes"])) or "-"
                table.add_row(row["title"], row["name"], row[field], rules)
            say(heading)
            print_table(table)
            say()
    say(f"To see one: trikernel lemma {rows[0]['name']}")


def _report(method: "MethodRecord", lemma: "Lemma") -> dict[str, Any]:
    from trikernel.interface.review import review_json

    found, missing = [], []
    for each in lemma.claim.without:
        search = {"without": each.rule, "searched_up_to": each.searched_up_to}
        if each.counterexample:
            found.append(search | _case(method, lemma, each.counterexample, force=True))
        else:
            missing.append(search)
    return _heading(method, lemma) | {
        "maximal_packing": lemma.needs_maximal_packing,
        "rests_on": [each.name for each in lemma.claim.rests_on],
        "printed_proof": review_json(lemma.claim),
        "module": lemma.source.__module__,
        "source": _source(lemma),
        "coq": list(lemma.claim.coq),
        "example": _case(method, lemma, lemma.claim.example, force=False),
        "counterexamples": found,
        "no_counterexample_known": missing,
    }


def _source(lemma: "Lemma") -> str:
    """The check, and what it calls: functions of its own file, and checks of the paper."""
    from trikernel.auditing.paper_lemmas import LEMMAS

    check = lemma.source
    nodes = ast.walk(ast.parse(inspect.getsource(check)))
    names = dict.fromkeys(node.id for node in nodes if isinstance(node, ast.Name))
    called = filter(inspect.isfunction, map(check.__globals__.get, names))
    of_the_paper = {each.source for each in LEMMAS}
    shown = [it for it in called if it.__module__ == check.__module__ or it in of_the_paper]
    return "\n".join([inspect.getsource(check), *map(inspect.getsource, shown)])


def _case(method: "MethodRecord", lemma: "Lemma", case: "Example", force: bool) -> dict[str, Any]:
    from trikernel.auditing.examples import instance_of_example
    from trikernel.auditing.lemma import Moment
    from trikernel.tools.describe import witness_of

    instance, graph = instance_of_example(case), f"g6:{case.graph6}"
    verdicts = list(lemma.check(Moment(instance)))
    packing = method.stated_packing(case.packing)
    if packing is not None:
        inline = "/".join(",".join(map(str, each)) for each in packing)
        words = ["audit", graph, "--packing", f"triangles:{inline}", "--lemma", lemma.name]
        words += ["--force"] * force + ([] if case.k is None else ["-k", str(case.k)])
    else:
        words = ["lemma", lemma.name, "--method", method.name.value, "--on", graph]
    return {
        "graph6": case.graph6,
        "vertices": len(instance.graph),
        "packing": packing,
        "k": case.k,
        "witness": witness_of(min(verdicts, key=lambda it: it.holds is not False), int),
        "command": shlex.join(["trikernel", *words]),
    }


def _print(report: dict[str, Any], method: "MethodRecord", claim: "Claim") -> None:
    rules = {rule: f"Rule {rule} ({method.rule_names[rule]})" for rule in report["assumes"]}
    say(f"{report['title']} ({report['name']}), of the {report['method']} method")
    say(report["statement"])
    if claim.remark:
        say(claim.remark)
    say()
    for heading, answer in _facts(report, claim, list(rules.values())):
        say(f"{heading:<17}{answer}")
    _print_arguments(claim)
    say()
    _print_source(f"The check, in {report['module']}", report["source"])
    say()
    _print_case("Example", report["example"], "It holds")
    for case in report["counterexamples"]:
        say()
        _print_case(f"Without {rules[case['without']]}", case, "It fails")
        is_smallest = case["searched_up_to"] == case["vertices"] - 1
        size = "Smallest" if is_smallest else "Not known to be smallest"
        say(f"  {size}: {_search(case)}." if case["searched_up_to"] else f"  {size}.")
    for case in report["no_counterexample_known"]:
        say()
        say(f"Without {rules[case['without']]}: no counterexample is known, and {_search(case)}.")


def _facts(report: dict[str, Any], claim: "Claim", rules: list[str]) -> Iterator[tuple[str, str]]:
    from trikernel.interface.review import review_in_words

    yield from review_in_words(claim)
    if claim.rests_on and not claim.review:
        yield "Rests on", ", ".join(each.title for each in claim.rests_on)
    yield "Our proof needs", f"{', '.join(rules)} exhausted" if rules else "no rule exhausted"
    if report["maximal_packing"]:
        yield "", "and a maximal packing"
    proved = ", ".join(claim.coq)
    yield "Coq", f"{proved} in proofs_as_tests/coq" if proved else "no theorem of its own"


def _print_arguments(claim: "Claim") -> None:
    from trikernel.interface.review import both_versions, what_it_shows
    from trikernel.paper.proofs import proofs_of

    for proof in proofs_of(claim):
        say()
        _print_source(f"The argument that {what_it_shows(proof)}", both_versions(proof))
    if proofs_of(claim):
        say()
        say(f"To run it: trikernel prove {claim.name}")
        if any(proof.printed for proof in proofs_of(claim)):
            say(f"To see the gap: trikernel prove {claim.name} --as-printed")


def _print_source(heading: str, source: str) -> None:
    say(f"{heading}:")
    for line in ("", *source.splitlines()):
        say(f"    {line}".rstrip())


def _print_case(heading: str, case: dict[str, Any], outcome: str) -> None:
    from trikernel.tools.describe import in_words

    say(f"{heading}: {counted(case['vertices'], 'vertex', 'vertices')}")
    say(f"  {outcome}: {in_words(case['witness'])}")
    say(f"  {case['command']}")


def _search(case: dict[str, Any]) -> str:
    most = case["searched_up_to"]
    if not most:
        return "no search is recorded"
    size = counted(most, "vertex", "vertices")
    return f"a search of all graphs on at most {size}, each in one numbering, found none"


def _draw(output: Path, method: "MethodRecord", lemma: "Lemma") -> None:
    from trikernel.interface.explain.lemma_page import lemma_page
    from trikernel.interface.outputs.atomic import replace_whole

    text = lemma_page(method, lemma)
    with replace_whole(output) as file:
        file.write(text)


def _run_on(source: str, method: "MethodRecord", lemma: "Lemma", as_json: bool) -> int:
    """Check the graph as it is, and return the exit status."""
    from trikernel.auditing.findings import Finding
    from trikernel.auditing.lemma import Moment
    from trikernel.engine.instance import MutableInstance
    from trikernel.tools.describe import in_words, witness_of

    if "packing" in method.options:
        raise InputError(f"{lemma.title} needs a packing: use trikernel audit GRAPH --packing FILE")
    named, finding = GraphSource(source).load().named, Finding(lemma)
    finding.add(lemma.check(Moment(MutableInstance(named.graph))))
    witness = witness_of(finding.failures[0], named.names.__getitem__) if finding.failures else None
    status = {"fails": 1, "skipped": 3}.get(finding.status, 0)
    if as_json:
        check = {"status": finding.status, "witness": witness, "reason": finding.reason}
        print_json(_heading(method, lemma) | check | {"note": finding.instead, "holds": not status})
    else:
        why = in_words(witness) if witness else finding.reason or finding.instead
        say(f"{lemma.title} ({lemma.name}): {finding.status}{f': {why}' if why else ''}")
        if lemma.assumes:
            say("The check ran whether or not the rules that it assumes are exhausted.")
    return status
