"""Pairing off the components that two graphs share. Each pair is verified edge by edge."""

import io
import os
import pickle
import subprocess
import sys
from collections.abc import Hashable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from time import monotonic

from trikernel.comparing import labeling
from trikernel.errors import NoVerdict
from trikernel.graph import MutableGraph
from trikernel.paper.definitions import Vertex, components

_SMALL_VERTICES = 100  # Bliss is quick on any graph of this size


@dataclass(frozen=True)
class Pairing:
    """Components, of which the two graphs have `shared` in common and the others to themselves."""

    shared: list[MutableGraph]
    first: list[MutableGraph]
    second: list[MutableGraph]
    complete: bool  # false if time ran out before all that might be shared were compared


def pair_off(first: MutableGraph, second: MutableGraph, deadline: float) -> Pairing:
    parts = [
        (side, {v: graph[v] for v in sorted(component)})
        for side, graph in enumerate((first, second))
        for component in components(graph)
    ]
    parts.sort(key=lambda each: len(each[1]))
    degrees = [tuple(sorted(map(len, part.values()))) for _, part in parts]
    seen = {(side, key) for (side, _), key in zip(parts, degrees, strict=True)}
    hopeful = [i for i, (side, _) in enumerate(parts) if (1 - side, degrees[i]) in seen]
    orders = dict(zip(hopeful, _orders([parts[i][1] for i in hopeful], deadline), strict=False))

    waiting: dict[tuple[int, Hashable], list[int]] = {}
    shared, left = [], dict(enumerate(parts))
    for i, order in orders.items():
        side, part = parts[i]
        form = _form(part, order)
        if not (others := waiting.get((1 - side, form))):
            waiting.setdefault((side, form), []).append(i)
        elif is_isomorphism(
            part, parts[j := others.pop()][1], dict(zip(order, orders[j], strict=True))
        ):
            shared.append(part)
            del left[i], left[j]
    own = ([part for side, part in left.values() if side == each] for each in (0, 1))
    return Pairing(shared, next(own), next(own), complete=len(orders) == len(hopeful))


def is_isomorphism(
    first: MutableGraph, second: MutableGraph, image: Mapping[Vertex, Vertex]
) -> bool:
    return (
        image.keys() == first.keys()
        and sorted(image.values()) == sorted(second)
        and all({image[u] for u in first[v]} == second[image[v]] for v in first)
    )


def _form(graph: MutableGraph, order: list[Vertex]) -> Hashable:
    place = {v: i for i, v in enumerate(order)}
    return tuple(tuple(sorted(place[u] for u in graph[v])) for v in order)


def _orders(graphs: list[MutableGraph], deadline: float) -> Iterator[list[Vertex]]:
    """A canonical order for each of the graphs, which ascend in size, until time runs out."""
    small = [each for each in graphs if len(each) <= _SMALL_VERTICES]
    for graph in small:
        if monotonic() >= deadline:
            return
        yield labeling.canonical_order(graph)
    if (large := graphs[len(small) :]) and (seconds := deadline - monotonic()) > 0:
        output = io.BytesIO(_label_apart(large, seconds))
        with suppress(EOFError, pickle.UnpicklingError):
            while True:
                yield pickle.load(output)


def _label_apart(graphs: list[MutableGraph], seconds: float) -> bytes:
    try:
        return subprocess.run(
            [sys.executable, "-P", labeling.__file__, str(seconds)],
            input=pickle.dumps(graphs),
            capture_output=True,
            timeout=seconds if seconds < 1e6 else None,
            check=True,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        ).stdout
    except subprocess.TimeoutExpired as late:
        return late.stdout or b""
    except subprocess.CalledProcessError as error:
        said = error.stderr.decode(errors="replace").splitlines()
        cause = said[-1] if said else "perhaps for lack of memory"
        raise NoVerdict(f"the search for an isomorphism died: {cause}") from None
