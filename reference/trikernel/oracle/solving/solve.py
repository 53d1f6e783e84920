"""An optimal solution: reduce, give each piece of the kernel to HiGHS, lift, and check.

A deadline is a reading of `time.monotonic()`.
"""

import math
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from itertools import takewhile
from queue import Empty, SimpleQueue
from random import Random
from time import monotonic
from typing import IO, cast

from trikernel.graph import (
    Edge,
    Graph,
    Triangle,
    Vertex,
    edges,
    edges_of,
    graph_from,
    triangle,
    triangle_count,
)
from trikernel.instance import Instance, Problem, is_covering, is_packing
from trikernel.oracle.solving.exact import Found, Part, edge_pieces
from trikernel.reduction.lifting import lift_covering, lift_packing
from trikernel.reduction.run import reduce
from trikernel.reduction.steps import Step
from trikernel.reduction.sweep import sweep

# HiGHS takes about 1 kB for a triangle, and with more than this for each second it finds nothing.
TRIANGLES_PER_SECOND = 20_000
FIRST_TRY = 0.5  # seconds that a piece may take before the larger ones have had a turn
GRACE = 0.1  # seconds that HiGHS may overrun a piece's share before it is stopped


class CheckFailed(RuntimeError):
    """A solution or a bound turned out to be wrong."""


@dataclass(frozen=True)
class Solution:
    """A solution of size `lower` for packing or `upper` for covering, and the bound beside it."""

    parts: tuple[Part, ...]
    lower: int
    upper: int
    pieces: int
    unsolved: int  # pieces whose bounds have not met
    warnings: tuple[str, ...]


def solve(
    graph: Graph,
    problem: Problem,
    deadline: float = math.inf,
    show: Callable[[str], None] = lambda _: None,
) -> Solution:
    """The best solution that is known by the deadline, checked on `graph`."""
    start = monotonic()
    first = _greedy(graph)
    # Checking and printing the solution take about as long as that pass over the input.
    deadline -= 2 * (monotonic() - start)
    half_time = (start + deadline) / 2

    def until_half_time(instance: Instance, order: Random | None) -> Iterator[Step]:
        """Every step is safe by itself, so a reduction may stop anywhere."""
        return takewhile(lambda _: monotonic() < half_time, sweep(instance, order))

    show("reducing")
    run = reduce(graph, problem, schedule=until_half_time, packing=first)
    kernel = solve_pieces(run.final, edge_pieces(run.final.graph), deadline, show)
    show("checking")
    lower, upper = kernel.lower + run.offset, kernel.upper + run.offset
    parts: Sequence[Part]
    if problem is Problem.PACKING:
        parts = packing = lift_packing(run.steps, cast(Sequence[Triangle], kernel.parts))
        valid = is_packing(graph, packing) and len(packing) == lower
    else:
        parts = covering = lift_covering(run.steps, cast(Sequence[Edge], kernel.parts))
        valid = is_covering(graph, covering) and len(covering) == upper
    if not valid:
        raise CheckFailed(f"the lifted solution is not a {problem} of the input of the right size")
    return Solution(tuple(parts), lower, upper, kernel.pieces, kernel.unsolved, kernel.warnings)


def solve_pieces(
    instance: Instance,
    pieces: Iterable[list[Edge]],
    deadline: float,
    show: Callable[[str], None] = lambda _: None,
) -> Solution:
    """Solve the pieces of the instance's graph, starting from S, which is first made maximal.

    Small pieces go first. Under a deadline each has a short try, so that a hard one cannot starve
    the easy ones. Those that are left then share the rest, and hand on what they do not use.
    """
    for each in _greedy(instance.unpacked):
        instance.pack(each)
    everything = sorted((Piece(each, instance) for each in pieces), key=lambda p: p.triangles)

    def unsolved() -> list[Piece]:
        return [piece for piece in everything if piece.lower < piece.upper]

    with closing(Worker(deadline)) as worker:
        if deadline < math.inf:
            half_time = (monotonic() + deadline) / 2
            for piece in unsolved()[:-1]:
                show(f"trying a piece of {piece.triangles:,} triangles")
                worker.improve(piece, min(FIRST_TRY, (half_time - monotonic()) / 2))
        waiting = [piece for piece in unsolved() if piece.fits(deadline - monotonic())]
        for done, piece in enumerate(waiting):
            left = len(waiting) - done
            show(f"solving a piece of {piece.triangles:,} triangles; {left - 1:,} to follow")
            worker.improve(piece, (deadline - monotonic()) / left)
    return Solution(
        parts=tuple(part for piece in everything for part in piece.best),
        lower=sum(piece.lower for piece in everything),
        upper=sum(piece.upper for piece in everything),
        pieces=len(everything),
        unsolved=len(unsolved()),
        warnings=tuple(dict.fromkeys(worker.failures)),
    )


