"""Which cases, and which sources of the hunt, the options of `trikernel conform` choose."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain
from pathlib import Path

from trikernel.errors import InputError
from trikernel.interface.cli.reading import GraphSource
from trikernel.interface.cli.vectors import built_in, one_k_each, selected
from trikernel.paper.definitions import Problem
from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.hunting.sources import (
    EXPLORE,
    HUNT,
    SOURCES,
    Round,
    Source,
    round_named,
    sources_under,
)
from trikernel.tools.conform.protocol import Expect
from trikernel.tools.conform.scale.questions import GRAPH, cases_of_graph, one_question
from trikernel.tools.conform.step.cases import questions_on


@dataclass
class Choice:
    expect: Expect
    rules: tuple[int, ...]
    only: list[str] | None
    skip: list[str]
    problem: Problem | None
    seed: int

    @property
    def problems(self) -> tuple[Problem, ...]:
        return (self.problem,) if self.problem else tuple(Problem)

    @property
    def left_out(self) -> list[str]:
        return [*(each.value for each in Problem if each not in self.problems), *self.skip]

    @property
    def rounds(self) -> list[Round]:
        """Those that --only names one by one."""
        return [*dict.fromkeys(filter(None, map(round_named, self.only or ())))]

    def cases(self, replayed: list[Case], graphs: list[str], thorough: bool) -> Iterator[Case]:
        only = self.only and [it for it in self.only if not it.startswith((GRAPH, HUNT, EXPLORE))]
        ours = built_in(self.seed, only, thorough, self.expect, self.rules)
        fixed: Iterable[Case] = selected(replayed or ours, only)
        if only is not None:  # A prefix that selects nothing is refused before the program starts.
            fixed = list(fixed) if only else []
        if self.expect is Expect.CORE and not replayed:
            fixed = one_k_each(fixed)
        needs_k = self.expect in (Expect.KERNEL, Expect.SAFE)
        return self._asked(chain(fixed, self._own(graphs, needs_k)))

    def questions(self, hunted: Case) -> Iterator[Case]:
        return self._asked([hunted] if self.expect is Expect.STEP else one_question(hunted))

    def _asked(self, cases: Iterable[Case]) -> Iterator[Case]:
        skip = tuple(self.skip)
        for case in questions_on(cases, self.rules) if self.expect is Expect.STEP else cases:
            if case.request.problem in self.problems and not str(case.request.id).startswith(skip):
                yield case

    def hunts(self, hunt: float, explore: float) -> list[tuple[list[Source], str, float]]:
        """The sources of each hunt, the start of its ids, and its seconds."""
        hunts = []
        for family, seconds in ((HUNT, hunt), (EXPLORE, explore)):
            only = [it for it in self.only or () if it.startswith(family) and not round_named(it)]
            if only and not seconds:
                option, example = f"--{family[:-1]} S", f"{family}bred/seed-0/7"
                raise InputError(f"--only {only[0]} needs {option}, or a round such as {example}")
            if only or (seconds and (self.only is None or family == EXPLORE)):
                sources = sources_under(only or [family], family, self.seed)
                skipped = [it for it in SOURCES if self._skips(f"{family}{it.name}/")]
                hunts.append(([it for it in sources if it not in skipped], family, seconds))
        return hunts

    def _skips(self, source: str) -> bool:
        for prefix in self.skip:
            if prefix.startswith(source) and prefix != source:
                raise InputError(f"--skip {prefix}: a source is left out whole, as with {source}")
        return source.startswith(tuple(self.skip))

    def _own(self, graphs: list[str], needs_k: bool) -> Iterable[Case]:
        titles = [Path(name).name if not name.startswith("g6:") else "g6" for name in graphs]
        loaded = [GraphSource(name).load().named.graph for name in graphs]
        own = chain.from_iterable(
            cases_of_graph(*each, self.seed, needs_k) for each in zip(loaded, titles, strict=True)
        )
        return selected(own, [it for it in self.only or () if it.startswith(GRAPH)])
