"""What it means for a rule to be sound, measured against brute-force optima."""

from dataclasses import replace

from proofs_as_tests.evidence.sampling import sample
from proofs_as_tests.evidence.specification import first_step
from proofs_as_tests.support.corpus import atlas_pairs
from trikernel.auditing.exhaustive_search import optimum, pieces
from trikernel.paper.definitions import Problem, is_packing, vertices_of
from trikernel.paper.rules import RULES
from trikernel.paper.steps import Decide, after

# The optima take exponential time in the triangles that shared edges link. K7 has 35.
MOST_TRIANGLES = 40


def keeps_the_answer(instance, step, best):
    """Going by the step's answer, or by the instance that it leaves."""
    problem, left = instance.problem, after(instance, step)
    expected = problem.is_yes(best, instance.k)
    if isinstance(step, Decide):
        return (step.answer == "yes") == expected
    is_instance = left.k <= instance.k and is_packing(left.G, left.S)
    return is_instance and problem.is_yes(optimum(left.G, problem), left.k) == expected


def is_exercised(rule, instance):
    """Whether the rule applies. If so it must keep the answer, for k around the optimum.

    An instance that is too large for exact optima is not checked, and does not count.
    """
    instance = instance.snapshot()
    if rule in (6, 7, 8):
        return _swaps_are_sound(rule, instance)
    if rule not in (1, 5) and not first_step(instance, [rule]):
        return False
    if any(len(piece) > MOST_TRIANGLES for piece in pieces(instance.G)):
        return False
    applied = False
    for problem in Problem:
        best = optimum(instance.G, problem)
        near = {-1, 0, 1, len(instance.S) - 1} if rule in (1, 5) else set()
        for k in near | {best - 1, best, best + 1}:
            asked = replace(instance, problem=problem, k=k)
            if step := first_step(asked, [rule]):
                applied = True
                assert keeps_the_answer(asked, step, best), (step, problem, k)
    return applied


def _swaps_are_sound(rule, instance):
    """A swap keeps G and k, so all that can go wrong is that S stops being a packing or growing."""
    swaps = list(RULES[rule](instance))
    for swap in swaps:
        assert set(swap.removed) <= instance.S
        S = after(instance, swap).S
        assert is_packing(instance.G, S), swap
        assert len(S) == len(instance.S) + (rule != 8), swap
        assert rule != 8 or len(vertices_of(S)) > len(vertices_of(instance.S)), swap
    return bool(swaps)


def sample_rule(rule, exhausted=()):
    return sample(lambda instance: is_exercised(rule, instance), exhausted, max_vertices=30)


def census_of_rule(rule):
    """Every graph on at most 7 vertices: with each maximal packing, if the rule looks at S."""
    seen, exercised = None, 0
    for instance in atlas_pairs(7):
        if rule >= 5 or instance.graph != seen:
            exercised += is_exercised(rule, instance)
        seen = instance.graph
    return exercised


def outcome(rule, skeleton, covering, k):
    """For contracts: "idle" if the rule does not apply, and else "sound" or "unsound"."""
    problem = Problem.COVERING if covering else Problem.PACKING
    instance = replace(skeleton.snapshot(), problem=problem, k=k)
    if (step := first_step(instance, [rule])) is None:
        return "idle"
    return "sound" if keeps_the_answer(instance, step, optimum(instance.G, problem)) else "unsound"
