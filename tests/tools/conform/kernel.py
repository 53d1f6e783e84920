"""A second implementation of the nine rules, which shares no code with the reference.

Its methods are small so that a planted bug can replace one of them.
"""

import random
from itertools import combinations


def sides(triangle):
    return set(combinations(triangle, 2))


def corners(parts):
    return {v for part in parts for v in part}


def pair(u, v):
    return (min(u, v), max(u, v))


class Kernel:
    rounds = 10**9

    def __init__(self, request):
        self.is_packing = request["problem"] == "packing"
        self.k = request["k"]
        self.adjacent = {v: set() for v in range(request["vertices"])}
        self.next_vertex = request["vertices"]
        self.packing = []
        for u, v in request["edges"]:
            self.add_edge(u, v)

    def add_edge(self, u, v):
        self.adjacent.setdefault(u, set()).add(v)
        self.adjacent.setdefault(v, set()).add(u)

    def delete_edge(self, u, v):
        self.adjacent[u].discard(v)
        self.adjacent[v].discard(u)

    def delete_vertex(self, v):
        for u in self.adjacent.pop(v):
            self.adjacent[u].discard(v)

    def edges(self):
        return sorted((u, v) for u in self.adjacent for v in self.adjacent[u] if u < v)

    def common(self, u, v):
        return self.adjacent[u] & self.adjacent[v]

    def triangles(self):
        return [(u, v, w) for u, v in self.edges() for w in sorted(self.common(u, v)) if v < w]

    def spanned(self, v):
        return {(u, w) for u in self.adjacent[v] for w in self.common(u, v) if u < w}

    def result(self):
        for _ in range(self.rounds):
            self.simplify()
            if answer := self.rule_1() or self.pack():
                return {"answer": answer}
            if not self.rule_9():
                break
        else:
            self.simplify()
            if answer := self.rule_1() or self.pack():
                return {"answer": answer}
        return {"kernel": self.output()}

    def output(self):
        number = {v: i for i, v in enumerate(sorted(self.adjacent))}
        return {
            "vertices": len(number),
            "edges": [[number[u], number[v]] for u, v in self.edges()],
            "k": self.k,
            "packing": [[number[v] for v in each] for each in self.packing],
        }

    def simplify(self):
        self.rule_2()
        self.rule_3()
        self.rule_2()
        self.rule_4()

    def rule_1(self):
        if self.is_packing:
            return "yes" if self.k <= 0 else None if self.adjacent else "no"
        return "no" if self.k < 0 else None if self.adjacent else "yes"

    def rule_2(self):
        for u, v in self.edges():
            if self.is_idle(u, v):
                self.delete_edge(u, v)
        for v in [v for v in self.adjacent if not self.adjacent[v]]:
            self.delete_vertex(v)

    def is_idle(self, u, v):
        return not self.common(u, v)

    def rule_3(self):
        for u, v in self.edges():
            if v in self.adjacent.get(u, ()) and len(others := self.common(u, v)) == 2:
                four = (u, v, *sorted(others))
                if self.is_lone_k4(four):
                    self.remove_k4(four)

    def is_lone_k4(self, four):
        return four[3] in self.adjacent[four[2]] and all(
            len(self.common(u, v)) == 2 for u, v in combinations(four, 2)
        )

    def remove_k4(self, four):
        for u, v in combinations(four, 2):
            self.delete_edge(u, v)
        self.k -= 1 if self.is_packing else 2

    def rule_4(self):
        for v in sorted(self.adjacent):
            while self.adjacent[v] and (part := self.part_at(v)) != self.adjacent[v]:
                self.split(v, part)

    def part_at(self, v):
        part = [min(self.adjacent[v])]
        for u in part:
            part += self.common(u, v).difference(part)
        return set(part)

    def split(self, v, part):
        for u in part:
            self.delete_edge(u, v)
            self.add_edge(u, self.next_vertex)
        self.next_vertex += 1

    def pack(self):
        self.packing = []
        self.in_order = self.greedy_order(self.triangles())
        self.on_edge = {}
        for each in self.in_order:
            for side in sides(each):
                self.on_edge.setdefault(side, []).append(each)
        self.fill()
        while not (answer := self.rule_5()) and (self.rule_6() or self.rule_7() or self.rule_8()):
            self.refill()
        return answer

    def greedy_order(self, triangles):
        return triangles

    def used(self):
        return {side for each in self.packing for side in sides(each)}

    def fill(self):
        used = self.used()
        for each in self.in_order:
            if used.isdisjoint(sides(each)):
                self.packing.append(each)
                used |= sides(each)

    def refill(self):
        self.fill()

    def rule_5(self):
        if len(self.packing) > self.k:
            return "yes" if self.is_packing else "no"
        return None

    def room(self, old, used):
        """The triangles that fit once `old` is unpacked."""
        freed = {side for each in old for side in sides(each)}
        near = {each for side in freed for each in self.on_edge[side]}
        return sorted(each for each in near if sides(each) & used <= freed)

    def pairs(self):
        """Triangles with no vertex in common share no new triangle, and span six already."""
        at = {}
        for each in self.packing:
            for v in each:
                at.setdefault(v, []).append(each)
        return [two for v in sorted(at) for two in combinations(at[v], 2)]

    def trade(self, old, new):
        self.packing = [each for each in self.packing if each not in old] + list(new)
        return True

    def grow(self, choices):
        used = self.used()
        for old in choices:
            for new in combinations(self.room(old, used)[:25], len(old) + 1):
                if self.are_disjoint(new):
                    return self.trade(old, new)
        return False

    def are_disjoint(self, triangles):
        return all(len({*a, *b}) > 4 for a, b in combinations(triangles, 2))

    def rule_6(self):
        return self.grow([each] for each in self.packing)

    def rule_7(self):
        return self.grow(self.pairs())

    def rule_8(self):
        used, taken = self.used(), corners(self.packing)
        for old in self.pairs():
            others = taken - corners(old)
            room = [each for each in self.room_to_widen(old, used) if others.isdisjoint(each)]
            for new in combinations(room, 2):
                if len(corners(new)) > len(corners(old)):
                    return self.trade(old, new)
        return False

    def room_to_widen(self, old, used):
        return self.room(old, used)

    def free(self):
        return self.adjacent.keys() - corners(self.packing)

    def labeled(self):
        return {side for v in self.free() for side in self.spanned(v)} & self.used()

    def crown_candidates(self, labeled):
        spans = {v: self.spanned(v) for v in sorted(self.adjacent.keys() - corners(labeled))}
        return {v: each for v, each in spans.items() if each and each <= labeled}

    def match(self, spans):
        """Each edge that gets a vertex of its own, with that vertex."""
        partner = {}

        def augment(v, seen):
            for side in sorted(spans[v]):
                if side not in seen:
                    seen.add(side)
                    if side not in partner or augment(partner[side], seen):
                        partner[side] = v
                        return True
            return False

        for v in spans:
            augment(v, set())
        return partner

    def crown(self, spans):
        while True:
            matched = self.match(spans).keys()
            kept = {v: each for v, each in spans.items() if each <= matched}
            if kept == spans:
                return spans
            spans = kept

    def rule_9(self):
        spans = self.crown(self.crown_candidates(self.labeled()))
        if spans:
            self.remove_crown(set(spans), set().union(*spans.values()))
        return bool(spans)

    def remove_crown(self, crown, head):
        for side in head:
            self.delete_edge(*side)
        for v in crown:
            self.delete_vertex(v)
        self.k -= len(head)


