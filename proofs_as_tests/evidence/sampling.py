"""Hypothesis on bred instances, with a count of the examples that said something."""

from hypothesis import HealthCheck, given, seed, settings

from proofs_as_tests.support.corpus import plain
from trikernel.auditing.findings import check_as_it_stands
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.engine.instance import MutableInstance
from trikernel.strategies import packed_graphs

ENOUGH = 100
EXAMPLES_PER_ROUND, ROUNDS = 250, 12


def sample(check, exhausted=(), max_vertices=40, enough=ENOUGH):
    """Run `check` in seeded rounds, and count the distinct instances for which it returns true."""
    non_vacuous = set()
    for round_ in range(ROUNDS):

        @seed(round_)
        @settings(
            max_examples=EXAMPLES_PER_ROUND,
            database=None,
            deadline=None,
            suppress_health_check=[HealthCheck.too_slow],
        )
        @given(packed_graphs(exhausted, max_vertices=max_vertices))
        def run(pair):
            graph, packing = pair
            if check(MutableInstance(plain(graph), packing)):
                non_vacuous.add((len(graph), *graph.edges, *packing))

        run()
        if len(non_vacuous) >= enough:
            break
    return len(non_vacuous)


def sample_lemma(lemma, max_vertices=40):
    """An instance without a free vertex never counts for a lemma about packings."""

    def check(instance):
        (finding,) = check_as_it_stands(Hypotheses(instance), [lemma])
        assert finding.obstacle is None, "the strategy broke the lemma's hypotheses"
        assert not finding.failures
        return finding.status == "holds" and (instance.free or not lemma.needs_maximal_packing)

    return sample(check, lemma.assumes, max_vertices)
