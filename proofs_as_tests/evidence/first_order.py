"""Proofs for graphs of every size, and the guards that keep them from being empty."""

import sys
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import chain

import z3

from proofs_as_tests.evidence.caps import run_capped
from proofs_as_tests.evidence.evaluation import evaluator, premise_of
from proofs_as_tests.evidence.vocabulary import meanings
from tests.corpus import atlas_pairs, planted
from trikernel.lemmas.verdict import Moment
from trikernel.reduction.sites import still_applies

SECONDS, MEGABYTES = 120, 2048


@dataclass(eq=False)
class Fact:
    """An axiom; or, with `by`, a claim that the solver must derive from those facts."""

    name: str
    formula: z3.BoolRef
    by: tuple["Fact", ...] = ()
    exhausted: tuple[int, ...] = ()  # an axiom may hold only where these rules do not apply

    @cached_property
    def rules(self):
        return frozenset(self.exhausted).union(*(fact.rules for fact in self.by))

    @cached_property
    def is_true(self):
        return evaluator(self.formula)

    @cached_property
    def has_a_case(self):
        return evaluator(premise_of(self.formula))

    def closure(self):
        """This fact and all that it rests on."""
        return list(dict.fromkeys([*(it for fact in self.by for it in fact.closure()), self]))

    def smt_lib(self):
        return smt_lib([fact.formula for fact in self.by], self.formula)


def for_all(variables, given, then):
    return z3.ForAll(variables, z3.Implies(z3.And(given), then))


def smt_lib(hypotheses, claim):
    """The text that is unsatisfiable exactly when the claim follows."""
    solver = z3.Solver()
    solver.add(*hypotheses, z3.Not(claim))
    return "(set-logic ALL)\n" + solver.to_smt2()


def z3_answer(text):
    z3.set_param("memory_max_size", MEGABYTES)
    solver = z3.Solver(ctx=z3.Context())  # a new context, so that no earlier proof has a say
    solver.set(timeout=1000 * SECONDS)
    solver.from_string(text)
    return str(solver.check())


def cvc5_answer(text):
    done = run_capped([sys.executable, "-m", "proofs_as_tests.evidence.cvc5_check"], text, SECONDS)
    return done.stdout.strip() or done.stderr


@cache
def concrete_instances():
    """The census to 6 vertices, its 7-vertex pairs with a free vertex, and some planted pairs.

    Each comes with the rules that it exhausts. The planted ones reach what 7 vertices cannot.
    """
    instances = chain(
        atlas_pairs(6),
        (each for each in atlas_pairs(7, free_vertex=True) if len(each.graph) == 7),
        *(planted(25, rules, most=16) for rules in ((2, 3, 4, 6, 7, 8, 9), (2, 3, 4, 6, 7, 8), ())),
    )
    return [
        (
            {rule for rule in range(2, 10) if not still_applies(moment.instance, rule)},
            moment,
            meanings(moment),
        )
        for moment in map(Moment, instances)
    ]


@cache
def cases_of(fact):
    """Evaluate the fact wherever its rules are exhausted, and count where its premise is met."""
    cases = 0
    for exhausted, _, symbols in concrete_instances():
        if fact.rules <= exhausted:
            assert fact.is_true(symbols), (fact.name, symbols["edge"], symbols["packed"])
            cases += fact.has_a_case(symbols)
    return cases


@cache
def _is_proved(claim):
    return z3_answer(claim.smt_lib()) == "unsat"  # "unknown" is a failure


def prove(claim, lemma):
    """Prove the claim from the lemma's rules alone, and count the models of its hypotheses.

    A model is a concrete instance on which every axiom is true and the claim's premise is met.
    """
    assert claim.by, f"{claim.name} is an axiom"
    assert claim.rules <= set(lemma.assumes), f"{claim.name} uses Rules {sorted(claim.rules)}"
    for fact in claim.closure():
        assert not fact.by or _is_proved(fact), f"Z3 did not prove: {fact.name}"
        assert cases_of(fact) > 0, f"no instance meets the premise of: {fact.name}"
    return cases_of(claim)


def recheck_with_cvc5(*claims):
    for fact in {fact: None for claim in claims for fact in claim.closure() if fact.by}:
        assert cvc5_answer(fact.smt_lib()) == "unsat", f"cvc5 did not prove: {fact.name}"
    return True
