"""The checks of `paper/lemmas.py`, each with the cases and the occasions that it is given."""

from collections.abc import Callable, Iterator
from typing import Any

from trikernel.auditing import cases
from trikernel.auditing.exhaustion import fault_in_ending
from trikernel.auditing.lemma import Check, Checks, Fault, Lemma, Source, lemma_of
from trikernel.engine.instance import MutableInstance
from trikernel.paper import lemmas
from trikernel.paper.discharging import Ledger, Structure
from trikernel.paper.lemmas import Verdict
from trikernel.paper.steps import Answer


def _lemma(title: str, source: Source, check: Check, **more: Any) -> Lemma:
    """A lemma that does not assume Rule 9 is checked before crowns too, where it says most."""
    assumes = lemmas.ASSUMES.get(title, ())
    more.setdefault("occasions", ("end",) if 9 in assumes else ("crown", "end"))
    return lemma_of(title, source, check, assumes=assumes, **more)


def _on_sets(title: str, source: Callable[[Structure], Iterator[Verdict]]) -> Lemma:
    return _lemma(title, source, lambda it: source(it.structure))


def _on_values(title: str, source: Callable[[Structure, Ledger], Iterator[Verdict]]) -> Lemma:
    return _lemma(title, source, lambda it: source(it.structure, it.ledger))


LEMMAS = (
    _lemma("Lemma 1", lemmas.crown_existence, cases.independent_sets, depends_on="free"),
    _lemma("Lemma 2", lemmas.crown_search, cases.labeled_search, depends_on="free"),
    _lemma(
        "Lemma 3",
        lemmas.crown_removal,
        cases.labeled_crowns,
        depends_on="free",
        occasions=("end",),
        step_rules=(9,),
        on_step=cases.crown_step,
    ),
    _lemma(
        "Lemma 4",
        lemmas.vertex_split,
        cases.splittable_vertices,
        depends_on="graph",
        occasions=(),
        step_rules=(4,),
        on_step=cases.split_step,
    ),
    _lemma(
        "Lemma 5",
        lemmas.termination,
        cases.run_from_here,
        depends_on="graph",
        occasions=(),
        on_run=cases.whole_run,
    ),
    _on_sets("Lemma 6", lemmas.labeled_edge_uniqueness),
    _on_values("Lemma 7", lemmas.component_balance),
    _on_sets("Lemma 8", lemmas.unique_spanner),
    _on_values("Lemma 9", lemmas.pretty_good_funded),
    _on_sets("Lemma 10", lemmas.independence),
    _on_values("Lemma 11", lemmas.free_vertex_spans),
    _on_values("Lemma 12", lemmas.excellent_vertex_spans),
    _on_values("Lemma 13", lemmas.enough_labeled_edges),
    _on_values("Theorem 1", lemmas.kernel_bound),
)

LEMMA_4_NOTE = 'Labeled-edge uniqueness, sometimes cited as "Lemma 4", is Lemma 6 here.'


def _fault_in_ending(final: MutableInstance, answer: Answer | None) -> Fault | None:
    verdict = fault_in_ending(final, answer)
    return None if verdict is None else Fault(verdict, blamed="termination")


_UNKNOWN = "there is no lemma {key!r}; give a number from 1 to 13, or one of {names}"
CHECKS = Checks(LEMMAS, _fault_in_ending, unknown=_UNKNOWN)
