"""A program for the core, checked against itself at its own speed.

The core is canonical, so two laws need no reference:

- The core of a reply is that reply, with offset 0.
- A renumbered and shuffled graph has the renumbered core, with the same offset.

Where a law breaks, the reference judges both replies, and only its judgment is reported. It also
judges a steady sample, since a program may be consistently wrong.
"""

from array import array
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import chain, islice
from typing import Any

import numpy as np
from numpy.random import RandomState

from trikernel.tools.conform.hunting.batch import Array, Batch
from trikernel.tools.conform.hunting.composing import Drawn
from trikernel.tools.conform.protocol import Request, decode
from trikernel.tools.conform.running.candidate import Candidate, Misbehaved
from trikernel.tools.conform.running.session import Fault, Session, as_sent

_SAMPLE = 32  # The reference judges one graph in so many,
_TWINS = 4  # and one in so many is asked again in other numbers.
_MOST_AT_ONCE = 128  # small requests, which about fill a pipe
_PROBES = 16
_REQUEST = '{"id": "c%d", "problem": "%s", "k": 0, "vertices": %d, "edges": [%s]}\n'


class Caught(Exception):
    """The fault shows at the request in this position, which came of the round with this id."""

    def __init__(self, fault: Fault, name: str, position: int) -> None:
        self.fault, self.name, self.position = fault, name, position


@dataclass(frozen=True)
class _Law:
    """What the replies must be, if some earlier ones were right."""

    cores: Batch
    offsets: Array
    earlier: "_Asked"
    origins: Array  # for each graph, its place among the earlier ones


@dataclass
class _Asked:
    """Requests that were sent together."""

    name: str
    graphs: Batch
    first: int  # the position of the first among the requests to this process
    check: Callable[["_Asked", Batch, Array], None]  # given the cores and offsets of the replies
    unsent: list[bytes] = field(default_factory=list)
    replies: list[bytes] = field(default_factory=list)


