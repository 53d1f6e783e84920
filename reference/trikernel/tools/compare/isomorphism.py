"""Pairing off the components that two graphs share, and a hint at where the others differ.

Bliss proposes each pair, and we verify it.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from contextlib import closing
from dataclasses import dataclass
from time import monotonic

from trikernel.errors import NoVerdict
from trikernel.paper.definitions import Graph, Vertex, components
from trikernel.tools.processes.job import Job, JobFailed

_SMALL_VERTICES = 100  # Bliss is quick on any graph of this size
_ROUNDS = 3  # of color refinement


@dataclass(frozen=True)
class Pairing:
    """The components that both graphs have, and those that only the first or the second has."""

    shared: list[Graph]
    first: list[Graph]
    second: list[Graph]
    complete: bool  # false if time ran out before all that might be shared were compared


def pair_off(first: Graph, second: Graph, deadline: float) -> Pairing:
    parts: list[tuple[int, Graph]] = [
        (side, {v: graph[v] for v in sorted(component)})
        for side, graph in enumerate((first, second))
        for component in components(graph)
    ]
    parts.sort(key=lambda each: len(each[1]))
    degrees = [tuple(sorted(map(len, part.values()))) for _, part in parts]
    seen = {(side, key) for (side, _), key in zip(parts, degrees, strict=True)}
    may_pair = [i for i, (side, _) in enumerate(parts) if (1 - side, degrees[i]) in seen]
    try:
        found = list(_orders([parts[i][1] for i in may_pair], deadline))
    except JobFailed as failure:
        raise NoVerdict(f"the search for an isomorphism failed: {failure}") from None
    orders = dict(zip(may_pair, found, strict=False))

    waiting: dict[tuple[int, Hashable], list[int]] = {}
    shared, left = [], dict(enumerate(parts))
    for i, order in orders.items():
        side, part = parts[i]
        form = _adjacency_in_order(part, order)
        if not (others := waiting.get((1 - side, form))):
            waiting.setdefault((side, form), []).append(i)
        elif is_isomorphism(
            part, parts[j := others.pop()][1], dict(zip(order, orders[j], strict=True))
        ):
            shared.append(part)
            del left[i], left[j]
    own = ([part for side, part in left.values() if side == each] for each in (0, 1))
    return Pairing(shared, next(own), next(own), complete=len(orders) == len(may_pair))


def is_isomorphism(first: Graph, second: Graph, image: Mapping[Vertex, Vertex]) -> bool:
    return (
        image.keys() == first.keys()
        and sorted(image.values()) == sorted(second)
        and all({image[u] for u in first[v]} == second[image[v]] for v in first)
    )


def _adjacency_in_order(graph: Graph, order: list[Vertex]) -> Hashable:
    place = {v: i for i, v in enumerate(order)}
    return tuple(tuple(sorted(place[u] for u in graph[v])) for v in order)


def _orders(graphs: list[Graph], deadline: float) -> Iterator[list[Vertex]]:
    """A canonical order for each of the graphs, which ascend in size, until the deadline."""
    with closing(Job("Bliss", canonical_order)) as job:
        for graph in graphs:
            if monotonic() >= deadline:
                return
            if len(graph) <= _SMALL_VERTICES:
                yield canonical_order(graph)
            elif order := job.call(graph, deadline=deadline):
                yield order


def canonical_order(graph: Graph) -> list[Vertex]:
    """By igraph's Bliss. In isomorphic graphs, vertices at the same place in it correspond.

    Vertices with the same closed neighborhood stand in as one, colored by their number. Real
    networks have thousands of them, and Bliss would branch on each.
    """
    import igraph

    alike: dict[frozenset[Vertex], list[Vertex]] = {}
    for v, neighbors in graph.items():
        alike.setdefault(frozenset((v, *neighbors)), []).append(v)
    classes = list(alike.values())
    number = {each[0]: i for i, each in enumerate(classes)}
    pairs = [(i, number[u]) for v, i in number.items() for u in graph[v] if number.get(u, -1) > i]
    quotient = igraph.Graph(len(classes), pairs, vertex_attrs={"members": classes})
    labeling = quotient.canonical_permutation(color=[len(each) for each in classes])
    # Versions of igraph differ on the direction of a permutation, but each agrees with itself.
    return [v for each in quotient.permute_vertices(labeling).vs["members"] for v in each]


def mismatch_scores(first: Graph, second: Graph) -> tuple[Counter[Vertex], Counter[Vertex]]:
    """A score for the vertices of each graph, which is highest next to a local change.

    It is a hint at where to look, and proves nothing.

    Color refinement gives each vertex a color for its surroundings, wider with each round. A vertex
    scores in each round in which the other graph has no vertex of its color. Ties go to the vertex
    with the greater share of such neighbors.
    """
    graphs = (first, second)
    scores: tuple[Counter[Vertex], Counter[Vertex]] = (Counter(), Counter())
    colors = [{v: len(graph[v]) for v in graph} for graph in graphs]
    for _ in range(_ROUNDS):
        colors = [
            {v: hash((color[v], *sorted(color[u] for u in graph[v]))) for v in graph}
            for graph, color in zip(graphs, colors, strict=True)
        ]
        for graph, score, color, other in zip(graphs, scores, colors, colors[::-1], strict=True):
            known = set(other.values())
            mismatched = {v for v in graph if color[v] not in known}
            for v in mismatched:
                score[v] += 1000 + 100 * len(graph[v] & mismatched) // max(len(graph[v]), 1)
    return scores
