"""Seeded certificates that may be wrong, on which the two checkers must agree."""

from itertools import combinations

import networkx as nx

STRANGERS = [None, True, 1.0, -1, 10**30, "", "1", [], [[]], {}]
WORDS = ["yes", "no", "packing", "covering", "crown", "paper", "A", "B", "pack", "swap", "glue"]
WORDS += ["odd-crown", "bound", "D"]


def kind_of(line):
    """Lines of one kind have the same fields, and meet the same checks."""
    if "claim" in line:
        kernel = line["claim"]["kernel"]
        return "claim", kernel and (kernel["packing"] is None, kernel["k"] is None)
    if line.get("step") == "odd-crown":
        return "odd-crown", "heads" if line["heads"] else "rims"
    return line.get("step", "header"), line.get("rule", line.get("version"))


def damaged(value, random):
    """Copies of a JSON value, each with one change. Every field is changed, at every depth."""
    yield from random.sample(STRANGERS, 2)
    if isinstance(value, dict):
        yield {**value, "extra": 0}
        for field, part in value.items():
            yield {name: other for name, other in value.items() if name != field}
            yield from ({**value, field: other} for other in damaged(part, random))
    elif isinstance(value, list) and value:
        i = random.randrange(len(value))
        before, after = value[:i], value[i + 1 :]
        yield from (before + after, [*value, value[i]], value[::-1], [*value[1:], value[0]])
        yield from ([*before, other, *after] for other in damaged(value[i], random))
    elif isinstance(value, int):
        yield from (value - 1, value + 1, random.randrange(40), float(value))
    elif isinstance(value, str):
        yield from (value[:-1], *random.sample(WORDS, 2))
        yield from (pair[value == pair[0]] for pair in zip(WORDS[:8:2], WORDS[1::2], strict=False))
    elif value is None:
        yield from (0, 100, "yes")


def with_damage(lines, place, random):
    """The certificate, with this line changed, dropped, repeated or moved."""
    before, line, after = lines[:place], lines[place], lines[place + 1 :]
    yield from ([*before, other, *after] for other in damaged(line, random))
    yield from (before + after, [*before, line, line, *after], [*before, line])
    yield [*before, *after[:1], line, *after[1:]]
    yield [*before[:1], line, *before[1:], *after]


def guesses(network, random):
    """Steps that fit the graph, with no thought for whether their rule applies."""
    triangles = [t for t in combinations(network, 3) if network.subgraph(t).size() == 3]
    if not triangles:
        return

    def some(items, most):
        return random.sample(list(items), min(random.randint(1, most), len(items)))

    def spanned(v):
        return list(network.subgraph(network[v]).edges)

    t = random.choice(triangles)
    v, crown = random.choice(t), some(network, 3)
    head = sorted({tuple(sorted(side)) for u in crown for side in spanned(u)})
    witness = [
        [random.choice([u for u in crown if {*side} <= {*network[u]}]), *side] for side in head
    ]
    yield {"step": "delete-edge", "edge": random.choice(list(network.edges))}
    yield {"step": "delete-vertex", "vertex": random.choice(list(network))}
    yield {"step": "delete-k4", "vertices": [*t, random.choice(list(network))]}
    yield {"step": "split", "vertex": v, "part": some(network[v], 3), "new_vertex": len(network)}
    yield {"step": "pack", "removed": [], "added": some(triangles, 2)}
    yield {"step": "crown", "vertices": crown, "head": head, "witness": witness}
    yield {"step": "cap", "triangle": t, "spanner": random.choice(list(network[v]))}


def odd_guesses(network, random):
    """Packings, with some edges as heads and the spokes of a vertex in one rim or two."""
    triangles = [t for t in combinations(network, 3) if network.subgraph(t).size() == 3]
    for hub in max(network, key=network.degree), random.choice(list(network)):
        packing = []
        for t in sorted(triangles, key=lambda t: (hub not in t, random.random())):
            if all(len({*t} & {*other}) < 2 for other in packing):
                packing.append(t)
        yield {"step": "bound", "packing": packing[random.randrange(2) :]}
        near = [t for t in packing if hub in t]
        spokes = [random.sample(side, 2) for side in network.edges(hub)]
        cut = random.randint(0, len(spokes))
        stray = [random.sample(list(network), 2)]  # it takes no room, but may repeat or be no edge
        for rims in [], [spokes], [spokes[:cut], spokes[cut:]], [stray, spokes]:
            room = len(near) - sum(len(rim) // 2 for rim in rims) + (random.random() < 0.1)
            heads = [random.sample(t, 2) for t in near[: max(room, 0)]]
            yield {"step": "odd-crown", "packing": near, "heads": heads, "rims": rims}


def hubs_on_odd_cycles(random):
    """Odd cycles, each joined to one of a few adjacent hubs, and now and then to another."""
    network = nx.complete_graph(hubs := random.randint(2, 4))
    for _ in range(random.randint(1, 3)):
        cycle = range(len(network), len(network) + random.choice([3, 5, 7]))
        nx.add_cycle(network, cycle)
        hub, other = random.sample(range(hubs), 2)
        network.add_edges_from((hub, v) for v in cycle)
        if random.random() < 0.7:
            network.add_edge(other, cycle[0])
    return network


def matchings(network, random):
    """A maximum matching of vertices to edges that they span, in a random order."""
    pairs = [(v, (*sorted(side),)) for v in network for side in network.subgraph(network[v]).edges]
    random.shuffle(pairs)
    spanning = {v for v, _ in pairs}
    matched = nx.bipartite.maximum_matching(nx.Graph(pairs), spanning)
    rows = [[v, *matched[v]] for v in sorted(spanning) if v in matched]
    return random.sample(rows, len(rows))


def rows_of_words(random):
    """A few short rows, which may be an edge list."""
    words = random.choice(["0 1 2 3 4", "a b c d e", "0 1 2 3 a e 0.5 # #a p edge from 1:"]).split()
    widths, blank = random.choice([[2], [3], [1, 2], [2, 3], [0, 1, 2, 3, 4]]), random.choice(" \t")
    lines = [random.choices(words, k=random.choice(widths)) for _ in range(random.randint(1, 5))]
    starts = random.choices(["", "#", "# ", "a "], [20, 1, 1, 1], k=len(lines))
    return "".join(f"{start}{blank.join(row)}\n" for start, row in zip(starts, lines, strict=True))
