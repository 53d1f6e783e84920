"""Rewrite the table of printed proofs in docs/auditing.md from the lemmas' records.

python -m proofs_as_tests.evidence.reviews
"""

from proofs_as_tests.evidence.caps import ROOT
from proofs_as_tests.evidence.table import rewrite
from trikernel.auditing.paper_lemmas import LEMMAS
from trikernel.interface.review import verdict_in_words, what_it_shows
from trikernel.paper.proofs import proofs_of

PAGE = ROOT / "docs" / "auditing.md"
HEADINGS = ["Claim", "Printed proof", "Uses lemmas", "Machine-checked", "Only read"]


def rows():
    for claim in (each.claim for each in LEMMAS):
        yield [
            claim.title,
            verdict_in_words(claim),
            ", ".join(each.title.removeprefix("Lemma ") for each in claim.rests_on) or "-",
            "; ".join(map(what_it_shows, proofs_of(claim))) or "-",
            claim.review.only_read or "-",
        ]


if __name__ == "__main__":
    rewrite(PAGE, HEADINGS, rows())
