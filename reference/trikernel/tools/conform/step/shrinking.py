"""Shrinking a graph and its packing together, so that the rule may still be asked."""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain, combinations
from typing import TypeVar

from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.paper.definitions import Graph, Triangle, Vertex, components, edge, triangle
from trikernel.paper.rules import greedy_packing
from trikernel.paper.steps import DeleteEdge, DeleteK4, RemoveCrown, Split, Step, Swap
from trikernel.tools.conform.judge_optima import in_time
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.step.asking import (
    a_step,
    check_request,
    ready_for,
    request_on,
    rule_of,
)

T = TypeVar("T")
_FEW_VERTICES = 16  # up to which every two are tried as one


def shrink_step(request: Request, still_fails: Callable[[Request], bool]) -> None:
    """Offer ever smaller requests. The caller keeps the last that fails, and may raise to stop."""
    while smaller := next(filter(still_fails, _smaller(request)), None):
        request = smaller
    tidy = replace(
        request,
        edges=tuple(sorted(edge(*each) for each in request.edges)),
        packing=tuple(sorted(triangle(*each) for each in request.packing)),
    )
    if tidy != request:
        still_fails(tidy)


def _smaller(request: Request) -> Iterator[Request]:
    """A cut may let a lower rule apply. So each is followed by those rules, and may grow again."""
    rule = rule_of(request)
    for graph, packing in _cuts(request):
        in_time()
        left = request_on(ready_for(rule, graph, packing), rule)
        if (left.vertices, len(left.edges)) < (request.vertices, len(request.edges)):
            k = request.k - len(request.packing) + len(left.packing)  # as far from Rule 5 as it was
            attempt = replace(left, id=request.id, problem=request.problem, k=k)
            with suppress(InputError):
                check_request(attempt)
                yield attempt


def _cuts(request: Request) -> Iterator[tuple[Graph, list[Triangle]]]:
    """A part of the graph, or the graph with two vertices made one."""
    vertices, packing = range(request.vertices), [triangle(*each) for each in request.packing]
    for kept in map(set, chain(_regions(request), _without_a_slice(vertices))):
        yield graph_from(filter(kept.issuperset, request.edges), kept), packing
    for pairs in _without_a_slice(request.edges):
        yield graph_from(pairs, vertices), packing
    for stays, goes in combinations(vertices, 2) if len(vertices) <= _FEW_VERTICES else ():
        to = [stays if v == goes else v for v in vertices]
        pairs = [(to[u], to[v]) for u, v in request.edges if to[u] != to[v]]
        merged = (triangle(to[u], to[v], to[w]) for u, v, w in packing)
        yield graph_from(pairs, to), list(greedy_packing(merged))


def _regions(request: Request) -> Iterator[Collection[Vertex]]:
    """Ever wider surroundings of a step that the rule allows, and then each component."""
    graph = graph_from(request.edges, range(request.vertices))
    region, wider = set[Vertex](), _site_of(a_step(request))
    while region != wider:
        yield (region := wider)
        wider = region.union(*(graph[v] for v in region))
    yield from sorted(components(graph), key=len)


def _site_of(step: Step | None) -> set[Vertex]:
    match step:
        case DeleteEdge(vertices) | DeleteK4(vertices):
            return set(vertices)
        case Split(vertex, part):
            return {vertex, *part}
        case Swap(_, removed, added):
            return set().union(*removed, *added)
        case RemoveCrown(crown):
            return set(crown.vertices).union(*crown.head)
    return set()


def _without_a_slice(items: Sequence[T]) -> Iterator[list[T]]:
    """Long slices first."""
    length = len(items)
    while length:
        for start in range(0, len(items), length):
            yield [*items[:start], *items[start + length :]]
        length //= 2
