"""All the proofs in the paper's order, and the step that they find where a check fails."""

from collections.abc import Iterator, Sequence

from ..definitions import Vertex
from ..discharging import Structure
from ..lemmas.claim import Claim
from ..lemmas.section_5 import LEMMA_7
from ..lemmas.verdict import Verdict, fails
from ..steps import Step
from . import section_3, section_4, section_5
from .endings import Contradiction
from .known_graph import KnownGraph
from .proof import Proof, follow

PROOFS = tuple(
    each
    for section in (section_3, section_4, section_5)
    for each in vars(section).values()
    if isinstance(each, Proof)
)


def proofs_of(claim: Claim) -> tuple[Proof, ...]:
    """The local parts of this lemma's proof. There are none if it is all counting."""
    return tuple(proof for proof in PROOFS if proof.claim is claim)


def step_found(claim: Claim, s: Structure, failure: Verdict) -> Step | None:
    """The step that the lemma's proof finds where its check gave this failing verdict.

    It shows that the instance is not reduced. None if the proof has no local part there.
    """
    return next(_steps_near(KnownGraph(s), claim, failure), None)


def _steps_near(g: KnownGraph, claim: Claim, failure: Verdict) -> Iterator[Step]:
    for proof in proofs_of(claim):
        for site in proof.sites(g.s, failure) if proof.sites else ():
            yield from _steps_at(g, proof, site)


def _steps_at(g: KnownGraph, proof: Proof, site: Sequence[Vertex]) -> Iterator[Step]:
    outcome = follow(g, site, proof.configuration, proof.argument, proof.excluded)
    if outcome is None or outcome.ending is None or outcome.fault:
        return
    ending = outcome.ending
    if not isinstance(ending, Contradiction):
        yield from filter(None, [g.step_of(ending)])
    elif ending.excluded is section_5.unpaid_beside_pretty_good:
        # Lemma 7(ii) fails at this vertex, and its proof looks through the whole component.
        unpaid = fails("(ii)", ending.vertices[:1])
        yield from _steps_near(g, LEMMA_7, unpaid)
    else:
        for earlier in PROOFS:
            if earlier.configuration is ending.excluded:
                yield from _steps_at(g, earlier, ending.vertices)
