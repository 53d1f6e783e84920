"""`refute_rule` and `refute_claim`: try an idea on every small graph."""

import reprlib
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeAlias

import networkx as nx
import numpy as np

from trikernel.auditing.exhaustive_search import optimum
from trikernel.auditing.maximal_packings import maximal_packings
from trikernel.auditing.second_opinions import labeled_crown
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import MutableGraph
from trikernel.engine.sites import still_applies
from trikernel.errors import InputError
from trikernel.interface.api.arguments import as_integer, not_negative, problem_called
from trikernel.interface.api.choices import ProblemName
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.paper.definitions import Triangle, edges
from trikernel.paper.lemmas import Verdict
from trikernel.tools.numbering import to_networkx
from trikernel.tools.search.small_graphs import all_graphs

Network: TypeAlias = "nx.Graph[int]"
Claim: TypeAlias = Callable[[Network, list[Triangle]], object]


@dataclass(frozen=True)
class Counterexample:
    graph: Network  # on the vertices 0, 1, ...
    graph6: str
    packing: tuple[Triangle, ...] | None  # for a claim
    reason: str


@dataclass(frozen=True, repr=False)
class Refutation:
    """The end of a search. With no counterexample the idea is checked that far, and not proved."""

    cases: int  # how many said something, the counterexample among them
    counterexample: Counterexample | None
    max_vertices: int
    undecided: int = 0  # the pairs on which a claim gave a `Verdict` that is neither true nor false

    @property
    def holds(self) -> bool:
        """Whether the idea met at least one case, left none undecided, and was not refuted."""
        return self.counterexample is None and self.cases > 0 and not self.undecided

    def __bool__(self) -> bool:
        return self.holds

    def __repr__(self) -> str:
        if found := self.counterexample:
            return f"Refuted by {found.graph6}, of order {len(found.graph)}: {found.reason}."
        within = f"graphs of order at most {self.max_vertices}"
        if self.undecided:
            return f"Undecided in {self.undecided:,} of {self.cases:,} cases among the {within}."
        if not self.cases:
            return f"Nothing was tested: there is no case among the {within}."
        return f"No counterexample among the {within}. Cases: {self.cases:,}."


def refute_rule(
    rule: Callable[[Network], "tuple[nx.Graph[Any], int] | None"],
    problem: ProblemName = "packing",
    *,
    max_vertices: int = 7,
) -> Refutation:
    """Look for a smallest graph on which a reduction rule is unsafe.

    `rule(graph)` may change its graph. It returns None, or `(new_graph, offset)` to claim that
    optimum(graph) = optimum(new_graph) + offset.

    >>> refute_rule(lambda graph: (nx.Graph(), 0))
    Refuted by Bw, of order 3: the optimum for packing is 1, and the rule makes it 0 + 0.
    """
    problem, cases = problem_called(problem), 0
    for graph in _graphs_for(rule, "rule", max_vertices):
        with _blaming("rule", graph):
            result = rule(_network(graph))
        if result is not None:
            new_graph, offset = _graph_and_offset(result, graph)
            cases += 1
            before, after = optimum(graph, problem), optimum(new_graph, problem)
            if before != after + offset:
                reason = f"the optimum for {problem} is {before}, and the rule makes it "
                found = _counterexample(graph, None, f"{reason}{after} + {offset}")
                return Refutation(cases, found, max_vertices)
    return Refutation(cases, None, max_vertices)


def refute_claim(
    claim: Claim,
    *,
    exhausted: Iterable[int] = (2, 3, 4, 6, 7, 8, 9),
    max_vertices: int = 7,
) -> Refutation:
    """Look for a smallest graph with a maximal packing of which a claim is false.

    `claim(graph, packing)` sees each pair to which none of the `exhausted` rules applies. It
    returns True, False or a `Verdict`, or None where it has nothing to say. It may instead yield
    any number of these, which must all hold.

    >>> refute_claim(lambda graph, packing: len(graph) < 3 * len(packing))
    Refuted by Bw, of order 3: the claim is false for the packing [(0, 1, 2)].
    """
    numbers, cases, undecided = _rule_numbers(exhausted), 0, 0
    for graph in _graphs_for(claim, "claim", max_vertices):
        for packing in _packings(graph, numbers):
            verdicts = _verdicts_of(claim, graph, packing)
            cases += bool(verdicts)
            if notes := [it.note for it in verdicts if it.holds is False]:
                reason = f"the claim is false for the packing {packing}"
                reason += f": {notes[0]}" if notes[0] else ""
                found = _counterexample(graph, (*packing,), reason)
                return Refutation(cases, found, max_vertices, undecided)
            undecided += any(it.holds is None for it in verdicts)
    return Refutation(cases, None, max_vertices, undecided)


