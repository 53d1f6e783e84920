"""The claims of the odd-crown method: those of the crown method, and Theorem D."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import cast

from trikernel.auditing import crown_claims
from trikernel.auditing.lemma import Fault, Lemma, Moment, lemma_of
from trikernel.auditing.optima import fall_by
from trikernel.crowning.claims import theorem_d
from trikernel.crowning.claims.states import Turning, on_turnings
from trikernel.crowning.odd_crown_rules import enough_packed, is_within_bound, odd_crown_or_packing
from trikernel.crowning.steps import CAP, ODD_CROWN, SPLIT, RemoveOddCrown, Step
from trikernel.engine.instance import MutableInstance
from trikernel.paper.definitions import Problem, is_packing
from trikernel.paper.lemmas import Verdict
from trikernel.paper.rules import trivial_answer
from trikernel.paper.steps import Answer


def _odd_crown_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    crown, fall = cast(RemoveOddCrown, step).crown, fall_by(instance, step)
    return theorem_d.odd_crown_safety(instance.graph, instance.problem, crown, fall)


def _odd_crown_found(moment: Moment) -> Iterator[Verdict]:
    for step in odd_crown_or_packing(moment.snapshot):
        if isinstance(step, RemoveOddCrown):
            yield from _odd_crown_step(moment.instance, step)


def _step(number: int, source: Callable[[Turning], Iterator[Verdict]], *assumes: int) -> Lemma:
    def check(moment: Moment) -> Iterator[Verdict]:
        return on_turnings(source, moment.turnings, assumes_no_better=number > 2)

    return _of_theorem_d(f"Step D{number}", source, check, assumes=assumes)


def _on_each_component(moment: Moment) -> Iterator[Verdict]:
    return chain.from_iterable(map(theorem_d.odd_crown_bound, moment.listings))


# These check the proof, by search. `_fault_in_ending` confirms the bound itself, at any size.
_of_theorem_d = partial(
    lemma_of, depends_on="graph", occasions=("odd crown", "end"), required_for=()
)
CLAIMS = (
    *crown_claims.CLAIMS,
    lemma_of(
        "Odd crown",
        theorem_d.odd_crown_safety,
        _odd_crown_found,
        assumes=(CAP,),
        depends_on="graph",
        occasions=(),
        step_rules=(ODD_CROWN,),
        on_step=_odd_crown_step,
    ),
    _step(1, theorem_d.states, SPLIT),
    _step(2, theorem_d.turns),
    _step(3, theorem_d.one_triangle),
    _step(4, theorem_d.no_triangle_of_holes, CAP),
    _step(5, theorem_d.heads_and_rims, CAP),
    _step(6, theorem_d.the_chase),
    _step(7, theorem_d.odd_rims),
    _step(8, theorem_d.the_odd_crown, CAP),
    _of_theorem_d("Theorem D", theorem_d.odd_crown_bound, _on_each_component, assumes=(SPLIT, CAP)),
)


def _fault_in_ending(instance: MutableInstance, answer: Answer | None) -> Fault | None:
    """For packing, the graph must be irreducible, and S must show the bound."""
    if instance.problem is Problem.COVERING:
        return crown_claims.fault_in_ending(instance, answer)
    final = instance.snapshot()
    if any(trivial_answer(final)) or (is_packing(final.G, final.S) and is_within_bound(final)):
        return crown_claims.fault_in_ending(instance, answer, bound=enough_packed)
    note = "the run stopped without a packing S that has n - c <= 2|S|"
    return Fault(Verdict(False, note, triangles=final.S), blamed="odd-crown-bound")


CHECKS = replace(crown_claims.CHECKS, lemmas=CLAIMS, fault_in_ending=_fault_in_ending)
