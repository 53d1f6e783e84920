"""Hypothesis strategies. They need the `strategies` extra."""

from collections.abc import Iterable
from typing import Any

import networkx as nx
from hypothesis import strategies as st

from trikernel.interface.api.arguments import not_negative, problem_called
from trikernel.interface.api.choices import ProblemName
from trikernel.interface.api.user_functions import Rule, exhausted_of
from trikernel.paper.definitions import Problem, Triangle
from trikernel.tools.conform.cases.request_strategy import requests_for
from trikernel.tools.search.exhausting import RULES_WITHOUT_K
from trikernel.tools.search.pair_strategy import pairs_for

__all__ = ["packed_graphs", "requests"]


def requests(
    *, problem: ProblemName | None = None, max_vertices: int = 30
) -> st.SearchStrategy[dict[str, Any]]:
    """Protocol requests with k at or next to the optimum, for one problem or for both.

    A graph is a few of the constructed cases of `trikernel conform`, grown and relabeled.
    """
    problems = list(Problem) if problem is None else [problem_called(problem)]
    return requests_for(problems, not_negative(max_vertices, "max_vertices"))


def packed_graphs(
    exhausted: Iterable[Rule] = RULES_WITHOUT_K, *, max_vertices: int = 40
) -> "st.SearchStrategy[tuple[nx.Graph[int], list[Triangle]]]":
    """Pairs of a graph on 0, 1, ... and a maximal packing, where no `exhausted` rule applies.

    By default they are reduced. Rules 1 and 5 depend on k, so naming them changes nothing.
    """
    pairs = pairs_for(exhausted_of(exhausted), not_negative(max_vertices, "max_vertices"))
    return pairs.map(lambda pair: (pair.to_networkx(), list(pair.packing)))
