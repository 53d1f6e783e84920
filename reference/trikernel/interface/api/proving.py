"""`prove`: run an argument of your own on a graph of unknown size."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import networkx as nx

from trikernel.errors import InputError
from trikernel.interface.api.arguments import seconds_in
from trikernel.paper.definitions import Triangle
from trikernel.tools.numbering import to_networkx
from trikernel.tools.prove.proving import results_of
from trikernel.tools.prove.results import Place, Result, Task, VerdictName


@dataclass(frozen=True)
class Gap:
    """A real graph on which an argument was replayed, and failed."""

    graph: "nx.Graph[int]"  # on the vertices 0, 1, ...
    graph6: str
    packing: tuple[Triangle, ...]
    vertices: tuple[int, ...]  # what to pass to the two functions, after the graph
    reason: str
    is_smallest: bool  # the search showed that it fails on no graph with fewer vertices
    sets: Mapping[str, list[tuple[int, ...]]]  # the given sets that it asks about, such as C and H


@dataclass(frozen=True, repr=False)
class ProofResult:
    verdict: VerdictName
    rules: tuple[int, ...]  # those that the endings use, in order
    cases: int  # the paths that reached a true ending
    counterexample: Gap | None
    reason: str | None  # what is wrong at the gap, or why there is no decision

    @property
    def holds(self) -> bool:
        return self.verdict == "proved"

    def __bool__(self) -> bool:
        return self.holds

    def __repr__(self) -> str:
        if gap := self.counterexample:
            return f"Gap on {gap.graph6}, of order {len(gap.graph)}: {gap.reason}."
        if self.verdict == "undecided":
            return f"Undecided: {self.reason}."
        if self.verdict == "vacuous":
            return "Vacuous: no graph holds the configuration."
        rules = ", ".join(map(str, self.rules)) or "none"
        return f"Proved for graphs of every size. Cases: {self.cases:,}. Rules: {rules}."


def prove(
    configuration: Callable[..., object],
    argument: Callable[..., object],
    *,
    time_limit: float | None = 60,
) -> ProofResult:
    """Show that a rule applies wherever some vertices lie in a configuration, in every graph.

    Both functions take a graph to ask questions of, and as many vertices as `configuration` names.
    `argument` returns an ending, such as `g.swap(removed, added)`. docs/printed-proofs.md lists the
    questions and the endings. The functions run in another process, for at most `time_limit`
    seconds. This needs the extra `prove`.
    """
    seconds, arity = seconds_in(time_limit, "time_limit"), _arity(configuration, argument)
    unchecked: Any = argument  # whatever it returns is checked as it runs
    [result] = results_of([Task(configuration, unchecked, arity)], seconds)
    return proof_result(result)


def _arity(configuration: Callable[..., object], argument: Callable[..., object]) -> int:
    for what, function in (("configuration", configuration), ("argument", argument)):
        if not callable(function):
            raise InputError(f"{what} must be a function, not {function!r}")
        if inspect.isgeneratorfunction(function) or inspect.iscoroutinefunction(function):
            raise InputError(f"{what} must return its result, and not yield or await it")
    parameters = inspect.signature(configuration).parameters.values()
    if any(it.kind is it.VAR_POSITIONAL for it in parameters):
        raise InputError("configuration must name each of its vertices, with no *arguments")
    count = sum(it.default is it.empty and it.kind < it.VAR_POSITIONAL for it in parameters)
    if count < 2:
        raise InputError("configuration must take the graph and at least one vertex")
    for what, function in (("configuration", configuration), ("argument", argument)):
        try:
            inspect.signature(function).bind(*range(count))
        except TypeError as error:
            raise InputError(f"{what} must take the graph and {count - 1} more: {error}") from None
    return count - 1


def proof_result(result: Result) -> ProofResult:
    gap = _gap_at(result.gap, result.reason or "", result.is_smallest) if result.gap else None
    return ProofResult(result.verdict, result.rules, result.cases, gap, result.reason)


def _gap_at(place: Place, reason: str, is_smallest: bool) -> Gap:
    graph = to_networkx(sorted(place.instance.V), sorted(place.instance.E))
    graph6 = nx.to_graph6_bytes(graph, header=False).decode().strip()
    sets = {relation.name: sorted(members) for relation, members in place.given.items()}
    packing = tuple(sorted(place.instance.S))
    return Gap(graph, graph6, packing, place.vertices, reason, is_smallest, sets)
