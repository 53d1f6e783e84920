"""The specification: Sheng and Xiao's kernels as repaired, to be read beside their paper.

    definitions.py   Section 2    graphs, packings and instances
    crowns.py        Section 3    crowns, and the search for one
    steps.py         Section 4    what each rule does
    rules.py         Section 4    when each rule applies, and the algorithm
    discharging.py   Section 5    the sets of the analysis, and Steps 1-4
    lemmas/                       Lemmas 1-13 and Theorem 1, as checks with their facts
    proofs/                       the printed proofs, as programs

It needs only the standard library, so a copy of this folder runs anywhere. Names are the paper's
symbols, with F_prime for F'. Where the code is not simply the printed text, one of three marks
says so:

    Repair (erratum N)   the text needs a correction, which has this number in the project's errata
    Departure            the text is right, and the code differs for the reason given
    Choice               the text leaves this open, and another program may choose otherwise

Choice: wherever the paper takes any vertex, edge or triangle, we take the least. Edges and
triangles are sorted tuples, and compare as tuples do.
"""

from .definitions import Instance
from .rules import kernelize

__all__ = ["Instance", "kernelize"]
