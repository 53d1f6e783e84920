"""`refute_rule` and `refute_claim`: try an idea on every small graph."""

import reprlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, TypeAlias

import networkx as nx

from trikernel.api.auditing import true_with_warning
from trikernel.arguments import as_integer, not_negative, one_of
from trikernel.auditing.second_opinions import labeled_crown
from trikernel.census.packings import maximal_packings
from trikernel.engine.instance import MutableInstance
from trikernel.engine.sites import still_applies
from trikernel.errors import InputError
from trikernel.graph import MutableGraph
from trikernel.ideas.small_graphs import all_graphs
from trikernel.optimum import optimum
from trikernel.paper.definitions import Problem, Triangle, edges
from trikernel.vertex_names import number_vertices

Network: TypeAlias = "nx.Graph[Any]"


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

    @property
    def holds(self) -> bool:
        """Whether the idea met at least one case, and no counterexample."""
        return self.counterexample is None and self.cases > 0

    def __bool__(self) -> bool:
        is_refuted = self.counterexample is not None
        return true_with_warning(is_refuted, "the idea is refuted, but a Refutation")

    def __repr__(self) -> str:
        if found := self.counterexample:
            return f"Refuted by {found.graph6}, of order {len(found.graph)}: {found.reason}."
        within = f"graphs of order at most {self.max_vertices}"
        if not self.cases:
            return f"Nothing was tested: there is no case among the {within}."
        return f"No counterexample among the {within}. Cases: {self.cases:,}."


def refute_rule(
    rule: Callable[[Network], tuple[Network, int] | None],
    problem: Problem | str = "packing",
    *,
    max_vertices: int = 7,
) -> Refutation:
    """Look for a smallest graph on which a reduction rule is unsafe.

    `rule(graph)` may change its graph. It returns None, or `(new_graph, offset)` to claim that
    optimum(graph) = optimum(new_graph) + offset.

    >>> refute_rule(lambda graph: (nx.Graph(), 0))
    Refuted by Bw, of order 3: the optimum for packing is 1, and the rule makes it 0 + 0.
    """
    problem, cases = one_of(Problem, problem, "problem"), 0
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
    claim: Callable[[Network, list[Triangle]], object],
    *,
    exhausted: Iterable[int] = (2, 3, 4, 6, 7, 8, 9),
    max_vertices: int = 7,
) -> Refutation:
    """Look for a smallest graph with a maximal packing of which a claim is false.

    `claim(graph, packing)` sees each pair to which none of the `exhausted` rules applies. It
    returns true or false, or None where it has nothing to say.

    >>> refute_claim(lambda graph, packing: len(graph) < 3 * len(packing))
    Refuted by Bw, of order 3: the claim is false for the packing [(0, 1, 2)].
    """
    numbers, cases = _rule_numbers(exhausted), 0
    for graph in _graphs_for(claim, "claim", max_vertices):
        for packing in _packings(graph, numbers):
            with _blaming("claim", graph, f" with the packing {packing}"):
                result = claim(_network(graph), list(packing))
                refuted = result is not None and not result
            cases += result is not None
            if refuted:
                reason = f"the claim is false for the packing {packing}"
                return Refutation(cases, _counterexample(graph, (*packing,), reason), max_vertices)
    return Refutation(cases, None, max_vertices)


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
    network: Network = nx.empty_graph(len(graph))
    network.add_edges_from(edges(graph))
    return network


def _graph6(graph: MutableGraph) -> str:
    return str(nx.to_graph6_bytes(_network(graph), header=False), "ascii").strip()


def _described(graph: MutableGraph) -> str:
    return f"the graph {_graph6(graph)} (order {len(graph)}, edges {edges(graph)})"


def _counterexample(
    graph: MutableGraph, packing: tuple[Triangle, ...] | None, reason: str
) -> Counterexample:
    return Counterexample(_network(graph), _graph6(graph), packing, reason)
