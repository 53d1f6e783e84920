"""A user's program, for mypy --strict. It is never run.

Each `type: ignore` marks a line that must be rejected: mypy reports one that is not needed.
"""

from collections.abc import Iterable
from typing import Any, Literal, assert_type

import networkx as nx
import numpy as np

import trikernel
from trikernel import Comparison, Core, Kernel, Kernelization, Solution, paper
from trikernel.strategies import requests

edges = [("a", "b"), ("b", "c"), ("a", "c")]


def names_come_back_with_their_type() -> None:
    assert_type(sorted(trikernel.core(edges).edges), list[tuple[str, str]])
    assert_type(trikernel.core(edges).to_networkx(), "nx.Graph[str]")
    assert_type(trikernel.solve(edges).solution, list[tuple[str, ...]])
    result = trikernel.kernelize(edges, 1)
    assert_type(result.lift([(0, 1, 2)]), list[tuple[str, ...]])
    assert result.kernel is not None
    assert_type(result.kernel.origin, tuple[str, ...])
    assert_type(trikernel.check(edges, result.kernel, result.offset), Comparison[str | int])
    trikernel.core(edges).edges[0][0] + 1  # type: ignore[operator]


def each_shape_tells_its_names(
    network: "nx.Graph[str]",
    pairs: Iterable[tuple[int, int]],
    cells: list[tuple[tuple[int, int], tuple[int, int]]],
    weights: dict[tuple[str, str], float],
    kernel: Kernel[str],
) -> None:
    assert_type(trikernel.core(network), Core[str])
    assert_type(trikernel.core(cells), Core[tuple[int, int]])
    assert_type(trikernel.core(pairs), Core[int])
    assert_type(trikernel.core(weights), Core[str])
    assert_type(trikernel.core([("a", "b", 0.5)]), Core[str])
    assert_type(trikernel.core([[0, 1], [1, 2]]), Core[int])
    assert_type(trikernel.core({"a": ["b", "c"]}), Core[str])
    assert_type(trikernel.core(trikernel.core(edges)), Core[str])
    assert_type(trikernel.solve(kernel), Solution[int])


def other_shapes_are_accepted(
    untyped: Any, cells: dict[tuple[int, int], list[tuple[int, int]]]
) -> None:
    assert_type(trikernel.core([{"source": "a", "target": "b"}]), Core[Any])
    matrix: Core[int] = trikernel.core(np.ones((4, 4)))
    neighbors: Core[tuple[int, int]] = trikernel.core(cells)
    grid: Core[tuple[int, int]] = trikernel.core(nx.grid_2d_graph(2, 2))
    view: Core[int] = trikernel.core(nx.complete_graph(4).edges)
    anything: Kernelization = trikernel.kernelize(untyped)
    empty = trikernel.core([])
    from_a_file = trikernel.core(trikernel.read("example:karate"))
    print(
        matrix, neighbors, grid, view, anything, empty, from_a_file, trikernel.check(edges, [], 1)
    )
    trikernel.core(7)  # type: ignore[call-overload]


def choices_can_be_passed_on(problem: trikernel.ProblemName, method: trikernel.MethodName) -> None:
    result = trikernel.kernelize(edges, 1, problem, method=method)
    trikernel.audit(edges, 1, result.problem, method=result.method)


def misspelled_choices_are_rejected() -> None:
    trikernel.kernelize(edges, problem="pack")  # type: ignore[call-overload]
    trikernel.kernelize(edges, method="crowns")  # type: ignore[call-overload]
    trikernel.kernelize(edges, schedule="fast")  # type: ignore[call-overload]
    trikernel.core(edges, "cover")  # type: ignore[call-overload]
    trikernel.solve(edges, "cover")  # type: ignore[call-overload]
    trikernel.check(edges, edges, method="odd_crown")  # type: ignore[call-overload]
    trikernel.audit(edges, method="crowns")  # type: ignore[arg-type]
    trikernel.judge({}, {}, expect="cores")  # type: ignore[arg-type]
    trikernel.read("graph.txt", format="edges")  # type: ignore[arg-type]
    trikernel.refute_rule(lambda graph: None, "pack")  # type: ignore[arg-type]
    requests(problem="pack")  # type: ignore[arg-type]
    paper.kernelize([(0, 1)], 1, "pack")  # type: ignore[arg-type]


def misspelled_outcomes_are_rejected() -> None:
    print(trikernel.judge({}, {}).kind != "not-reduced")
    print(trikernel.judge({}, {}).kind != "not_reduced")  # type: ignore[comparison-overlap]
    print(trikernel.audit(edges).checks[0].status == "held")  # type: ignore[comparison-overlap]
    print(trikernel.kernelize(edges).answer == "Yes")  # type: ignore[comparison-overlap]
    comparison = trikernel.check(edges, edges, 0)
    print(comparison.verdict == "equal")  # type: ignore[comparison-overlap]
    assert_type(comparison.differences[0].side, Literal["graph", "kernel"])
    print(trikernel.core(edges).problem == "packing", trikernel.audit(edges).method == "paper")