class SelfCheck:
    """Every method may raise Caught. `wait` gives the seconds for a reply on so many edges."""

    def __init__(
        self,
        session: Session,
        wait: Callable[[int], float],
        in_flight: bool,
        count: Callable[[Batch], None],
    ) -> None:
        self.session, self.wait, self.in_flight, self.count = session, wait, in_flight, count
        self.sent = len(session.asked)
        self.judged = 0  # how many replies the reference has found right
        self._waiting: deque[_Asked] = deque()
        self._history: list[tuple[str, Batch]] = []

    def ask(self, name: str, drawn: Drawn, random: RandomState, go_on: Callable[[], bool]) -> None:
        """Ask a round, a few graphs at a time, so that a slow program is not kept long."""
        graphs, done = drawn.graphs, 0
        if (forecast := drawn.forecast) is not None:
            self._send(name, graphs, partial(self._check_forecast, forecast))
            self.finish()
            return
        number = np.arange(len(graphs)) + random.randint(_SAMPLE)
        labels = graphs.random_labels(random)
        has_twin = number % _TWINS == 1
        twins = graphs.relabeled(labels).only(has_twin).shuffled(random)
        while done < len(graphs) and (not done or go_on()):
            end = done + min(_MOST_AT_ONCE, 1 + self.sent // 32)
            now = (number >= number[0] + done) & (number < number[0] + end)
            check = _Laws(
                self,
                sampled=np.flatnonzero(number[now] % _SAMPLE == 0),
                has_twin=has_twin[now],
                twins=twins.only(now[has_twin]),
                labels=labels[np.repeat(now, graphs.vertices)],
            )
            self._send(name, graphs.only(now), check)
            done = end
            while len(self._waiting) > (4 if self.in_flight else 0):
                self._receive()

    def finish(self) -> None:
        while self._waiting:
            self._receive()

    def requests(self, first: int, last: int) -> Iterator[Request]:
        """Those in these positions, both included."""
        before = len(self.session.asked)
        places = ((it, name, i) for name, it in self._history for i in range(len(it)))
        for graphs, name, i in islice(places, max(first - before - 1, 0), last - before):
            yield graphs.request(i, f"{name}/{'packing' if graphs.is_packing[i] else 'covering'}")

    def follow_up(self, graphs: Batch, law: _Law) -> None:
        def check(asked: _Asked, cores: Batch, offsets: Array) -> None:
            is_broken = cores.differs_from(law.cores) | (offsets != law.offsets)
            for i in np.flatnonzero(is_broken).tolist():
                self.judge(law.earlier, law.origins[i])
                self.judge(asked, i)
                raise AssertionError(f"in {asked.name}, the reference breaks a law of the core")

        if len(graphs):
            self._send(law.earlier.name, graphs, check)

    def judge(self, asked: _Asked, graph: int) -> None:
        position = asked.first + int(graph)
        request = as_sent(asked.graphs.request(graph, ""), position)
        if fault := self.session.fault_in_reply(request, asked.replies[graph]):
            raise Caught(fault, asked.name, position)
        self.judged += 1

    def _check_forecast(self, forecast: Array, asked: _Asked, cores: Batch, offsets: Array) -> None:
        is_subgraph = np.isin(cores.keys(), asked.graphs.keys(), assume_unique=True).all()
        if not is_subgraph or [cores.sizes[0], offsets[0]] != forecast.tolist():
            self.judge(asked, 0)
        self.count(asked.graphs)

    def _send(
        self, name: str, graphs: Batch, check: Callable[[_Asked, Batch, Array], None]
    ) -> None:
        asked = _Asked(name, graphs, self.sent + 1, check)
        lines = lines_of(graphs, asked.first)
        if self.in_flight:
            self.session.send(b"".join(lines))
        else:
            asked.unsent = lines
        self.sent += len(graphs)
        self._waiting.append(asked)
        self._history.append((name, graphs))

    def _receive(self) -> None:
        asked = self._waiting.popleft()
        most_edges = int(asked.graphs.sizes.max())
        seconds, longest_request = self.wait(most_edges), 100 + 20 * most_edges
        numbers, sizes, offsets = array("i"), [], array("q")
        for i in range(len(asked.graphs)):
            try:
                if asked.unsent:
                    self.session.send(asked.unsent[i])
                asked.replies.append(self.session.receive(longest_request, seconds))
            except Misbehaved as error:
                fault = Fault(error.kind, str(error), stderr=self.session.stderr)
                raise Caught(fault, asked.name, asked.first + i) from None
            try:
                reply: Any = decode(asked.replies[i])
                numbers.extend(chain.from_iterable(core := reply["core"]))
                offsets.append(reply["offset"])
                sizes.append(len(core))
                if reply["id"] != f"c{asked.first + i}" or reply.get("error") is not None:
                    raise ValueError
                if not set(map(len, core)) <= {2} or type(core) is not list:
                    raise ValueError
            except (ValueError, TypeError, LookupError, OverflowError):
                self.judge(asked, i)  # which says what is wrong
                raise
        pairs = np.array(numbers).reshape(-1, 2)
        cores = replace(asked.graphs, sizes=np.array(sizes), pairs=pairs)
        for i in np.flatnonzero(cores.is_no_graph()).tolist():
            self.judge(asked, i)
        asked.check(asked, cores, np.array(offsets))


@dataclass(frozen=True)
class _Laws:
    """What follows the first replies on some graphs."""

    loop: SelfCheck
    sampled: Array
    has_twin: Array
    twins: Batch
    labels: Array

    def __call__(self, asked: _Asked, cores: Batch, offsets: Array) -> None:
        chosen = cores.sizes > 0
        again = cores.only(chosen)
        self.loop.follow_up(again, _Law(again, 0 * offsets[chosen], asked, np.flatnonzero(chosen)))
        chosen = self.has_twin
        renumbered = cores.relabeled(self.labels).only(chosen)
        law = _Law(renumbered, offsets[chosen], asked, np.flatnonzero(chosen))
        self.loop.follow_up(self.twins, law)
        for graph in self.sampled:
            self.loop.judge(asked, graph)
        self.loop.count(asked.graphs)


def takes_requests_in_flight(command: Sequence[str], timeout: float) -> bool:
    """The protocol lets a program lose what it reads past a line. Such a one gets one at a time."""
    nothing = Batch.of([np.empty((0, 2), int)] * _PROBES, np.ones(_PROBES, bool))
    first, *others = lines_of(nothing, 1)
    with Candidate(command, timeout) as candidate:
        try:
            candidate.ask(first.strip())
            candidate.send(b"".join(others))
            replies = [candidate.receive(len(first), min(timeout, 2)) for _ in others]
        except Misbehaved:
            return False
    return all(b'"c%d"' % position in it for position, it in enumerate(replies, start=2))


def lines_of(graphs: Batch, first: int) -> list[bytes]:
    """What `line_of` writes, in a tenth of the time."""
    numbers = [str(v) for v in range(graphs.vertices.max())]
    starts = np.array([f", [{v}, " for v in numbers], object)
    ends = np.array([f"{v}]" for v in numbers], object)
    u, v = graphs.pairs.T
    words, at, lines = np.stack([starts[u], ends[v]], axis=-1).ravel().tolist(), 0, []
    fields = (each.tolist() for each in (graphs.is_packing, graphs.vertices, graphs.sizes))
    for position, (is_packing, vertices, size) in enumerate(zip(*fields, strict=True), first):
        edges = "".join(words[at : (at := at + 2 * size)])[2:]
        problem = "packing" if is_packing else "covering"
        lines.append((_REQUEST % (position, problem, vertices, edges)).encode())
    return lines
