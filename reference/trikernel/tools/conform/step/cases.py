"""The cases of `--expect step`: stored instances in several numberings, and any graph's run."""

import hashlib
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from importlib.resources import files
from itertools import groupby
from string import ascii_lowercase

from trikernel.engine.instance import MutableInstance, apply
from trikernel.engine.mutable_graph import graph_from
from trikernel.engine.run import reduce
from trikernel.paper.definitions import Problem, edge, edges_in, triangle
from trikernel.paper.rules import RULES
from trikernel.tools.conform.cases.growing import Pick, seeded, shuffled
from trikernel.tools.conform.cases.standard import Case
from trikernel.tools.conform.protocol import Request
from trikernel.tools.conform.step.asking import highest_rule, request_on, rule_of

PREFIX = "step/"
ALL_RULES = tuple(RULES)
# Each kind of stored instance: the mistake that it targets, and in how many numberings it is sent.
KINDS = {
    "one-shape": ("misses the one shape of step that applies here", 6),
    "several-shapes": ("misses a step, or mixes up two", 4),
    "near-miss": ("takes a step where none is allowed", 3),
}
_CROWDS = {24: 60, 70: 12, 140: 4, 270: 2}  # for each least number of vertices, how many cases
_LARGE_K = (2**15, 2**16, 2**31, 2**32, 2**53)


@dataclass(frozen=True)
class Found:
    """A stored instance. Its line has the rule, the kind, and words that are cliques on a, b, ...

    The triangles are S, the pairs are R, and a lone letter is an isolated vertex.
    """

    kind: str
    request: Request

    def to_line(self) -> str:
        it = self.request
        R = sorted(set(it.edges) - edges_in(it.packing))
        isolated = sorted(set(range(it.vertices)).difference(*it.edges))
        cliques = (*it.packing, *R, *((v,) for v in isolated))
        words = ("".join(ascii_lowercase[v] for v in each) for each in cliques)
        return " ".join([str(it.rule), self.kind, *words])

    @classmethod
    def from_line(cls, line: str) -> "Found":
        rule, kind, *words = line.split()
        cliques = [[ascii_lowercase.index(letter) for letter in word] for word in words]
        S = [triangle(*each) for each in cliques if len(each) == 3]
        E = edges_in(S).union(edge(*each) for each in cliques if len(each) == 2)
        graph = graph_from(E, (v for each in cliques for v in each))
        request = request_on(MutableInstance(graph, S), int(rule))
        # The name depends on the instance alone, so that an id names its request for good.
        digest = hashlib.sha256(" ".join(words).encode()).hexdigest()[:8]
        return cls(kind, replace(request, id=f"{PREFIX}rule-{rule}/{len(graph)}-{digest}"))


def stored(rules: Collection[int] = ALL_RULES) -> list[Found]:
    """What `finding` found, by rule and then by size."""
    lines = files(__package__).joinpath("found.txt").read_text(encoding="utf-8").splitlines()
    return [Found.from_line(line) for line in lines if int(line[0]) in rules]


def step_cases(seed: int = 0, rules: Collection[int] = ALL_RULES) -> Iterator[Case]:
    """Rule by rule, and small ones first, so that a failure is easy to read."""
    for rule, group in groupby(stored(rules), key=lambda found: rule_of(found.request)):
        instances = list(group)
        for found in instances:
            mistake, numberings = KINDS[found.kind]
            if rule in (1, 5):
                yield from _around_the_answer(found.request, seed)
                continue
            for copy in range(numberings):
                name = f"{found.request.id}/seed-{seed}/{copy}"
                problem = list(Problem)[copy % 2]  # so --problem leaves out no instance
                asked = replace(_renumbered(found.request, name), problem=problem)
                yield _case(asked, f"Rule {rule} {mistake}")
        if rule not in (1, 5):
            yield from _crowds(instances, seed)


def _case(request: Request, targets: str) -> Case:
    return Case(replace(request, id=f"{request.id}/{request.problem}/k={request.k}"), targets)


