"""The inequality with which an audit ends, in its report and on its page."""

from trikernel.auditing.methods import Argument, SizeBound
from trikernel.interface.text import counted


def conclusion(bound: SizeBound, n: int, packed: int, k: int | None) -> str:
    """The bound on a reduced instance with n vertices and so many packed triangles, in figures."""
    vertices, line = counted(n, "vertex", "vertices"), f"|V| = {n:,}"
    if bound.shown_by is Argument.DISCHARGING:
        if n > 3 * packed:
            return f"The bound fails: {vertices}, but 3|S| = {3 * packed:,}"
        line += f" <= 3|S| = {3 * packed:,}"
        if k is None:
            line += " <= 3k for every k that Rule 5 leaves open"
    if k is not None:
        if n > bound.most(k):
            return f"The bound fails: {vertices}, but {bound.in_figures(k)}"
        line += f" <= {bound.in_figures(k)}"
    return line
