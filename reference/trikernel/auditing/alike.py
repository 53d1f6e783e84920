"""Components that are copies of each other, so that an exhaustive check runs on one of them.

What the rules leave of a large network has hundreds of equal cliques.
"""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass, replace

from trikernel.crowning.claims.conditions import parts
from trikernel.paper.definitions import Graph, Vertex, edge, triangle
from trikernel.paper.lemmas import Verdict


@dataclass(frozen=True)
class Alike:
    first: Graph
    copies: list[dict[Vertex, Vertex]]  # for each other component, an isomorphism onto it

    def for_each(self, verdicts: Iterable[Verdict]) -> Iterator[Verdict]:
        """These verdicts on the first component, each followed by its image in every copy."""
        for verdict in verdicts:
            yield verdict
            for image in self.copies:
                yield replace(
                    verdict,
                    vertices=[image[v] for v in verdict.vertices],
                    edges=[edge(image[u], image[v]) for u, v in verdict.edges],
                    triangles=[triangle(*map(image.__getitem__, T)) for T in verdict.triangles],
                )


def alike_components(graph: Graph) -> list[Alike]:
    """Every component once. Two are put together if they match with their vertices by degree."""
    found: dict[Hashable, tuple[list[Vertex], Alike]] = {}
    for part in parts(graph):
        order = sorted(part, key=lambda v: len(graph[v]))
        place = {v: i for i, v in enumerate(order)}
        shape = tuple(frozenset(map(place.__getitem__, graph[v])) for v in order)
        if shape in found:
            first, alike = found[shape]
            alike.copies.append(dict(zip(first, order, strict=True)))
        else:
            found[shape] = order, Alike(part, [])
    return [alike for _, alike in found.values()]
