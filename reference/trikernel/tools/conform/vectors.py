"""Regression vectors: cases as a JSON file, for projects that do not run Python."""

import hashlib
import json
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from importlib.resources import files
from typing import Any

from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.paper.definitions import Edge, Problem, edge
from trikernel.tools.certificates.records import record_of, step_from
from trikernel.tools.compare.isomorphism import canonical_order
from trikernel.tools.conform.cases.standard import Case, exact_optimum_of
from trikernel.tools.conform.judge import judge_reply
from trikernel.tools.conform.judge_core import edges_in_input
from trikernel.tools.conform.judge_optima import KnownEdges, core_of, quick_bounds
from trikernel.tools.conform.protocol import (
    Contract,
    Expect,
    Request,
    as_object,
    decode,
    list_in,
    parse_request,
    shown,
)
from trikernel.tools.conform.running.failure import Failure
from trikernel.tools.conform.step.asking import check_request
from trikernel.tools.conform.step.listing import all_steps

FORMAT = "trikernel-vectors"
VERSION = 1
_MOST_SOLVED = 100  # requests of one failure
_BUILT_IN_FAMILIES = re.compile(
    r"(rule-\d|errata|numbers|small|rounds|odd-cycles|relabeled|random|necklaces|large|scale|step)/"
)


def schema() -> str:
    return files(__package__).joinpath("vectors.schema.json").read_text(encoding="utf-8")


def vector_of(case: Case, expect: Expect = Expect.KERNEL) -> dict[str, Any]:
    """The request, with what is known about it."""
    request = case.request
    pairs = request.edges if request.rule is None else _in_one_numbering(request.edges)
    optima = {problem.value: exact_optimum_of(pairs, problem) for problem in Problem}
    answer = "yes" if request.problem.is_yes(optima[request.problem], request.k) else "no"
    return {**_unsolved(case, expect), "optima": optima, "answer": answer}


def _in_one_numbering(pairs: Sequence[Edge]) -> Sequence[Edge]:
    """A step's graph comes in several numberings. As optima are cached, this solves it once."""
    place = {v: i for i, v in enumerate(canonical_order(graph_from(pairs)))}
    return tuple(sorted(edge(place[u], place[v]) for u, v in pairs))


def _unsolved(case: Case, expect: Expect = Expect.KERNEL) -> dict[str, Any]:
    """The fields of a vector that need no solver."""
    request = case.request
    fields = {**request.to_json(), "targets": case.targets}
    if request.rule is not None and (steps := all_steps(request)) is not None:
        fields["steps"] = [record_of(step) for step in steps]
    if expect is Expect.CORE:
        core = core_of(request.edges, request.problem)
        fields |= {"core": sorted(edges_in_input(core)), "offset": core.offset}
    return fields


def render(vectors: Iterable[Mapping[str, Any]], header: Mapping[str, Any] | None = None) -> str:
    """One case a line, so that a diff shows which cases have changed."""
    fields = {"format": FORMAT, "version": VERSION, **(header or {})}
    fields.pop("cases", None)
    lines = ",\n".join(json.dumps(each) for each in vectors)
    return f'{json.dumps(fields)[:-1]}, "cases": [\n{lines}\n]}}\n'


def with_failures(stored: bytes | None, failures: Iterable[Failure]) -> str:
    """A vectors file, or a new one, with these failures added once each.

    A graph that is hard to solve is saved without its optima and answer. So are the earlier
    requests of a failure that needs very many.
    """
    document = {"cases": []} if stored is None else as_object(decode(stored), "a vectors file")
    vectors = [] if stored is None else list(_vectors_in(document))
    known = {parse_request(each).id for each in vectors}
    for failure in failures:
        requests = [replace(each, id="") for each in failure.example.requests]
        digest = hashlib.sha256(json.dumps([each.to_json() for each in requests]).encode())
        for position, request in enumerate(requests, start=1):
            name = f"failure/{digest.hexdigest()[:12]}/{position}"
            if name not in known:
                known.add(name)
                case = Case(replace(request, id=name), failure.example.fault.reason)
                is_worth_it = position == len(requests) or len(requests) <= _MOST_SOLVED
                vectors.append(_solved_if_easy(case) if is_worth_it else _unsolved(case))
    return render(vectors, document)


def _solved_if_easy(case: Case) -> dict[str, Any]:
    pairs = case.request.edges
    if isinstance(pairs, KnownEdges) and len(pairs.optima) < len(Problem):  # as in the hunt
        case = replace(case, request=replace(case.request, edges=(pairs := tuple(pairs))))
    is_easy = all(quick_bounds(pairs, it).exact is not None for it in Problem)
    return vector_of(case) if is_easy else _unsolved(case)


def added_to(stored: bytes | None) -> tuple[Mapping[str, Any], list[Any]]:
    """What a new export must keep of a vectors file: its fields, and the cases a user added."""
    if stored is None or FORMAT.encode() not in stored:
        return {}, []
    document = as_object(decode(stored), "a vectors file")
    if "$schema" in document and "cases" not in document:
        return {}, []
    return document, [each for each in _vectors_in(document) if not _is_built_in(each)]


