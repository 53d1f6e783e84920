"""The claims as data, in the form of the paper's lemmas.

Each is followed by the rules that it assumes, and it needs them all. Under (b), all that can be
idle is a component of one or two vertices, of which Steps 5, 7 and 8 say nothing.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, cast

from trikernel.auditing.cases import crown_step, split_step
from trikernel.auditing.lemma import Checks, Fault, Lemma, Moment, OnStep, Source, lemma_of
from trikernel.auditing.optima import fall_by
from trikernel.crowning.claims import conditions, counting, safety, theorem_b, theorem_c
from trikernel.crowning.claims.best_packings import Packed
from trikernel.crowning.claims.on_packings import on_packings
from trikernel.crowning.rules import RULES, Rule, first_step, large_graph
from trikernel.crowning.steps import CAP, CROWN, IDLE, SPLIT, Cap, Step
from trikernel.engine.instance import MutableInstance
from trikernel.paper import lemmas
from trikernel.paper.definitions import Problem
from trikernel.paper.lemmas import Verdict
from trikernel.paper.rules import trivial_answer
from trikernel.paper.steps import Answer, Decide, DeleteEdge, DeleteVertex, RemoveCrown


def _on_graph(title: str, source: Source, *assumes: int, **more: Any) -> Lemma:
    more |= {"assumes": assumes, "depends_on": "graph"}
    return lemma_of(title, source, lambda it: source(it.graph), **more)


def _step(number: int, source: Callable[[Packed], Iterator[Verdict]], *assumes: int) -> Lemma:
    """Of Theorem B. Step 1 speaks of every largest packing, and the others of the best ones."""

    def check(moment: Moment) -> Iterator[Verdict]:
        return on_packings(source, moment.listings, best=number > 1)

    title = f"Step {number}"
    return lemma_of(title, source, check, assumes=assumes, depends_on="graph", required_for=())


def _safety(title: str, source: Source, rule: int, on_step: OnStep, *assumes: int) -> Lemma:
    """In a run it sees each step that is taken, and otherwise each that the rule could take."""

    def check(moment: Moment) -> Iterator[Verdict]:
        steps = dict.fromkeys(RULES[rule](moment.snapshot))
        for step in steps:
            yield from on_step(moment.instance, step)
        if not steps and (missed := _rule_left(moment.instance, rule)) is not None:
            yield missed

    claim = lemma_of(title, source, check, assumes=assumes, depends_on="graph")
    return replace(claim, occasions=(), step_rules=(rule,), on_step=on_step)


def _idle_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    return safety.idle_safety(instance.graph, cast(DeleteEdge | DeleteVertex, step))


def _cap_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    fall = fall_by(instance, step)
    return safety.cap_safety(instance.graph, instance.problem, cast(Cap, step), fall)


def _found_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    return safety.is_what_the_search_seeks(instance.graph, cast(RemoveCrown, step).crown)


_PACKING, _COVERING = (Problem.PACKING,), (Problem.COVERING,)
CLAIMS = (
    _safety("Idle", safety.idle_safety, IDLE, _idle_step),
    # The paper's Lemmas 4 and 3 check the next two.
    replace(
        _safety("Split", lemmas.vertex_split, SPLIT, split_step),
        name="split-safety",
        statement="Splitting a vertex whose neighbors are not connected keeps both optima.",
    ),
    replace(
        _safety("Crown", lemmas.crown_removal, CROWN, crown_step, IDLE),
        name="crown-safety",
        statement="What the search finds is a crown, and any crown lowers both optima by exactly "
        "|H|.",
    ),
    _safety("Cap", safety.cap_safety, CAP, _cap_step),
    # Fact 0 says most where there are crowns, and no move is left at the end for Theorem C.
    _on_graph("Fact 0", counting.independent_part, IDLE, occasions=("input", "end")),
    _on_graph("Search", safety.search_completeness, IDLE, step_rules=(CROWN,), on_step=_found_step),
    _on_graph("Theorem A", counting.covering_bound, IDLE, SPLIT, CROWN, required_for=_COVERING),
    _step(1, theorem_b.free_vertices, IDLE, SPLIT),
    _step(2, theorem_b.turning),
    _step(3, theorem_b.one_labeled_edge, CAP),
    _step(4, theorem_b.wheels, IDLE),
    _step(5, theorem_b.partners, SPLIT, CROWN, CAP),
    _step(6, theorem_b.one_edge_each, CAP),
    _step(7, theorem_b.one_component, SPLIT, CROWN, CAP),
    _step(8, theorem_b.several_components, SPLIT, CROWN, CAP),
    _on_graph("Theorem B", counting.packing_bound, IDLE, SPLIT, CROWN, CAP, required_for=_PACKING),
    _on_graph("Theorem C", theorem_c.canonical_core, occasions=("input",), required_for=()),
)

# The claim that fails if a run ends while a rule applies.
_BLAMED = {
    IDLE: "idle-safety",
    SPLIT: "split-safety",
    CROWN: "search-completeness",
    CAP: "cap-safety",
}


def _rule_left(instance: MutableInstance, rule: int) -> Verdict | None:
    """A failure, if this is one of the problem's rules and its condition does not hold."""
    is_used = rule in conditions.RULES[instance.problem]
    where = conditions.CONDITIONS[rule](instance.graph) if is_used else ()
    return Verdict(False, f"Rule {rule} still applies", where) if where else None


def fault_in_ending(
    instance: MutableInstance, answer: Answer | None, bound: Rule = large_graph
) -> Fault | None:
    """A rule still applies, which only Rule 1 excuses, or the answer is not the one that is due."""
    rules = (trivial_answer, bound)
    step = None if instance.k is None else first_step(instance.snapshot(), rules)
    if not (step and step.rule == 1):
        for rule, blamed in _BLAMED.items():
            if (left := _rule_left(instance, rule)) is not None:
                return Fault(left, blamed)
    due = step.answer if isinstance(step, Decide) else None
    if answer == due:
        return None
    note = f"the run's answer is {answer}, and that of Rule 1 and the bound is {due}"
    is_packing = instance.problem is Problem.PACKING
    return Fault(Verdict(False, note), "packing-bound" if is_packing else "covering-bound")


def _left_aside(instance: MutableInstance) -> set[int]:
    unused = conditions.CONDITIONS.keys() - conditions.RULES[instance.problem]
    return {rule for rule in unused if conditions.CONDITIONS[rule](instance.graph)}


CHECKS = Checks(CLAIMS, fault_in_ending, _left_aside)
