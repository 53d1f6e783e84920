"""The claims as data, in the form of the paper's lemmas.

Each assumes only the rules that it needs. Under (b), all that can be idle is a component of one or
two vertices, of which Steps 5, 7 and 8 say nothing.
"""

from functools import partial

from trikernel.auditing.table import Lemma
from trikernel.crowning.checks import counting, safety, theorem_b
from trikernel.crowning.checks.on_packings import on_packings
from trikernel.crowning.rules import CAP, CROWN, IDLE, SPLIT
from trikernel.errors import InputError

_claim = partial(Lemma, depends_on="graph")

CLAIMS = (
    _claim(
        "idle-safety",
        "Idle",
        "Deleting a vertex or an edge that lies in no triangle keeps both optima.",
        safety.idle_safety,
    ),
    _claim(
        "split-safety",
        "Split",
        "Splitting a vertex whose neighbors are not connected keeps both optima.",
        safety.split_safety,
    ),
    _claim(
        "crown-safety",
        "Crown",
        "Removing a matched crown that the rule finds lowers both optima by exactly |H|.",
        safety.crown_safety,
        assumes=(IDLE,),
    ),
    _claim(
        "cap-safety",
        "Cap",
        "Packing a capped triangle lowers the largest packing by exactly 1.",
        safety.cap_safety,
    ),
    _claim(
        "independent-part",
        "Fact 0",
        "Dropping the vertices that have a neighbor in C does not raise |span C| - |C|.",
        counting.independent_part,
        assumes=(IDLE,),
    ),
    _claim(
        "search-completeness",
        "Search",
        "The search finds a matched crown exactly when an independent set spans too few edges.",
        safety.search_completeness,
        assumes=(IDLE,),
    ),
    _claim(
        "covering-bound",
        "Theorem A",
        "There are at most twice as many vertices as a smallest covering has edges.",
        counting.covering_bound,
        assumes=(IDLE, SPLIT, CROWN),
    ),
    _claim(
        "free-vertices",
        "Step 1",
        "Under a largest packing, a free vertex spans only packed edges, all in one component.",
        on_packings(theorem_b.free_vertices, best=False),
        assumes=(IDLE, SPLIT),
    ),
    _claim(
        "turning",
        "Step 2",
        "Under a best packing, the corner opposite a labeled edge is private, and can be freed.",
        on_packings(theorem_b.turning),
    ),
    _claim(
        "one-labeled-edge",
        "Step 3",
        "No triangle of a best packing has two labeled edges.",
        on_packings(theorem_b.one_labeled_edge),
        assumes=(CAP,),
    ),
    _claim(
        "wheels",
        "Step 4",
        "The rim of a wheel is private, and no other free vertex is adjacent to it.",
        on_packings(theorem_b.wheels),
        assumes=(IDLE,),
    ),
    _claim(
        "partners",
        "Step 5",
        "The free vertices without a wheel have partners, and together they are independent.",
        on_packings(theorem_b.partners),
        assumes=(SPLIT, CROWN, CAP),
    ),
    _claim(
        "one-edge-each",
        "Step 6",
        "These vertices and their partners span at most one edge of each packed triangle.",
        on_packings(theorem_b.one_edge_each),
        assumes=(CAP,),
    ),
    _claim(
        "one-component",
        "Step 7",
        "A triangle component with x triangles has 2|X| <= 5x + 2.",
        on_packings(theorem_b.one_component),
        assumes=(SPLIT, CROWN, CAP),
    ),
    _claim(
        "several-components",
        "Step 8",
        "Where a connected graph has several triangle components, each has 2|X| <= 5x.",
        on_packings(theorem_b.several_components),
        assumes=(SPLIT, CROWN, CAP),
    ),
    _claim(
        "packing-bound",
        "Theorem B",
        "A connected graph with n vertices has a packing of at least (2n - 2)/5 triangles.",
        counting.packing_bound,
        assumes=(IDLE, SPLIT, CROWN, CAP),
    ),
)


def claim(key: str | int) -> Lemma:
    """Look a claim up by its name or its title."""

    def bare(text: str) -> str:
        return "".join(filter(str.isalnum, text.lower()))

    for each in CLAIMS:
        if bare(str(key)) in (bare(each.name), bare(each.title)):
            return each
    names = ", ".join(each.name for each in CLAIMS)
    raise InputError(f"the crown method has no check {key!r}; give one of {names}")
