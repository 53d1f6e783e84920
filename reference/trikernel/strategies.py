"""Hypothesis strategies. They need the `strategies` extra."""

from collections.abc import Iterable
from typing import Any

import networkx as nx
from hypothesis import strategies as st

from trikernel.engine.instance import MutableInstance
from trikernel.errors import InputError
from trikernel.interface.api.arguments import not_negative, problem_called
from trikernel.interface.api.choices import ProblemName
from trikernel.paper.definitions import Problem, Triangle, edge, edges, triangle
from trikernel.tools.conform.cases.request_strategy import requests_for
from trikernel.tools.numbering import to_networkx
from trikernel.tools.search.constructed_instances import MOST_GRAFTS, grafted

__all__ = ["packed_graphs", "requests"]

_RULES_WITHOUT_K = (2, 3, 4, 6, 7, 8, 9)


def requests(
    *, problem: ProblemName | None = None, max_vertices: int = 30
) -> st.SearchStrategy[dict[str, Any]]:
    """Protocol requests with k at or next to the optimum, for one problem or for both.

    A graph is a few of the constructed cases of `trikernel conform`, grown and relabeled.
    """
    problems = list(Problem) if problem is None else [problem_called(problem)]
    return requests_for(problems, not_negative(max_vertices, "max_vertices"))


def packed_graphs(
    exhausted: Iterable[int] = _RULES_WITHOUT_K, *, max_vertices: int = 40
) -> "st.SearchStrategy[tuple[nx.Graph[int], list[Triangle]]]":
    """Pairs of a graph on 0, 1, ... and a maximal packing, where no `exhausted` rule applies.

    By default they are reduced. Rules 1 and 5 depend on k, so naming them changes nothing.
    """
    numbers = tuple(exhausted)
    if unknown := [rule for rule in numbers if rule not in range(1, 10)]:
        raise InputError(f"there is no Rule {unknown[0]!r}; the rules are 1 to 9")
    if max_vertices < 0:
        raise InputError(f"max_vertices must not be negative, and is {max_vertices}")

    # A turn is a draw of its own whose simplest value is "no graft", so any graft can shrink away.
    @st.composite
    def turn(draw: st.DrawFn, instance: MutableInstance) -> MutableInstance:
        def between(low: int, high: int) -> int:
            return draw(st.integers(low, high))

        return grafted(instance, between, numbers, max_vertices) if between(0, 2) else instance

    @st.composite
    def pairs(draw: st.DrawFn) -> "tuple[nx.Graph[int], list[Triangle]]":
        instance = MutableInstance({})
        for _ in range(MOST_GRAFTS):
            instance = draw(turn(instance))
        # Ties are broken by vertex number, so the numbering is part of the example.
        name = draw(st.permutations(range(len(instance.graph))))
        sides = sorted(edge(name[u], name[v]) for u, v in edges(instance.graph))
        graph = to_networkx(range(len(name)), sides)
        return graph, sorted(triangle(*(name[v] for v in each)) for each in instance.packing)

    return pairs()
