"""Check a certificate of `trikernel kernelize` by replaying its steps on the input graph.

This file uses only the standard library, so it can be copied, read and run on its own:

    python checker.py EDGES CERTIFICATE

EDGES has two names on each line, or one for a lone vertex; ["Ada L", "Bo"] gives any names.
Further columns and # lines are ignored, but a file that is likely another graph is refused.
Exit status: 0 verified, 1 not verified, 2 a file could not be read, or memory ran out.
"""

import hashlib
import json
import os
import re
import shlex
import sys
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from itertools import combinations
from pathlib import Path
from typing import IO, Any

FORMAT = "trikernel-certificate"
# Each is a method of Replay or a subclass, whose parameters are the step's fields.
STEPS = ("decide", "delete-edge", "delete-vertex", "delete-k4", "split", "pack", "swap", "crown")
CROWN_STEPS = (*STEPS[:3], "split", "crown", "cap", "irreducible", "glue")
ODD_CROWN_STEPS = (*CROWN_STEPS[:6], "odd-crown", "bound")
N = b"(0|[1-9][0-9]{0,9})"
RULE_2 = re.compile(
    rb'{"step":"delete-(?:edge","edge":\[%b,%b]|vertex","vertex":%b)}\n' % (N, N, N)
)
COMPRESSED = (b"\x1f\x8b", b"BZh", b"\xfd7zXZ", b"PK\x03\x04", b"\x28\xb5\x2f\xfd")
NUMBER = re.compile("[0-9]+").fullmatch
TAGGED = re.compile(r"(p \S\S+|a|e) [0-9]+ [0-9]+ ")
SYNTAX = re.compile(r'^[%*<>{[(]|[,;"\0]|:$|^(#|--|->)$')

Vertices = tuple[int, ...]  # in increasing order; an edge has two and a triangle three
NamedEdges = Collection[tuple[str, str]]


class Rejected(Exception):
    """Why the certificate proves nothing, and on which line that showed."""

    line = 0


class OtherGraph(Rejected):
    """The certificate may be right, but not of this graph."""


def require(condition: object, reason: str) -> None:
    if not condition:
        raise Rejected(reason)


def digest(names: Iterable[str], edges: NamedEdges) -> str:
    """SHA-256 of the sorted names and the sorted edges, each as two places in that list."""
    rank = {name: i for i, name in enumerate(sorted(names))}
    n, ranked = len(rank), ((rank[u], rank[v]) for u, v in edges)
    codes = sorted({u * n + v if u < v else v * n + u for u, v in ranked})  # faster than pairs
    pairs = ",".join(f"[{code // n},{code % n}]" for code in codes)
    text = f"[{json.dumps([*rank], separators=(',', ':'))},[{pairs}]]"
    return hashlib.sha256(text.encode()).hexdigest()


