"""Where to look in a component that the other graph lacks. This is a hint, and proves nothing."""

from collections import Counter

from trikernel.paper.definitions import Graph, Vertex

_ROUNDS = 3


def mismatch_scores(first: Graph, second: Graph) -> tuple[Counter[Vertex], Counter[Vertex]]:
    """A score for the vertices of each graph, which is highest next to a local change.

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
