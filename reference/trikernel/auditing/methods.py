"""Each method as one record. Other code asks the record, and never tests the method's name."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from trikernel.auditing import crown_claims, odd_crown_claims, paper_lemmas
from trikernel.auditing.lemma import Checks, Lemma
from trikernel.crowning.steps import BOUND, CAP, CROWN, GLUE, IDLE, ODD_CROWN, SPLIT
from trikernel.engine import crown_method, odd_crown_method
from trikernel.engine.method_names import Method
from trikernel.engine.run import Observer, Run, Schedule, by_the_specification, reduce
from trikernel.engine.sweep import sweep
from trikernel.errors import InputError
from trikernel.interface.api.arguments import one_of
from trikernel.paper.definitions import Graph, Problem, Triangle


@dataclass(frozen=True)
class SizeBound:
    """How many vertices a kernel may have."""

    formula: str  # in the kernel's parameter k'
    halves: int  # of a vertex, for each unit of k'
    theorem: str  # that proves it
    without_k: str  # what it says of the graph at which a run without k ends
    less: int = 0  # vertices, whatever k' is
    by_a_packing: bool = False  # which the run ends by giving, and a certificate carries

    def most(self, k: int) -> int:
        """With k' = 0 the empty graph is allowed, even where the formula gives less."""
        return self.halves * k // 2 - (self.less if k else 0)

    def in_figures(self, k: int) -> str:
        """Such as "5k'/2 = 7.5"."""
        return f"{self.formula} = {self.most(k):,}{'.5' if self.halves * k % 2 else ''}"


@dataclass(frozen=True)
class MethodRecord:
    name: Method
    schedules: Mapping[str, Schedule]
    rule_names: Mapping[int, str]
    bounds: Mapping[Problem, SizeBound]
    checks: Checks
    certificate_version: int
    checkpoint_version: int
    # Whether a packing S is part of its instances, as the paper's numbered rules need.
    keeps_packing: bool = False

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

    def refuse_packing_options(self, prefix: str = "", **given: bool) -> None:
        """A method that keeps no packing refuses any of these that was given."""
        method = f"--method {self.name}" if prefix else f'method="{self.name}"'
        for option, is_given in given.items():
            if is_given and not self.keeps_packing:
                raise InputError(
                    f"{prefix}{option.replace('_', '-')} means nothing with {method}, "
                    "which keeps no packing and has one schedule"
                )


_PAPER = MethodRecord(
    Method.PAPER,
    schedules={"sweep": sweep, "paper": by_the_specification},
    rule_names={
        1: "trivial answer",
        2: "in no triangle",
        3: "lone K4",
        4: "vertex split",
        5: "|S| > k",
        6: "one for two",
        7: "two for three",
        8: "wider pair",
        9: "crown",
    },
    bounds=dict.fromkeys(Problem, SizeBound("3k'", 6, "Theorem 1", "3 optimum(kernel)")),
    checks=paper_lemmas.CHECKS,
    certificate_version=1,
    checkpoint_version=1,
    keeps_packing=True,
)
_CROWN = MethodRecord(
    Method.CROWN,
    schedules={"sweep": crown_method.schedule},
    rule_names={
        1: "trivial answer",
        IDLE: "idle",
        SPLIT: "split",
        CROWN: "crown",
        CAP: "cap",
        BOUND: "bound",
        GLUE: "glue",
    },
    bounds={
        Problem.PACKING: SizeBound("5k'/2", 5, "Theorem B", "5 optimum(kernel)/2 + components"),
        Problem.COVERING: SizeBound("2k'", 4, "Theorem A", "2 optimum(kernel)"),
    },
    checks=crown_claims.CHECKS,
    certificate_version=2,
    checkpoint_version=2,
)
_ODD_CROWN = MethodRecord(
    Method.ODD_CROWN,
    schedules={"sweep": odd_crown_method.schedule},
    rule_names={**_CROWN.rule_names, ODD_CROWN: "odd crown"},
    bounds={
        **_CROWN.bounds,
        Problem.PACKING: SizeBound(
            "2k' - 1",
            4,
            "Theorem D",
            "2 optimum(kernel) + components",
            less=1,
            by_a_packing=True,
        ),
    },
    checks=odd_crown_claims.CHECKS,
    certificate_version=3,
    checkpoint_version=3,
)
METHODS = {each.name: each for each in (_PAPER, _CROWN, _ODD_CROWN)}


def method_called(name: Method | str) -> MethodRecord:
    return METHODS[one_of(METHODS, name, "method")]