class Replay:
    """Version 1, the paper's method: (G, k) and S. Each step is checked first, and then taken."""

    steps: tuple[str, ...] = STEPS

    def __init__(self, names: Collection[str], edges: NamedEdges, header: dict[str, Any]) -> None:
        fields = {"format", "version", "problem", "k", "digest", "vertices"}
        require(header.keys() == fields, "the header has a missing or unknown field")
        self.problem, self.k, listed = header["problem"], header["k"], header["vertices"]
        require(self.problem in ("packing", "covering"), "the problem must be packing or covering")
        require(self.k is None or type(self.k) is int, "k must be an integer or null")
        require(all(type(name) is str for name in a_list(listed)), "vertex names must be strings")
        number = {name: v for v, name in enumerate(listed)}
        require(len(listed) == len(number), "a vertex name is listed twice")
        require(
            re.fullmatch('"[0-9a-f]{64}"', json.dumps(header["digest"])), "the digest is no SHA-256"
        )
        if number.keys() != {*names}:
            raise OtherGraph("meant for another graph: the vertex names differ")
        if header["digest"] != digest(names, edges):
            raise OtherGraph("meant for another graph: edges differ")
        self.origin: list[str] = [*listed]  # of every vertex there has ever been
        self.graph: dict[int, set[int]] = {v: set() for v in number.values()}
        for u, v in ((number[a], number[b]) for a, b in edges):
            self.graph[u].add(v)
            self.graph[v].add(u)
        self.packed: dict[Vertices, Vertices] = {}  # each edge of S, with its triangle
        self.offset = 0
        self.answer: str | None = None

    def vertices(self, value: Any, size: int | None = None) -> Vertices:
        for v in a_list(value):
            require(type(v) is int and v in self.graph, "not a vertex of the graph at this step")
        require(len(set(value)) == len(value), "a vertex is listed twice")
        require(size is None or size == len(value), "a list has the wrong number of vertices")
        return tuple(sorted(value))

    def clique(self, value: Any, size: int) -> Vertices:
        clique = self.vertices(value, size)
        for u, v in combinations(clique, 2):
            require(v in self.graph[u], "not an edge of the graph at this step")
        return clique

    def spanners(self, u: int, v: int) -> set[int]:
        return self.graph[u] & self.graph[v]

    def spanned(self, v: int) -> Iterator[Vertices]:
        return ((u, w) for u in self.graph[v] for w in self.spanners(v, u) if u < w)

    def is_free(self, v: int) -> bool:
        return not any(edge(u, v) in self.packed for u in self.graph[v])

    def is_labeled(self, side: Vertices) -> bool:
        return side in self.packed and any(map(self.is_free, self.spanners(*side)))

    def add(self, triangle: Vertices) -> None:
        for side in combinations(triangle, 2):
            require(side not in self.packed, "two packed triangles share an edge")
            self.packed[side] = triangle

    def drop(self, triangle: Vertices) -> None:
        require(self.packed.get(triangle[:2]) == triangle, "a removed triangle is not packed")
        for side in combinations(triangle, 2):
            del self.packed[side]

    def cut(self, u: int, v: int) -> None:
        if triangle := self.packed.get(edge(u, v)):
            self.drop(triangle)
        self.graph[u].remove(v)
        self.graph[v].remove(u)

    def erase(self, v: int) -> None:
        for u in list(self.graph[v]):
            self.cut(u, v)
        del self.graph[v]

    def decide(self, rule: Any, answer: Any) -> None:
        require(self.k is not None, "there is no answer without k")
        require(type(rule) is int and rule in (1, 5), "only Rules 1 and 5 give an answer")
        k, packing = self.k - self.offset, self.problem == "packing"
        # Either the optimum is 0, or it is known to reach k (packing) or pass it (covering).
        large = len(self.packed) // 3 > k if rule == 5 else k < 0 or (packing and k == 0)
        require(large or (rule == 1 and not self.graph), f"Rule {rule} does not apply")
        self.answer = "yes" if large == packing else "no"
        require(answer == self.answer, f"Rule {rule} gives the answer {self.answer}")

    def delete_edge(self, edge: Any) -> None:
        u, v = self.clique(edge, 2)
        require(self.graph[u].isdisjoint(self.graph[v]), "Rule 2: the edge lies in a triangle")
        self.cut(u, v)

    def delete_vertex(self, vertex: Any) -> None:
        (v,) = self.vertices([vertex])
        for u in self.graph[v]:
            require(not self.spanners(u, v), "Rule 2: the vertex lies in a triangle")
        self.erase(v)

    def delete_k4(self, vertices: Any) -> None:
        sides = list(combinations(self.clique(vertices, 4), 2))
        alone = all(len(self.spanners(*side)) == 2 for side in sides)
        require(alone, "Rule 3: an edge of the K4 lies in another triangle")
        for side in sides:
            self.cut(*side)
        self.offset += 1 if self.problem == "packing" else 2

    def split(self, vertex: Any, part: Any, new_vertex: Any) -> None:
        (v,), moved, new = self.vertices([vertex]), set(self.vertices(part)), len(self.origin)
        require(moved and moved < self.graph[v], "Rule 4: the part must be some neighbors, not all")
        apart = all(self.spanners(u, v) <= moved for u in moved)
        require(apart, "Rule 4: a triangle joins the two parts")
        require(same(new_vertex, new), f"Rule 4: the new vertex must be {new}")
        triangles = {self.packed[edge(u, v)] for u in moved if edge(u, v) in self.packed}
        self.origin.append(self.origin[v])
        self.graph[new] = moved
        for u in moved:
            self.cut(u, v)
            self.graph[u].add(new)
        for triangle in triangles:
            self.add((*(u for u in triangle if u != v), new))

    def pack(self, removed: Any, added: Any) -> None:
        for each in a_list(removed):
            self.drop(self.clique(each, 3))
        for each in a_list(added):
            self.add(self.clique(each, 3))

    def swap(self, rule: Any, removed: Any, added: Any) -> None:
        require(type(rule) is int and rule in (6, 7, 8), "only Rules 6, 7 and 8 swap")
        counts = len(a_list(removed)), len(a_list(added))
        expected = {6: (1, 2), 7: (2, 3), 8: (2, 2)}[rule]
        require(counts == expected, f"Rule {rule} trades {expected[0]} for {expected[1]}")
        if rule == 8:
            old, new = ({v for t in each for v in self.vertices(t)} for each in (removed, added))
            require(len(new) > len(old), "Rule 8: the new triangles cover no more vertices")
            require(all(map(self.is_free, new - old)), "Rule 8: a new vertex is not free")
        self.pack(removed, added)

    def crown(self, vertices: Any, head: Any, witness: Any) -> None:
        crown = set(self.vertices(vertices))
        sides = [self.clique(each, 2) for each in a_list(head)]
        around = {u for v in crown for u in self.graph[v]}
        require(sides and crown.isdisjoint(around), "Rule 9: the crown is empty or not independent")
        spanned = {side for v in crown for side in self.spanned(v)}
        require(sorted(sides) == sorted(spanned), "Rule 9: the head is not what the crown spans")
        ends = {v for side in sides for v in side}
        require(around <= ends, "Rule 9: the crown has a neighbor outside the head")
        triangles = [self.clique(each, 3) for each in a_list(witness)]
        used = {side for each in triangles for side in combinations(each, 2)}
        packs = len(triangles) == len(sides) and len(used) == 3 * len(sides)
        fits = not any(map(crown.isdisjoint, triangles))  # so each stands on a head edge
        require(packs and fits, "Rule 9: the witness does not pack a triangle on each head edge")
        # C then avoids V(L) too: an end of a labeled edge spans an edge at a free vertex.
        require(all(map(self.is_labeled, sides)), "Rule 9: a head edge is not labeled")
        for v in crown:
            self.erase(v)
        for side in sides:
            self.cut(*side)
        self.offset += len(sides)

    def take(self, step: dict[str, Any]) -> None:
        require(self.answer is None, "only the claim may follow an answer")
        kind: Any = step.pop("step", None)
        require(kind in STEPS + CROWN_STEPS + ODD_CROWN_STEPS, "neither a known step nor the claim")
        require(kind in self.steps, f"a step of the kind {kind} is not allowed here")
        method = getattr(self, kind.replace("-", "_"))
        fields = method.__annotations__.keys() - {"return"}
        require(step.keys() == fields, "the step has a missing or unknown field")
        method(**step)

    def take_quickly(self, text: bytes) -> bool:
        """A shortcut for Rule 2, most of a sparse graph's lines. Any doubt is left to `take`."""
        if self.answer or not (found := RULE_2.fullmatch(text)):
            return False
        if found[3]:
            if isolated := self.graph.get(v := int(found[3])) == set():
                del self.graph[v]
            return isolated
        u, v = int(found[1]), int(found[2])
        if idle := v in self.graph.get(u, ()) and self.graph[u].isdisjoint(self.graph[v]):
            self.graph[u].remove(v)
            self.graph[v].remove(u)
        return idle

    def check_bound(self, k: int | None) -> None:
        rest = {v: {u for u in at if edge(u, v) not in self.packed} for v, at in self.graph.items()}
        maximal = all(rest[u].isdisjoint(rest[v]) for u in rest for v in rest[u] if u < v)
        require(maximal, "the packing is not maximal")
        size = len(self.packed) // 3
        require(len(self.graph) <= 3 * size, "the bound |V| <= 3|S| fails")
        require(k is None or size <= k, "the bound |S| <= k' fails")

    def kernel(self) -> dict[str, Any]:
        """What is left, numbered from 0, provided that it meets the bound."""
        self.check_bound(k := None if self.k is None else self.k - self.offset)
        number = {v: i for i, v in enumerate(sorted(self.graph))}
        edges = sorted((number[u], number[v]) for u in number for v in self.graph[u] if u < v)
        triangles = sorted([number[v] for v in each] for each in set(self.packed.values()))
        origin = [self.origin[v] for v in number]
        return dict(vertices=len(number), edges=edges, k=k, packing=triangles, origin=origin)  # noqa: C408

    def bound_in_words(self) -> str:
        return f" <= 3|S| = {len(self.packed)}" + ("" if self.k is None else " <= 3k'")

    def check_claim(self, line: dict[str, Any]) -> None:
        truth = {"problem": self.problem, "k": self.k, "answer": self.answer, "offset": self.offset}
        truth["kernel"] = None if self.answer else self.kernel()
        claim = line["claim"]
        complete = len(line) == 1 and type(claim) is dict and claim.keys() == truth.keys()
        require(complete, "the claim has a missing or unknown field")
        for field, value in truth.items():
            require(
                same(claim[field], value), f"the claim's {field} does not follow from the steps"
            )


