"""Words for a step that the specification has refused: the condition that it breaks, and where."""

from collections import Counter
from collections.abc import Callable, Iterable, Set
from itertools import combinations
from typing import Any

from trikernel.engine.instance import MutableInstance
from trikernel.paper.crowns import Crown
from trikernel.paper.definitions import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    edge,
    edges_in,
    edges_of,
    span,
    spanners,
    triangle,
    vertices_of,
)
from trikernel.paper.steps import Decide, DeleteK4, Pack, Split, Step, Swap


class Objection:
    """A sentence with a {} for each vertex, edge or triangle that it is about."""

    def __init__(self, sentence: str, *objects: Vertex | Edge | Triangle) -> None:
        self.sentence, self.objects = sentence, objects

    def in_words(self, name: Callable[[Vertex], object] = str) -> str:
        """Such as "the edge {a, b} lies in the triangle {a, b, c}"."""

        def spelled(it: Vertex | Edge | Triangle) -> object:
            return name(it) if isinstance(it, int) else f"{{{', '.join(str(name(v)) for v in it)}}}"

        return self.sentence.format(*map(spelled, self.objects))

    def of_size(self, size: int) -> list[Any]:
        """Its vertices (1), edges (2) or triangles (3)."""
        return [it for it in self.objects if (1 if isinstance(it, int) else len(it)) == size]

    def __repr__(self) -> str:
        return f"Objection({self.in_words()!r})"


_UNEXPLAINED = Objection("the specification has no such step")


def missing(
    G: Graph, vertices: Iterable[Vertex] = (), edges: Iterable[Edge] = ()
) -> Objection | None:
    """The first of these that the graph lacks. A vertex that is not there may have no name."""
    for v in vertices:
        if v not in G:
            return Objection(f"the graph has no vertex number {v}")
    for u, v in edges:
        if v not in G.get(u, ()):
            return missing(G, (u, v)) or Objection("{} is not an edge of the graph", (u, v))
    return None


def in_a_triangle(G: Graph, deleted: Vertex | Edge) -> Objection:
    if isinstance(deleted, int):
        each = triangle(deleted, *min(span(G, [deleted])))
        return Objection("the vertex {} lies in the triangle {}", deleted, each)
    each = triangle(*deleted, min(spanners(G, *deleted)))
    return Objection("the edge {} lies in the triangle {}", deleted, each)


def against_answer(instance: MutableInstance, step: Decide, due: Step | None) -> Objection:
    if instance.k is None:
        return Objection("there is no answer without k")
    size = f"|V| = {len(instance.graph)}" if step.rule == 1 else f"|S| = {len(instance.packing)}"
    outcome = f"answers {due.answer}" if isinstance(due, Decide) else "gives no answer"
    return Objection(f"with k = {instance.k} and {size}, Rule {step.rule} {outcome}")


def against_k4(G: Graph, step: DeleteK4) -> Objection:
    for side in combinations(step.vertices, 2):
        if outside := spanners(G, *side) - set(step.vertices):
            each = triangle(*side, min(outside))
            return Objection("the edge {} of the K4 also lies in the triangle {}", side, each)
    return _UNEXPLAINED


def against_split(instance: MutableInstance, step: Split) -> Objection:
    G, v, part = instance.graph, step.vertex, set(step.part)
    if not part or part == G[v]:
        return Objection("one part of the edges at {} is empty (erratum 5)", v)
    for u in sorted(part):
        if others := spanners(G, v, u) - part:
            return Objection("the triangle {} joins the two parts", triangle(v, u, min(others)))
    if step.new_vertex != instance.unused_vertex:
        return Objection(f"the new vertex must be {instance.unused_vertex}, not {step.new_vertex}")
    return _UNEXPLAINED


def no_packing(instance: MutableInstance, step: Pack | Swap) -> Objection | None:
    """Why S is no packing after this change, if it is none."""
    G, removed = instance.graph, set(step.removed)
    for each in step.removed:
        if each not in instance.packing:
            return missing(G, each) or Objection("the removed triangle {} is not in S", each)
    taken: dict[Edge, Triangle] = {}
    for each in step.added:
        for side in edges_of(each):
            u, v = side
            if v not in G.get(u, ()):
                return missing(G, each) or Objection("{} lacks the edge {}", each, side)
            if side in taken:
                sentence = "the new triangles {} and {} share the edge {}"
                return Objection(sentence, taken[side], each, side)
            if v in instance.third.get(u, ()) and instance.packed_on[side] not in removed:
                sentence = "the new triangle {} takes the edge {} from {}, which stays packed"
                return Objection(sentence, each, side, instance.packed_on[side])
            taken[side] = each
    return None


def against_swap(instance: MutableInstance, step: Swap) -> Objection:
    old, new = len(step.removed), len(step.added)
    fits, trade = {
        6: (old == 1 and new >= 2, "one triangle for at least two"),
        7: (old == 2 and new >= 3, "two triangles for at least three"),
        8: (old == new == 2, "two triangles for two"),
    }[step.rule]
    if not fits:
        return Objection(f"Rule {step.rule} trades {trade}, not {old} for {new}")
    clash = no_packing(instance, step)
    # With the other triangles out of S, it is the printed rule that is asked.
    alone = MutableInstance(instance.graph, instance.packing.intersection(step.removed))
    if step.rule != 8 or no_packing(alone, step):
        return clash or _UNEXPLAINED
    before, after = vertices_of(step.removed), vertices_of(step.added)
    if covered := [v for v in sorted(after - before) if v in instance.third]:
        return Objection("the vertex {} is neither free nor in a removed triangle", covered[0])
    if len(after) <= len(before):
        return Objection(f"the new pair has {len(after)} vertices, and the old one {len(before)}")
    if clash is None:
        return _UNEXPLAINED
    erratum = ". Only the printed Rule 8 allows that, and S is then no packing (erratum 1)"
    return Objection(clash.sentence + erratum, *clash.objects)


def against_crown(G: Graph, crown: Crown, L: Set[Edge]) -> Objection:
    C, H = set(crown.vertices), set(crown.head)
    if not C or not H:
        return Objection(f"the crown has no {'head' if C else 'vertex'}")
    for v in sorted(C):
        if inside := G[v] & C:
            return Objection("the edge {} joins two vertices of the crown", edge(v, min(inside)))
        if left_out := span(G, [v]) - H:
            return Objection("{} spans the edge {}, which is not in the head", v, min(left_out))
    if unspanned := H - span(G, C):
        return Objection("no vertex of the crown spans the head edge {}", min(unspanned))
    ends = vertices_of(H)
    for v in sorted(C):
        if outside := G[v] - ends:
            return Objection("{} has the neighbor {}, which is on no head edge", v, min(outside))
    if unlabeled := H - L:
        sentence = "the head edge {} is not labeled: a packed edge that a free vertex spans"
        return Objection(sentence, min(unlabeled))
    return _against_witness(crown)


def _against_witness(crown: Crown) -> Objection:
    C, P = set(crown.vertices), crown.witness
    for each in P:
        if C.isdisjoint(each):
            return Objection("the witness triangle {} has no vertex of the crown", each)
    for side, count in Counter(side for each in P for side in edges_of(each)).items():
        if count > 1:
            return Objection("two witness triangles share the edge {}", side)
    if bare := set(crown.head) - edges_in(P):
        return Objection("no witness triangle stands on the head edge {}", min(bare))
    for v, count in Counter(v for each in P for v in C.intersection(each)).items():
        if count > 1:
            sentence = "{} is in two witness triangles, so the crown is not matched (erratum 2)"
            return Objection(sentence, v)
    return _UNEXPLAINED
