"""Requests for Hypothesis. It is an optional dependency, so only `strategies` imports this."""

from collections.abc import Sequence
from typing import Any

from hypothesis import strategies as st

from trikernel.paper.definitions import Edge, Problem
from trikernel.tools.conform.cases.gadgets import GADGETS
from trikernel.tools.conform.cases.growing import grown, relabeled, seeded
from trikernel.tools.conform.cases.standard import exact_optimum_of, k_near
from trikernel.tools.conform.protocol import Request

_MOVES = (0, 0, 0, 1, 2, 4, 7)
_STEPS = (0, 1, 0, 1, 0, 1, -1, 2)  # mostly the two sides of the optimum


def requests_for(
    problems: Sequence[Problem], max_vertices: int
) -> st.SearchStrategy[dict[str, Any]]:
    """The strategy behind `trikernel.strategies.requests`."""
    fitting = (each for each in GADGETS if each.vertices <= max_vertices)
    starts = sorted(fitting, key=lambda each: (len(each.edges), each.vertices))

    # Growth and labels come from seeds. Drawn choice by choice, they would have Hypothesis spend
    # most of its examples on variants of a few graphs.
    seeds = st.integers(0, 2**16)
    parts = st.tuples(st.sampled_from(starts), st.sampled_from(_MOVES), seeds)

    @st.composite
    def request(draw: st.DrawFn) -> dict[str, Any]:
        vertices = 0
        pairs: list[Edge] = []
        for start, moves, seed in draw(st.lists(parts, min_size=1, max_size=5)):
            if start.vertices <= (room := max_vertices - vertices):
                pick = seeded(str(seed))
                part = grown(pick, start, moves, room)
                part = relabeled(pick, part) if seed else part
                pairs += ((vertices + u, vertices + v) for u, v in part.edges)
                vertices += part.vertices
        asked, step = draw(st.sampled_from(problems)), draw(st.sampled_from(_STEPS))
        k = k_near(exact_optimum_of(tuple(pairs), asked), asked, step)
        return Request("c1", asked, k, vertices, tuple(pairs)).to_json()

    return request()
