"""Answering the protocol's requests as the reference."""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import accumulate
from tempfile import SpooledTemporaryFile
from typing import IO, Any

from trikernel.auditing.methods import METHODS, method_called
from trikernel.engine.core_search import core
from trikernel.engine.method_names import Method
from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError, one_of
from trikernel.tools.certificates.records import record_of
from trikernel.tools.conform.judge_core import edges_in_input
from trikernel.tools.conform.protocol import (
    DEFAULT_LIMITS,
    Contract,
    Expect,
    Request,
    decode,
    is_id,
    parse_request,
)
from trikernel.tools.conform.step.asking import a_step, check_request
from trikernel.tools.kernel import kernel_of
from trikernel.tools.limits import Limits
from trikernel.tools.numbering import number_pairs

_CHUNK = 1 << 20
_SPARE_COMMAS = 10_000  # for the fields beside "edges"
_STRING = rb'"(?:[^"\\]++|\\.)*+"?'
_LEADING_ID = re.compile(rb'\s*\{\s*"id"\s*:\s*(%s|-?\d+)\s*,' % _STRING)
_NOT_BRACKETS = bytes(set(range(256)) - set(b"[]{}"))


def serve(
    source: IO[bytes],
    limits: Limits = DEFAULT_LIMITS,
    *,
    method: Method | str = "paper",
    expect: Expect | str = "kernel",
) -> Iterator[str]:
    """A line of reply for each line of the source that is not blank."""
    contract = Contract(method_called(method).name, one_of(Expect, expect, "expect"))
    while start := source.readline(_CHUNK):
        try:
            line = _whole_line(start, source, limits)
            if line.isspace():
                continue
            _check_depth(line, limits)
        except InputError as error:
            yield json.dumps({"id": _leading_id(start), "error": str(error)})
        else:
            yield json.dumps(reply_to(line, limits, contract))


def reply_to(line: bytes, limits: Limits, contract: Contract) -> dict[str, Any]:
    name = None
    try:
        value = decode(line)
        if isinstance(value, dict) and is_id(value.get("id")):
            name = value["id"]
        request = parse_request(value, limits, contract.expect)
        limits.check_triangles(graph_from(request.edges))
        if contract.expect is Expect.STEP:
            check_request(request)
            step = a_step(request)
            return {"id": name, "step": step and record_of(step)}
        return {"id": name, **_reduced(request, contract)}
    except InputError as error:
        return {"id": name, "error": str(error)}
    except MemoryError:
        return {"id": name, "error": "out of memory"}


def _reduced(request: Request, contract: Contract) -> dict[str, Any]:
    """Isolated vertices are never allocated: Rule 2 would only delete them."""
    if contract.expect is Expect.CORE:
        found = core(graph_from(request.edges), request.problem)
        return {"core": sorted(edges_in_input(found)), "offset": found.offset}
    k = None if contract.expect is Expect.SAFE else request.k
    graph, names = number_pairs(request.edges)
    run = METHODS[contract.method].reduce(graph, request.problem, k)
    if (reduced := kernel_of(run, names)) is None:
        return {"answer": run.answer}
    kernel = reduced.to_json()
    claims = {"offset": run.offset} if k is None else {it: kernel[it] for it in ("k", "packing")}
    return {"kernel": {"vertices": kernel["vertices"], "edges": kernel["edges"], **claims}}


def _whole_line(chunk: bytes, source: IO[bytes], limits: Limits) -> bytes:
    """The line that starts with `chunk`. It waits on disk until it is known to be in the limits."""
    size = commas = 0
    try:
        with SpooledTemporaryFile(8 * _CHUNK) as line:
            while True:
                size += len(chunk.removesuffix(b"\n"))
                commas += chunk.count(b",")
                limits.check_bytes(size)
                limits.check_edges((commas - _SPARE_COMMAS) // 2)
                line.write(chunk)
                if _ends_line(chunk):
                    line.seek(0)
                    return line.read()
                chunk = source.readline(_CHUNK)
    except (OSError, MemoryError) as error:
        raise InputError("there is no room to hold the line") from error
    finally:
        while not _ends_line(chunk):
            chunk = source.readline(_CHUNK)


def _ends_line(chunk: bytes) -> bool:
    return len(chunk) < _CHUNK or chunk.endswith(b"\n")


def _check_depth(line: bytes, limits: Limits) -> None:
    brackets = re.sub(_STRING, b"", line).translate(None, _NOT_BRACKETS)
    depths = accumulate(1 if bracket in b"[{" else -1 for bracket in brackets)
    limits.check_depth(next((depth for depth in depths if depth > limits.depth), 0))


def _leading_id(start: bytes) -> object:
    """The id of a request that is refused unparsed, if it is the first field."""
    with suppress(InputError):
        if found := _LEADING_ID.match(start):
            return decode(found[1])
    return None
