"""For each check: its Coq theorems, an example, and a counterexample without each assumed rule."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from trikernel.auditing.examples import SMALL_EXAMPLES, Example
from trikernel.engine.method_names import Method


@dataclass(frozen=True)
class Dossier:
    """What is known of one check. Any part may be missing."""

    coq: tuple[str, ...] = ()  # claims of the Coq development
    example: Example | None = None  # the hypotheses are met, and the check says something
    # By rule: the check fails, and this is the only assumed rule that applies.
    without: Mapping[int, Example] = field(default_factory=dict)
    # By rule: no graph with at most so many vertices is a counterexample. Without an entry, the
    # search covered every graph smaller than the counterexample, or there was no search.
    searched: Mapping[int, int] = field(default_factory=dict)

    def searched_up_to(self, rule: int) -> int | None:
        if rule in self.searched or rule not in self.without:
            return self.searched.get(rule)
        return len(self.without[rule].instance().graph) - 1


_VERTEX, _EDGE, _K4 = Example("@"), Example("A_"), Example("C~")
_DIAMOND, _PACKED_DIAMOND = Example("C|"), Example("C^", "023")
_STEP_3, _EXCELLENT = SMALL_EXAMPLES["step-3"], SMALL_EXAMPLES["excellent"]
_LEMMA_7_GAP = SMALL_EXAMPLES["lemma-7-gap"]  # the pretty-good triangle has no vertex in V2
_SPANNED_BAD_EDGE = Example("IwCXHKBu?", "012 345 678")  # by two vertices of V1'
_TWO_SPANNERS = Example("FCpfw", "046 156")

_PAPER = {
    "crown-existence": Dossier(("lemma_1",), _PACKED_DIAMOND, {2: _VERTEX}),
    # An edge in no triangle joins a crown vertex to the head.
    "crown-search": Dossier(("lemma_2",), _PACKED_DIAMOND, {2: Example("FQzV_", "024 135")}),
    "crown-removal": Dossier(("lemma_3",), _PACKED_DIAMOND),
    "vertex-split": Dossier(("lemma_4", "lemma_4_search"), Example("D{c", "012 034")),
    "termination": Dossier(("lemma_5",), _PACKED_DIAMOND),
    "labeled-edge-uniqueness": Dossier(
        ("lemma_6",),
        _STEP_3,
        {3: Example("C~", "012"), 6: Example("DU{", "034"), 8: Example("EQzw", "025 135")},
    ),
    "component-balance": Dossier(("lemma_7",), _STEP_3, {8: _LEMMA_7_GAP}),
    "unique-spanner": Dossier(
        ("lemma_8",), _STEP_3, {7: _TWO_SPANNERS, 8: SMALL_EXAMPLES["lemma-8-gap"]}
    ),
    "pretty-good-funded": Dossier(
        ("lemma_9",), _STEP_3, {6: Example("F?q~w", "046 256"), 8: Example("FCZVW", "056 146")}
    ),
    "independence": Dossier(("lemma_10",), _EXCELLENT, {2: _EDGE}),
    "free-vertex-spans": Dossier(("lemma_11",), _EXCELLENT, {7: _TWO_SPANNERS}),
    "excellent-vertex-spans": Dossier(
        ("lemma_12",), _PACKED_DIAMOND, {4: Example("FEzVO", "035 146"), 8: _LEMMA_7_GAP}
    ),
    "enough-labeled-edges": Dossier(
        ("lemma_13",), _EXCELLENT, {2: _VERTEX, 4: _SPANNED_BAD_EDGE, 9: _PACKED_DIAMOND}
    ),
    "kernel-bound": Dossier(
        ("theorem_1", "theorem_1_ledger"),
        _STEP_3,
        {
            2: _VERTEX,
            3: Example("C~", "012"),
            4: _SPANNED_BAD_EDGE,
            5: Example("Bw", "012", k=0),
            6: Example("D^{", "234"),
            8: Example("EQzw", "045 135"),
            9: _PACKED_DIAMOND,
        },
    ),
}

_WHEEL = Example("Ehfw")  # on a cycle of 5
# Without Rule 4, Steps 5, 7 and 8 also fail on smaller graphs with idle edges. Those have no crown,
# but the search, which expects no idle edge, reports one. So `searched` stops short of them.
_WHEEL_AND_EDGE = Example("F|fK?")
# Two wheels, and a chain between them in which each link costs three vertices for one triangle.
_BOWTIES = Example(
    "a|fG?CB?gC_X????_???@?????G?????C??????G??????@????????w?W???F_???N????N????F_???@w????N??o??o?"
)
_CROWN = {
    "idle-safety": Dossier(("rule_2",), Example("C{")),
    "split-safety": Dossier(("lemma_4",), Example("D{c")),
    # What the search finds is no crown. The check fails on one vertex too, but not on a removal.
    "crown-safety": Dossier(("lemma_3",), _DIAMOND, {2: Example("CN")}, searched={2: 0}),
    "cap-safety": Dossier(("cap_rule",), _K4),
    "independent-part": Dossier(("fact_0",), _DIAMOND, {2: _EDGE}),
    "search-completeness": Dossier(("search_sound", "search_complete"), _DIAMOND, {2: _VERTEX}),
    "covering-bound": Dossier(
        ("theorem_A",), _K4, {2: _VERTEX, 4: Example("Ffwhg"), 9: Example("Bw")}
    ),
    "free-vertices": Dossier((), _DIAMOND, {2: _VERTEX, 4: Example("F`NBW")}),
    "turning": Dossier((), _DIAMOND),
    "one-labeled-edge": Dossier((), _DIAMOND, {10: _K4}),
    "wheels": Dossier((), _WHEEL, {2: Example("Fhfy?")}),
    "partners": Dossier(
        (), Example("G|eKMC"), {4: _WHEEL_AND_EDGE, 9: Example("DF{"), 10: _K4}, searched={4: 4}
    ),
    "one-edge-each": Dossier((), _DIAMOND, {10: _K4}),
    "one-component": Dossier(
        (), _WHEEL, {4: _WHEEL_AND_EDGE, 9: _DIAMOND, 10: _K4}, searched={4: 4}
    ),
    "several-components": Dossier(
        (),
        Example("Q|fKCE@_KCwO_@?@_?W?E??k?@w"),
        {4: Example("GCOf~w"), 9: Example("E^eG"), 10: Example("EyVw")},
        searched={4: 5},
    ),
    "packing-bound": Dossier(
        ("theorem_B_connected", "theorem_B"),
        _WHEEL,
        {2: _EDGE, 4: _BOWTIES, 9: _DIAMOND, 10: _K4},
        searched={4: 7},
    ),
    "canonical-core": Dossier(("theorem_C",), _DIAMOND),
}
_ODD_CROWN = {
    **_CROWN,
    "odd-crown-safety": Dossier(("odd_crown_rule",), _WHEEL, {10: _K4}),
    "states": Dossier((), _WHEEL, {4: Example("CN")}),
    "turns": Dossier((), _WHEEL),
    "one-triangle": Dossier((), _WHEEL),
    "no-triangle-of-holes": Dossier((), _WHEEL, {10: _K4}),
    "heads-and-rims": Dossier((), _WHEEL, {10: _K4}),
    "the-chase": Dossier((), _WHEEL),
    "odd-rims": Dossier((), _WHEEL),
    "the-odd-crown": Dossier((), _WHEEL, {10: _K4}),
    "odd-crown-bound": Dossier(
        ("theorem_D", "theorem_D_bound"), _WHEEL, {4: Example("CN"), 10: _K4}
    ),
}
# By method, and then by the check's name.
DOSSIERS = {Method.PAPER: _PAPER, Method.CROWN: _CROWN, Method.ODD_CROWN: _ODD_CROWN}


def dossier_of(method: Method, name: str) -> Dossier:
    return DOSSIERS.get(method, {}).get(name, Dossier())
