"""Another program's certificate, for `audit` and `explain` to replay."""

import io
import json
import os
import reprlib
from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, TypeAlias

from trikernel.auditing.plan import AuditPlan
from trikernel.errors import InputError
from trikernel.interface.inputs.document import open_utf8
from trikernel.interface.inputs.faults import located
from trikernel.interface.inputs.opening import place_of
from trikernel.interface.inputs.vertex_names import NamedGraph
from trikernel.paper.definitions import Problem
from trikernel.tools.certificates.reading import Certificate, read_certificate
from trikernel.tools.limits import Limits

# A file's path, or its lines: as text, or parsed.
RunLike: TypeAlias = str | os.PathLike[str] | Iterable[str | bytes | Mapping[str, Any]]


def read_run(source: RunLike, named: NamedGraph, in_order: bool, limits: Limits) -> Certificate:
    if isinstance(source, str) and source.startswith('{"'):
        raise InputError("run: a string is a path; for a certificate's text, give its splitlines()")
    if isinstance(source, str | os.PathLike):
        path = os.fspath(source)
        with located(place_of(path)), open_utf8(path, limits) as file:
            return read_certificate(named, file, in_order)
    with located("run"):
        try:
            data = b"".join(map(_as_line, source))
        except (TypeError, ValueError):
            shown = reprlib.repr(source)
            raise InputError(f"expected a certificate's path or its lines, not {shown}") from None
        return read_certificate(named, io.BytesIO(data), in_order)


def _as_line(line: str | bytes | Mapping[str, Any]) -> bytes:
    if not isinstance(line, str | bytes):
        line = json.dumps(dict(line))
    return (line.encode() if isinstance(line, str) else line).removesuffix(b"\n") + b"\n"


def replaying(
    certificate: Certificate, named: NamedGraph, plan: AuditPlan, problem: Problem | None
) -> tuple[NamedGraph, AuditPlan]:
    """The graph in the certificate's numbering, and the plan with its question and its steps.

    The user's own `problem` and k, if they gave any, must be the certificate's.
    """
    for what, asked, stated in (
        ("problem", problem, certificate.problem),
        ("k", plan.k, certificate.k),
    ):
        if asked not in (None, stated):
            its = f"no {what}" if stated is None else f"{what} = {stated}"
            raise InputError(f"the certificate is for {its}, and not for {what} = {asked}")
    old = {str(name): v for v, name in enumerate(named.names)}
    new = {old[name]: v for v, name in enumerate(certificate.vertices)}
    graph = {v: set(map(new.__getitem__, named.graph[was])) for was, v in new.items()}
    question = replace(plan, graph=graph, problem=certificate.problem, k=certificate.k)
    renumbered = NamedGraph(graph, tuple(named.names[was] for was in new))
    return renumbered, replace(question, given_run=certificate.run)
