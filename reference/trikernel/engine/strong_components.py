"""The strong components of a directed graph, in linear time and without recursion.

networkx has them too, but takes longer to import than most graphs take to kernelize.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence, Set

from trikernel.paper.definitions import Vertex

Arcs = Mapping[Vertex, Set[Vertex]]  # each vertex with those that its arcs lead to


def sinks_first(arcs: Arcs) -> Iterator[set[Vertex]]:
    """The strong components, each after all that its arcs lead to.

    Those that no arc leaves come first, then those whose arcs lead only to these, and so on.
    """
    tails: dict[Vertex, list[Vertex]] = {}  # each vertex with those that have an arc to it
    for v, heads in arcs.items():
        tails.setdefault(v, [])
        for u in heads:
            tails.setdefault(u, []).append(v)
    components = list(_strong_components(tails))
    index = {v: i for i, component in enumerate(components) for v in component}
    entered_from: list[dict[int, None]] = [{} for _ in components]  # sets that keep their order
    for u in tails:
        entered_from[index[u]].update((index[v], None) for v in tails[u] if index[v] != index[u])
    waits_for = Counter(i for others in entered_from for i in others)
    ready = [i for i in range(len(components)) if not waits_for[i]]
    for i in ready:  # which grows as we go
        yield components[i]
        for j in entered_from[i]:
            waits_for[j] -= 1
            if not waits_for[j]:
                ready.append(j)


def _strong_components(following: Mapping[Vertex, Sequence[Vertex]]) -> Iterator[set[Vertex]]:
    """Tarjan's depth-first search."""
    stack: list[Vertex] = []  # the vertices that are visited, and not yet in a component
    lowest: dict[Vertex, int] = {}  # the lowest place on the stack that each is known to reach
    path: list[tuple[Vertex, int, Iterator[Vertex]]] = []  # each with its place and untried arcs

    def visit(v: Vertex) -> None:
        lowest[v] = len(stack)
        path.append((v, len(stack), iter(following[v])))
        stack.append(v)

    for root in following:
        if root not in lowest:
            visit(root)
        while path:
            v, place, untried = path[-1]
            for u in untried:
                if u not in lowest:
                    visit(u)
                    break
                lowest[v] = min(lowest[v], lowest[u])
            else:
                path.pop()
                if lowest[v] == place:
                    component = set(stack[place:])
                    del stack[place:]
                    lowest.update(dict.fromkeys(component, len(following)))  # above every place
                    yield component
                else:
                    parent = path[-1][0]
                    lowest[parent] = min(lowest[parent], lowest[v])
