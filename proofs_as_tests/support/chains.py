"""Graphs of about n vertices and O(n) triangles, on which each step invites repeated work."""

from dataclasses import dataclass
from itertools import combinations, pairwise, product
from random import Random

import networkx as nx

from proofs_as_tests.support.odd_wheels import wheels_under_a_hub
from trikernel.engine.mutable_graph import graph_from, without_idle

HUBS = "uvw"


@dataclass(frozen=True)
class Repeated:
    """Copies of one gadget. In its edges u, v and w are hubs, and a capital is of the next copy.

    `letters` gives the order of the numbering. The copies follow one another, after the hubs, or
    with `by_letter` all copies of one letter come before the next letter.
    """

    edges: str
    letters: str
    by_letter: bool = False

    def __call__(self, n):
        own = [letter for letter in self.letters if letter not in HUBS]
        copies = n // len(own)

        def vertex(letter, copy):
            place, copy = self.letters.index(letter.lower()), copy + letter.isupper()
            if letter in HUBS:
                copy = 0
            return (
                place * (copies + 1) + copy if self.by_letter else copy * len(self.letters) + place
            )

        pairs = product(range(copies), self.edges.split())
        return graph_from((vertex(x, copy), vertex(y, copy)) for copy, (x, y) in pairs)


def possible_edges(letters):
    own = sorted(set(letters) - set(HUBS))
    within = ["".join(pair) for pair in combinations(sorted(letters), 2)]
    return within, [x + y.upper() for x, y in product(own, own)]


def random_gadget(random):
    letters = [*HUBS[: random.randint(1, 3)], *"abcdef"[: random.randint(2, 6)]]
    random.shuffle(letters)
    within, onward = possible_edges(letters)
    edges = random.sample(within, round(len(within) * random.uniform(0.4, 0.8)))
    edges += random.sample(onward, random.randint(0, 4))
    return Repeated(" ".join(sorted(edges)), "".join(letters), random.random() < 0.5)


def random_wheels(random):
    """One or two odd wheels in each copy, which share vertices with the hubs and the next copy."""
    fresh, edges = list("abcdefghijklmnop"), set()
    own = []
    for _ in range(random.choice([1, 1, 2])):
        shared = [*HUBS[: random.randint(0, 3)], *own, *map(str.upper, fresh[:3])]
        size, count = random.choice([6, 6, 8]), random.randint(1, 3)
        wheel = random.sample(shared, count) + fresh[len(own) :][: size - count]
        own += wheel[count:]
        if random.random() < 0.5:
            random.shuffle(wheel)
        *rim, hub = wheel[1:] + wheel[:1] if random.random() < 0.3 else wheel
        edges |= {x + y for x, y in [*pairwise([*rim, rim[0]]), *product([hub], rim)]}
    letters = sorted({*"".join(edges).lower()})
    random.shuffle(letters)
    return Repeated(" ".join(sorted(edges)), "".join(letters), random.random() < 0.5)


def shuffled(graph):
    """The same graph, with its numbers given out at random."""
    number = dict(zip(graph, Random(0).sample(list(graph), len(graph)), strict=True))
    return {number[v]: {number[u] for u in graph[v]} for v in graph}


def with_hub(edges):
    graph = graph_from(edges)
    return graph_from([*edges, *((0, v) for v in graph)])


def fan(n):
    """The path has an odd number of vertices, so that the greedy packing leaves an end free."""
    return with_hub([(v, v + 1) for v in range(1, n | 1)])


def book(n):
    return with_hub([(1, v) for v in range(2, n)])


def squares(n):
    """4-cycles, each of which shares a vertex with the next. No vertex has degree 2."""
    ends = range(1, n - 3, 3)
    return with_hub([(end, v + i) for v in ends for end in (v, v + 3) for i in (1, 2)])


def linked_squares(n):
    """4-cycles with a corner joined to two of the next. The paper's method takes one at a time."""
    last = n | 3
    pattern = ((0, 1), (0, 2), (1, 3), (2, 3), (3, 5), (3, 6))
    return with_hub([(v + a, v + b) for v in range(1, n, 4) for a, b in pattern if v + b <= last])


def wheels(n):
    """4-wheels with the hub of each on the next one's rim. The crown method takes one at a time."""
    sides = []
    for hub in range(4, n, 4):
        x, y, a, b = hub - 4, hub + 1, hub + 2, hub + 3
        sides += [(u, v) for u in (x, y) for v in (hub, a, b)] + [(hub, a), (hub, b), (b - 4, a)]
    return graph_from(sides)


def eared_k4s(n):
    """K4s on one edge, each with an ear. Rule 8 applies in each, and every swap is at the hubs."""
    return Repeated("uv au av bu bv ab ac bc", "uvabc")(n)


def fan_through_a_book(n):
    """A fan in which every second vertex is also a page on uv, so each crown touches that edge."""
    return Repeated("uv ua ub ab bA uA vb", "uvab")(n)


def three_hubs(n):
    """Rule 7 packs and unpacks an edge between hubs, once for each copy. A search found it."""
    return Repeated("ac au av bc bu bv bw cu cw uv uw vw", "cubvwa")(n)


def strip_on_a_fan(n):
    """A search found it. The odd-crown method cuts two vertices at a time off one large part."""
    return without_idle(Repeated("aA ab au bA bB", "uab", by_letter=True)(n))


def odd_wheels(n):
    return graph_from(wheels_under_a_hub(n // 5).edges)


def one_odd_wheel(n):
    return with_hub(list(nx.cycle_graph(range(1, 1 + (n | 1))).edges))


def wheel_chain(n):
    """5-wheels, each of which shares a rim edge with the next. An odd crown is found at an end."""
    return without_idle(Repeated("ab aA AB Bc cb ha hb hA hB hc", "abch")(n))


def wheels_on_an_edge(n):
    """5-wheels that all have uv on their rim."""
    return Repeated("uv va ab bc cu hu hv ha hb hc", "uvabch")(n)


def hub_over_odd_ears(n):
    """A hub over a cycle with random ears of three edges. The whole graph is one odd crown."""
    random, rim = Random(n), list(nx.cycle_graph(range(1, 6)).edges)
    for v in range(6, n, 2):
        a, b = random.sample(range(1, v), 2)
        rim += [(a, v), (v, v + 1), (v + 1, b)]
    return with_hub(rim)


def hanging_cycles(n):
    """A hub u over 5-cycles that share the vertex v. No vertex spans an unmatched edge."""
    return Repeated("uv va ab bc cd dv ua ub uc ud", "uvabcd")(n)


def edge_over_a_cycle(n):
    """An edge is joined to a cycle, and each vertex of that has an own one on the three."""
    u, v, cycle = -1, -2, nx.cycle_graph(range(0, n, 2))
    own = [(b + 1, x) for b in cycle for x in (u, v, b)]
    pairs = [(u, v), *cycle.edges, *product((u, v), cycle), *own]
    return graph_from((x + 2, y + 2) for x, y in pairs)


CHAINS = (fan, book, squares, linked_squares, wheels)
FAMILIES = (
    *CHAINS,
    eared_k4s,
    fan_through_a_book,
    three_hubs,
    strip_on_a_fan,
    odd_wheels,
    one_odd_wheel,
    wheel_chain,
    wheels_on_an_edge,
    hub_over_odd_ears,
    hanging_cycles,
    edge_over_a_cycle,
)
