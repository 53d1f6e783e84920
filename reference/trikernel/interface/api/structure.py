"""`structure`: the sets and values of Section 5, in the graph's own names."""

import reprlib
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Set
from contextlib import suppress
from functools import cached_property
from typing import Any, TypeAlias

from trikernel.auditing.findings import Finding
from trikernel.auditing.lemma import Moment
from trikernel.auditing.paper_lemmas import CHECKS
from trikernel.engine.collector import fewer_collections
from trikernel.engine.instance import MutableInstance
from trikernel.engine.rules import find_greedy
from trikernel.errors import InputError
from trikernel.interface.api.arguments import as_integer
from trikernel.interface.api.auditing import Check
from trikernel.interface.inputs.vertex_names import GraphLike, number_packing, number_vertices
from trikernel.paper import discharging
from trikernel.paper.definitions import Edge, Triangle, Vertex, edges
from trikernel.paper.discharging import Holder, Ledger, Transfer, Values
from trikernel.tools.describe import still_to_do, witness_of

# A holder is a vertex's name, or the tuple of names of a labeled edge or a packed triangle.
OwnStart: TypeAlias = Callable[["Structure"], Mapping[Any, int]]
OwnStep: TypeAlias = Callable[["Structure", Mapping[Any, int]], Iterable[tuple[Any, Any]]]

PAPER_STEPS = (discharging.step_1, discharging.step_2, discharging.step_3, discharging.step_4)


class _Holders:
    """Translates vertices, labeled edges and packed triangles between numbers and names."""

    def __init__(self, names: tuple[Hashable, ...], parts: Iterable[Edge | Triangle]) -> None:
        self.names = names
        self._vertices = {name: v for v, name in enumerate(names)}
        self._parts = {frozenset(names[v] for v in part): part for part in parts}
        for name in names:
            if isinstance(name, tuple) and self._part(name):
                raise InputError(
                    f"{name!r} names both a vertex and a packed edge or triangle; rename the vertex"
                )

    def name(self, holder: Holder) -> Any:
        if isinstance(holder, int):
            return self.names[holder]
        corners: list[Any] = [self.names[v] for v in holder]
        with suppress(TypeError):  # names need not be comparable
            corners = sorted(corners)
        return tuple(corners)

    def number(self, name: object) -> Holder | None:
        with suppress(TypeError):  # a list or a set is no vertex, but may spell an edge
            if name in self._vertices:
                return self._vertices[name]
        return self._part(name)

    def _part(self, name: object) -> Edge | Triangle | None:
        if not isinstance(name, tuple | list | Set) or len(corners := frozenset(name)) < len(name):
            return None
        return self._parts.get(corners)


class _Parts(Set[tuple[Any, ...]]):
    """A set of edges or triangles, in which each is found with its vertices in any order."""

    def __init__(self, holders: _Holders, parts: Collection[Edge | Triangle]) -> None:
        self._holders, self._parts = holders, parts

    def __contains__(self, name: object) -> bool:
        return self._holders.number(name) in self._parts

    def __iter__(self) -> Iterator[tuple[Any, ...]]:
        return map(self._holders.name, sorted(self._parts))

    def __len__(self) -> int:
        return len(self._parts)

    def __sub__(self, other: Set[Any]) -> "_Parts":
        return _Parts(self._holders, set(self._parts).difference(map(self._holders.number, other)))

    def __le__(self, other: Set[Any]) -> bool:
        return not self - other

    def __repr__(self) -> str:
        return f"{{{', '.join(map(repr, self))}}}" if self else "set()"

    @classmethod
    def _from_iterable(cls, names: Iterable[Any]) -> frozenset[Any]:
        return frozenset(names)