def _renumbered(request: Request, name: str) -> Request:
    """With other numbers, all lists in any order, either problem, and a k that gives no answer."""
    pick = seeded(name)
    to = shuffled(pick, range(request.vertices))
    pairs = tuple(shuffled(pick, [(to[u], to[v]) for u, v in request.edges]))
    packing = tuple(shuffled(pick, [(to[u], to[v], to[w]) for u, v, w in request.packing]))
    problem, k = list(Problem)[pick(2)], request.k + (0, 1, 9)[pick(3)]
    return Request(name, problem, k, request.vertices, pairs, request.rule, packing)


def _around_the_answer(request: Request, seed: int) -> Iterator[Case]:
    """Rules 1 and 5 compare k with 0 and with |S|."""
    asked, size = _renumbered(request, f"{request.id}/seed-{seed}"), len(request.packing)
    for problem in Problem:
        for k in dict.fromkeys([0, size - 1, size, size + 1, *_LARGE_K, *(-k for k in _LARGE_K)]):
            if request.rule == 1 or k >= (1 if problem is Problem.PACKING else 0):
                targets = f"Rule {request.rule} compares k wrongly, or gives the wrong answer"
                yield _case(replace(asked, problem=problem, k=k), targets)


def _crowds(instances: Sequence[Found], seed: int) -> Iterator[Case]:
    """One instance to which the rule applies, hidden among near misses."""
    sites = [each.request for each in instances if each.kind == "one-shape"]
    misses = [each.request for each in instances if each.kind == "near-miss"]
    rule = rule_of(sites[0])
    for size, count in _CROWDS.items():
        for number in range(count):
            pick = seeded(f"{rule}/{size}/{seed}/{number}")
            crowd = _beside(sites[pick(len(sites))], misses, size, pick)
            digest = hashlib.sha256(repr((crowd.edges, crowd.packing)).encode()).hexdigest()[:8]
            name = f"{PREFIX}rule-{rule}/{crowd.vertices}-{digest}/seed-{seed}/{number}"
            targets = f"Rule {rule} gives up too soon, or has too little room"
            yield _case(_renumbered(crowd, name), targets)


def _beside(whole: Request, parts: Sequence[Request], size: int, pick: Pick) -> Request:
    while (n := whole.vertices) < size:
        part = parts[pick(len(parts))]
        whole = replace(
            whole,
            k=whole.k + part.k,
            vertices=n + part.vertices,
            edges=(*whole.edges, *((n + u, n + v) for u, v in part.edges)),
            packing=(*whole.packing, *((n + u, n + v, n + w) for u, v, w in part.packing)),
        )
    return whole


def questions_on(cases: Iterable[Case], rules: Collection[int] = ALL_RULES) -> Iterator[Case]:
    """A request for a step stays as it is. Any other gives way to some from a run on its graph."""
    previous = None
    for case in cases:
        request = case.request
        if request.rule is not None:
            yield from [case] if request.rule in rules else []
        elif previous != (graph := (request.vertices, request.edges)):  # not again for another k
            previous = graph
            scale = case.scale and replace(case.scale, resized=None)
            for number, asked in _along_a_run(request, rules):
                name = f"{request.id}/step-{number}/rule-{asked.rule}"
                yield Case(_renumbered(asked, name), "", scale)


def _along_a_run(request: Request, rules: Collection[int]) -> Iterator[tuple[int, Request]]:
    """Questions from just before the first and the last step of each rule, and from the end.

    The last step before a rule is exhausted is the hardest to find.
    """
    graph = graph_from(request.edges, range(request.vertices))
    steps = reduce(graph, request.problem).steps
    last = {step.rule: number for number, step in enumerate(steps)}
    first = {step.rule: number for number, step in reversed(list(enumerate(steps)))}
    moments = {*first.values(), *last.values()}
    instance = MutableInstance(graph)
    for number, step in enumerate(steps):
        if number in moments:
            highest = highest_rule(instance)
            near = (rule for rule in (highest - 1, highest) if rule in rules)
            yield from ((number, request_on(instance, rule)) for rule in near)
        apply(instance, step)
    left = (rule for rule in rules if instance.graph or rule == 1)
    yield from ((len(steps), request_on(instance, rule)) for rule in left)
