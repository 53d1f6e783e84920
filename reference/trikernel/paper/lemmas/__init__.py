"""Lemmas 1-13 and Theorem 1. Each is a check, with a record of its facts just below it.

    section_3.py   Lemmas 1-3                 crowns
    section_4.py   Lemmas 4 and 5             the rules
    section_5.py   Lemmas 6-13, Theorem 1     the discharging

A check yields a verdict for each object that its lemma speaks about, and none where the lemma is
vacuous. It has a condition for each clause, and a failure names the first clause that is false.
The record's `review` says whether the paper's own proof is valid, which is another question.
What takes exponential time or a whole run to find, it is given as an argument.
"""

from .section_3 import crown_existence, crown_removal, crown_search
from .section_4 import termination, vertex_split
from .section_5 import (
    component_balance,
    enough_labeled_edges,
    excellent_vertex_spans,
    free_vertex_spans,
    independence,
    kernel_bound,
    labeled_edge_uniqueness,
    pretty_good_funded,
    unique_spanner,
)
from .verdict import Fall, Verdict

__all__ = [
    "Fall",
    "Verdict",
    "component_balance",
    "crown_existence",
    "crown_removal",
    "crown_search",
    "enough_labeled_edges",
    "excellent_vertex_spans",
    "free_vertex_spans",
    "independence",
    "kernel_bound",
    "labeled_edge_uniqueness",
    "pretty_good_funded",
    "termination",
    "unique_spanner",
    "vertex_split",
]
