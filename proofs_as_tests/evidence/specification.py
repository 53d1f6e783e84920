"""The audit's checks, with the specification's rules and run in place of the engine's."""

from dataclasses import replace

from trikernel.auditing import paper_lemmas
from trikernel.auditing.exhaustive_search import optimum
from trikernel.paper import lemmas, rules
from trikernel.paper.definitions import Problem
from trikernel.paper.steps import after


def first_step(instance, numbers):
    """A step of the first of these rules that applies."""
    return next((step for rule in numbers for step in rules.RULES[rule](instance)), None)


def meets_hypotheses(lemma, instance):
    if lemma.needs_maximal_packing and any(rules.make_maximal(instance)):
        return False
    return not first_step(instance, lemma.assumes)


def fall(instance, step):
    left = after(instance, step)
    return tuple(optimum(instance.G, it) - optimum(left.G, it) for it in Problem)


def counts_of_a_run(moment):
    start = replace(moment.snapshot, S=frozenset())
    run = [step for step, _ in rules.run(start)]
    return lemmas.termination(len(start.V), len(start.E), start.k, run)


def lemma(key):
    audited = paper_lemmas.CHECKS.called(key)
    return replace(audited, check=counts_of_a_run) if audited.name == "termination" else audited


LEMMAS = [lemma(each.name) for each in paper_lemmas.LEMMAS]
