"""Planted bugs, of the kind that someone in a hurry to be fast would write.

A `family` says which of the default cases to try, where the others would only cost time.
"""

from itertools import combinations

from tests.tools.conform.kernel import Kernel, corners

WRONG = {}
# These leave a rule to apply, and no case is known on which that breaks an answer or the bound.
SEEN_ONLY_IN_THE_PACKING = set()


def bug(kernel):
    WRONG[kernel.__name__] = kernel
    return kernel


def mild_bug(kernel):
    SEEN_ONLY_IN_THE_PACKING.add(kernel.__name__)
    return bug(kernel)


@bug
class Rule1CoveringNoAtZero(Kernel):
    def rule_1(self):
        return "no" if not self.is_packing and self.k <= 0 else super().rule_1()


@bug
class Rule1EmptyGraphFirst(Kernel):
    def rule_1(self):
        if not self.adjacent and not self.is_packing:
            return "yes"
        return super().rule_1()


@bug
class Rule1UnsignedK(Kernel):
    def rule_1(self):
        self.k %= 2**32
        return super().rule_1()


@bug
class Rule2KeepsIsolatedVertices(Kernel):
    def delete_vertex(self, v):
        if self.adjacent[v]:
            super().delete_vertex(v)


@bug
class Rule2ByDegree(Kernel):
    def is_idle(self, u, v):
        return min(len(self.adjacent[u]), len(self.adjacent[v])) < 2


@bug
class Rule3Missing(Kernel):
    def rule_3(self):
        pass


@bug
class Rule3SameDropForCovering(Kernel):
    def remove_k4(self, four):
        super().remove_k4(four)
        self.k += not self.is_packing


@bug
class Rule3ChecksFiveEdges(Kernel):
    def is_lone_k4(self, four):
        five = list(combinations(four, 2))[:5]
        return four[3] in self.adjacent[four[2]] and all(len(self.common(*e)) == 2 for e in five)


@bug
class Rule3DeletesVertices(Kernel):
    def remove_k4(self, four):
        super().remove_k4(four)
        for v in four:
            self.delete_vertex(v)


@bug
class Rule4LooksTwoStepsFar(Kernel):
    def part_at(self, v):
        start = min(self.adjacent[v])
        near = {start} | self.common(start, v)
        return near.union(*(self.common(u, v) for u in near))


@bug
class Rule4GrowsInOnePass(Kernel):
    def part_at(self, v):
        part = {min(self.adjacent[v])}
        for u in sorted(self.adjacent[v]):
            if u in part:
                part |= self.common(u, v)
        return part


@bug
class Rule4ReusesTheNewVertex(Kernel):
    def split(self, v, part):
        super().split(v, part)
        self.next_vertex -= 1


@mild_bug
class Rule4Missing(Kernel):
    def rule_4(self):
        pass


@bug
class Rule5AtEquality(Kernel):
    def rule_5(self):
        if len(self.packing) >= self.k:
            return "yes" if self.is_packing else "no"
        return None


@bug
class Rule5TrustsTheGreedyPacking(Kernel):
    def output(self):
        if self.is_packing and len(self.packing) < self.k:
            return {"vertices": 0, "edges": [], "k": 1, "packing": None}
        return super().output()


@bug
class Rule6Missing(Kernel):
    def rule_6(self):
        return False


@bug
class SwapsDoNotRefill(Kernel):
    def refill(self):
        pass


@mild_bug
class Rule7Missing(Kernel):
    def rule_7(self):
        return False


@bug
class Rule7ComparesOnlyNeighbors(Kernel):
    def are_disjoint(self, triangles):
        return all(len({*triangles[i - 1], *triangles[i]}) > 4 for i in range(1, len(triangles)))


@mild_bug
class Rule8Missing(Kernel):
    def rule_8(self):
        return False


@bug
class NoSwaps(Rule6Missing, Rule7Missing, Rule8Missing):
    pass


@bug
class Rule8AsPrinted(Kernel):
    def room_to_widen(self, old, used):
        return [each for each in self.in_order if each in old or each not in self.packing]


@bug
class Rule9Missing(Kernel):
    def rule_9(self):
        return False


@bug
class Rule9OnlyOnce(Kernel):
    rounds = 1


@bug
class Rule9TenRounds(Kernel):
    family = "rounds/chain"
    rounds = 10


@bug
class Rule9LowersKByTheCrown(Kernel):
    def remove_crown(self, crown, head):
        super().remove_crown(crown, head)
        self.k += len(head) - len(crown)


@bug
class Rule9DeletesTheEndsOfTheHead(Kernel):
    def remove_crown(self, crown, head):
        super().remove_crown(crown | corners(head), head)


@bug
class Rule9KeepsTheHead(Kernel):
    def remove_crown(self, crown, head):
        super().remove_crown(crown, ())
        self.k -= len(head)


@bug
class Rule9IgnoresUnlabeledEdges(Kernel):
    def crown_candidates(self, labeled):
        outside = sorted(self.adjacent.keys() - corners(labeled))
        return {v: spans for v in outside if (spans := self.spanned(v) & labeled)}


@bug
class Rule9WithoutAMatching(Kernel):
    def crown(self, spans):
        return spans


@bug
class Rule9CountsInsteadOfMatching(Kernel):
    def crown(self, spans):
        enough = len(spans) >= len(set().union(*spans.values()))
        return spans if enough else super().crown(spans)


@mild_bug
class Rule9MatchesGreedily(Kernel):
    def match(self, spans):
        partner = {}
        for v in spans:
            if open_sides := spans[v] - partner.keys():
                partner[min(open_sides)] = v
        return partner


@mild_bug
class Rule9TakesOnlyFreeVertices(Kernel):
    def crown_candidates(self, labeled):
        free = self.free()
        return {v: each for v, each in super().crown_candidates(labeled).items() if v in free}


@bug
class NoRule3AfterACrown(Kernel):
    def remove_crown(self, crown, head):
        super().remove_crown(crown, head)
        self.rule_3 = lambda: None


@bug
class ReportsTheOriginalK(Kernel):
    def result(self):
        self.original_k = self.k
        return super().result()

    def output(self):
        return {**super().output(), "k": self.original_k}


@bug
class Masks64Bits(Kernel):
    family = "large/"

    def common(self, u, v):
        return {w for w in super().common(u, v) if w < 64}

    def is_idle(self, u, v):
        return max(u, v) >= 64 or super().is_idle(u, v)


@bug
class VerticesInAByte(Kernel):
    family = "large/last-vertex"

    def __init__(self, request):
        edges = [(u % 256, v % 256) for u, v in request["edges"] if (u - v) % 256]
        super().__init__({**request, "edges": edges})


@bug
class TriangleCountsInAByte(Kernel):
    family = "large/book"

    def is_idle(self, u, v):
        return len(self.common(u, v)) % 256 == 0


@bug
class ExpectsSortedEdges(Kernel):
    family = "relabeled/"

    def __init__(self, request):
        super().__init__({**request, "edges": [(u, v) for u, v in request["edges"] if u < v]})
