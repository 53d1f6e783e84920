"""A lemma as the audit sees it: a check, and the occasions on which to run it."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from trikernel.crowning.claims.conditions import parts
from trikernel.crowning.claims.on_packings import Listing, listing_of
from trikernel.crowning.claims.states import Turning, turnings_of
from trikernel.crowning.steps import Step
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import Instance
from trikernel.paper.discharging import Ledger, Structure, discharge, structure_of
from trikernel.paper.lemmas import Verdict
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
    def listings(self) -> list[Listing]:
        """The largest packings of each component."""
        return [listing_of(part) for part in parts(self.graph)]

    @cached_property
    def turnings(self) -> list[list[Turning] | None]:
        """For each component, the cases of Theorem D's proof."""
        return [turnings_of(listing) for listing in self.listings]


# In a run: on the input less what is idle, just before a crown or an odd crown goes, or once no
# rule is left.
Occasion = Literal["input", "crown", "odd crown", "end"]


@dataclass(frozen=True)
class Lemma:
    name: str  # its identity, since citations differ on the numbers
    title: str
    statement: str
    source: Callable[..., Iterable[Verdict]]  # the check itself, in `paper/` or `crowning/`
    check: Callable[[Moment], Iterable[Verdict]]  # that, on the cases that a moment offers
    assumes: tuple[int, ...] = ()  # the rules that must be exhausted, each needed
    depends_on: Literal["graph", "free", "packing"] = "packing"  # G; G, F and L; or G and S
    occasions: tuple[Occasion, ...] = ("end",)  # when a run calls `check`
    step_rules: tuple[int, ...] = ()  # a run calls `on_step` before each step of these rules
    on_step: Callable[[MutableInstance, Step], Iterable[Verdict]] | None = None
    on_run: Callable[[int, int, int | None, Sequence[Step]], Iterable[Verdict]] | None = None

    @property
    def needs_maximal_packing(self) -> bool:
        return self.depends_on == "packing"


@dataclass(frozen=True)
class Fault:
    """What is wrong with a run itself, and the name of the check that fails for it."""

    verdict: Verdict
    blamed: str


@dataclass(frozen=True)
class Checks:
    """All that a method's run is held to."""

    lemmas: tuple[Lemma, ...]
    called: Callable[[str | int], Lemma]  # one of them, by name, number or title
    # Why a run may not stop at this instance with this answer, decided without the engine.
    fault_in_ending: Callable[[MutableInstance, Answer | None], Fault | None]
    # The rules that are no part of this problem's run, and that still apply.
    left_aside: Callable[[MutableInstance], set[int]] = lambda _: set()