class CrownReplay(Replay):
    """Version 2, the crown method. S stays empty, and Theorems A and B take its place."""

    steps: tuple[str, ...] = CROWN_STEPS
    is_bounded = False  # whether the evidence for the bound has been given

    def is_labeled(self, side: Vertices) -> bool:
        return True  # any edge may be in a head

    def cap(self, triangle: Any, spanner: Any) -> None:
        require(self.problem == "packing", "cap is for packing only")
        corners = self.clique(triangle, 3)
        capped = self.is_capped(corners, *self.vertices([spanner]))
        require(capped, "cap: the vertex is not the only other spanner of each edge")
        for side in combinations(corners, 2):
            self.cut(*side)
        self.offset += 1

    def is_capped(self, corners: Vertices, x: int) -> bool:
        return all(self.spanners(*side) - {*corners} == {x} for side in combinations(corners, 2))

    def irreducible(self, matching: Any) -> None:
        for v, neighbors in self.graph.items():
            link = {u: self.spanners(v, u) for u in neighbors}
            require(link and all(link.values()), "not irreducible: a vertex or edge is idle")
            joined = reach(min(link), link.__getitem__)
            require(joined == neighbors, "not irreducible: a vertex can be split")
            for u, others in link.items():
                if len(others) == 2 and self.problem == "packing":
                    w, x = others
                    capped = self.is_capped((v, u, w), x) or self.is_capped((v, u, x), w)
                    require(not capped, "not irreducible: a triangle is capped")
        self.check_no_crown(a_list(matching))
        self.is_bounded, self.steps = True, ("decide", "glue")

    def check_no_crown(self, matching: list[Any]) -> None:
        """A crown would span only the edges matched to it. Its first vertex would fail below."""
        owner: dict[Vertices, int] = {}
        for row in matching:
            self.clique(row, 3)
            owner[edge(*row[1:])] = row[0]
        fair = len(matching) == len(self.graph) and self.graph.keys() == {*owner.values()}
        require(fair, "the matching does not give each vertex an edge of its own")

        def arcs(v: int) -> set[int]:
            return {owner[side] for side in self.spanned(v) if side in owner}

        later = set(self.graph)
        for v in owner.values():
            if all(owner.get(side) in later for side in self.spanned(v)):
                reached = reach(v, arcs)
                adjacent = any(not reached.isdisjoint(self.graph[u]) for u in reached)
                require(adjacent, f"the matching does not show that vertex {v} is in no crown")
            later.remove(v)

    def decide(self, rule: Any, answer: Any) -> None:
        if not self.is_bounded:
            require(same(rule, 1), "only Rule 1 gives an answer before the graph is irreducible")
            return super().decide(rule, answer)
        require(self.k is not None, "there is no answer without k")
        n, k, packing = len(self.graph), self.k - self.offset, self.problem == "packing"
        theorem, self.answer = ("B", "yes") if packing else ("A", "no")
        require(rule == theorem, f"only Theorem {theorem} gives an answer here")
        large = 2 * (n - len({*self.homes().values()})) > 5 * (k - 1) if packing else n > 2 * k
        require(large, f"Theorem {theorem} does not apply")
        return require(answer == self.answer, f"Theorem {theorem} gives the answer {self.answer}")

    def homes(self) -> dict[int, int]:
        """Each vertex, with one that stands for its component."""
        home: dict[int, int] = {}
        for v in self.graph:
            if v not in home:
                home |= dict.fromkeys(reach(v, self.graph.__getitem__), v)
        return home

    def glue(self, vertices: Any) -> None:
        require(self.is_bounded, "glue comes after the evidence for the bound")
        require(self.k is not None and self.problem == "packing", "glue is for packing with k")
        glued, home = self.vertices(vertices), self.homes()
        apart = len({home[v] for v in glued}) == len(glued) > 1
        require(apart, "glue: expected two or more vertices, of different components")
        for v in glued[1:]:
            for u in self.graph[v]:
                self.graph[u].add(glued[0])
                self.graph[glued[0]].add(u)
            self.erase(v)
        self.steps = ()

    def take_quickly(self, text: bytes) -> bool:
        return not self.is_bounded and super().take_quickly(text)

    def check_bound(self, k: int | None) -> None:
        require(self.is_bounded, "the graph was not shown to be irreducible")
        if self.problem == "packing":
            require(k is None or 2 * len(self.graph) <= 5 * k, "the bound 2|V| <= 5k' fails")
        else:
            require(k is None or len(self.graph) <= 2 * k, "the bound |V| <= 2k' fails")

    def bound_in_words(self) -> str:
        most = " <= 5k'/2" if self.problem == "packing" else " <= 2k'"
        return ", irreducible" if self.k is None else most

    def kernel(self) -> dict[str, Any]:
        return {**super().kernel(), "packing": None}


