"""What the lemmas say on sampled reduced instances. This rewrites that table in docs/evidence.md:

python -m proofs_as_tests.evidence.reduced_examples
"""

from collections import defaultdict

from proofs_as_tests.evidence.sampling import sample
from proofs_as_tests.evidence.table import PAGE, rewrite
from trikernel.auditing.findings import check_as_it_stands
from trikernel.auditing.hypotheses import Hypotheses
from trikernel.auditing.paper_lemmas import LEMMAS
from trikernel.paper.definitions import edges
from trikernel.tools.search.exhausting import RULES_WITHOUT_K, Pair
from trikernel.tools.search.walk import shape_of

EXAMPLES = 400
OF_SECTION_5 = [lemma for lemma in LEMMAS if lemma.depends_on == "packing"]


def shapes_met():
    """For each lemma, the shape of each reduced example with a free vertex on which it held."""
    met = defaultdict(dict)

    def check(instance):
        hypotheses, packing = Hypotheses(instance), tuple(sorted(instance.packing))
        assert not hypotheses.steps_left()
        shape = shape_of(Pair(instance.graph, packing))
        for finding in check_as_it_stands(hypotheses, OF_SECTION_5):
            assert finding.status in ("holds", "vacuous"), finding
            if finding.status == "holds" and instance.free:
                met[finding.lemma.title][*edges(instance.graph), packing] = shape
        return instance.free

    sample(check, RULES_WITHOUT_K, enough=EXAMPLES)
    return {lemma.title: list(met[lemma.title].values()) for lemma in OF_SECTION_5}


if __name__ == "__main__":
    met = shapes_met()
    rows = [
        ["Examples", *(str(len(shapes)) for shapes in met.values())],
        ["Shapes", *(str(len(set(shapes))) for shapes in met.values())],
    ]
    rewrite(PAGE, ["Reduced", *met], rows)
