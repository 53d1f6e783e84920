"""What the readers of lists share. In a list, the first name is joined to each of the others."""

import re
from collections.abc import Iterable, Sequence

from trikernel.interface.inputs.builder import Builder, LoadedGraph, numbered
from trikernel.interface.inputs.faults import count_in, fault, is_count
from trikernel.interface.inputs.tables.cell_values import respellings
from trikernel.interface.inputs.tables.rows import Row
from trikernel.interface.text import excerpt
from trikernel.tools.limits import Limits

_WEIGHT = re.compile(r".*[:=()\[\]{}].*|[-+]?\d*\.\d+|<?-+>?")


def from_lists(format: str, lists: Iterable[Row], limits: Limits, closed: str = "") -> LoadedGraph:
    """`closed` says what it means if a neighbor has no list of its own. By default, nothing."""
    builder = Builder(limits)
    heads: dict[str, None] = {}
    awaited: dict[str, int] = {}  # names seen only as neighbors, and the first line
    for line, (head, *neighbors) in lists:
        u, heads[head] = builder.vertex(head), None
        awaited.pop(head, None)
        for name in neighbors:
            if name not in builder.index:
                awaited[name] = line
            builder.add(u, builder.vertex(name))
    if spelled := respellings(builder.index):
        builder.merge_spellings()
        heads = {spelled.get(name, name): None for name in heads}
        awaited = {spelled.get(name, name): line for name, line in awaited.items()}
        awaited = {name: line for name, line in awaited.items() if name not in heads}
    usual = set(map(_punctuation, heads))
    for name, line in awaited.items():
        if closed:
            raise fault(line, f"{excerpt(name)} has no list of its own; {closed}")
        if _WEIGHT.fullmatch(name) and _punctuation(name) not in usual:
            raise fault(line, f"{excerpt(name)} is no plain name; list neighbors without weights")
    names = [*heads, *awaited]
    return builder.finish(format, names, [builder.index[name] for name in names])


def _punctuation(name: str) -> str:
    return re.sub(r"[\w\s]", "", name)


def from_numbers(format: str, n: int, lists: Iterable[Row], limits: Limits) -> LoadedGraph:
    """The graph on 0 to n - 1, or on 1 to n if the lists name n."""
    limits.check_vertices(n)
    builder = Builder(limits)
    lowest, highest = n, 0
    for line, words in lists:
        u, *others = numbers = [count_in(word, line, "a vertex number") for word in words]
        lowest, highest = min(lowest, *numbers), max(highest, *numbers)
        if highest > n or highest - lowest == n > 0 == lowest or not n:
            raise fault(line, f"vertex {highest} is too high for a graph on {n:,} vertices")
        for v in others:
            builder.add(u % n, v % n)
    first = int(highest == n)
    return builder.finish(format, numbered(n, first), [v % n for v in range(first, first + n)])


def arcs_of(lists: Iterable[Sequence[str]]) -> list[tuple[str, str]]:
    return [(cells[0], name) for cells in lists for name in cells[1:]]


def is_simple(pairs: Iterable[Sequence[object]]) -> bool:
    """Whether no pair is a loop or a repeat."""
    edges = list(map(frozenset, pairs))
    return len(set(edges)) == len(edges) and all(len(edge) == 2 for edge in edges)


def is_symmetric(lists: Iterable[Sequence[str]]) -> bool:
    """Whether each edge is listed once from each end, as happens by design and not by chance."""
    arcs = arcs_of(lists)
    return bool(arcs) and sorted(arcs) == sorted({(v, u) for u, v in arcs if u != v})


def length_column(table: Sequence[Sequence[str]]) -> int | None:
    """0 or 1, if in each row that cell counts the cells after it."""
    for place in (0, 1):
        if all(str(len(cells) - place - 1) in cells[place : place + 1] for cells in table):
            return place
    return None


def first_number(table: Sequence[Sequence[str]]) -> int | None:
    """0 or 1, if the rows are the neighbors of the vertices counted from there."""
    if all(is_count(cell) for cells in table for cell in cells):
        for first in (0, 1):
            if is_symmetric([str(v), *cells] for v, cells in enumerate(table, first)):
                return first
    return None
