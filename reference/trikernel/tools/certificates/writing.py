"""The two files that `checker.py` reads: a run as a certificate, and its graph as an edge list."""

import json
import re
from collections.abc import Hashable, Iterator, Sequence
from typing import Any, Protocol

from trikernel.auditing.methods import METHODS
from trikernel.engine.run import Run
from trikernel.errors import InputError
from trikernel.paper.definitions import Graph
from trikernel.tools.certificates.checker import FORMAT, digest
from trikernel.tools.certificates.records import record_of
from trikernel.tools.kernel import kernel_of

_encode = json.JSONEncoder(separators=(",", ":")).encode
_PLAIN_NAME = re.compile(r"\w[\w.+#/@-]*")


class Named(Protocol):
    """A graph on 0, 1, ..., and the names that it is to be written with."""

    @property
    def graph(self) -> Graph: ...

    @property
    def names(self) -> Sequence[Hashable]: ...

    def spelled_edges(self) -> list[tuple[str, str]]: ...


def edge_list_lines(named: Named) -> Iterator[str]:
    """Each edge, and each vertex without one.

    A row that could be misread is a JSON list: one with an awkward name or a single name,
    and the first, which could pass for a heading.
    """
    lone = [(str(named.names[v]),) for v in named.graph if not named.graph[v]]
    for place, names in enumerate([*named.spelled_edges(), *lone]):
        plain = place > 0 and len(names) == 2 and all(map(_PLAIN_NAME.fullmatch, names))
        yield (" ".join(names) if plain else json.dumps(names)) + "\n"


def certificate_lines(named: Named, run: Run) -> Iterator[str]:
    """The header, a line for each step, and the claim. Each is ASCII and ends in a newline."""
    names = spelled_names(named)
    claim = claim_of(run, names)
    question = {"problem": claim["problem"], "k": claim["k"]}
    graph = {"digest": digest(names, named.spelled_edges()), "vertices": names}
    method = METHODS[run.method]
    # Version 1 is the paper's, and has no field for the method.
    version: dict[str, object] = {"version": method.certificate_version}
    if method.certificate_version > 1:
        version["method"] = method.name.value
    yield _encode({"format": FORMAT, **version, **question, **graph}) + "\n"
    for record in map(record_of, method.certificate_steps(run)):
        yield _encode(record) + "\n"
    yield _encode({"claim": claim}) + "\n"


def spelled_names(named: Named) -> tuple[str, ...]:
    names = tuple(map(str, named.names))
    if len(set(names)) < len(names):
        raise InputError("two vertices have names that are spelled alike in a certificate")
    return names


def claim_of(run: Run, names: Sequence[str]) -> dict[str, Any]:
    kernel, offset = kernel_of(run, names), run.offset
    return {
        "problem": run.final.problem.value,
        "k": None if run.final.k is None else run.final.k + offset,
        "answer": run.answer,
        "offset": offset,
        "kernel": kernel and kernel.to_json(),
    }