def _is_built_in(vector: object) -> bool:
    fields = as_object(vector, "a case")
    name, question = str(fields.get("id")), f"/{fields.get('problem')}/k={fields.get('k')}"
    return bool(_BUILT_IN_FAMILIES.match(name)) and name.endswith(question)


def read_cases(
    stored: bytes, read_file: Callable[[str], bytes], expect: Expect = Expect.KERNEL
) -> list[Case]:
    """The cases in a vectors file, in a report of `conform --json`, or in lines of requests.

    A report may name the file that holds a large failure.
    """
    cases = []
    for place, value in _entries(stored, read_file):
        try:
            cases.append(_case_of(value, expect))
        except InputError as error:
            raise InputError(f"{place}: {error}") from None
    if not cases:
        raise InputError("it holds no cases")
    return cases


def _entries(stored: bytes, read_file: Callable[[str], bytes]) -> Iterator[tuple[str, object]]:
    lines = [(i, line) for i, line in enumerate(stored.split(b"\n"), start=1) if line.strip()]
    if len(lines) != 1 and (not lines or _is_json(lines[0][1])):
        for number, line in lines:
            try:
                yield f"line {number}", decode(line)
            except InputError as error:
                raise InputError(f"line {number}: {error}") from None
        return
    document = as_object(decode(stored), "the file")
    if "conforms" in document:
        for number, each in enumerate(list_in(document, "failures"), start=1):
            failure = as_object(each, "a failure")
            if failure.get("before", []) is None and isinstance(file := failure.get("file"), str):
                saved = _vectors_in(as_object(decode(read_file(file)), file))
                yield from ((f"failure {number}, in {file}", each) for each in saved)
                continue
            requests = [*list_in({"before": [], **failure}, "before"), failure.get("case")]
            yield from ((f"failure {number}", request) for request in requests)
    elif "format" in document or "cases" in document:
        yield from ((f"case {i}", each) for i, each in enumerate(_vectors_in(document), start=1))
    else:
        yield "the request", document


def _is_json(line: bytes) -> bool:
    try:
        decode(line)
    except InputError:
        return False
    return True


def _vectors_in(document: Mapping[str, Any]) -> Sequence[Any]:
    if document.get("format") != FORMAT:
        raise InputError(f'not a vectors file: "format" must be "{FORMAT}"')
    if type(version := document.get("version")) is not int or version != VERSION:
        raise InputError(f"vectors of version {shown(version)}; this trikernel reads {VERSION}")
    return list_in(document, "cases")


def _case_of(value: object, expect: Expect) -> Case:
    """What a file says about the right reply is checked, and never relied on."""
    fields = as_object(value, "a case")
    asks_a_step = expect is Expect.STEP and "rule" in fields
    request = parse_request(value, expect=Expect.STEP if asks_a_step else Expect.KERNEL)
    if asks_a_step:
        check_request(request)
        _check_steps(request, fields)
    if expect is Expect.CORE and "core" in fields:
        _check_core(request, fields)
    if not isinstance(targets := fields.get("targets", ""), str):
        raise InputError(f'"targets" must be a string, not {shown(targets)}')
    if "optima" in fields or "answer" in fields:
        _check_stated(request, fields)
    return Case(request, targets)


def _check_steps(request: Request, fields: Mapping[str, Any]) -> None:
    if "steps" in fields and (true := all_steps(request)) is not None:
        stated = [step_from(each) for each in list_in(fields, "steps")]
        for step in (*stated, *true):
            if (step in stated) != (step in true):
                fault = "lacks the allowed step" if step in true else "has the wrong step"
                raise InputError(f'"steps" {fault} {shown(record_of(step), 200)}')


def _check_core(request: Request, fields: Mapping[str, Any]) -> None:
    judgment, _ = judge_reply(request, fields, Contract(expect=Expect.CORE))
    if not judgment:
        raise InputError(f'"core" or "offset" is wrong: {judgment.reason}')


def _check_stated(request: Request, fields: Mapping[str, Any]) -> None:
    """Refuse optima or an answer that quick bounds refute. A large case is not solved again."""
    known = {problem: quick_bounds(request.edges, problem) for problem in Problem}
    optima = as_object(fields.get("optima", {}), '"optima"')
    for problem, bounds in known.items() if "optima" in fields else ():
        stated = optima.get(problem)
        if type(stated) is not int or not bounds.lower <= stated <= bounds.upper:
            raise InputError(f'"optima" has {shown(stated)} for {problem}, not the true {bounds}')
    is_yes = known[request.problem].is_yes(request.problem, request.k)
    possible = ["yes", "no"] if is_yes is None else ["yes" if is_yes else "no"]
    if fields.get("answer", possible[0]) not in possible:
        raise InputError(f'"answer" is {shown(fields["answer"])}, not {" or ".join(possible)}')
