"""A plain program for the core, written from the implementers' page, with slips to choose from."""

import json
import sys
from itertools import combinations

SLIPS = (
    "no-second-split",
    "no-cap-after-a-crown",
    "four-crowns",
    "cap-checks-two-edges",
    "one-lone-k4",
)


def neighbors(edges):
    graph = {}
    for u, v in edges:
        graph.setdefault(u, set()).add(v)
        graph.setdefault(v, set()).add(u)
    return graph


def without_idle(edges):
    """`edges` maps each edge, in order, to the request's edge that it stands for."""
    graph = neighbors(edges)
    return {(u, v): name for (u, v), name in edges.items() if graph[u] & graph[v]}


def split(edges):
    graph, copy = neighbors(edges), {}
    for v in graph:
        for start in graph[v]:
            if (v, start) not in copy:
                copy[v, start], part = len(copy), [start]
                for u in part:
                    for w in graph[u] & graph[v]:
                        if (v, w) not in copy:
                            copy[v, w] = copy[v, start]
                            part.append(w)
    return {tuple(sorted((copy[u, v], copy[v, u]))): name for (u, v), name in edges.items()}


def capped(edges, slip):
    """Each triangle whose edges have just one more spanner, the same, with that spanner."""
    graph = neighbors(edges)
    for u, v in edges:
        if len(others := graph[u] & graph[v]) == 2:
            for w, x in (tuple(others), tuple(others)[::-1]):
                is_last_right = graph[v] & graph[w] == {u, x} or slip == "cap-checks-two-edges"
                if graph[u] & graph[w] == {v, x} and is_last_right:
                    yield (u, v, w), x


def crown_head(edges):
    graph = neighbors(edges)
    spans = {v: [] for v in graph}
    for u, v in edges:
        for w in graph[u] & graph[v]:
            spans[w].append((u, v))
    partner = {}

    def augment(v, seen):
        for side in spans[v]:
            if side not in seen:
                seen.add(side)
                if side not in partner or augment(partner[side], seen):
                    partner[side] = v
                    return True
        return False

    for v in graph:
        if not augment(v, head := set()):
            return head
    for v in graph:
        crown, head = [v], set()
        for u in crown:
            if any(side not in partner for side in spans[u]):
                break
            crown += [partner[side] for side in spans[u] if side not in head and partner[side] != v]
            head.update(spans[u])
        else:
            if all(graph[u].isdisjoint(crown) for u in crown):
                return head
    return None


def move(edges, problem, slip, done):
    """The edges to delete, and the offset."""
    graph = neighbors(edges)
    for triangle, x in capped(edges, slip):
        if problem == "packing" and not (slip == "no-cap-after-a-crown" and "crown" in done):
            return "cap", combinations(sorted(triangle), 2), 1
        is_lone = all(len(graph[v]) == 3 for v in (*triangle, x))
        if problem == "covering" and is_lone and not (slip == "one-lone-k4" and done):
            return "lone K4", combinations(sorted((*triangle, x)), 2), 2
    if not (slip == "four-crowns" and done.count("crown") > 3) and (head := crown_head(edges)):
        return "crown", head, len(head)
    return None


def reply_to(request, slip=None):
    edges = split(without_idle({tuple(sorted(each)): each for each in request["edges"]}))
    offset, done = 0, []
    while found := move(edges, request["problem"], slip, done):
        name, deleted, drop = found[0], set(found[1]), found[2]
        edges = without_idle({it: edges[it] for it in edges if it not in deleted})
        edges = edges if slip == "no-second-split" else split(edges)
        offset += drop
        done.append(name)
    return {"id": request["id"], "core": list(edges.values()), "offset": offset}


def main(slip=None):
    for line in sys.stdin:
        print(json.dumps(reply_to(json.loads(line), slip)), flush=True)
