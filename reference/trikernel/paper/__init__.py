"""The specification: Sheng and Xiao's kernels as repaired, to be read beside their paper.

    definitions.py   Section 2    graphs, packings and instances
    crowns.py        Section 3    crowns, and the search for one
    steps.py         Section 4    what each rule does
    rules.py         Section 4    when each rule applies, and the algorithm
    discharging.py   Section 5    the sets of the analysis, and Steps 1-4
    lemmas.py                     Lemmas 1-13 and Theorem 1, as checks

It needs only the standard library, so a copy of this folder runs anywhere. Each departure from
the printed text is marked "Repair", with the number that it has in the project's errata.
"""

from .definitions import Instance
from .rules import kernelize

__all__ = ["Instance", "kernelize"]
