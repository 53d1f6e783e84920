"""Graphs of about n vertices and O(n) triangles, on which each step invites repeated work."""

from dataclasses import dataclass
from itertools import combinations, product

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


CHAINS = (fan, book, squares, linked_squares, wheels)
FAMILIES = (
    *CHAINS,
    eared_k4s,
    fan_through_a_book,
    three_hubs,
    strip_on_a_fan,
    odd_wheels,
    one_odd_wheel,
)
