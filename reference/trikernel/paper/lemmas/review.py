"""What a referee would say of the paper's own proof of a lemma.

All the lemmas are true as repaired. A slip or a gap is in the text, as we read it.
"""

from dataclasses import dataclass
from enum import StrEnum


class Judgment(StrEnum):
    VALID = "valid"
    SLIP = "slip"  # a wrong letter, citation or count, which the context corrects
    GAP = "gap"  # a step does not follow from what the text gives for it
    RESTS_ON_GAP = "rests-on-gap"  # it has none itself, but uses a claim whose proof has one
    CITED = "cited"  # the paper prints no proof


@dataclass(frozen=True, kw_only=True)
class Review:
    """One printed proof, with the lemmas that it cites taken as given.

    Its machine-checked parts are in `paper.proofs`.
    """

    judgment: Judgment
    errata: tuple[int, ...] = ()  # by their numbers in docs/errata.md
    finding: str
    only_read: str | None  # what no argument in `paper.proofs` covers. None if nothing is left
    avoids_gap_of: tuple[str, ...] = ()  # titles of lemmas of which it uses only a sound clause