class _Values(Mapping[Any, int]):
    """Values by name. An edge or a triangle is found with its vertices in any order."""

    def __init__(self, holders: _Holders, values: Values) -> None:
        self._holders, self._values = holders, values

    def __getitem__(self, name: object) -> int:
        if (holder := self._holders.number(name)) is None:
            raise KeyError(name)
        return self._values.get(holder, 0)  # the paper gives a good triangle no entry

    def __iter__(self) -> Iterator[Any]:
        return map(self._holders.name, self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __repr__(self) -> str:
        return repr(dict(self))


class Structure:
    """What Section 5 derives from a graph and a maximal packing. See docs/ideas.md."""

    def __init__(self, holders: _Holders, moment: Moment) -> None:
        self._holders, self._moment = holders, moment
        s = moment.structure
        self.F, self.V1, self.V2 = self._named(s.F), self._named(s.V1), self._named(s.V2)
        self.L: Set[tuple[Any, ...]] = _Parts(holders, s.L)
        self.S1: Set[tuple[Any, ...]] = _Parts(holders, s.S1)
        self.S2: Set[tuple[Any, ...]] = _Parts(holders, s.S2)
        self.S3: Set[tuple[Any, ...]] = _Parts(holders, s.S3)
        self.components = tuple(map(self._named, s.components))

    def _named(self, vertices: Iterable[Vertex]) -> frozenset[Any]:
        return frozenset(self._holders.names[v] for v in vertices)

    @cached_property
    def after(self) -> tuple[Mapping[Any, int], ...]:
        """`after[i]` are the values that Step i leaves, and `after[0]` those at the start."""
        return tuple(_Values(self._holders, values) for values in self._moment.ledger.after)

    @cached_property
    def transfers(self) -> tuple[tuple[tuple[Any, Any], ...], ...]:
        """`transfers[i]` are Step i's pairs of a giver and a taker, each for a value of 1."""
        name = self._holders.name
        steps = self._moment.ledger.transfers
        return tuple(tuple((name(giver), name(taker)) for giver, taker in it) for it in steps)

    @cached_property
    def F_prime(self) -> frozenset[Any]:
        return self._named(self._moment.ledger.F_prime)

    @cached_property
    def V1_prime(self) -> frozenset[Any]:
        return self._named(self._moment.ledger.V1_prime)

    @cached_property
    def L_prime(self) -> Set[tuple[Any, ...]]:
        return _Parts(self._holders, self._moment.ledger.L_prime)

    def check(self, lemma: str | int) -> Check:
        """One of Lemmas 6-13 or Theorem 1 on these sets and values, whatever rules still apply."""
        chosen = CHECKS.called(lemma)
        if chosen.depends_on != "packing":
            raise InputError(f"{chosen.title} is not of Section 5; use trikernel.audit for it")
        finding = Finding(chosen)
        finding.add(chosen.check(self._moment))
        witness = witness_of(finding.failures[0], self._holders.name) if finding.failures else None
        found = (finding.status, finding.held, witness, finding.reason)
        return Check(chosen.name, chosen.title, chosen.assumes, *found)

    def __repr__(self) -> str:
        sets = ("F", "L", "S1", "S2", "S3", "V1", "V2", "components")
        return f"<Structure with {', '.join(f'{it}: {len(getattr(self, it))}' for it in sets)}>"


@fewer_collections()
def structure(
    graph: GraphLike,
    packing: Iterable[Iterable[Hashable]],
    *,
    start: OwnStart | None = None,
    steps: Mapping[int, OwnStep] | None = None,
) -> Structure:
    """Section 5's sets and discharging, for a graph and a maximal packing.

    `start(s)` gives starting values that replace the paper's. `steps[i](s, value)` replaces Step i,
    and yields pairs of a giver and a taker. Both get the paper's own `Structure` as `s`.

    >>> s = structure({"a": ["b", "c"], "b": ["c", "d"], "c": ["d"]}, [("a", "b", "c")])
    >>> s.L, s.after[1]["c", "b"]
    ({('b', 'c')}, 1)
    """
    named = number_vertices(graph)
    instance = MutableInstance(named.graph, number_packing(named, packing))
    if extension := find_greedy(instance, edges(instance.unpacked), None):
        raise InputError(still_to_do(extension, named.names.__getitem__))
    moment = Moment(instance)
    holders = _Holders(named.names, [*moment.structure.L, *instance.packing])
    printed = Structure(holders, moment)
    if start is None and steps is None:
        return printed
    varied = Moment(instance)
    varied.snapshot, varied.structure = moment.snapshot, moment.structure
    varied.ledger = _own_ledger(printed, start, {} if steps is None else steps)
    return Structure(holders, varied)


def _own_ledger(printed: Structure, start: OwnStart | None, steps: Mapping[int, OwnStep]) -> Ledger:
    """The paper's discharging, with the user's values and steps in place of its own."""
    if not isinstance(steps, Mapping) or not all(
        i in (1, 2, 3, 4) and callable(step) for i, step in steps.items()
    ):
        raise InputError(f"steps must map numbers from 1 to 4 to functions, not {steps!r}")
    s, holders = printed._moment.structure, printed._holders
    value = dict.fromkeys(s.instance.S, 0) | dict(discharging.initialization(s))
    if start is not None:
        value |= _own_values(holders, start(printed) if callable(start) else None)
    transfers: list[tuple[Transfer, ...]] = [()]
    after = [dict(value)]
    for i, step in enumerate(PAPER_STEPS, 1):
        if i in steps:
            made = _own_transfers(holders, steps[i](printed, _Values(holders, after[-1])), i)
        else:
            made = step(s, after[-1])
        transfers.append(tuple(made))
        for giver, taker in transfers[-1]:
            value[giver] -= 1
            value[taker] += 1
        after.append(dict(value))
    return Ledger(tuple(transfers), tuple(after), *discharging.left_by_step_3(s, after[3]))


def _own_values(holders: _Holders, given: object) -> dict[Holder, int]:
    if not isinstance(given, Mapping):
        raise InputError("start must be a function that returns a dict of values")
    values = {}
    for name, value in given.items():
        if (whole := as_integer(value)) is None:
            raise InputError(f"start gave {name!r} the value {value!r}, which is not an integer")
        values[_holder(holders, name, "start")] = whole
    return values


def _own_transfers(holders: _Holders, given: object, i: int) -> Iterator[Transfer]:
    for pair in given if isinstance(given, Iterable) else [given]:
        if not isinstance(pair, tuple | list) or len(pair) != 2:
            raise InputError(f"Step {i} must give (giver, taker) pairs, not {reprlib.repr(pair)}")
        yield _holder(holders, pair[0], f"Step {i}"), _holder(holders, pair[1], f"Step {i}")


def _holder(holders: _Holders, name: object, who: str) -> Holder:
    if (holder := holders.number(name)) is None:
        raise InputError(f"{who} names {name!r}: not a vertex, a labeled edge or a packed triangle")
    return holder
