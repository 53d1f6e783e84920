"""The record that stands below each argument, and what it means to follow an argument."""

import inspect
import re
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..definitions import Vertex
from ..discharging import Structure
from ..lemmas.claim import Claim
from ..lemmas.verdict import Verdict
from .endings import Argument, Configuration, Contradiction, Ending, Impossible, StillPacking, Trade
from .questions import Questions

# From a failing verdict of the lemma's check: vertices that may lie in the configuration.
Sites = Callable[[Structure, Verdict], Iterable[tuple[Vertex, ...]]]


@dataclass(frozen=True)
class Printed:
    """The printed version of a proof that is repaired."""

    erratum: int
    configuration: Configuration
    argument: Argument


@dataclass(frozen=True, kw_only=True, eq=False)
class Proof:
    """One local part of a proof: no reduced instance holds the configuration."""

    name: str
    of: Claim | str  # the lemma, or the title of a rule
    shows: str
    configuration: Configuration
    argument: Argument
    # What the argument may take to be ruled out. Each docstring opens with the reason and a colon.
    excluded: tuple[Configuration, ...] = ()
    printed: Printed | None = None  # None if the argument is the printed one
    sites: Sites | None = None  # None if the lemma's check cannot fail here

    @property
    def claim(self) -> Claim | None:
        return self.of if isinstance(self.of, Claim) else None

    @property
    def title(self) -> str:
        return self.of.title if isinstance(self.of, Claim) else self.of

    @property
    def letters(self) -> tuple[str, ...]:
        """The paper's names for the vertices of the configuration."""
        names = list(inspect.signature(self.configuration).parameters)[1:]
        return tuple(name.replace("_prime", "'") for name in names)

    def as_printed(self) -> "Proof":
        if self.printed is None:
            return self
        printed = self.printed
        return replace(self, configuration=printed.configuration, argument=printed.argument)

    @property
    def source(self) -> str:
        """The configuration, the argument, and the functions of their file that they name."""
        functions: list[Any] = [self.configuration, self.argument]
        for function in functions:  # which grows
            for name in re.findall(r"\w+", inspect.getsource(function)):
                named = function.__globals__.get(name)
                is_beside = inspect.isfunction(named) and named.__module__ == function.__module__
                if is_beside and named not in functions:
                    functions.append(named)
        return "\n\n".join(map(inspect.getsource, functions))

    @property
    def printed_cases(self) -> tuple[str, ...]:
        """The names that the argument gives to `case`."""
        return tuple(re.findall(r'\bg\.case\("(.*)"\)', self.source))


def reason_for(excluded: Configuration) -> str:
    """What rules this configuration out, such as "Lemma 6"."""
    return (excluded.__doc__ or "").partition(":")[0].removeprefix("Against ")


@dataclass(frozen=True)
class Outcome:
    """Where an argument led."""

    ending: Ending | None
    fault: str | None  # None if the ending is true


def follow(
    g: Questions,
    vertices: Sequence[Vertex],
    configuration: Configuration,
    argument: Argument,
    excluded: Collection[Configuration] = (),
    is_of_a_rule: bool = False,
) -> Outcome | None:
    """Run the argument and check its ending. None if the vertices are not in the configuration.

    That S stays a packing rules no configuration out, so only the proof of a rule may end in it.
    """
    running = "configuration"
    try:
        if not configuration(g, *vertices):
            return None
        running = "argument"
        ending = argument(g, *vertices)
        if not isinstance(ending, Ending):
            return Outcome(None, "the argument returns no ending")
        if isinstance(ending, StillPacking) and not is_of_a_rule:
            return Outcome(ending, "the argument ends in no step and no contradiction")
        return Outcome(ending, _fault_in(g, ending, excluded))
    except (Exception, SystemExit) as error:
        return Outcome(None, f"the {running} raises {error!r}")


def _fault_in(g: Questions, ending: Ending, excluded: Collection[Configuration]) -> str | None:
    if isinstance(ending, Impossible):
        return f"the argument takes this graph to be impossible, because {ending.why}"
    if isinstance(ending, Contradiction):
        if ending.excluded not in excluded:
            return "the argument cites something that it is not given"
        if not ending.excluded(g, *ending.vertices):
            return f"this is no contradiction to {reason_for(ending.excluded)}"
        return None
    if g.allows(ending):
        return None
    if ending.rule:
        return f"Rule {ending.rule} does not allow the step that the argument ends in"
    if not isinstance(ending, Trade):
        return "after the trade, S is no packing"
    if ending.only_adds_one:
        return "the triangle that the argument ends in cannot be added to S"
    return f"no rule trades {len(ending.removed)} triangles for {len(ending.added)}"
