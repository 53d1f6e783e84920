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
from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import suppress
from itertools import combinations, zip_longest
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
SHARED_EDGE = "two packed triangles share an edge: {} and {} both have {}"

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


def require_fields(given: Any, fields: Collection[str], whose: str) -> None:
    require(type(given) is dict, f"{whose} is not a JSON object")
    unknown, missing = given.keys() - fields, set(fields) - given.keys()
    faults = [f"the unknown field {shown(field)}" for field in sorted(unknown)[:1]]
    faults += [f"no field {shown(field)}" for field in sorted(missing)[:1]]
    require(not faults, f"{whose} has {' and '.join(faults)}")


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
        fields = ("format", "version", "problem", "k", "digest", "vertices")
        require_fields(header, fields, "the header")
        self.problem, self.k, listed = header["problem"], header["k"], header["vertices"]
        require(self.problem in ("packing", "covering"), "the problem must be packing or covering")
        require(self.k is None or type(self.k) is int, "k must be an integer or null")
        require(all(type(name) is str for name in a_list(listed)), "vertex names must be strings")
        number = {name: v for v, name in enumerate(listed)}
        for name in repeated(listed):
            raise Rejected(f"the vertex name {shown(name)} is listed twice")
        right = f"this graph's digest is {(true_digest := digest(names, edges))}"
        is_hash = re.fullmatch('"[0-9a-f]{64}"', json.dumps(header["digest"]))
        require(is_hash, f"the digest is no SHA-256; {right}")
        for name in sorted(number.keys() ^ {*names}):
            where = f"only the {'certificate' if name in number else 'graph'} has {shown(name)}"
            raise OtherGraph(f"meant for another graph: the vertex names differ: {where}")
        if header["digest"] != true_digest:
            raise OtherGraph(f"meant for another graph: edges differ; {right}")
        self.origin: list[str] = [*listed]  # of every vertex there has ever been
        self.graph: dict[int, set[int]] = {v: set() for v in number.values()}
        for u, v in ((number[a], number[b]) for a, b in edges):
            self.graph[u].add(v)
            self.graph[v].add(u)
        self.packed: dict[Vertices, Vertices] = {}  # each edge of S, with its triangle
        self.offset = 0
        self.answer: str | None = None

    def rejection(self, reason: str, *objects: int | Vertices) -> Rejected:
        """Each {} is a vertex or a list of them, by number, and by name too if that differs."""

        def spelled(it: int | Vertices) -> str:
            if isinstance(it, int):
                return f"{it}" if self.origin[it] == f"{it}" else f"{it} ({shown(self.origin[it])})"
            numbers, names = sorted(it), [self.origin[v] for v in sorted(it)]
            also = "" if names == [*map(str, numbers)] else f" ({', '.join(map(shown, names))})"
            return shown(numbers) + also

        return Rejected(reason.format(*map(spelled, objects)))

    def forbid(self, culprits: Iterable[int | Vertices], reason: str) -> None:
        """There must be none of these. The first is named."""
        for culprit in culprits:
            raise self.rejection(reason + ": {}", culprit)

    def vertices(self, value: Any, size: int | None = None) -> Vertices:
        for v in a_list(value):
            if type(v) is not int or v not in self.graph:
                raise Rejected(f"not a vertex of the graph at this step: {shown(v)}")
        if len(set(value)) < len(value):
            self.forbid(repeated(value), "a vertex is listed twice")
        if size not in (None, len(value)):
            raise Rejected(f"a list has the wrong number of vertices: {shown(value)}, not {size}")
        return tuple(sorted(value))

    def clique(self, value: Any, size: int) -> Vertices:
        clique = self.vertices(value, size)
        for u, v in combinations(clique, 2):
            if v not in self.graph[u]:
                raise self.rejection("not an edge of the graph at this step: {}", (u, v))
        return clique

    def spanners(self, u: int, v: int) -> set[int]:
        return self.graph[u] & self.graph[v]

    def triangles_on(self, u: int, v: int) -> Iterator[Vertices]:
        return ((u, v, w) for w in self.spanners(u, v))

    def spanned(self, v: int) -> Iterator[Vertices]:
        return ((u, w) for u in self.graph[v] for w in self.spanners(v, u) if u < w)

    def is_free(self, v: int) -> bool:
        return not any(edge(u, v) in self.packed for u in self.graph[v])

    def is_labeled(self, side: Vertices) -> bool:
        return side in self.packed and any(map(self.is_free, self.spanners(*side)))

    def add(self, triangle: Vertices) -> None:
        for side in combinations(triangle, 2):
            if side in self.packed:
                raise self.rejection(SHARED_EDGE, self.packed[side], triangle, side)
            self.packed[side] = triangle

    def drop(self, triangle: Vertices) -> None:
        if self.packed.get(triangle[:2]) != triangle:
            raise self.rejection("a removed triangle is not packed: {}", triangle)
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
        sizes = f"k' = {k}, |V| = {len(self.graph)} and |S| = {len(self.packed) // 3}"
        require(large or (rule == 1 and not self.graph), f"Rule {rule} does not apply: {sizes}")
        self.answer = "yes" if large == packing else "no"
        require(answer == self.answer, f"Rule {rule} gives the answer {self.answer}")

    def delete_edge(self, edge: Any) -> None:
        u, v = self.clique(edge, 2)
        self.forbid(self.triangles_on(u, v), "Rule 2: the edge lies in a triangle")
        self.cut(u, v)

    def delete_vertex(self, vertex: Any) -> None:
        (v,) = self.vertices([vertex])
        for u in self.graph[v]:
            self.forbid(self.triangles_on(u, v), "Rule 2: the vertex lies in a triangle")
        self.erase(v)

    def delete_k4(self, vertices: Any) -> None:
        sides = list(combinations(self.clique(vertices, 4), 2))
        others = ((*side, w) for side in sides for w in self.spanners(*side) - {*vertices})
        self.forbid(others, "Rule 3: an edge of the K4 lies in another triangle")
        for side in sides:
            self.cut(*side)
        self.offset += 1 if self.problem == "packing" else 2

    def split(self, vertex: Any, part: Any, new_vertex: Any) -> None:
        (v,), moved, new = self.vertices([vertex]), set(self.vertices(part)), len(self.origin)
        self.forbid(moved - self.graph[v], "Rule 4: a vertex of the part is no neighbor")
        require(moved and moved < self.graph[v], "Rule 4: the part must be some neighbors, not all")
        joining = ((v, u, w) for u in moved for w in self.spanners(u, v) - moved)
        self.forbid(joining, "Rule 4: a triangle joins the two parts")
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
        trade = "Rule {} trades {} for {}, not {} for {}".format(rule, *expected, *counts)
        require(counts == expected, trade)
        if rule == 8:
            old, new = ({v for t in each for v in self.vertices(t)} for each in (removed, added))
            sizes = f"{len(new)}, after {len(old)}"
            require(len(new) > len(old), f"Rule 8: the new pair covers no more vertices: {sizes}")
            self.forbid(
                [v for v in new - old if not self.is_free(v)], "Rule 8: a new vertex is not free"
            )
        self.pack(removed, added)

    def crown(self, vertices: Any, head: Any, witness: Any) -> None:
        crown = set(self.vertices(vertices))
        sides = [self.clique(each, 2) for each in a_list(head)]
        around = {u for v in crown for u in self.graph[v]}
        require(sides, "Rule 9: the head is empty")
        inside = ((u, v) for v in crown for u in self.graph[v] & crown)
        self.forbid(inside, "Rule 9: the crown is not independent")
        spanned = {side for v in crown for side in self.spanned(v)}
        self.forbid(repeated(sides), "Rule 9: a head edge is listed twice")
        self.forbid(spanned - {*sides}, "Rule 9: the head is not what the crown spans; it lacks")
        self.forbid({*sides} - spanned, "Rule 9: the head is not what the crown spans; it adds")
        ends = {v for side in sides for v in side}
        self.forbid(around - ends, "Rule 9: the crown has a neighbor outside the head")
        triangles = [self.clique(each, 3) for each in a_list(witness)]
        used = [side for each in triangles for side in combinations(each, 2)]
        self.forbid(repeated(used), "Rule 9: two witness triangles share an edge")
        # So each stands on a head edge.
        outside = [each for each in triangles if crown.isdisjoint(each)]
        self.forbid(outside, "Rule 9: a witness triangle has no vertex of the crown")
        sizes = f"{len(triangles)} for {len(sides)}"
        require(len(triangles) == len(sides), f"Rule 9: each head edge needs a witness: {sizes}")
        # C then avoids V(L) too: an end of a labeled edge spans an edge at a free vertex.
        unlabeled = [side for side in sides if not self.is_labeled(side)]
        self.forbid(unlabeled, "Rule 9: a head edge is not labeled")
        for v in crown:
            self.erase(v)
        for side in sides:
            self.cut(*side)
        self.offset += len(sides)

    def take(self, step: dict[str, Any]) -> None:
        require(self.answer is None, "only the claim may follow an answer")
        kind: Any = step.pop("step", None)
        if kind not in STEPS + CROWN_STEPS + ODD_CROWN_STEPS:
            raise Rejected(f'neither a known step nor the claim: "step" is {shown(kind)}')
        require(kind in self.steps, f"a step of the kind {kind} is not allowed here")
        method = getattr(self, kind.replace("-", "_"))
        fields = [field for field in method.__annotations__ if field != "return"]
        require_fields(step, fields, f"the {kind} step")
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
        unpacked = ((u, v, w) for u in rest for v in rest[u] if u < v for w in rest[u] & rest[v])
        self.forbid(unpacked, "the packing is not maximal")
        n, size = len(self.graph), len(self.packed) // 3
        require(n <= 3 * size, f"the bound |V| <= 3|S| fails: |V| = {n} and |S| = {size}")
        require(k is None or size <= k, f"the bound |S| <= k' fails: |S| = {size} and k' = {k}")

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
        compare_claim(line, truth)


