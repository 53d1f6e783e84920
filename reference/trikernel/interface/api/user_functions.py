"""Calling a user's claim or rule, and taking what it says for what it means."""

import inspect
import reprlib
from collections.abc import Callable, Collection, Generator, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias

import networkx as nx
import numpy as np

from trikernel.engine.mutable_graph import MutableGraph
from trikernel.errors import InputError
from trikernel.interface.api.arguments import as_integer
from trikernel.interface.api.auditing import Check
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.paper.definitions import Triangle, edges
from trikernel.paper.lemmas import Verdict
from trikernel.tools.describe import listed
from trikernel.tools.search.exhausting import RULES_WITHOUT_K, Exhausted, Pair

Network: TypeAlias = "nx.Graph[int]"
Claim: TypeAlias = Callable[[Network, list[Triangle]], object]
GraphRule: TypeAlias = Callable[[Network], "tuple[nx.Graph[Any], int] | None"]
# One of the paper's by its number, or a function that says whether it applies.
Rule: TypeAlias = int | Claim | Callable[[Network], object]

MOST_EDGES_SHOWN = 100


def function_called(function: object, what: str) -> None:
    if not callable(function):
        raise InputError(f"{what} must be a function, not {reprlib.repr(function)}")


def verdicts_of(claim: Claim, pair: Pair) -> list[Verdict]:
    """All that the claim says of this pair. Most objects are true, so only truth values count."""
    with _blaming("claim", pair):
        said = list(_all_of(claim(pair.to_networkx(), list(pair.packing))))
    verdicts = []
    for each in (it for it in map(_check_as_verdict, said) if it is not None):
        holds, note = (each.holds, each.note) if isinstance(each, Verdict) else (each, "")
        if not isinstance(holds, bool | np.bool_ | None):
            raise InputError(
                "the claim must return or yield True, False, None, a Check or a Verdict, but gave "
                f"{reprlib.repr(holds)} on {_described(pair)}; "
                "if its truth value is meant, use bool()"
            )
        verdicts.append(Verdict(None if holds is None else bool(holds), note))
    return verdicts


def _check_as_verdict(said: object) -> object:
    if not isinstance(said, Check):
        return said
    if said.status == "vacuous":
        return None
    note = f"{said.title}: {said.witness['note']}" if said.witness else ""
    return Verdict(None if said.status == "skipped" else said.holds, note)


def _all_of(result: object) -> Iterator[object]:
    if isinstance(result, Generator):
        returned = yield from result  # a generator may say `return False` too
        yield returned
    elif isinstance(result, Iterator):
        yield from result
    else:
        yield result


def result_of(rule: GraphRule, pair: Pair) -> tuple[MutableGraph, int] | None:
    """The new graph and the offset, or None if the rule does not apply."""
    with _blaming("rule", pair):
        result: object = rule(pair.to_networkx())
    match result:
        case None:
            return None
        case [nx.Graph() as network, offset] if (whole := as_integer(offset)) is not None:
            return number_vertices(network).graph, whole
    raise InputError(
        "the rule must return None or (networkx graph, integer), "
        f"but returned {reprlib.repr(result)} on {_described(pair)}"
    )


def exhausted_of(rules: Iterable[Rule]) -> Exhausted:
    """Rules 1 and 5 depend on k, so naming them changes nothing."""
    expected = "exhausted must list rule numbers from 1 to 9, or functions"
    if not isinstance(rules, Iterable):
        raise InputError(f"{expected}, not {rules!r}")
    given = list(rules)
    for rule in given:
        if not callable(rule) and as_integer(rule) not in range(1, 10):
            raise InputError(f"there is no Rule {rule!r}: {expected}")
    numbers = frozenset(RULES_WITHOUT_K).intersection(map(as_integer, given))
    return Exhausted(numbers, tuple(_own_rule(rule) for rule in given if callable(rule)))


def _takes_packing(rule: Callable[..., object]) -> bool:
    """A second parameter with a default may be the packing or an option: only its name tells."""
    try:
        signature = inspect.signature(rule)
        name = [*signature.bind("graph", "packing").arguments][-1]
    except (TypeError, ValueError):  # it takes one argument, or is built in
        return False
    return name == "packing" or signature.parameters[name].default is inspect.Parameter.empty


def _own_rule(rule: Callable[..., object]) -> Callable[[Pair], bool]:
    takes_packing = _takes_packing(rule)

    def applies(pair: Pair) -> bool:
        packing = [list(pair.packing)] if takes_packing else []
        with _blaming("exhausted rule", pair):
            said = _all_of(rule(pair.to_networkx(), *packing))
            site = next((it for it in said if not _says_no(it)), None)
        if not isinstance(site, bool | np.bool_ | Collection | None):  # a 0 may be a vertex
            raise InputError(
                "a rule in exhausted must return True, False, None or a collection, but gave "
                f"{reprlib.repr(site)} on {_described(pair)}"
            )
        return site is not None

    return applies


def _says_no(said: object) -> bool:
    if isinstance(said, Collection):
        return len(said) == 0
    return isinstance(said, bool | np.bool_ | None) and not said


@contextmanager
def _blaming(what: str, pair: Pair) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        raise InputError(f"the {what} raised {error!r} on {_described(pair)}") from error


def _described(pair: Pair) -> str:
    sides, order = edges(pair.graph), len(pair.graph)
    if len(sides) > MOST_EDGES_SHOWN:
        return f"a graph of order {order:,} with the edges {listed(sides)}"
    packing = f" with the packing {list(pair.packing)}" if pair.packing else ""
    return f"the graph {pair.graph6} (order {order}, edges {sides}){packing}"
