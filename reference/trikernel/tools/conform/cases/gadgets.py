"""Small graphs, each built against one mistake.

A name is part of a vector's id: give a changed graph a new name.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import combinations

from trikernel.auditing.examples import SMALL_EXAMPLES, graph_of_example
from trikernel.paper.definitions import Edge, edges


@dataclass(frozen=True)
class Gadget:
    name: str
    targets: str  # the mistake
    vertices: int
    edges: tuple[Edge, ...]


def from_cliques(name: str, targets: str, cliques: Iterable[Iterable[int]]) -> Gadget:
    """The union of the cliques. A clique may be a lone vertex."""
    parts = [sorted(each) for each in cliques]
    pairs = {pair for each in parts for pair in combinations(each, 2)}
    vertices = 1 + max((each[-1] for each in parts), default=-1)
    return Gadget(name, targets, vertices, tuple(sorted(pairs)))


def _from_words(family: str, targets: dict[str, dict[str, str]]) -> list[Gadget]:
    """Each word is a clique, on the vertices a = 0, b = 1, and so on."""
    return [
        from_cliques(
            f"{family}/{name}",
            mistake,
            ([ord(letter) - ord("a") for letter in word] for word in words.split()),
        )
        for mistake, graphs in targets.items()
        for name, words in graphs.items()
    ]


def _erratum(name: str, targets: str) -> Gadget:
    graph = graph_of_example(SMALL_EXAMPLES[name])
    return Gadget(f"errata/{name}", targets, len(graph), tuple(edges(graph)))


_RULE_1 = {
    "Rule 1 misreads the sign of k, or an empty graph": {
        "empty": "",
        "isolated-vertices": "a b c d e",
        "triangle": "abc",
    },
    "Rule 1 is not tried again once the graph has become empty": {
        "one-edge": "ab",
        "four-cycle": "ab bc cd ad",
    },
}
_RULE_2 = {
    "Rule 2 keeps isolated vertices": {"isolated-first": "a b cde", "isolated-last": "abc d e"},
    "Rule 2 goes by degree, and not by triangles": {
        "pendant": "abc cd",
        "handle": "abc cd de ef af",
        "bipartite-part": "abc cf cg ch df dg dh ef eg eh",
    },
    "Rule 2 keeps an idle edge whose ends both lie in triangles": {
        "bridge": "abc def cd",
        "prism": "abc def ad be cf",
    },
}
_RULE_3 = {
    "Rule 3 is missing, or lowers k by the other problem's amount": {
        "k4": "abcd",
        "k4-and-triangle": "abcd efg",
        "three-k4": "abcd efgh ijkl",
    },
    "Rule 3 deletes the K4's vertices, or wants them to have degree 3": {
        "two-k4-at-a-vertex": "abcd defg",
        "k4-with-a-triangle-at-each-corner": "abcd aef bgh cij dkl",
    },
    "Rule 3 takes a K4 with one edge in another triangle": {
        f"k4-with-ear-on-{u}{v}": f"abcd {u}{v}e" for u, v in combinations("abcd", 2)
    },
    "Rule 3 takes a K4 that is part of something larger": {
        "k5": "abcde",
        "two-k4-on-an-edge": "abcd cdef",
        "two-k4-on-a-triangle": "abcd bcde",
        "k4-on-a-wheel": "abcd cde def dfg cdg",
    },
    "Rule 3 takes four vertices that lack an edge": {"diamond": "abc abd"},
}
_RULE_4 = {
    "Rule 4 is missing, or splits a vertex only once": {
        "bowtie": "abc ade",
        "windmill": "abc ade afg ahi",
        "ring-of-triangles": "abc cde efg agh",
        "two-wheels-at-the-hub": "abc acd ade abe afg agh ahi afi",
    },
    "Rule 4 stops growing E1 too soon, and cuts a triangle": {
        "fan": "abc acd ade aef afg",
        "fan-out-of-order": "abg afg aef ade acd",
        "odd-wheel": "abc acd ade aef abf",
        "even-wheel": "abc acd ade aef afg abg",
    },
}
_RULE_5 = {
    "Rule 5 answers when |S| = k, or gives the other problem's answer": {
        "three-triangles": "abc def ghi",
        "octahedron": "abc acd ade abe bcf cdf def bef",
    },
    "|S| is taken for the optimum": {
        "k6": "abcdef",
        "k7": "abcdefg",
        "swaps-stop-short": "abd abe acef adf bdg dfg",
    },
    "a kernel of exactly 3k vertices is taken for too large": {
        "tight-2": "abc def abde",
        "tight-3": "abc def ghi abde degh",
    },
}
_RULE_6 = {
    "Rule 6 is missing, or wants three new triangles": {
        "two-ears": "abc abd bce",
        "greedy-one-short": "abc abd abe bce bcd",
    },
    "S is not made maximal again after Rule 6": {
        "three-ears": "abc abd bce acf",
        "three-ears-one-doubled": "abd abe adf bcd bdg",
    },
    "Rule 6 packs two triangles that share an edge": {"ears-that-meet": "abcd abe abf"},
}
_RULE_7 = {
    "Rule 7 is missing, or misses one shape of pair": {
        "strip": "abc ade acd bcf deg",
        "two-bridges": "abc ade abd ace bcf",
        "greedy-one-short": "abcf bcd bcef cdg ceg",
    },
}
_RULE_8 = {
    "Rule 8 is missing, or misses one shape of pair": {
        "opposite-vertex-shared": "abc ade abd bcf",
        "two-bridges": "abc ade abde acf",
        "two-k4-on-an-edge": "acdf bcef",
    },
}
_RULE_9 = {
    "Rule 9 is missing, or lowers k by |C| and not by |H|": {
        "book-3": "abc abd abe",
        "book-6": "abc abd abe abf abg abh",
        "two-books": "abc abd abe fgh fgi fgj",
    },
    "Rule 9 deletes the ends of the head, or keeps its edges": {
        "book-on-a-wheel": "abc acd ade aef abf bcg bch",
        "book-on-k5": "abcde abf abg",
    },
    "Rule 9 takes only free vertices": {"packed-crown-vertices": "abd abe abf bcd bce bcf"},
    "Rule 9 takes a vertex that spans one unlabeled edge": {
        "spans-unlabeled-edge": "abc abd abe aef",
        "spans-unlabeled-edge-of-a-wheel": "abc abd abe aef afg agh aeh",
    },
    "Rule 9 takes a head that cannot be matched": {
        "one-vertex-two-heads": "abc ade abd acf aef",
        "book-beside-odd-wheel": "abc acd ade aef abf ghi ghj ghk ghl",
    },
    "Rule 9 matches greedily, without augmenting paths": {
        "augmenting-path": "abm adl ail ajl ajm akl akm bgm cil cjl dfl efl ghm",
    },
}
_ROUNDS = {
    "Rules 2-4 are not run again after a crown": {
        "crown-then-idle-edges": "abcd abe abf cdg cgh",
        "crown-then-k4": "abc abd abe aefg",
        "crown-then-split": "abc abd abe abf aeg afh",
    },
    "Rule 9 is applied only once or twice": {
        "three-crowns": "abc abd abef efgh",
        "five-crowns": "abc abd abef efgh ghij ijkl",
    },
}

GADGETS = (
    *_from_words("rule-1", _RULE_1),
    *_from_words("rule-2", _RULE_2),
    *_from_words("rule-3", _RULE_3),
    *_from_words("rule-4", _RULE_4),
    *_from_words("rule-5", _RULE_5),
    *_from_words("rule-6", _RULE_6),
    *_from_words("rule-7", _RULE_7),
    *_from_words("rule-8", _RULE_8),
    *_from_words("rule-9", _RULE_9),
    *_from_words("rounds", _ROUNDS),
    _erratum("rule-8-erratum", "Rule 8, read literally, packs an edge twice"),
    _erratum("unmatched-crown", "Rule 9 mishandles a crown that no matching shows"),
    _erratum("step-3", "Rule 9 trusts a matching, though C spans an edge outside H"),
    _erratum("step-3-overdraft", "a reduced instance with a free vertex is reduced further"),
    _erratum("excellent", "Rule 9 mishandles a packed triangle whose edge is labeled"),
)
