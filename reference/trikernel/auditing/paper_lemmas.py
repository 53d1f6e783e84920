"""The lemmas as data. The audit, the census, Hypothesis and CrossHair all run these checks."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal

from trikernel.auditing import crowns, splits, structural, termination
from trikernel.auditing.verdict import Moment, Verdict
from trikernel.errors import InputError


@dataclass(frozen=True)
class Lemma:
    name: str  # its identity, since citations differ on the numbers
    title: str
    statement: str
    check: Callable[[Moment], Iterator[Verdict]]  # no verdicts means vacuous
    assumes: tuple[int, ...] = ()  # the rules that must be exhausted, each needed
    depends_on: Literal["graph", "free", "packing"] = "packing"  # G; G, F and L; or G and S

    @property
    def needs_maximal_packing(self) -> bool:
        return self.depends_on == "packing"


LEMMAS = (
    Lemma(
        "crown-existence",
        "Lemma 1",
        "An independent set larger than the set of edges it spans contains a crown.",
        crowns.crown_existence,
        assumes=(2,),
        depends_on="free",
    ),
    Lemma(
        "crown-search",
        "Lemma 2",
        "The search finds a matched crown inside (A, B) exactly when there is one.",
        crowns.crown_search,
        assumes=(2,),
        depends_on="free",
    ),
    Lemma(
        "crown-removal",
        "Lemma 3",
        "Removing a crown lowers both optima by exactly |H|.",
        crowns.crown_removal,
        depends_on="free",
    ),
    Lemma(
        "vertex-split",
        "Lemma 4",
        "Rule 4 keeps both optima, and its greedy search is complete.",
        splits.vertex_split,
        depends_on="graph",
    ),
    Lemma(
        "termination",
        "Lemma 5",
        "The rules stop after polynomially many steps.",
        termination.termination,
        depends_on="graph",
    ),
    Lemma(
        "labeled-edge-uniqueness",
        "Lemma 6",
        "A packed triangle has at most one labeled edge.",
        structural.labeled_edge_uniqueness,
        assumes=(3, 6, 8),
    ),
    Lemma(
        "component-balance",
        "Lemma 7",
        "After Step 2 a triangle component has at most one vertex of value 0: none if it has a "
        "bad triangle, and only one of V2 if it has a pretty-good triangle.",
        structural.component_balance,
        assumes=(8,),
    ),
    Lemma(
        "unique-spanner",
        "Lemma 8",
        "The two labeled edges of a Step 3 pair have one spanner, the same one.",
        structural.unique_spanner,
        assumes=(7, 8),
    ),
    Lemma(
        "pretty-good-funded",
        "Lemma 9",
        "After Step 3 every vertex of V2 has value at least 1.",
        structural.pretty_good_funded,
        assumes=(6, 8),
    ),
    Lemma(
        "independence",
        "Lemma 10",
        "No edge joins two vertices that are free or in V1.",
        structural.independence,
        assumes=(2,),
    ),
    Lemma(
        "free-vertex-spans",
        "Lemma 11",
        "Vertices of F' span only edges of L'.",
        structural.free_vertex_spans,
        assumes=(7,),
    ),
    Lemma(
        "excellent-vertex-spans",
        "Lemma 12",
        "Vertices of V1' span only edges of L'.",
        structural.excellent_vertex_spans,
        assumes=(4, 8),
    ),
    Lemma(
        "enough-labeled-edges",
        "Lemma 13",
        "F' and V1' together have no more vertices than L' has edges.",
        structural.enough_labeled_edges,
        assumes=(2, 4, 9),
    ),
    Lemma(
        "kernel-bound",
        "Theorem 1",
        "|V| <= 3|S| <= 3k, and the ledger ends with every vertex at 1 or more.",
        structural.kernel_bound,
        assumes=(2, 3, 4, 5, 6, 8, 9),
    ),
)

LEMMA_4_NOTE = 'Labeled-edge uniqueness, sometimes cited as "Lemma 4", is Lemma 6 here.'


def lemma(key: str | int) -> Lemma:
    """Look a lemma up by its name, its number or its title."""
    wanted = str(key).lower().replace("-", "").replace("_", "").replace(" ", "")
    for each in LEMMAS:
        title = each.title.lower().replace(" ", "")
        if wanted in (each.name.replace("-", ""), title, title.removeprefix("lemma")):
            return each
    if wanted == "theorem":
        return LEMMAS[-1]
    names = ", ".join(each.name for each in LEMMAS)
    raise InputError(f"there is no lemma {key!r}; give a number from 1 to 13, or one of {names}")
