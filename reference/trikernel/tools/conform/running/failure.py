"""A failure as it is reported: its example, what that shows, and a hint at the mistake."""

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any

from trikernel.engine.core_search import core
from trikernel.engine.mutable_graph import edge_count, graph_from, triangle_count, without_idle
from trikernel.engine.run import reduce
from trikernel.paper.definitions import edge
from trikernel.tools.compare.isomorphism import canonical_order
from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.judge_core import move_name
from trikernel.tools.conform.protocol import Expect, Request
from trikernel.tools.conform.running.session import Fault, as_sent
from trikernel.tools.conform.step import tally

_REPLY_SHOWN = 10_000
_SMALL = 100  # edges, up to which it is quick to run the rules and to test isomorphism
_LIMITS = sorted({2**n for n in range(5, 64)} | {10**n for n in range(2, 19)})


@dataclass(frozen=True)
class Example:
    """Requests to one process. The fault shows at the last, or at the end of input after it."""

    requests: tuple[Request, ...]
    fault: Fault


@dataclass(frozen=True)
class Failure:
    found_by: Case
    example: Example
    reproduced: bool  # whether a new process has failed the example
    minimal: bool  # whether shrinking came to its end in time
    least_size: int | None  # at which the shape of a large case fails
    expect: Expect
    numbers: Sequence[int] | None  # in the case that found it, of the vertices that are left
    also_found_by: list[Case] = field(default_factory=list)  # that shrink to the same example

    def to_json(self) -> dict[str, Any]:
        *before, case = (as_sent(each, i + 1) for i, each in enumerate(self.example.requests))
        fault = self.example.fault
        reply = None if fault.reply is None else fault.reply[:_REPLY_SHOWN].decode(errors="replace")
        return {
            "id": self.found_by.request.id,
            "targets": self.found_by.targets,
            "also_found_by": [each.request.id for each in self.also_found_by],
            "shows": what_it_shows(case, self.least_size, self.expect),
            "hint": hint(self.found_by, self.example.requests, fault) if self.minimal else None,
            "kind": fault.kind,
            "reason": fault.reason,
            "case": case.to_json(),
            "numbers": self.numbers,
            "before": [each.to_json() for each in before],
            "reply": reply,
            "stderr": fault.stderr.decode(errors="replace"),
            "reproduced": self.reproduced,
            "file": None,
        }

    @property
    def characters(self) -> int:
        """About how many characters it takes to write the requests."""
        return sum(
            70 + len(it.edges) * (4 + 2 * len(str(it.vertices))) for it in self.example.requests
        )


def what_it_shows(request: Request, least_size: int | None, expect: Expect) -> str:
    """Facts about the shrunk request, since its case may have been built for another mistake."""
    if request.rule is not None:
        return tally.what_it_shows(request)
    facts = [", ".join(f"{name} {count:,}" for name, count in _measures(request).items())]
    if least_size is not None and least_size > 1:
        facts.append(f"the shape passes at size {least_size - 1:,} and fails at {least_size:,}")
    if len(request.edges) <= _SMALL and expect is Expect.CORE:
        facts.append(f"the reference's moves are: {', '.join(_moves(request)) or 'none'}")
    elif len(request.edges) <= _SMALL:
        rules = ", ".join(map(str, _rules_that_apply(request))) or "none"
        facts.append(f"of Rules 2-4 and 6-9, the reference applies {rules}")
    return "; ".join(facts)


def hint(found_by: Case, requests: Sequence[Request], fault: Fault) -> str | None:
    """The likely mistake, if requests that shrink no further point to one."""
    *before, last = requests
    if fault.kind == "garbage" and before:
        return "it may print more than one line for a request; write one reply on one line"
    if before:
        return "something is left over from an earlier request"
    passed = [
        f"{name} {count:,} is at a limit of {limit:,}"
        for name, count in {**_measures(last), "k": last.k}.items()
        for limit in _LIMITS
        if limit - 1 <= abs(count) <= limit + 2
    ]
    if passed:
        return f"something may have too little room: {'; '.join(passed)}"
    # A wrong reply on the very graph that was built for a rule, where no other rule has a say.
    rule = re.match(r"Rule (\d) ", found_by.targets)
    if (
        rule
        and fault.kind in ("answer", "equivalence", "size", "core")
        and len(last.edges) <= _SMALL
        and up_to_isomorphism(last) == up_to_isomorphism(found_by.request)
        and max(applied := _rules_that_apply(last), default=0) == int(rule[1])
        and set(applied) <= {2, int(rule[1])}
    ):
        return f"the graph was built to catch this: {found_by.targets}"
    return None


def up_to_isomorphism(request: Request) -> Hashable:
    """A key that isomorphic requests share. Large graphs share it only if they are equal."""
    pairs = request.edges
    if len(pairs) <= _SMALL:
        place = {v: i for i, v in enumerate(canonical_order(graph_from(pairs)))}
        pairs = [(place[u], place[v]) for u, v in pairs]
    question = request.problem, request.k, request.rule, len(request.packing)
    return question, request.vertices, frozenset(edge(*it) for it in pairs)


def _measures(request: Request) -> dict[str, int]:
    graph = graph_from(request.edges)
    return {
        "vertices": request.vertices,
        "edges": len(request.edges),
        "triangles": triangle_count(graph),
        "largest degree": max(map(len, graph.values()), default=0),
    }


def _moves(request: Request) -> list[str]:
    """In order. An edge that a move leaves idle goes with that move."""
    graph = graph_from(request.edges)
    names = [move_name(step) for step in core(graph, request.problem).steps]
    idle = ["idle"] if edge_count(without_idle(graph)) < len(request.edges) else []
    return idle + [name for name, _ in groupby(it for it in names if it != "idle")]


def _rules_that_apply(request: Request) -> list[int]:
    graph = graph_from(request.edges)
    if len(graph) < request.vertices:
        graph[request.vertices] = set()  # One isolated vertex stands for all.
    return list(reduce(graph, request.problem).applications)
