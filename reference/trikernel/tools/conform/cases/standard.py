"""The standard cases.

An id names its request for good: each graph depends only on its own name, which holds the seed.
To change what a family generates, give it a new name.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace

import networkx as nx

from trikernel.engine.mutable_graph import graph_from
from trikernel.errors import InputError
from trikernel.paper.definitions import Edge, Problem, edge, spanners
from trikernel.tools.conform.cases.gadgets import GADGETS, Gadget, from_cliques
from trikernel.tools.conform.cases.growing import grown, joined, necklace, relabeled, seeded
from trikernel.tools.conform.cases.medium import crown_chain, hubs_on_odd_cycles, medium_gadgets
from trikernel.tools.conform.judge_optima import best_bounds
from trikernel.tools.conform.protocol import Request

AT_THE_OPTIMUM = (0, 1)  # steps from the last "yes" towards "no"
AROUND_THE_OPTIMUM = (-1, 0, 1, 2)
_COPIES = 5
_RANDOM_GRAPHS = 400
_NECKLACES = 40
_ROUNDS = (*range(2, 13), 17, 33)
_SIZES = (64, 128, 256)
# On either side of where k or 3k outgrows 16 or 32 bits, or a float. A double holds them all.
_LARGE_K = sorted(
    sign * (limit // factor + step)
    for limit in (2**15, 2**16, 2**24, 2**31, 2**32, 2**53 - 3)
    for factor in (1, 3)
    for step in (-1, 0, 1, 2)
    for sign in (1, -1)
)


@dataclass(frozen=True)
class Scale:
    """What a case has besides its request, if a right program may be too slow for it."""

    group: str  # the cases on one graph, or of one sequence of requests
    tests: str  # the kind of mistake
    shape: str | None = None  # the cases that share some time; without one, each has the timeout
    size: int = 0  # the limit that it passes
    resized: Callable[[int], Request] | None = None  # the same shape and question at another size


@dataclass(frozen=True)
class Case:
    request: Request
    targets: str  # the mistake
    scale: Scale | None = None


def default_cases(seed: int = 0) -> Iterator[Case]:
    """Small and telling cases come first, so that a failure is found early and is easy to read."""
    for gadget in GADGETS:
        extremes = (-2, -1, 0, 1_000_000) if gadget.name.startswith(("rule-1", "rule-2")) else ()
        yield from _cases_of(gadget, AROUND_THE_OPTIMUM, extremes)
    k5 = from_cliques("numbers/k5", "k has too few bits", [range(5)])
    yield from _cases_of(k5, (), sorted(_LARGE_K, key=abs))
    for gadget in _exhaustive():
        yield from _cases_of(gadget, AROUND_THE_OPTIMUM if gadget.vertices < 6 else AT_THE_OPTIMUM)
    chains = map(crown_chain, _ROUNDS)
    seeded_families = (family(seed) for family in (_relabeled, _random, _necklaces, _large))
    for family in (chains, hubs_on_odd_cycles(), *seeded_families):
        for gadget in family:
            yield from _cases_of(gadget, AT_THE_OPTIMUM)


def exact_optimum_of(edges: Sequence[Edge], problem: Problem) -> int:
    bounds = best_bounds(edges, problem)
    if bounds.lower != bounds.upper:
        raise InputError(f"a graph is too hard to solve: its {problem} optimum is {bounds}")
    return bounds.lower


def k_near(optimum: int, problem: Problem, step: int) -> int:
    """Step 0 is the tightest "yes", and step 1 the tightest "no"."""
    return optimum + step if problem is Problem.PACKING else optimum - step


def _cases_of(gadget: Gadget, steps: Iterable[int], more: Iterable[int] = ()) -> Iterator[Case]:
    for problem in Problem:
        optimum = exact_optimum_of(gadget.edges, problem)
        for k in dict.fromkeys([*(k_near(optimum, problem, step) for step in steps), *more]):
            name = f"{gadget.name}/{problem}/k={k}"
            yield Case(Request(name, problem, k, gadget.vertices, gadget.edges), gadget.targets)


def _exhaustive() -> Iterator[Gadget]:
    """Up to isomorphism: all on at most 6 vertices, and those on 7 that Rule 2 leaves whole."""
    for number, network in enumerate(nx.graph_atlas_g()):  # numbered as by Read and Wilson
        pairs = tuple(sorted(edge(u, v) for u, v in network.edges))
        graph = graph_from(pairs)
        if len(network) < 7 or (len(graph) == 7 and all(spanners(graph, *e) for e in pairs)):
            yield Gadget(
                f"small/atlas-{number}", "any mistake on a small graph", len(network), pairs
            )


def _relabeled(seed: int) -> Iterator[Gadget]:
    for copy in range(_COPIES):
        for gadget in GADGETS:
            if len(gadget.edges) > 3:
                name = f"relabeled/seed-{seed}/{gadget.name}/{copy}"
                targets = f"{gadget.targets}, under another greedy order"
                yield replace(relabeled(seeded(name), gadget), name=name, targets=targets)


def _random(seed: int) -> Iterator[Gadget]:
    for number in range(_RANDOM_GRAPHS):
        name = f"random/seed-{seed}/{number}"
        pick = seeded(name)
        start = Gadget(name, "rules that interfere with one another", 3, ((0, 1), (0, 2), (1, 2)))
        yield relabeled(pick, grown(pick, start, moves=4 + pick(12), most_vertices=8 + pick(9)))


def _necklaces(seed: int) -> Iterator[Gadget]:
    for number in range(_NECKLACES):
        pick = seeded(name := f"necklaces/seed-{seed}/{number}")
        pairs = necklace(pick, beads=2 + pick(4))
        targets = "a vertex is not split again after a crown"
        yield relabeled(pick, Gadget(name, targets, 1 + max(v for _, v in pairs), pairs))


def _large(seed: int) -> Iterator[Gadget]:
    for size in _SIZES:
        yield from medium_gadgets(size)
        for vertices in (size + 1, size + 30):
            name = f"large/seed-{seed}/mixed-{vertices}"
            pick = seeded(name)
            start = Gadget(name, "", 3, ((0, 1), (0, 2), (1, 2)))
            parts = [grown(pick, start, moves=pick(9), most_vertices=9) for _ in range(30)]
            targets = f"there is room for only {size} vertices"
            yield relabeled(pick, Gadget(name, targets, vertices, joined(pick, parts, vertices)))
