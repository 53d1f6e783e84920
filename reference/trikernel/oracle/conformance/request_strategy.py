"""Requests for Hypothesis. It is an optional dependency, so only `strategies` imports this."""

from typing import Any

from hypothesis import strategies as st

from trikernel.api.kernelization import problem_called
from trikernel.errors import InputError
from trikernel.instance import Problem
from trikernel.oracle.conformance.cases import exact_optimum_of, k_near
from trikernel.oracle.conformance.gadgets import GADGETS
from trikernel.oracle.conformance.growing import grown, relabeled
from trikernel.oracle.conformance.protocol import Request

_STEPS = (0, 1, 0, 1, 0, 1, -1, 2)  # mostly the two sides of the optimum


def requests(
    *, problem: Problem | str | None = None, max_vertices: int = 14
) -> st.SearchStrategy[dict[str, Any]]:
    """Protocol requests with k at or next to the optimum, for one problem or for both.

    The graphs are the constructed cases of `trikernel conform`, grown at random and relabeled.
    """
    problems = list(Problem) if problem is None else [problem_called(problem)]
    if type(max_vertices) is not int or max_vertices < 0:
        raise InputError(f"max_vertices must be an integer, 0 or more, not {max_vertices!r}")
    fitting = (each for each in GADGETS if each.vertices <= max_vertices)
    starts = sorted(fitting, key=lambda each: (len(each.edges), each.vertices))

    @st.composite
    def request(draw: st.DrawFn) -> dict[str, Any]:
        def pick(n: int) -> int:
            return draw(st.integers(0, n - 1))

        asked, step = draw(st.sampled_from(problems)), draw(st.sampled_from(_STEPS))
        start, moves = draw(st.sampled_from(starts)), draw(st.sampled_from((0, 0, 1, 2, 4, 7)))
        graph = relabeled(pick, grown(pick, start, moves, max_vertices))
        k = k_near(exact_optimum_of(graph.edges, asked), asked, step)
        return Request("c1", asked, k, graph.vertices, graph.edges).to_json()

    return request()
