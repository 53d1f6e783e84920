"""The record that stands below each check, and holds all that is known of its lemma."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from inspect import signature

from .examples import Example
from .review import Judgment, Review
from .verdict import Verdict


@dataclass(frozen=True)
class Without:
    """Why a claim assumes that a rule is exhausted."""

    rule: int
    # The check fails on it, and no other assumed rule applies. None if none is known.
    counterexample: Example | None
    searched_up_to: int  # no graph with at most so many vertices is a counterexample


@dataclass(frozen=True, kw_only=True, eq=False)
class Claim:
    """A lemma, a theorem, or a step of a proof."""

    title: str
    check: Callable[..., Iterable[Verdict]]  # its docstring opens with the title and the statement
    assumes: tuple[int, ...]  # the rules that must be exhausted
    assumes_maximal_packing: bool
    rests_on: tuple["Claim", ...]  # what its written proof uses, which may assume more rules
    coq: tuple[str, ...]  # the theorems that prove it
    example: Example  # the hypotheses are met, and the check says something
    without: tuple[Without, ...]  # one for each assumed rule
    after_step: int | None = None  # of the discharging, if the check reads its ledger
    remark: str | None = None  # for a reader who looks it up by its title
    review: Review | None = None  # of its printed proof. None if the claim is not the paper's

    def __post_init__(self) -> None:
        if tuple(each.rule for each in self.without) != self.assumes:
            raise ValueError(f"{self.title}: `without` needs one entry for each assumed rule")
        if ("ledger" in signature(self.check).parameters) != (self.after_step is not None):
            raise ValueError(f"{self.title}: `after_step` goes with a check that reads the ledger")

    @property
    def name(self) -> str:
        """Its identity, since citations differ on the numbers."""
        return self.check.__name__.replace("_", "-")

    @property
    def statement(self) -> str:
        first_paragraph = (self.check.__doc__ or "").split("\n\n")[0]
        return " ".join(first_paragraph.split()).removeprefix(f"{self.title}: ")

    @property
    def gaps_beneath(self) -> tuple["Claim", ...]:
        """The claims with a gap that its printed proof depends on, directly or through others."""
        avoided = self.review.avoids_gap_of if self.review else ()
        found = []
        for used in self.rests_on:
            if used.judgment is Judgment.GAP and used.title not in avoided:
                found.append(used)
            found += used.gaps_beneath
        return tuple(dict.fromkeys(found))

    @property
    def judgment(self) -> Judgment | None:
        """The worst that is true of its printed proof: a gap beneath it is worse than a slip."""
        if self.review is None:
            return None
        if self.review.judgment is not Judgment.GAP and self.gaps_beneath:
            return Judgment.RESTS_ON_GAP
        return self.review.judgment