class Piece:
    """Edges that share no triangle with any others, with the best solution and bounds so far."""

    def __init__(self, sides: list[Edge], instance: Instance) -> None:
        self.edges, self.problem = sides, instance.problem
        graph = graph_from(sides)
        self.triangles = triangle_count(graph)
        packed = [side for side in sides if side in instance.packed_on]
        packing = sorted({instance.packed_on[side] for side in packed})
        covering = min(_pruned(graph, packed), _pruned(graph, _uncut(graph)), key=len)
        # |S| <= packing <= covering <= 3|S|, since S is maximal and so its edges are a covering.
        self.lower, self.upper = len(packing), len(covering)
        self.best: Sequence[Part] = covering
        if self.problem is Problem.PACKING:
            self.best = packing
            # A triangle takes two edges at each of its three vertices.
            self.upper = min(self.upper, sum(len(at) // 2 for at in graph.values()) // 3)

    def fits(self, seconds: float) -> bool:
        return self.triangles <= seconds * TRIANGLES_PER_SECOND

    def learn(self, found: Found) -> None:
        packing = self.problem is Problem.PACKING
        if (new := found.solution) is not None:
            if packing and len(new) > self.lower:
                self.best, self.lower = new, len(new)
            elif not packing and len(new) < self.upper:
                self.best, self.upper = new, len(new)
        if found.bound is not None:
            if packing:
                self.upper = min(self.upper, found.bound)
            else:
                self.lower = max(self.lower, found.bound)
        if self.lower > self.upper:
            raise CheckFailed(f"HiGHS left a piece with the bounds {self.lower} > {self.upper}")


def _greedy(graph: Graph) -> list[Triangle]:
    """A maximal packing. No deadline stops it, so it spares itself the cost of an `Instance`."""
    rest = {u: set(at) for u, at in graph.items() if any(not at.isdisjoint(graph[v]) for v in at)}
    packing = []
    for u, v in edges(rest):
        if v in rest[u] and (options := rest[u].intersection(rest.get(v, ()))):
            packing.append(triangle(u, v, min(options)))
            for a, b in edges_of(packing[-1]):
                rest[a].remove(b)
                rest[b].remove(a)
    return packing


def _uncut(graph: Graph) -> list[Edge]:
    """The edges that a greedy cut misses: at most half, and without them the graph is bipartite."""
    halves: tuple[set[Vertex], set[Vertex]] = (set(), set())
    for v in sorted(graph, key=lambda v: -len(graph[v])):
        min(halves, key=lambda half: len(half & graph[v])).add(v)
    return [(u, v) for u, v in edges(graph) if (u in halves[0]) == (v in halves[0])]


def _pruned(graph: Graph, covering: list[Edge]) -> list[Edge]:
    """The covering, less each edge that can go back without closing a triangle."""
    rest = graph_from(set(edges(graph)).difference(covering), graph)
    needed = []
    for u, v in covering:
        if rest[u].isdisjoint(rest[v]):
            rest[u].add(v)
            rest[v].add(u)
        else:
            needed.append((u, v))
    return needed


class Worker:
    """HiGHS in a process of its own, because only killing it is sure to stop it on time.

    It reports as it goes, so nothing that it has found is lost with it.
    """

    # Ctrl-C is for the parent, which then ends the worker.
    PROGRAM = (
        "import signal; signal.signal(signal.SIGINT, signal.SIG_IGN); "
        "from trikernel.oracle.solving.exact import work; work()"
    )

    def __init__(self, deadline: float) -> None:
        self.deadline = deadline
        self.failures: list[str] = []
        self._process: subprocess.Popen[bytes] | None = None
        self._replies: SimpleQueue[Found | str | None] = SimpleQueue()

    def improve(self, piece: Piece, seconds: float) -> None:
        if not piece.fits(seconds):
            return
        if self._process is None:
            self._start()
            self._follow(piece, self.deadline)  # starting up is not charged to the piece
        if self._process and (requests := self._process.stdin):
            with suppress(OSError):  # a worker that has died is noticed below
                pickle.dump((piece.edges, piece.problem, piece.best, seconds), requests)
                requests.flush()
            self._follow(piece, min(monotonic() + seconds + GRACE, self.deadline))

    def close(self) -> None:
        if process := self._process:
            self._process = None
            process.kill()
            with suppress(OSError):
                cast(IO[bytes], process.stdin).close()
            process.wait()

    def _start(self) -> None:
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", self.PROGRAM],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env={**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)},
        )
        self._replies = SimpleQueue()
        arguments = (self._process.stdout, self._replies)
        threading.Thread(target=_relay, args=arguments, daemon=True).start()

    def _follow(self, piece: Piece, until: float) -> None:
        """Take in replies until the worker is ready again. End it if it is late or has failed."""
        while (left := until - monotonic()) > 0:
            try:
                reply = self._replies.get(timeout=min(left, 1))
            except Empty:
                continue
            if reply is None:
                return
            if isinstance(reply, str):
                self.failures.append(reply)
                break
            piece.learn(reply)
        self.close()


def _relay(stream: IO[bytes], replies: SimpleQueue[Found | str | None]) -> None:
    with stream, suppress(EOFError, pickle.UnpicklingError):
        while True:
            replies.put(pickle.load(stream))
    replies.put("the HiGHS process died, perhaps for lack of memory")
