"""The verdicts on the printed proofs agree with the arguments, the errata and the manual."""

import re
import shutil

from proofs_as_tests.evidence import reviews
from proofs_as_tests.evidence.table import rewrite
from trikernel.auditing.paper_lemmas import LEMMAS
from trikernel.paper.lemmas.review import Judgment
from trikernel.paper.proofs import PROOFS, proofs_of, reason_for

CLAIMS = [each.claim for each in LEMMAS]
ERRATA = reviews.PAGE.with_name("errata.md").read_text("utf-8")


def test_the_table_in_the_manual_is_that_of_the_records(tmp_path):
    fresh = tmp_path / "auditing.md"
    shutil.copy(reviews.PAGE, fresh)
    rewrite(fresh, reviews.HEADINGS, reviews.rows())
    assert all(f"| {claim.title} |" in fresh.read_text("utf-8") for claim in CLAIMS)
    assert fresh.read_text("utf-8") == reviews.PAGE.read_text("utf-8"), reviews.__doc__


def test_each_slip_or_gap_has_an_erratum_and_each_error_a_claim():
    for review in (each.review for each in CLAIMS):
        assert bool(review.errata) == (review.judgment in (Judgment.SLIP, Judgment.GAP))
    errors = {int(it) for it in re.findall(r"(?m)^## (\d+)\. (?!.*not an error)", ERRATA)}
    assert {number for each in CLAIMS for number in each.review.errata} == errors


def test_the_slips_of_the_pen_are_those_that_the_errata_list():
    listed = set(re.findall(r"(?m)^\| (Lemma \d+)", ERRATA))
    assert {each.title for each in CLAIMS if 7 in each.review.errata} == listed


def test_an_argument_that_needs_repair_is_a_gap_in_its_lemma():
    repaired = [proof for proof in PROOFS if proof.printed and proof.claim]
    assert repaired
    for proof in repaired:
        assert proof.claim.judgment is Judgment.GAP
        assert proof.printed.erratum in proof.claim.review.errata


def test_a_proof_with_no_argument_was_only_read():
    for claim in CLAIMS:
        assert proofs_of(claim) or claim.review.only_read or claim.judgment is Judgment.CITED


def test_a_lemma_rests_on_what_its_arguments_cite_and_on_the_gap_only_if_they_use_it():
    for claim in CLAIMS:
        cited = {reason_for(each) for proof in proofs_of(claim) for each in proof.excluded}
        lemmas = {found[0] for each in cited if (found := re.match(r"Lemma \d+", each))}
        assert lemmas <= {each.title for each in claim.rests_on}
        if "Lemma 7" in lemmas:
            assert ("Lemma 7(ii)" in cited) != ("Lemma 7" in claim.review.avoids_gap_of)