class CrownReplay(Replay):
    """Version 2, the crown method. S stays empty, and Theorems A and B take its place."""

    steps: tuple[str, ...] = CROWN_STEPS
    is_bounded = False  # whether the evidence for the bound has been given

    def is_labeled(self, side: Vertices) -> bool:
        return True  # any edge may be in a head

    def cap(self, triangle: Any, spanner: Any) -> None:
        require(self.problem == "packing", "cap is for packing only")
        corners = self.clique(triangle, 3)
        only, sides = {*self.vertices([spanner])}, list(combinations(corners, 2))
        uncapped = (side for side in sides if self.spanners(*side) - {*corners} != only)
        self.forbid(uncapped, "cap: the vertex is not the only other spanner of an edge")
        for side in sides:
            self.cut(*side)
        self.offset += 1

    def irreducible(self, matching: Any) -> None:
        on_two: dict[Vertices, set[int]] = {}  # each edge that has just two spanners, with those
        for v, neighbors in self.graph.items():
            link = {u: self.spanners(v, u) for u in neighbors}
            if not link:
                raise self.rejection("not irreducible: a vertex is idle: {}", v)
            self.forbid(((u, v) for u in link if not link[u]), "not irreducible: an edge is idle")
            if reach(min(link), link.__getitem__) != neighbors:
                raise self.rejection("not irreducible: a vertex can be split: {}", v)
            on_two |= {(v, u): others for u, others in link.items() if v < u and len(others) == 2}
        for (u, v), (x, y) in on_two.items() if self.problem == "packing" else ():
            for w, cap in (x, y), (y, x):
                if on_two.get(edge(u, w)) == {v, cap} and on_two.get(edge(v, w)) == {u, cap}:
                    raise self.rejection("not irreducible: a triangle is capped: {}", (u, v, w))
        self.check_no_crown(a_list(matching))
        self.is_bounded, self.steps = True, ("decide", "glue")

    def check_no_crown(self, matching: list[Any]) -> None:
        """A crown would span only the edges matched to it. Its first vertex would fail below."""
        owner: dict[Vertices, int] = {}
        for row in matching:
            self.clique(row, 3)
            owner[edge(*row[1:])] = row[0]
        unfair = "the matching does not give each vertex an edge of its own"
        self.forbid(self.graph.keys() - owner.values(), unfair)
        self.forbid(repeated(row[0] for row in matching), f"{unfair}; a vertex has two rows")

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
        require(large, f"Theorem {theorem} does not apply: |V| = {n} and k' = {k}")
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
        sizes = f"|V| = {(n := len(self.graph))} and k' = {k}"
        if self.problem == "packing":
            require(k is None or 2 * n <= 5 * k, f"the bound 2|V| <= 5k' fails: {sizes}")
        else:
            require(k is None or n <= 2 * k, f"the bound |V| <= 2k' fails: {sizes}")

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
        packed: dict[Vertices, Vertices] = {}
        for triangle in (self.clique(each, 3) for each in a_list(value)):
            for side in combinations(triangle, 2):
                if side in packed:
                    raise self.rejection(SHARED_EDGE, packed[side], triangle, side)
                packed[side] = triangle
        return set(packed)

    def odd_crown(self, packing: Any, heads: Any, rims: Any) -> None:
        sides, head = self.packing(packing), {self.clique(each, 2) for each in a_list(heads)}
        rim = {self.clique(it, 2): i for i, each in enumerate(a_list(rims)) for it in a_list(each)}
        require(sides, "odd crown: the packing is empty")
        for listed in heads, [it for each in rims for it in each]:
            self.forbid(repeated(edge(*it) for it in listed), "odd crown: an edge is listed twice")
        room = len(heads) + sum(len(each) // 2 for each in rims)
        more = f"odd crown: the heads and rims have room for more triangles: {room}"
        require(room <= len(packing), more)
        for u, v in sides - head:
            for w in self.spanners(u, v):
                three = ((u, v), edge(u, w), edge(v, w))
                spokes = [rim[side] for side in three if side in rim]
                if head.isdisjoint(three) and len({*spokes}) == len(spokes):
                    reason = "odd crown: a triangle has no head, nor two edges in one rim: {}"
                    raise self.rejection(reason, (u, v, w))
        for side in sides:
            self.cut(*side)
        self.offset += len(packing)

    def bound(self, packing: Any) -> None:
        self.size = len(self.packing(packing)) // 3
        spanning = len(self.graph) - len({*self.homes().values()})
        sizes = f"|V| - c = {spanning} and |S| = {self.size}"
        require(spanning <= 2 * self.size, f"the bound |V| - c <= 2|S| fails: {sizes}")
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
        sizes = f"|V| = {len(self.graph)} and k' = {k}"
        require(k is None or len(self.graph) < 2 * k, f"the bound |V| <= 2k' - 1 fails: {sizes}")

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
        raise Rejected(f"expected a list, not {shown(value)}")
    return value


def repeated(items: Iterable[Any]) -> list[Any]:
    return [item for item, count in Counter(items).items() if count > 1]


def shown(value: object) -> str:
    """As JSON in ASCII, cut to a length that fits a message."""
    text = json.dumps(value, separators=(",", ":"))
    return text if len(text) <= 60 else text[:57] + "..."


def same(a: object, b: object) -> bool:
    """Equal as JSON. To Python's ==, true and 1.0 are both 1."""
    return json.dumps(a, sort_keys=True) == json.dumps(b, sort_keys=True)


def compare_claim(line: dict[str, Any], truth: dict[str, Any]) -> None:
    require_fields(line, ["claim"], "the last line")
    require_fields(line["claim"], truth, "the claim")
    for field, value in truth.items():
        compare(line["claim"][field], value, f"the claim's {field}")


def compare(claimed: Any, true: Any, what: str) -> None:
    """They must be the same. The first difference is named."""
    if same(claimed, true):
        return
    if type(claimed) is type(true) is dict:
        require_fields(claimed, true, what)
        for field in true:
            compare(claimed[field], true[field], f"{what}.{field}")
    found, due = shown(claimed), shown(true)
    if type(claimed) is type(true) is list:
        pairs = enumerate(zip_longest(claimed, true, fillvalue=...))
        i, pair = next((i, it) for i, it in pairs if ... in it or not same(*it))
        found, due = ("nothing" if it is ... else shown(it) for it in pair)
        what += f"[{i}]"
    raise Rejected(f"{what} does not follow from the steps: it has {found}, and they give {due}")


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    if len(fields := dict(pairs)) < len(pairs):
        raise Rejected(f"a field is given twice: {shown(repeated(name for name, _ in pairs)[0])}")
    return fields


def longest_line(names: Collection[str], edges: NamedEdges) -> int:
    """More than any true line needs, so that a wrong file cannot fill the memory."""
    return 10**6 + (len(names) + len(edges)) * (200 + 12 * max(map(len, names), default=0))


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
    longest, number = longest_line(names, edges), 1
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
