"""The shapes of the large cases. A name is part of an id: give a changed shape a new name."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import product

from trikernel.paper.definitions import Problem
from trikernel.tools.conform.cases.gadgets import Gadget
from trikernel.tools.conform.cases.standard import AT_THE_OPTIMUM
from trikernel.tools.conform.scale import constructions as draw
from trikernel.tools.conform.scale.drawing import Drawing

Draw = Callable[[Drawing, int], object]
# With the step from the optimum, as in `k_near`, or with k as a function of the number of edges.
Question = tuple[Problem, int | Callable[[int], int]]

# The kind of mistake that each family looks for. A shape's name starts with its family.
FAMILIES = {
    "numbers": "vertex numbers",
    "count": "counts",
    "write": "long replies",
    "degree": "degrees",
    "dense": "dense graphs",
    "link": "long links",
    "crown": "wide crowns",
    "paths": "augmenting paths",
    "hub": "shortcuts at hubs",
    "opened": "worklists",
    "rounds": "rounds",
    "state": "state between requests",
}


@dataclass(frozen=True)
class Shape:
    name: str
    targets: str  # the mistake, with {} for the size
    draw: Draw
    most: int = 65_536  # the largest size in the default run; 0 leaves it to --thorough
    most_thorough: int = 65_536
    questions: tuple[Question, ...] = tuple(product(Problem, AT_THE_OPTIMUM))
    renumbered: bool = True  # whether it keeps its point under other numberings
    vanishes: bool = True  # whether both of its cores are empty


def _at_a_hub(
    name: str, who: str, sites: list[Gadget], most: int, most_thorough: int, lasting: bool = True
) -> Shape:
    graph = partial(draw.at_a_hub, sites=sites, lasting=lasting)
    return Shape(f"hub/{name}", f"{who} {_AT_A_HUB}", graph, most, most_thorough, vanishes=False)


def _opened(*sites: str) -> Draw:
    return partial(draw.opened, sites=draw.gadgets_called(*sites))


_RULES = (2, 3, 4, 6, 7, 8, 9)
_ROOM = "there is room for only {} "
_IN_A_LINK, _IN_A_REPLY = _ROOM + "vertices in a link", _ROOM + "vertices in a reply"
_IN_A_PATH = _ROOM + "steps of an augmenting path"
_IN_A_REGULAR_GRAPH = "a triangle is missed in a regular graph of over {} edges"
_AT_A_HUB = "takes a shortcut at a vertex of degree over {}"
_MISSED = "a worklist misses a site of {} that a crown has opened"
_VANISHING = _opened("rule-3/k4", "rule-9/book-3", "rounds/crown-then-k4")
_LASTING = _opened(  # Where the free vertex is an ear, a crown would make up for a missed swap.
    "rule-4/bowtie",
    "rule-7/greedy-one-short",
    "rule-8/two-k4-on-an-edge",
    "errata/unmatched-crown",
    "errata/excellent",
)

_BY_RULE_5 = ((Problem.PACKING, -1), (Problem.COVERING, 1))
_YES = ((Problem.PACKING, 0), (Problem.COVERING, 0))  # An edge lost shows in these.
_UNANSWERED = ((Problem.PACKING, lambda edges: edges // 3),)
_K_IS_1 = ((Problem.PACKING, lambda _: 1),)
_lasting = partial(Shape, vanishes=False)
_in_order = partial(Shape, renumbered=False)
_numbers = partial(Shape, renumbered=False, vanishes=False)

# These have few triangles, or take few steps, so that even a plain program is quick on them.
CHEAP_SHAPES = (
    _numbers("numbers/twins", _ROOM + "vertex numbers", draw.twins),
    _numbers("numbers/strides", _ROOM + "vertex numbers, or their pairs", draw.strides),
    _numbers("numbers/last", _ROOM + "vertex numbers, with those of splits", draw.last_numbers),
    _in_order("numbers/keys", "two pairs of numbers up to {} share a key", draw.keys, 2**20, 2**20),
    Shape("degree/needle", _ROOM + "neighbors", draw.needle),
    Shape("degree/ties", "a tie between degrees over {} is broken wrongly", draw.ties, 4096, 4096),
    _lasting("count/idle-path", _ROOM + "edges", draw.idle_path, 2**18, 2**18, _YES),
    Shape("count/triangles", _ROOM + "packed triangles", draw.triangles, questions=_BY_RULE_5),
    _in_order("link/path", _ROOM + "levels of a search", draw.even_fan, 2**18, 2**18, _K_IS_1),
    _in_order("link/tight-path", _IN_A_LINK, draw.even_fan, 4096, 4096, _BY_RULE_5),
    _in_order("write/triangles", _IN_A_REPLY, partial(draw.many, corners=3), questions=_YES),
)
OTHER_SHAPES = (
    Shape("count/k4s", _ROOM + "triangles or edges", partial(draw.many, corners=4)),
    Shape("count/diamonds", _ROOM + "crowns or head edges", draw.diamonds),
    Shape("count/splits", _ROOM + "splits, or vertices in a kernel", draw.mesh),
    _lasting("write/k5s", _IN_A_REPLY, partial(draw.many, corners=5), 4096, 4096, _YES),
    Shape("dense/linear", _IN_A_REGULAR_GRAPH, draw.linear, 4096, 4096),
    _lasting("dense/tripartite", _IN_A_REGULAR_GRAPH, draw.tripartite, 4096, 4096),
    _lasting("dense/clique", _IN_A_REGULAR_GRAPH, draw.clique, 1024, 4096),
    Shape("degree/thinner-book", _ROOM + "neighbors", partial(draw.book, more=-1)),
    Shape("degree/book", _ROOM + "triangles on an edge", draw.book),
    Shape("degree/thicker-book", _ROOM + "vertices in a crown", partial(draw.book, more=1)),
    Shape("degree/false-ear", _ROOM + "neighbors of what looks like an ear", draw.false_ear),
    Shape("degree/eared-k4", _ROOM + "triangles on an edge of a K4", draw.eared_k4),
    Shape("degree/spine", _ROOM + "triangles on a lasting edge", draw.spine, 4096, questions=_YES),
    Shape("degree/k4-windmill", f"Rule 3 {_AT_A_HUB}", draw.k4_windmill),
    Shape("degree/windmill", _ROOM + "splits of one vertex", draw.windmill, 4096),
    Shape("link/comb", _IN_A_LINK, draw.comb),
    _lasting("link/odd-wheel", _IN_A_LINK, partial(draw.wheel, more=3), 1024, 4096),
    _lasting("link/even-wheel", _IN_A_LINK, partial(draw.wheel, more=4), 1024),
    Shape("crown/wide", _ROOM + "edges in the head of one crown", draw.wide_crown),
    _numbers("paths/tight", _IN_A_PATH, partial(draw.paths, ears=1), 256, 4096),
    _numbers("paths/surplus", _IN_A_PATH, draw.path_with_surplus, 1024, 4096),
    _numbers("paths/short", _ROOM + "rounds of a crown search", draw.path_beside_a_book, 256, 4096),
    Shape("hub/tips", f"Rule 4 {_AT_A_HUB}", draw.shared_tips, 4096),
    _at_a_hub("book", "a rule", draw.ONE_OF_EACH, 65_536, 65_536, lasting=False),
    _at_a_hub("every-rule", "a rule", draw.ONE_OF_EACH, 4096, 65_536),
    *(
        _at_a_hub(f"rule-{n}", f"Rule {n}", draw.gadgets_of(f"rule-{n}/"), 256, 1024)
        for n in _RULES
    ),
    Shape("hub/all", f"Rule 2 or 3 {_AT_A_HUB}", draw.all_hubs, 4096, 4096),
    Shape("opened/k4s-and-crowns", _MISSED.format("Rule 2, 3 or 9"), _VANISHING, 256, 4096),
    _lasting("opened/splits-and-swaps", _MISSED.format("Rule 4, 6, 7 or 8"), _LASTING, 256, 4096),
    Shape("opened/wheel", _MISSED.format("Rule 9"), draw.opened_wheel, 256, 1024),
    Shape("rounds/eared-chain", _ROOM + "rounds", draw.eared_chain, 1024, 1024),
    Shape("rounds/fan", _ROOM + "rounds at a hub", draw.fan, 256, 1024),
    Shape("rounds/squares", _ROOM + "rounds of matching", draw.squares, 256, 1024),
    Shape("rounds/chain", _ROOM + "rounds", draw.chain),
)
# Neither a packing nor the number of edges answers these, and no ear unravels them.
DEEP_SHAPES = tuple(
    _numbers(name, _ROOM + "levels of a search", graph, 0, 2**18, _UNANSWERED)
    for name, graph in (("write/ring", draw.ring), ("link/wheel", partial(draw.wheel, more=4)))
)
SHAPES = {each.name: each for each in (*CHEAP_SHAPES, *OTHER_SHAPES, *DEEP_SHAPES)}