class OddCrownReplay(CrownReplay):
    """Version 3 for packing, the odd-crown method. A packing shows the bound, and no theorem."""

    steps: tuple[str, ...] = ODD_CROWN_STEPS
    size = 0  # of that packing

    def packing(self, value: Any) -> set[Vertices]:
        """The edges of these triangles, which must share none."""
        triangles = (self.clique(each, 3) for each in a_list(value))
        sides: set[Vertices] = {side for each in triangles for side in combinations(each, 2)}
        require(len(sides) == 3 * len(value), "two packed triangles share an edge")
        return sides

    def odd_crown(self, packing: Any, heads: Any, rims: Any) -> None:
        sides, head = self.packing(packing), {self.clique(each, 2) for each in a_list(heads)}
        rim = {self.clique(it, 2): i for i, each in enumerate(a_list(rims)) for it in a_list(each)}
        once = len(head) == len(heads) and len(rim) == sum(map(len, rims))
        require(sides and once, "odd crown: the packing is empty, or an edge is listed twice")
        room = len(heads) + sum(len(each) // 2 for each in rims)
        require(room <= len(packing), "odd crown: the heads and rims have room for more triangles")
        for u, v in sides - head:
            for w in self.spanners(u, v):
                three = ((u, v), edge(u, w), edge(v, w))
                spokes = [rim[side] for side in three if side in rim]
                counted = not head.isdisjoint(three) or len({*spokes}) < len(spokes)
                require(counted, "odd crown: a triangle has no head, nor two edges in one rim")
        for side in sides:
            self.cut(*side)
        self.offset += len(packing)

    def bound(self, packing: Any) -> None:
        self.size = len(self.packing(packing)) // 3
        spanning = len(self.graph) - len({*self.homes().values()})
        require(spanning <= 2 * self.size, "the bound |V| - c <= 2|S| fails")
        self.is_bounded, self.steps = True, ("decide", "glue")

    def decide(self, rule: Any, answer: Any) -> None:
        if not self.is_bounded:
            return super().decide(rule, answer)
        require(self.k is not None, "there is no answer without k")
        require(rule == "D", "only Theorem D gives an answer here")
        require(self.size >= self.k - self.offset, "the packing has fewer than k' triangles")
        self.answer = "yes"
        return require(answer == self.answer, "Theorem D gives the answer yes")

    def check_bound(self, k: int | None) -> None:
        require(self.is_bounded, "no packing was given to show the bound")
        require(k is None or len(self.graph) < 2 * k, "the bound |V| <= 2k' - 1 fails")

    def bound_in_words(self) -> str:
        return " <= 2 optimum(kernel) + components" if self.k is None else " <= 2k' - 1"


def replay_for(names: Collection[str], edges: NamedEdges, header: dict[str, Any]) -> Replay:
    require(header.get("format") == FORMAT, "not the header of a trikernel certificate")
    if same(version := header.get("version"), 1):
        return Replay(names, edges, header)
    method = {"2": "crown", "3": "odd-crown"}.get(json.dumps(version))
    require(method, f"format version {version!a:.20} is unknown; 1, 2 and 3 are known")
    require(
        header.pop("method", None) == method, f"the method of version {version} must be {method}"
    )
    is_odd = method == "odd-crown" and header.get("problem") == "packing"
    return (OddCrownReplay if is_odd else CrownReplay)(names, edges, header)


def reach(start: int, following: Callable[[int], set[int]]) -> set[int]:
    found, frontier = {start}, [start]
    while frontier:
        new = following(frontier.pop()) - found
        found |= new
        frontier += new
    return found


def edge(u: int, v: int) -> Vertices:
    return (u, v) if u < v else (v, u)


def a_list(value: Any) -> list[Any]:
    if type(value) is not list:
        raise Rejected("expected a list")
    return value


def same(a: object, b: object) -> bool:
    """Equal as JSON. To Python's ==, true and 1.0 are both 1."""
    return json.dumps(a, sort_keys=True) == json.dumps(b, sort_keys=True)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    require(len(fields := dict(pairs)) == len(pairs), "a field is given twice")
    return fields


def parse(text: bytes, longest: int) -> dict[str, Any]:
    require(text, "cut short: the claim is missing")
    require(len(text) < longest, "the line is too long for this graph")
    try:
        line: dict[str, Any] = json.loads(text.decode().lstrip("\ufeff"), object_pairs_hook=_object)
    except UnicodeDecodeError:
        raise Rejected("not UTF-8 text") from None
    except ValueError:
        raise Rejected("not JSON" if text.endswith(b"\n") else "cut short, or not JSON") from None
    require(type(line) is dict, "not a JSON object")
    return line


class Claim(dict[str, Any]):
    """A claim that has been verified, with the bound on |V| that its version shows."""

    bound = ""


def verify(names: Collection[str], edges: NamedEdges, certificate: IO[bytes]) -> Claim:
    """The claim, if the certificate proves it of this loopless graph. Otherwise raise Rejected.

    A step takes O(m^1.5) time, enough to list the triangles at what it names, and `irreducible`
    at worst n times that.
    """
    # More than any true line needs, so that a wrong file cannot fill the memory.
    longest = 10**6 + (len(names) + len(edges)) * (200 + 12 * max(map(len, names), default=0))
    number = 1
    try:
        replay = replay_for(names, edges, parse(certificate.readline(longest), longest))
        while True:
            number += 1
            if not replay.take_quickly(text := certificate.readline(longest)):
                if "claim" in (line := parse(text, longest)):
                    break
                replay.take(line)
        replay.check_claim(line)
        number += 1
        require(not certificate.read(1), "nothing may follow the claim")
    except (Rejected, RecursionError) as error:
        rejected = error if isinstance(error, Rejected) else Rejected("nested too deeply")
        rejected.line = number
        raise rejected from None
    claim = Claim(line["claim"])
    claim.bound = replay.bound_in_words()
    return claim


def verdict(outcome: Claim | Rejected) -> str:
    """One line, which on success states what was proved."""
    if isinstance(outcome, Rejected):
        return f"REJECTED line {outcome.line}: {outcome}"
    asked = outcome["problem"] + ("" if outcome["k"] is None else f", k = {outcome['k']}")
    if (kernel := outcome["kernel"]) is None:
        return f"VERIFIED {asked}: the answer is {outcome['answer']}"
    bound = f"|V| = {kernel['vertices']}{outcome.bound}"
    bound += "" if kernel["k"] is None else f", with k' = {kernel['k']}"
    return f"VERIFIED {asked}: optimum(input) = optimum(kernel) + {outcome['offset']}; {bound}"


def ambiguities(
    rows: dict[int, list[str]], comments: dict[int, list[str]], names: set[str]
) -> Iterator[str]:
    """Signs that these words, by line, are no edge list. A JSON row has no words here."""
    for line, row in rows.items():
        if len(row) > 2 and TAGGED.match(" ".join(row[:4]) + " "):
            yield f"line {line}: a tag comes before the numbers, as in DIMACS"
        if any(map(SYNTAX.search, row[:2])):
            yield f"line {line}: a name has the punctuation of another format, such as CSV"
    plain, top = [row for row in rows.values() if row], min(rows, default=0)
    lengths = {len(row) for row in plain} - {1}
    for line, words in comments.items():
        row = words[words[0] == "#" :]
        named = [w in names or (len(row) > 1 and w[0] == "#" and w.strip("#")) for w in row[:2]]
        if row and all(named) and len(row) <= max(lengths, default=2):
            yield f"line {line}: a # row looks like an edge or a vertex"
        if not row and len(comments) == 1 and line > top > 0:
            yield f"line {line}: a lone # parts two sections"
    first, *others = [*rows.values()] or [[]]
    if len(first) > 1 and first[0].lower() in ("source", "src", "from", "node1"):
        yield f"line {top}: the row may name the columns"
    n, *m = [int(w) if NUMBER(w) and len(w) < 10 else -1 for w in first[:3]] or [-1]
    totals = {len(others), sum(map(len, others))}  # an edge may be given once or twice
    fits = not m or any(totals & {each, 2 * each} for each in (m if m[0] == n else m[:1]))
    if fits and len({name for row in others for name in row[:2]}) <= n:
        yield f"line {top}: the row may count the vertices and edges"
    if rows and all(len(row) == 1 for row in rows.values()):
        yield "no row has two names"
    square = len(plain) > 2 and all(len(row) == len(plain) for row in plain)
    if square and not any(row[i].strip("0.e+") for i, row in enumerate(plain)):
        yield "the rows may be an adjacency matrix"
    # Weights may be vertex names by chance, so it takes two of three signs.
    further = {word for row in plain for word in row[2:]}
    if further & names:
        unlike_weights = len(lengths) > 1 or not any(map(NUMBER, further & names))
        like_lists = all(len({*it}) == len(it) for it in [[row[0] for row in plain], *plain])
        if (further <= names) + unlike_weights + like_lists > 1:
            yield "the rows may be adjacency lists"
    if len(lengths) > 2 and all(map(NUMBER, further - names)):
        yield "the rows may be adjacency lists"


def read_edges(data: bytes) -> tuple[set[str], NamedEdges, str]:
    """The names and edges of an edge list, and what was read and ignored. Or a ValueError."""
    rows, comments, ends, tabbed = {}, {}, [], {}
    for line, raw in enumerate(data.removeprefix(b"\xef\xbb\xbf").splitlines(), 1):
        try:
            words = (text := raw.decode()).split()
            quoted = json.loads(text) if text.startswith('["') else None
        except (ValueError, RecursionError):
            raise ValueError(f"line {line}: not UTF-8 text, or broken JSON") from None
        if quoted and (len(quoted) > 2 or type(quoted[-1]) is not str):
            raise ValueError(f"line {line}: expected a JSON list of one or two names")
        if words and words[0][0] == "#":
            comments[line] = words
        elif words:
            rows[line] = [] if quoted else words
            ends.append(quoted or words[:2])
            if len(rows[line]) > 1:
                tabbed[line] = "\t" in text.strip() and text.strip().split("\t")[:2]
    for line, columns in tabbed.items() if all(tabbed.values()) else ():
        if any(len(column.split()) > 1 for column in columns or ()):
            raise ValueError(f"line {line}: a name between tabs holds a blank")
    names = {name for row in ends for name in row}
    if ambiguity := next(ambiguities(rows, comments, names), None):
        raise ValueError(ambiguity)
    pairs = [(min(row), max(row)) for row in ends if len(row) == 2]
    edges, loops = {(u, v) for u, v in pairs if u != v}, sum(u == v for u, v in pairs)
    counts = [
        (len(names), "vertex", "vertices"),
        (len(edges), "edge", "edges"),
        (
            sum(len(row) > 2 for row in rows.values()),
            "row's further columns",
            "rows' further columns",
        ),
        (len(comments), "# row", "# rows"),
        (loops, "loop", "loops"),
        (len(pairs) - loops - len(edges), "repeated edge", "repeated edges"),
    ]
    n, m, *rest = (f"{count} {one if count == 1 else many}" for count, one, many in counts)
    ignored = ", ".join(each for each in rest if not each.startswith("0"))
    return names, edges, f"read {n} and {m}" + (ignored and f"; ignored {ignored}")


def refuse(message: str) -> int:
    """Past Python's buffer, so that a closed standard error changes neither output nor status."""
    with suppress(OSError):
        os.write(2, f"{message}\n".encode(errors="backslashreplace"))
    return 2


def main(arguments: list[str]) -> int:
    if len(arguments) != 2:
        return refuse(__doc__)
    graph, certificate = arguments
    command = f"trikernel convert {shlex.quote(graph)} > {shlex.quote(f'{graph}.edges')}"
    convert = f"with kernelize's reading options: {command}"
    try:
        try:
            names, edges, read = read_edges(Path(graph).read_bytes())
        except ValueError as why:
            return refuse(f"checker: {graph} is not a plain edge list: {why}. Convert it {convert}")
        with Path(certificate).open("rb") as file:
            if file.peek(6).startswith(COMPRESSED):
                return refuse(f"checker: {certificate} is compressed: decompress it first")
            print(f"{verdict(verify(names, edges, file))} ({read})")
            return 0
    except OtherGraph as other:
        cause = f"it is not the one that the certificate is for:{str(other).partition(':')[2]}"
        hint = f"If trikernel reads the file otherwise, convert it {convert}"
        print(f"REJECTED graph: {cause} ({read}). {hint}")
    except Rejected as rejected:
        print(f"{verdict(rejected)} ({read})")
    except OSError as error:
        return refuse(f"checker: cannot read the input: {error}")
    except MemoryError:
        return refuse("checker: out of memory")
    return 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
