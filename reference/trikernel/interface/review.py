"""The verdict on a lemma's printed proof, as `trikernel lemma` and its page give it."""

import inspect
from collections.abc import Iterator, Sequence
from typing import Any

from trikernel.paper.lemmas.claim import Claim
from trikernel.paper.lemmas.review import Judgment
from trikernel.paper.proofs import proofs_of
from trikernel.paper.proofs.proof import Proof


def review_json(claim: Claim) -> dict[str, Any] | None:
    """None for a claim that is not the paper's."""
    if claim.review is None:
        return None
    return {
        "verdict": claim.judgment,
        "own_verdict": claim.review.judgment,
        "errata": list(claim.review.errata),
        "finding": claim.review.finding,
        "rests_on_gaps": [each.name for each in claim.gaps_beneath],
        "machine_checked": [_argument_json(each) for each in proofs_of(claim)],
        "only_read": claim.review.only_read,
    }


def _argument_json(proof: Proof) -> dict[str, Any]:
    return {
        "name": proof.name,
        "shows": proof.shows,
        "source": proof.source,
        "erratum": proof.printed.erratum if proof.printed else None,
        "printed_source": proof.as_printed().source if proof.printed else None,
    }


def verdict_in_words(claim: Claim) -> str:
    """Such as "slip (erratum 7), and rests on the gap in Lemma 7"."""
    if claim.review is None:
        return "none"
    own, errata = claim.review.judgment, claim.review.errata
    words = own.value
    if errata:
        words += f" ({'erratum' if len(errata) == 1 else 'errata'} {_and([*map(str, errata)])})"
    numbers = sorted((each.title.split()[-1] for each in claim.gaps_beneath), key=int)
    if not numbers:
        return words
    gaps = f"{'gap in Lemma' if len(numbers) == 1 else 'gaps in Lemmas'} {_and(numbers)}"
    return f"rests on the {gaps}" if own is Judgment.VALID else f"{words}, and rests on the {gaps}"


def review_in_words(claim: Claim) -> Iterator[tuple[str, str]]:
    """What a referee asks, as headings with their answers."""
    if claim.review is None:
        return
    yield "Printed proof", f"{verdict_in_words(claim)}. {claim.review.finding}"
    if claim.judgment in (Judgment.GAP, Judgment.RESTS_ON_GAP):
        yield "As repaired", "it is true, and proved in Coq. The repairs are in docs/errata.md."
    yield "Rests on", ", ".join(each.title for each in claim.rests_on) or "no other lemma"
    if claim.review.judgment is not Judgment.CITED:
        shown = "; ".join(map(what_it_shows, proofs_of(claim)))
        yield (
            "Machine-checked",
            f"for graphs of every size, {shown}" if shown else "no part of the text",
        )
        yield "Only read", claim.review.only_read or "nothing"


def what_it_shows(proof: Proof) -> str:
    """A repaired argument is marked, since its success says nothing for the printed one."""
    return f"{proof.shows} (as repaired)" if proof.printed else proof.shows


def both_versions(proof: Proof) -> str:
    """The argument's source, with the printed version after it unless it calls that already."""
    printed = inspect.getsource(proof.as_printed().argument)
    return proof.source if printed in proof.source else f"{proof.source}\n\n{printed}"


def _and(words: Sequence[str]) -> str:
    *others, last = words
    return f"{', '.join(others)} and {last}" if others else last
