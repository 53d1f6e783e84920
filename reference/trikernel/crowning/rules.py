"""The four rules, and what the two bounds make of an irreducible instance.

| Rule  | Number | What holds once it is exhausted                                         |
|-------|--------|-------------------------------------------------------------------------|
| idle  | 2      | (a) every vertex and edge lies in a triangle                            |
| split | 4      | (b) the neighbors of each vertex induce a connected graph               |
| crown | 9      | (c) every non-empty independent set spans more edges than its size      |
| cap   | 10     | (d) no triangle has one vertex as the only other spanner of its edges   |

Idle and split are the paper's. Crown is its Rule 9, less the demand that H be labeled. Cap is for
packing only. A graph is *irreducible* when no rule applies.
"""

from collections.abc import Callable, Iterable, Iterator

from trikernel.crowning.search import matched_crowns
from trikernel.crowning.steps import BOUND, CAP, CROWN, IDLE, SPLIT, Cap, Glue, Step, after
from trikernel.paper.definitions import Instance, Problem, components, edges_of, spanners, triangles
from trikernel.paper.rules import in_no_triangle, split_vertex, trivial_answer
from trikernel.paper.steps import Decide, RemoveCrown

Rule = Callable[[Instance], Iterable[Step]]


def any_crown(instance: Instance) -> Iterator[RemoveCrown]:
    """Crown: remove a matched crown, wherever it is. The search expects (a)."""
    for crown in matched_crowns(instance.G):
        yield RemoveCrown(crown)


def cap(instance: Instance) -> Iterator[Cap]:
    """Cap: pack a triangle, if one vertex x is the only other spanner of each of its edges.

    Four triangles use those edges and any two of them share one, so a packing holds at most one.
    """
    if instance.problem is not Problem.PACKING:
        return
    G = instance.G
    for T in triangles(G):
        # For each of the three sides, its spanners outside T.
        first, second, third = (spanners(G, *side) - set(T) for side in edges_of(T))
        if len(first) == 1 and first == second == third:
            (x,) = first
            yield Cap(triangle=T, spanner=x)


RULES: dict[int, Rule] = {IDLE: in_no_triangle, SPLIT: split_vertex, CROWN: any_crown, CAP: cap}


def large_graph(instance: Instance) -> Iterator[Decide]:
    """An irreducible graph with too many vertices settles the question.

    Theorem A: with n vertices, n <= 2 * (smallest covering).
    Theorem B: with c components, 2(n - c) <= 5 * (largest packing).
    """
    k = instance.k
    if k is None:
        return
    n = len(instance.V)
    c = len(list(components(instance.G)))
    if instance.problem is Problem.COVERING and n > 2 * k:
        yield Decide(rule=BOUND, answer="no")
    if instance.problem is Problem.PACKING and 2 * (n - c) > 5 * (k - 1):
        yield Decide(rule=BOUND, answer="yes")


def glue(instance: Instance) -> Iterator[Glue]:
    """For packing with a k, merge the least vertices of all components. That makes no triangle.

    It leaves n - c + 1 vertices, fewer than 5k/2 if Theorem B gave no answer.
    """
    if instance.k is None or instance.problem is not Problem.PACKING:
        return
    G = instance.G
    chosen = tuple(sorted(min(component) for component in components(G)))
    if len(chosen) > 1:
        yield Glue(chosen, moved={u: v for v in chosen[1:] for u in sorted(G[v])})


def first_step(instance: Instance, rules: Iterable[Rule]) -> Step | None:
    """A step of the first of these rules that applies."""
    for rule in rules:
        for step in rule(instance):
            return step
    return None


def last_step(irreducible: Instance) -> Step | None:
    """An answer, or what brings the graph within its bound. Without k there is neither."""
    return first_step(irreducible, (trivial_answer, large_graph, glue))


def run(instance: Instance) -> Iterator[tuple[Step, Instance]]:
    """The crown method: each step with the instance that it leaves, up to an answer or a kernel.

    Unless the paper's Rule 1 answers at once, the four rules are exhausted before k is read again.
    """
    if not any(trivial_answer(instance)):
        step = first_step(instance, RULES.values())
        while step is not None:
            instance = after(instance, step)
            yield step, instance
            step = first_step(instance, RULES.values())
    step = last_step(instance)
    if step is not None:
        yield step, after(instance, step)
