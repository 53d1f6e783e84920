"""Lemma 4, on Rule 4. For labeled-edge uniqueness, also cited as "Lemma 4", see Lemma 6."""

from collections.abc import Iterator

from trikernel.auditing.optima import optima_after, small_optima_of
from trikernel.auditing.verdict import Moment, Verdict
from trikernel.engine import rules
from trikernel.engine.instance import Instance
from trikernel.engine.steps import Split
from trikernel.graph import Graph, Vertex

TOO_LARGE = "too large for exact optima, so checked that no triangle joins the two parts"


def vertex_split(moment: Moment) -> Iterator[Verdict]:
    """Lemma 4: wherever a vertex can be split the greedy search splits it, and the optima stay."""
    for v in sorted(moment.graph):
        if falls_apart(moment.graph, v):
            split = rules.find_split(moment.instance, v, min(moment.graph[v]))
            if split is None:
                yield Verdict(False, "the search missed a split of this vertex", vertices=[v])
            else:
                yield soundness_of(moment.instance, split)


def soundness_of(instance: Instance, split: Split) -> Verdict:
    """Lemma 4 for one split.

    If no triangle joins the parts, the triangles are the same sets of edges as before, which
    settles both optima at any size. On a small graph they are computed as well.
    """
    graph, v, part = instance.graph, split.vertex, set(split.part)
    if not (part and part < graph[v]) or split.new_vertex in graph:
        return Verdict(False, "a part is empty, or the new vertex is not new", vertices=[v])
    if not all(graph[u] & graph[v] <= part for u in part):
        return Verdict(False, "a triangle joins the two parts", vertices=[v, *split.part])
    if (optima := small_optima_of(instance)) is None:
        return Verdict(True, "the split keeps every triangle", vertices=[v], instead=TOO_LARGE)
    holds = optima_after(instance, split) == optima
    return Verdict(holds, f"the split {'keeps' if holds else 'changes'} the optima", vertices=[v])


def falls_apart(graph: Graph, v: Vertex) -> bool:
    """Whether N(v) induces a disconnected graph, which is when E1 and E2 exist."""
    unreached = set(graph[v])
    reached = [unreached.pop()] if unreached else []
    while reached and unreached:
        found = unreached & graph[reached.pop()]
        unreached -= found
        reached.extend(found)
    return bool(unreached)
