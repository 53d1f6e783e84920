"""Each method as one record. Other code asks the record, and never tests the method's name.

The paper's method works on a graph together with a packing S, and our two crown methods on the
graph alone. `PackingMethod` and `GraphMethod` hold all that follows from this difference.
"""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import ClassVar, NamedTuple

from trikernel.auditing import crown_claims, odd_crown_claims, paper_lemmas
from trikernel.auditing.certified_steps import CertificateStep, with_evidence
from trikernel.auditing.lemma import Checks, Lemma
from trikernel.auditing.surveys import EveryMaximalPacking, GraphAlone, Survey
from trikernel.crowning.steps import BOUND, CAP, CROWN, GLUE, IDLE, ODD_CROWN, SPLIT
from trikernel.engine import crown_method, odd_crown_method
from trikernel.engine.method_names import Method
from trikernel.engine.run import Observer, Run, Schedule, by_the_specification, reduce
from trikernel.engine.sweep import sweep
from trikernel.errors import InputError, one_of
from trikernel.paper.definitions import Graph, Problem, Triangle


class RuleName(NamedTuple):
    short: str  # in a table or a list
    heading: str  # over a picture


RULE_NAMES = {
    1: RuleName("trivial answer", "a trivial answer"),
    2: RuleName("in no triangle", "in no triangle"),
    3: RuleName("lone K4", "a lone K4"),
    4: RuleName("vertex split", "split a vertex"),
    5: RuleName("|S| > k", "more than k packed triangles"),
    6: RuleName("one for two", "trade one triangle for two"),
    7: RuleName("two for three", "trade two triangles for three"),
    8: RuleName("wider pair", "a pair with more vertices"),
    9: RuleName("crown", "remove a crown"),
    CAP: RuleName("cap", "pack a capped triangle"),
    BOUND: RuleName("bound", "too many vertices"),
    GLUE: RuleName("glue", "glue the components"),
    ODD_CROWN: RuleName("odd crown", "remove an odd crown"),
}


class Argument(Enum):
    """What shows, on a given kernel, that its size is within the bound."""

    DISCHARGING = auto()  # the values that the triangles of S pass on to the vertices
    MATCHING = auto()  # of vertices to edges that they span, which shows that no crown is left
    PACKING = auto()  # one that is large enough, which the run gives at its end


@dataclass(frozen=True)
class SizeBound:
    """How many vertices a kernel with parameter k' may have: `halves` k'/2 - `less`."""

    formula: str  # the same, as it is printed
    halves: int
    theorem: str  # the title of the theorem that proves it
    without_k: str  # the bound in terms of the optimum, for a run that was given no k
    shown_by: Argument
    less: int = 0

    @property
    def by_a_packing(self) -> bool:
        return self.shown_by is Argument.PACKING

    def most(self, k: int) -> int:
        """With k' = 0 the empty graph is allowed, even where the formula gives less."""
        return self.halves * k // 2 - (self.less if k else 0)

    def in_figures(self, k: int) -> str:
        """Such as "5k'/2 = 7.5"."""
        return f"{self.formula} = {self.most(k):,}{'.5' if self.halves * k % 2 else ''}"


@dataclass(frozen=True)
class MethodRecord(ABC):
    name: Method
    schedules: Mapping[str, Schedule]
    rule_names: Mapping[int, str]  # each of its rules, by number
    bounds: Mapping[Problem, SizeBound]
    checks: Checks
    certificate_version: int
    checkpoint_version: int

    # Which it takes of the options that `check_options` knows.
    options: ClassVar[frozenset[str]]
    # What its rules change, and so what its reports count: fields of `Effect`.
    sizes: ClassVar[tuple[str, ...]]
    # What a census checks on each graph.
    survey: ClassVar[Survey]
    # Whether its steps are those of `paper/`, which can then judge each of them.
    by_the_paper: ClassVar[bool]

    @abstractmethod
    def stated_packing(self, packing: Iterable[Triangle]) -> tuple[Triangle, ...] | None:
        """The packing of a kernel or an example, or None if the method's instances have none."""

    @abstractmethod
    def cite(self, rule: int, problem: Problem) -> str:
        """The rule as a sentence refers to it: "Rule 9", "crown" or "Theorem A"."""

    @abstractmethod
    def rule_key(self, rule: int) -> str:
        """The rule in one word, for a list: "9" or "crown"."""

    @abstractmethod
    def rule_label(self, rule: int) -> str:
        """The rule at the head of a table's row: "9 crown" or "crown"."""

    @abstractmethod
    def certificate_steps(self, run: Run) -> Iterator[CertificateStep]:
        """What a certificate of this run lists, in order."""

    def reduce(
        self,
        graph: Graph,
        problem: Problem = Problem.PACKING,
        k: int | None = None,
        *,
        schedule: str = "sweep",
        packing: Collection[Triangle] = (),
        seed: int | None = None,
        observe: Observer | None = None,
    ) -> Run:
        order = self.schedule_called(schedule)
        run = reduce(graph, problem, k, schedule=order, packing=packing, seed=seed, observe=observe)
        return replace(run, method=self.name)

    def schedule_called(self, name: str) -> Schedule:
        return self.schedules[one_of(self.schedules, name, "schedule")]

    def lemmas_called(self, key: str | int | None) -> Sequence[Lemma]:
        """The check of this name, or all of them."""
        return self.checks.lemmas if key is None else (self.checks.called(key),)

    def check_options(
        self,
        prefix: str = "",
        *,
        packing: bool = False,
        force: bool = False,
        seed: int | None = None,
        schedule: str = "sweep",
        free_vertex: bool = False,
        auditing: bool = False,
        run: bool = False,
        in_order: bool = False,
    ) -> None:
        """Refuse options that make no sense with this method, or with each other.

        `packing` is whether one was given. A run starts from it, but when `auditing` it is checked
        as it is. `run` is whether one was given to replay. `prefix` is "--" to spell options as the
        command line does, and "" for Python.
        """
        of_a_run = {"seed": seed is not None, "schedule": schedule != "sweep"}
        if in_order and not run:
            raise InputError(f"{'--in-order' if prefix else 'in_order'} needs {prefix or 'a '}run")
        others = {"method": not self.by_the_paper, "packing": packing, "force": force, **of_a_run}
        for option, is_given in others.items():
            if is_given and run:
                raise InputError(
                    f"{prefix}{option} means nothing with {prefix}run, "
                    "which replays the certificate's own steps by the paper's rules"
                )
        self._refuse_packing_options(
            prefix, packing=packing, force=force, **of_a_run, free_vertex=free_vertex
        )
        if force and not packing:
            raise InputError(
                f"{prefix}force needs {prefix or 'a '}packing: "
                "a run checks each lemma where it applies"
            )
        for option, is_given in of_a_run.items():
            if is_given and packing and auditing:
                raise InputError(
                    f"{prefix}{option} means nothing with {prefix}packing, "
                    "which checks the graph and the packing as they are"
                )

    def _refuse_packing_options(self, prefix: str = "", **given: bool) -> None:
        method = f"--method {self.name}" if prefix else f'method="{self.name}"'
        for option, is_given in given.items():
            if is_given and option not in self.options:
                raise InputError(
                    f"{prefix}{option.replace('_', '-')} means nothing with {method}, "
                    "which keeps no packing and has one schedule"
                )


