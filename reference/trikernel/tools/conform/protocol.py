"""The protocol's messages, read strictly. Each fault is an InputError that names the field."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any, NoReturn

from trikernel.engine.method_names import Method
from trikernel.errors import InputError
from trikernel.paper.definitions import Edge, Problem, Triangle
from trikernel.paper.rules import RULES
from trikernel.paper.steps import Answer, Step
from trikernel.tools.certificates.records import step_from
from trikernel.tools.limits import Limits

Id = str | int
DEFAULT_LIMITS = Limits()


class Expect(StrEnum):
    """What a program claims to be."""

    KERNEL = "kernel"
    SAFE = "safe"  # some rules that keep the answer, with no bound on what they leave
    CORE = "core"
    STEP = "step"  # one use of one rule


@dataclass(frozen=True)
class Contract:
    """What replies are held to."""

    method: Method = Method.PAPER
    expect: Expect = Expect.KERNEL


@dataclass(frozen=True)
class Request:
    id: Id
    problem: Problem
    k: int
    vertices: int
    edges: Sequence[Edge]  # in the order, and with the direction, in which they are sent
    rule: int | None = None  # of which one step is asked for
    packing: tuple[Triangle, ...] = ()  # S, for that step; in the order in which it is sent

    def to_json(self) -> dict[str, Any]:
        fields = {
            "id": self.id,
            "problem": self.problem.value,
            "k": self.k,
            "vertices": self.vertices,
            "edges": [list(each) for each in self.edges],
        }
        if self.rule is None:
            return fields
        return {**fields, "rule": self.rule, "packing": [list(each) for each in self.packing]}


@dataclass(frozen=True)
class ClaimedKernel:
    """The kernel in a reply. It is well formed, but not yet judged."""

    vertices: int
    edges: tuple[Edge, ...]
    k: int  # the request's k less the offset, if only that was given
    packing: tuple[Triangle, ...] | None = None
    offset: int | None = None


@dataclass(frozen=True)
class ClaimedCore:
    edges: tuple[Edge, ...]  # in the request's numbers
    offset: int


@dataclass(frozen=True)
class ClaimedStep:
    step: Step | None  # None claims that the rule does not apply


Claim = Answer | ClaimedKernel | ClaimedCore | ClaimedStep


def decode(text: bytes) -> object:
    """JSON in UTF-8, without the repeated keys and NaN that Python would let through."""
    try:
        return _DECODER.decode(text.decode("utf-8-sig"))
    except UnicodeDecodeError:
        raise InputError("not UTF-8") from None
    except json.JSONDecodeError as error:
        line = f"line {error.lineno}, " if error.lineno > 1 else ""
        raise InputError(f"not JSON: {error.msg} ({line}column {error.colno})") from None
    except RecursionError:
        raise InputError("nested too deeply") from None
    except InputError:
        raise
    except ValueError:
        raise InputError("a number has too many digits") from None


def is_id(value: object) -> bool:
    return type(value) in (str, int)


def parse_request(
    value: object, limits: Limits = DEFAULT_LIMITS, expect: Expect = Expect.KERNEL
) -> Request:
    """Only its form is checked. Whether a step may be asked for is for `step.asking` to say."""
    fields = as_object(value, "a request")
    if not is_id(name := _field(fields, "id")):
        raise InputError(f'"id" must be a string or an integer, not {shown(name)}')
    problem = _field(fields, "problem")
    if not isinstance(problem, str) or problem not in list(Problem):
        raise InputError(f'"problem" must be "packing" or "covering", not {shown(problem)}')
    vertices = _vertex_count(fields)
    limits.check_vertices(vertices)
    limits.check_edges(len(list_in(fields, "edges")))
    edges = _cliques(fields, "edges", 2, vertices)
    request = Request(name, Problem(problem), _integer(fields, "k"), vertices, edges)
    if expect is not Expect.STEP:
        return request
    if (rule := _integer(fields, "rule")) not in RULES:
        raise InputError(f'"rule" must be from 1 to 9, not {shown(rule)}')
    return replace(request, rule=rule, packing=_cliques(fields, "packing", 3, vertices))


def parse_reply(value: object, request: Request, expect: Expect) -> Claim:
    """A field that is null counts as absent, and fields that we do not know are ignored."""
    fields = as_object(value, "a reply")
    name = _field(fields, "id")
    if type(name) is not type(request.id) or name != request.id:
        raise InputError(f'"id" must be {shown(request.id)}, not {shown(name)}')
    if (error := fields.get("error")) is not None:
        raise InputError(f"a good request got the error {shown(error, 200)}")
    if expect is Expect.STEP:
        return _claimed_step(fields)
    if expect is Expect.CORE:
        return ClaimedCore(
            _cliques(fields, "core", 2, request.vertices), _integer(fields, "offset")
        )
    answer, kernel = fields.get("answer"), fields.get("kernel")
    if (answer is None) == (kernel is None):
        found = "neither" if answer is None else "both"
        raise InputError(f'expected either "answer" or "kernel", and found {found}')
    if kernel is None:
        if not isinstance(answer, str) or answer not in ("yes", "no"):
            raise InputError(f'"answer" must be "yes" or "no", not {shown(answer)}')
        return "yes" if answer == "yes" else "no"
    fields = as_object(kernel, '"kernel"')
    vertices = _vertex_count(fields)
    edges = _cliques(fields, "edges", 2, vertices)
    if expect is Expect.SAFE:
        offset = None if fields.get("offset") is None else _integer(fields, "offset")
        if offset is not None and fields.get("k") is None:
            return ClaimedKernel(vertices, edges, request.k - offset, offset=offset)
        return ClaimedKernel(vertices, edges, _integer(fields, "k"), offset=offset)
    packing = None if fields.get("packing") is None else _cliques(fields, "packing", 3, vertices)
    return ClaimedKernel(vertices, edges, _integer(fields, "k"), packing)


def _claimed_step(fields: Mapping[str, Any]) -> ClaimedStep:
    if (record := fields.get("step")) is not None:
        return ClaimedStep(step_from(record))
    for key in ("answer", "kernel", "core"):
        if fields.get(key) is not None:
            raise InputError(f'expected "step", and found "{key}"')
    return ClaimedStep(None)


def as_object(value: object, what: str) -> Mapping[str, Any]:
    if not isinstance(value, Mapping):
        raise InputError(f"{what} must be an object, not {shown(value)}")
    return value


def shown(value: object, most: int = 40) -> str:
    """The start of a value as JSON, which keeps it on one line and harmless to a terminal."""
    text = ""
    try:
        for part in json.JSONEncoder().iterencode(value):
            if len(text := text + part) > most:
                return text[:most] + "..."
    except (TypeError, ValueError):
        return f"a Python {type(value).__name__} that JSON cannot hold"
    return text


def _field(fields: Mapping[str, Any], key: str) -> Any:
    if key not in fields:
        raise InputError(f'"{key}" is missing')
    return fields[key]


def _integer(fields: Mapping[str, Any], key: str) -> int:
    value = _field(fields, key)
    if type(value) is not int:  # isinstance would take true for 1
        raise InputError(f'"{key}" must be an integer, not {shown(value)}')
    return value


def _vertex_count(fields: Mapping[str, Any]) -> int:
    if (count := _integer(fields, "vertices")) < 0:
        raise InputError(f'"vertices" must not be negative, and is {shown(count)}')
    return count


def list_in(fields: Mapping[str, Any], key: str) -> list[Any] | tuple[Any, ...]:
    if not isinstance(value := _field(fields, key), list | tuple):
        raise InputError(f'"{key}" must be a list, not {shown(value)}')
    return value


def _cliques(fields: Mapping[str, Any], key: str, size: int, vertices: int) -> tuple[Any, ...]:
    """Distinct edges or triangles, each made of `size` distinct vertices."""
    found: dict[tuple[int, ...], tuple[int, ...]] = {}
    for each in list_in(fields, key):
        if size == 2 and type(each) is list and len(each) == 2:  # The usual edge, in half the time.
            u, v = pair = tuple(each)
            if type(u) is type(v) is int and u != v and 0 <= u < vertices > v >= 0:  # noqa: SIM102
                if found.setdefault(pair if u < v else (v, u), pair) is pair:
                    continue
        if not (
            isinstance(each, list | tuple)
            and len(each) == size
            and all(type(v) is int for v in each)
        ):
            fault = f"is not a list of {size} integers"
        elif (ordered := tuple(sorted(each)))[0] < 0 or ordered[-1] >= vertices:
            fault = f'has a vertex out of range, as "vertices" is {shown(vertices)}'
        elif len(set(ordered)) < size:
            fault = "is a loop" if size == 2 else "repeats a vertex"
        elif ordered in found:
            fault = "is listed twice"
        else:
            found[ordered] = tuple(each)
            continue
        raise InputError(f'in "{key}", {shown(each)} {fault}')
    return tuple(found.values())


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    fields: dict[str, object] = {}
    for key, value in pairs:
        if key in fields:
            raise InputError(f"the key {shown(key)} appears twice")
        fields[key] = value
    return fields


def _no_constant(name: str) -> NoReturn:
    raise InputError(f"not JSON: {name}")


_DECODER = json.JSONDecoder(object_pairs_hook=_without_repeats, parse_constant=_no_constant)
