"""Hold a run to the specification: `paper/`, or for the crown method `crowning/`.

The engine may choose its own sites and order. It is seen only through `reduce` and `snapshot`.
"""

from dataclasses import replace

from trikernel.crowning import odd_crown_rules
from trikernel.crowning import rules as crowning
from trikernel.crowning.odd_crowns import is_odd_crown
from trikernel.crowning.steps import BOUND, GLUE, ODD_CROWN, RemoveOddCrown, after
from trikernel.engine.method_names import Method
from trikernel.paper import rules as paper
from trikernel.paper.crowns import is_matched_crown_inside
from trikernel.paper.definitions import Instance, Problem, edges, edges_in, is_packing, vertices_of
from trikernel.paper.steps import Decide, Pack, RemoveCrown, Split, Swap


def value_of(graph, packing=(), problem=Problem.PACKING, k=None):
    """The specification's instance, made without the engine."""
    V, E = frozenset(graph), frozenset(edges(graph))
    return Instance(V, E, k, Problem(problem), frozenset(packing), max(V, default=-1) + 1)


def paper_allows(instance, step, last=None):
    """Whether `paper/` could take this step. Any greedy method will do, and any of the crowns."""
    match step:
        case Pack():
            gives_up = isinstance(last, RemoveCrown) and set(step.removed) == instance.S
            kept = instance.S.difference(step.removed)
            changes = gives_up if step.removed else bool(step.added)
            return changes and is_packing(instance.G, [*kept, *step.added])
        case Swap():
            in_order = Swap(step.rule, tuple(sorted(step.removed)), tuple(sorted(step.added)))
            return in_order in paper.RULES[step.rule](_around(instance, step))
        case RemoveCrown():
            L = paper.labeled_edges(instance)
            return is_matched_crown_inside(instance.G, step.crown, instance.V - vertices_of(L), L)
        case Split():
            return step in paper.splits_at(instance, step.vertex)
    return step.rule in paper.RULES and step in paper.RULES[step.rule](instance)


def _around(instance, swap):
    """The part of the instance that a swap names, since the rules try every pair of triangles.

    No edge becomes unpacked and no vertex free, so what the part allows, the whole does.
    """
    sides = edges_in(swap.added)
    S = {T for T in instance.S if T in swap.removed or sides & edges_in([T])}
    for v in vertices_of(swap.added) - vertices_of(S):
        S.update([T for T in instance.S if v in T][:1])
    E = instance.E & (sides | edges_in(S))
    return replace(instance, V=vertices_of(E), E=E, S=frozenset(S))


def crowning_allows(instance, step, last=None):
    """Whether `crowning/` could take this step. The bounds and the gluing wait for the rules."""
    if isinstance(step, RemoveCrown):
        return is_matched_crown_inside(instance.G, step.crown, instance.V, instance.E)
    if isinstance(step, Split):
        return step in paper.splits_at(instance, step.vertex)
    if step.rule in (BOUND, GLUE):
        return step == _crowning_next(instance)
    rules = {1: paper.trivial_answer, **crowning.RULES}
    return step.rule in rules and step in rules[step.rule](instance)


def _crowning_next(instance):
    return crowning.first_step(instance, crowning.RULES.values()) or crowning.last_step(instance)


def odd_crowning_allows(instance, step, last=None):
    """Any odd crown will do, and any packing that shows the bound on an irreducible graph."""
    if instance.problem is Problem.COVERING or step.rule not in (None, ODD_CROWN, BOUND, GLUE):
        return crowning_allows(instance, step)
    if isinstance(step, RemoveOddCrown):
        return is_odd_crown(instance.G, step.crown)
    if isinstance(step, Pack):
        is_first = not (instance.S or step.removed) and is_packing(instance.G, step.added)
        return is_first and odd_crown_rules.is_within_bound(after(instance, step))
    return step == _odd_crowning_next(instance)


def _odd_crowning_next(instance):
    if instance.problem is Problem.COVERING:
        return _crowning_next(instance)
    rules = [*crowning.RULES.values()]
    if not odd_crown_rules.is_within_bound(instance):
        rules.append(odd_crown_rules.odd_crown_or_packing)
    return crowning.first_step(instance, rules) or odd_crown_rules.last_step(instance)


SPECIFICATIONS = {
    Method.ODD_CROWN: (odd_crowning_allows, _odd_crowning_next),
    Method.PAPER: (paper_allows, paper.next_step),
    Method.CROWN: (crowning_allows, _crowning_next),
}


def agreed_run(method, graph, problem=Problem.PACKING, k=None, **options):
    """The run of this method's record, or an AssertionError where it leaves the specification."""
    allows, next_step = SPECIFICATIONS[method.name]
    expected, taken = value_of(graph, (), problem, k), [None]

    def observe(instance, step):
        nonlocal expected
        assert instance.snapshot() == expected, f"{taken[-1]} left another instance"
        assert allows(expected, step, taken[-1]), f"{step} is not allowed"
        expected = after(expected, step)
        taken.append(step)

    run = method.reduce(graph, Problem(problem), k, observe=observe, **options)
    assert run.final.snapshot() == expected, f"{taken[-1]} left another instance"
    assert run.steps == tuple(taken[1:]), "the run reports other steps than it took"
    ends = [step for step in run.steps if isinstance(step, Decide) or step.rule == GLUE]
    if ends:
        assert ends == taken[-1:], "the run went on after its last step"
    else:
        assert next_step(expected) is None, "the result is not reduced"
    return run
