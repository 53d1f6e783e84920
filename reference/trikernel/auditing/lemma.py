"""A lemma as the audit sees it: a check, and the occasions on which to run it."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from trikernel.auditing.alike import Alike, alike_components
from trikernel.crowning.claims.on_packings import Listing, listing_of
from trikernel.crowning.claims.states import Turning, turnings_of
from trikernel.crowning.steps import Step
from trikernel.engine.instance import MutableInstance
from trikernel.errors import InputError
from trikernel.paper.definitions import Instance, Problem
from trikernel.paper.discharging import Ledger, Structure, discharge, structure_of
from trikernel.paper.lemmas import Verdict
from trikernel.paper.lemmas.claim import Claim
from trikernel.paper.steps import Answer


class Moment:
    """An instance as it stands, with its analysis made on demand. It must not change meanwhile."""

    def __init__(self, instance: MutableInstance) -> None:
        self.instance = instance
        self.graph = instance.graph

    @cached_property
    def snapshot(self) -> Instance:
        return self.instance.snapshot()

    @cached_property
    def structure(self) -> Structure:
        return structure_of(self.snapshot)

    @cached_property
    def ledger(self) -> Ledger:
        return discharge(self.structure)

    @cached_property
    def listings(self) -> list[tuple[Alike, Listing]]:
        """Each group of equal components, with the largest packings of its first."""
        return [(alike, listing_of(alike.first)) for alike in alike_components(self.graph)]

    @cached_property
    def turnings(self) -> list[tuple[Alike, list[Turning] | None]]:
        """Each group of equal components, with the cases of Theorem D's proof on its first."""
        return [(alike, turnings_of(listing)) for alike, listing in self.listings]


# In a run: on the input less what is idle, just before a crown or an odd crown goes, or once no
# rule is left.
Occasion = Literal["input", "crown", "odd crown", "end"]
# What decides a check's verdicts: G alone; G, F and L; or G and S.
Reads = Literal["graph", "free", "packing"]
Check = Callable[[Moment], Iterable[Verdict]]
OnStep = Callable[[MutableInstance, Step], Iterable[Verdict]]


@dataclass(frozen=True)
class Lemma:
    claim: Claim  # its check and its facts, in `paper/` or `crowning/`
    check: Check  # the claim's check, on the cases that a moment offers
    assumes: tuple[int, ...]  # the claim's rules, unless a control leaves one out
    depends_on: Reads
    occasions: tuple[Occasion, ...]  # when a run calls `check`
    step_rules: tuple[int, ...] = ()  # a run calls `on_step` before each step of these rules
    on_step: OnStep | None = None
    on_run: Callable[[int, int, int | None, Sequence[Step]], Iterable[Verdict]] | None = None
    # The problems whose kernel rests on it. Any other audit checks it too, but only where it can.
    required_for: tuple[Problem, ...] = tuple(Problem)

    @property
    def name(self) -> str:
        return self.claim.name

    @property
    def title(self) -> str:
        return self.claim.title

    @property
    def statement(self) -> str:
        return self.claim.statement

    @property
    def source(self) -> Callable[..., Iterable[Verdict]]:
        return self.claim.check

    @property
    def needs_maximal_packing(self) -> bool:
        return self.claim.assumes_maximal_packing


def lemma_of(claim: Claim, check: Check, depends_on: Reads, *occasions: Occasion) -> Lemma:
    """The claim, checked on these occasions of a run and on no step."""
    return Lemma(claim, check, claim.assumes, depends_on, occasions)


@dataclass(frozen=True)
class Fault:
    """What is wrong with a run itself, and the name of the check that fails for it."""

    verdict: Verdict
    blamed: str


@dataclass(frozen=True)
class Checks:
    """All that a method's run is held to."""

    lemmas: tuple[Lemma, ...]
    # Why a run may not stop at this instance with this answer, decided without trusting the engine.
    fault_in_ending: Callable[[MutableInstance, Answer | None], Fault | None]
    # The rules that are no part of this problem's run, and that still apply.
    left_aside: Callable[[MutableInstance], set[int]] = lambda _: set()
    unknown: str = "this method has no check {key!r}; give one of {names}"

    def called(self, key: str | int) -> Lemma:
        """One of them, by its name or its title. The paper's go by their numbers too."""
        wanted = _bare(str(key))
        title = "theorem1" if wanted == "theorem" else f"lemma{wanted}"
        for each in self.lemmas:
            if wanted == _bare(each.name) or _bare(each.title) in (wanted, title):
                return each
        names = ", ".join(each.name for each in self.lemmas)
        raise InputError(self.unknown.format(key=key, names=names))


def _bare(text: str) -> str:
    """Without case and punctuation, but for that between two digits: 1.0 is not 10."""
    return re.sub(r"(?<!\d)[\W_]|[\W_](?!\d)", "", text.lower())
