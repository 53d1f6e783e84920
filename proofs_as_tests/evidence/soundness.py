"""What it means for a rule to be sound, measured against brute-force optima."""

from proofs_as_tests.evidence.sampling import sample
from support.corpus import atlas_pairs
from trikernel.engine.instance import MutableInstance
from trikernel.engine.paper_order import EVERYWHERE
from trikernel.engine.sites import first_step
from trikernel.engine.steps import apply
from trikernel.optimum import optimum
from trikernel.paper.definitions import Problem, is_packing
from trikernel.paper.steps import Decide


def answer_after(instance, step):
    """Whether it is a yes-instance, going by the step's answer or by the instance it leaves."""
    if isinstance(step, Decide):
        return step.answer == "yes"
    apply(instance, step)
    return instance.problem.is_yes(optimum(instance.graph, instance.problem), instance.k)


def is_exercised(rule, instance):
    """Whether the rule applies. If so it must keep the answer, for k around the optimum."""
    if rule in (6, 7, 8):
        return _swaps_are_sound(rule, instance)
    if rule not in (1, 5) and not first_step(instance, [rule]):
        return False
    applied = False
    for problem in Problem:
        best = optimum(instance.graph, problem)
        near = {-1, 0, 1, len(instance.packing) - 1} if rule in (1, 5) else set()
        for k in near | {best - 1, best, best + 1}:
            asked = MutableInstance(instance.graph, instance.packing, problem, k)
            if step := first_step(asked, [rule]):
                applied = True
                assert answer_after(asked, step) == problem.is_yes(best, k), (step, problem, k)
                assert asked.k <= k
                assert is_packing(asked.graph, asked.packing)
    return applied


def _swaps_are_sound(rule, instance):
    """A swap keeps G and k, so all that can go wrong is that S stops being a packing or growing."""
    swaps = list(filter(None, EVERYWHERE[rule](instance)))
    for swap in swaps:
        assert set(swap.removed) <= instance.packing
        after = [*(instance.packing - set(swap.removed)), *swap.added]
        assert is_packing(instance.graph, after), swap
        assert len(after) == len(instance.packing) + (rule != 8), swap
        assert rule != 8 or len(set().union(*after)) > len(instance.packed_at), swap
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
    instance = MutableInstance(skeleton.graph, skeleton.packing, problem, k)
    expected = problem.is_yes(optimum(skeleton.graph, problem), k)
    if (step := first_step(instance, [rule])) is None:
        return "idle"
    return "sound" if answer_after(instance, step) == expected and instance.k <= k else "unsound"
