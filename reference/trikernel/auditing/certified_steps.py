"""What the certificate of a crown method lists: a run's steps, and evidence for its size bound."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from trikernel.crowning.steps import BOUND, GLUE, Glue, Step
from trikernel.engine.crown_search import ordered_matching
from trikernel.engine.mutable_graph import graph_from
from trikernel.engine.run import Run
from trikernel.paper.definitions import Edge, Triangle, Vertex, edge, edges
from trikernel.paper.steps import Answer, Decide, Pack


@dataclass(frozen=True)
class LargePacking:
    """A certificate's evidence for a bound that is shown by a packing."""

    triangles: Sequence[Triangle]


@dataclass(frozen=True)
class NoCrownMatching:
    """A certificate's evidence that no crown is left: each vertex with an edge that it spans."""

    pairs: Sequence[tuple[Vertex, Edge]]


@dataclass(frozen=True)
class AnswerByTheorem:
    """An answer that follows from the size bound."""

    theorem: str
    answer: Answer


CertificateStep = Step | LargePacking | NoCrownMatching | AnswerByTheorem


def with_evidence(run: Run, theorem: str, by_a_packing: bool) -> Iterator[CertificateStep]:
    """The reductions, then the evidence for the bound, then the step that relies on it."""
    yield from (step for step in run.steps if step.rule not in (None, BOUND, GLUE))
    last = run.steps[-1] if run.steps else None
    if last and last.rule == 1:  # a trivial answer needs no bound
        return
    if by_a_packing:
        packs = (step for step in run.steps if isinstance(step, Pack))
        yield LargePacking([each for step in packs for each in step.added])
    else:
        graph = run.final.graph
        if isinstance(last, Glue):
            graph = graph_from(edge(*last.undo(side)) for side in edges(graph))
        yield NoCrownMatching(list(ordered_matching(graph)))
    if isinstance(last, Decide):
        yield AnswerByTheorem(theorem, last.answer)
    elif isinstance(last, Glue):
        yield last