def _verdicts_of(claim: Claim, graph: MutableGraph, packing: list[Triangle]) -> list[Verdict]:
    """All that the claim says of this pair. Most objects are true, so only truth values count."""
    detail, verdicts = f" with the packing {packing}", []
    with _blaming("claim", graph, detail):
        said = list(_all_of(claim(_network(graph), list(packing))))
    for each in (it for it in said if it is not None):
        holds, note = (each.holds, each.note) if isinstance(each, Verdict) else (each, "")
        if not isinstance(holds, bool | np.bool_ | None):
            raise InputError(
                "the claim must return or yield True, False, None or a Verdict, but gave "
                f"{reprlib.repr(holds)} on {_described(graph)}{detail}; "
                "if its truth value is meant, use bool()"
            )
        verdicts.append(Verdict(None if holds is None else bool(holds), note))
    return verdicts


def _all_of(result: object) -> Iterator[object]:
    if isinstance(result, Generator):
        returned = yield from result  # a generator may say `return False` too
        yield returned
    elif isinstance(result, Iterator):
        yield from result
    else:
        yield result


def _packings(graph: MutableGraph, exhausted: set[int]) -> Iterator[list[Triangle]]:
    if any(still_applies(MutableInstance(graph), rule) for rule in exhausted & {2, 3, 4}):
        return
    for packing in maximal_packings(graph):
        instance = MutableInstance(graph, packing)
        # The search of Rule 9 itself can miss a crown while Rule 2 applies.
        if not any(still_applies(instance, rule) for rule in exhausted & {6, 7, 8}) and not (
            9 in exhausted and labeled_crown(graph, instance.labeled_edges())
        ):
            yield sorted(packing)


def _graphs_for(function: object, what: str, max_vertices: object) -> Iterator[MutableGraph]:
    if not callable(function):
        raise InputError(f"{what} must be a function, not {reprlib.repr(function)}")
    return all_graphs(not_negative(max_vertices, "max_vertices"))


def _rule_numbers(exhausted: Iterable[int]) -> set[int]:
    given = list(exhausted) if isinstance(exhausted, Iterable) else [None]
    numbers = {as_integer(each) or 0 for each in given}
    if not numbers <= set(range(1, 10)):
        raise InputError(f"exhausted must list rule numbers from 1 to 9, not {exhausted!r}")
    return numbers


def _graph_and_offset(result: object, graph: MutableGraph) -> tuple[MutableGraph, int]:
    match result:
        case [nx.Graph() as network, offset] if (whole := as_integer(offset)) is not None:
            return number_vertices(network).graph, whole
    raise InputError(
        "the rule must return None or (networkx graph, integer), "
        f"but returned {reprlib.repr(result)} on {_described(graph)}"
    )


@contextmanager
def _blaming(what: str, graph: MutableGraph, detail: str = "") -> Iterator[None]:
    try:
        yield
    except Exception as error:
        raise InputError(f"the {what} raised {error!r} on {_described(graph)}{detail}") from error


def _network(graph: MutableGraph) -> Network:
    return to_networkx(range(len(graph)), edges(graph))


def _graph6(graph: MutableGraph) -> str:
    return str(nx.to_graph6_bytes(_network(graph), header=False), "ascii").strip()


def _described(graph: MutableGraph) -> str:
    return f"the graph {_graph6(graph)} (order {len(graph)}, edges {edges(graph)})"


def _counterexample(
    graph: MutableGraph, packing: tuple[Triangle, ...] | None, reason: str
) -> Counterexample:
    return Counterexample(_network(graph), _graph6(graph), packing, reason)