class Backwards(Kernel):
    def greedy_order(self, triangles):
        return triangles[::-1]


class Shuffled(Kernel):
    def greedy_order(self, triangles):
        return random.Random(len(triangles)).sample(triangles, len(triangles))


class ThickEdgesFirst(Kernel):
    def greedy_order(self, triangles):
        return sorted(triangles, key=lambda t: -sum(len(self.common(*e)) for e in sides(t)))


class Exact(Kernel):
    """Answers everything, from an integer program of its own."""

    def result(self):
        from scipy.optimize import milp

        edges, triangles = self.edges(), [sides(each) for each in self.triangles()]
        best = 0
        if triangles and self.is_packing:
            rows = [[side in each for each in triangles] for side in edges]
            best = -milp([-1] * len(triangles), integrality=1, constraints=(rows, 0, 1)).fun
        elif triangles:
            rows = [[side in each for side in edges] for each in triangles]
            best = milp([1] * len(edges), integrality=1, constraints=(rows, 1, 3)).fun
        is_yes = round(best) >= self.k if self.is_packing else round(best) <= self.k
        return {"answer": "yes" if is_yes else "no"}


RIGHT = {each.__name__: each for each in (Kernel, Backwards, Shuffled, ThickEdgesFirst, Exact)}


def reply_of(kernel, request, with_packing=True):
    reply = {"id": request["id"], **kernel(request).result()}
    if "kernel" in reply and not with_packing:
        del reply["kernel"]["packing"]
    return reply