class PackingMethod(MethodRecord):
    """An instance is a graph with a packing S, and the rules go by the paper's numbers."""

    options = frozenset({"packing", "force", "seed", "schedule", "free_vertex"})
    sizes = ("vertices", "edges", "packed", "k")
    survey = EveryMaximalPacking()
    by_the_paper = True

    def stated_packing(self, packing: Iterable[Triangle]) -> tuple[Triangle, ...]:
        return tuple(packing)

    def cite(self, rule: int, problem: Problem) -> str:
        return f"Rule {rule}"

    def rule_key(self, rule: int) -> str:
        return str(rule)

    def rule_label(self, rule: int) -> str:
        return f"{rule} {self.rule_names[rule]}"

    def certificate_steps(self, run: Run) -> Iterator[CertificateStep]:
        """Every step. They build S, which is the evidence for the bound."""
        return iter(run.steps)


class GraphMethod(MethodRecord):
    """An instance is a graph alone, and the rules go by their names."""

    options = frozenset()
    sizes = ("vertices", "edges", "k")
    survey = GraphAlone()
    by_the_paper = False

    def stated_packing(self, packing: Iterable[Triangle]) -> None:
        return None

    def cite(self, rule: int, problem: Problem) -> str:
        return self.bounds[problem].theorem if rule == BOUND else self.rule_names[rule]

    def rule_key(self, rule: int) -> str:
        return self.rule_names[rule]

    def rule_label(self, rule: int) -> str:
        return self.rule_names[rule]

    def certificate_steps(self, run: Run) -> Iterator[CertificateStep]:
        bound = self.bounds[run.final.problem]
        return with_evidence(run, bound.theorem, bound.by_a_packing)


def _short_names(*rules: int) -> dict[int, str]:
    return {rule: RULE_NAMES[rule].short for rule in rules}


_PAPER = PackingMethod(
    Method.PAPER,
    schedules={"sweep": sweep, "paper": by_the_specification},
    rule_names=_short_names(*range(1, 10)),
    bounds=dict.fromkeys(
        Problem, SizeBound("3k'", 6, "Theorem 1", "3 optimum(kernel)", Argument.DISCHARGING)
    ),
    checks=paper_lemmas.CHECKS,
    certificate_version=1,
    checkpoint_version=1,
)
_CROWN = GraphMethod(
    Method.CROWN,
    schedules={"sweep": crown_method.schedule},
    # Its reports give no numbers, so two of the paper's rules have one-word names here.
    rule_names=_short_names(1, IDLE, SPLIT, CROWN, CAP, BOUND, GLUE)
    | {IDLE: "idle", SPLIT: "split"},
    bounds={
        Problem.PACKING: SizeBound(
            "5k'/2", 5, "Theorem B", "5 optimum(kernel)/2 + components", Argument.MATCHING
        ),
        Problem.COVERING: SizeBound("2k'", 4, "Theorem A", "2 optimum(kernel)", Argument.MATCHING),
    },
    checks=crown_claims.CHECKS,
    certificate_version=2,
    checkpoint_version=2,
)
_ODD_CROWN = GraphMethod(
    Method.ODD_CROWN,
    schedules={"sweep": odd_crown_method.schedule},
    rule_names={**_CROWN.rule_names, **_short_names(ODD_CROWN)},
    bounds={
        **_CROWN.bounds,
        Problem.PACKING: SizeBound(
            "2k' - 1", 4, "Theorem D", "2 optimum(kernel) + components", Argument.PACKING, less=1
        ),
    },
    checks=odd_crown_claims.CHECKS,
    certificate_version=3,
    checkpoint_version=3,
)
METHODS: dict[Method, MethodRecord] = {each.name: each for each in (_PAPER, _CROWN, _ODD_CROWN)}


def method_called(name: Method | str) -> MethodRecord:
    return METHODS[one_of(METHODS, name, "method")]
