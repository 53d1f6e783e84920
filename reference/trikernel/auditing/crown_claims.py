"""The claims as data, in the form of the paper's lemmas.

Each assumes only the rules that it needs. Under (b), all that can be idle is a component of one or
two vertices, of which Steps 5, 7 and 8 say nothing.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, cast

from trikernel.auditing.cases import crown_step, split_step
from trikernel.auditing.lemma import Checks, Fault, Lemma, Moment
from trikernel.auditing.optima import fall_by
from trikernel.crowning.claims import conditions, counting, safety, theorem_b, theorem_c
from trikernel.crowning.claims.best_packings import Packed
from trikernel.crowning.claims.on_packings import on_packings
from trikernel.crowning.rules import RULES, Rule, first_step, large_graph
from trikernel.crowning.steps import CAP, CROWN, IDLE, SPLIT, Cap, Step
from trikernel.engine.instance import MutableInstance
from trikernel.errors import InputError
from trikernel.paper import lemmas
from trikernel.paper.definitions import Graph, Problem
from trikernel.paper.lemmas import Verdict
from trikernel.paper.rules import trivial_answer
from trikernel.paper.steps import Answer, Decide, DeleteEdge, DeleteVertex, RemoveCrown

OnStep = Callable[[MutableInstance, Step], Iterable[Verdict]]


def _on_graph(
    name: str, title: str, statement: str, source: Callable[[Graph], Iterator[Verdict]], **more: Any
) -> Lemma:
    return Lemma(
        name, title, statement, source, lambda it: source(it.graph), depends_on="graph", **more
    )


def _step_of_theorem_b(
    name: str,
    title: str,
    statement: str,
    source: Callable[[Packed], Iterator[Verdict]],
    best: bool = True,
    assumes: tuple[int, ...] = (),
) -> Lemma:
    def check(moment: Moment) -> Iterator[Verdict]:
        return on_packings(source, moment.listings, best)

    return Lemma(name, title, statement, source, check, assumes, "graph")


def _safety(
    name: str,
    title: str,
    statement: str,
    source: Callable[..., Iterator[Verdict]],
    rule: int,
    on_step: OnStep,
    assumes: tuple[int, ...] = (),
) -> Lemma:
    """In a run it sees each step that is taken, and otherwise each that the rule could take."""

    def check(moment: Moment) -> Iterator[Verdict]:
        steps = dict.fromkeys(RULES[rule](moment.snapshot))
        for step in steps:
            yield from on_step(moment.instance, step)
        if not steps and (missed := _rule_left(moment.instance, rule)):
            yield missed

    return Lemma(name, title, statement, source, check, assumes, "graph", (), (rule,), on_step)


def _idle_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    return safety.idle_safety(instance.graph, cast(DeleteEdge | DeleteVertex, step))


def _cap_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    fall = fall_by(instance, step)
    return safety.cap_safety(instance.graph, instance.problem, cast(Cap, step), fall)


def _found_step(instance: MutableInstance, step: Step) -> Iterator[Verdict]:
    return safety.is_what_the_search_seeks(instance.graph, cast(RemoveCrown, step).crown)


CLAIMS = (
    _safety(
        "idle-safety",
        "Idle",
        "Deleting a vertex or an edge that lies in no triangle keeps both optima.",
        safety.idle_safety,
        IDLE,
        _idle_step,
    ),
    _safety(
        "split-safety",
        "Split",
        "Splitting a vertex whose neighbors are not connected keeps both optima.",
        lemmas.vertex_split,
        SPLIT,
        split_step,
    ),
    _safety(
        "crown-safety",
        "Crown",
        "What the search finds is a crown, and any crown lowers both optima by exactly |H|.",
        lemmas.crown_removal,
        CROWN,
        crown_step,
        assumes=(IDLE,),
    ),
    _safety(
        "cap-safety",
        "Cap",
        "Packing a capped triangle lowers the largest packing by exactly 1.",
        safety.cap_safety,
        CAP,
        _cap_step,
    ),
    _on_graph(
        "independent-part",
        "Fact 0",
        "Dropping the vertices that have a neighbor in C does not raise |span C| - |C|.",
        counting.independent_part,
        assumes=(IDLE,),
        occasions=("input", "end"),  # it says most where there are crowns
    ),
    _on_graph(
        "search-completeness",
        "Search",
        "The search finds a matched crown exactly when an independent set spans too few edges.",
        safety.search_completeness,
        assumes=(IDLE,),
        step_rules=(CROWN,),
        on_step=_found_step,
    ),
    _on_graph(
        "covering-bound",
        "Theorem A",
        "There are at most twice as many vertices as a smallest covering has edges.",
        counting.covering_bound,
        assumes=(IDLE, SPLIT, CROWN),
    ),
    _step_of_theorem_b(
        "free-vertices",
        "Step 1",
        "Under a largest packing, a free vertex spans only packed edges, all in one component.",
        theorem_b.free_vertices,
        best=False,
        assumes=(IDLE, SPLIT),
    ),
    _step_of_theorem_b(
        "turning",
        "Step 2",
        "Under a best packing, the corner opposite a labeled edge is private, and can be freed.",
        theorem_b.turning,
    ),
    _step_of_theorem_b(
        "one-labeled-edge",
        "Step 3",
        "No triangle of a best packing has two labeled edges.",
        theorem_b.one_labeled_edge,
        assumes=(CAP,),
    ),
    _step_of_theorem_b(
        "wheels",
        "Step 4",
        "The rim of a wheel is private, and no other free vertex is adjacent to it.",
        theorem_b.wheels,
        assumes=(IDLE,),
    ),
    _step_of_theorem_b(
        "partners",
        "Step 5",
        "The free vertices without a wheel have partners, and together they are independent.",
        theorem_b.partners,
        assumes=(SPLIT, CROWN, CAP),
    ),
    _step_of_theorem_b(
        "one-edge-each",
        "Step 6",
        "These vertices and their partners span at most one edge of each packed triangle.",
        theorem_b.one_edge_each,
        assumes=(CAP,),
    ),
    _step_of_theorem_b(
        "one-component",
        "Step 7",
        "A triangle component with x triangles has 2|X| <= 5x + 2.",
        theorem_b.one_component,
        assumes=(SPLIT, CROWN, CAP),
    ),
    _step_of_theorem_b(
        "several-components",
        "Step 8",
        "Where a connected graph has several triangle components, each has 2|X| <= 5x.",
        theorem_b.several_components,
        assumes=(SPLIT, CROWN, CAP),
    ),
    _on_graph(
        "packing-bound",
        "Theorem B",
        "A connected graph with n vertices has a packing of at least (2n - 2)/5 triangles.",
        counting.packing_bound,
        assumes=(IDLE, SPLIT, CROWN, CAP),
    ),
    _on_graph(
        "canonical-core",
        "Theorem C",
        "Every order of moves ends in the same subgraph, with the same total offset.",
        theorem_c.canonical_core,
        occasions=("input",),  # no move is left at the end
    ),
)


def claim(key: str | int, among: Sequence[Lemma] = CLAIMS) -> Lemma:
    """Look a claim up by its name or its title."""

    def bare(text: str) -> str:
        return "".join(filter(str.isalnum, text.lower()))

    for each in among:
        if bare(str(key)) in (bare(each.name), bare(each.title)):
            return each
    names = ", ".join(each.name for each in among)
    raise InputError(f"this method has no check {key!r}; give one of {names}")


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
            if left := _rule_left(instance, rule):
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


CHECKS = Checks(CLAIMS, claim, fault_in_ending, _left_aside)
