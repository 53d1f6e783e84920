"""What `everything` times: each public function and each command, with its input."""

import json
import sys
from functools import cached_property
from itertools import combinations
from random import Random

import networkx as nx

import trikernel
from trikernel import paper

TRIKERNEL = [sys.executable, "-m", "trikernel"]


class Subject:
    """A graph in each form that a job needs. A command's words name the files in the folder."""

    def __init__(self, network, folder):
        self.graph, self.folder = nx.convert_node_labels_to_integers(network), folder
        self.graph.remove_edges_from(list(nx.selfloop_edges(self.graph)))
        nx.write_edgelist(self.graph, folder / "GRAPH", data=False)
        self.result = trikernel.kernelize(self.graph)
        self.kernel = self.result.kernel.to_networkx()
        # `check` is to get no help from the numbering.
        name = Random(0).sample(range(len(self.kernel)), len(self.kernel))
        self.renamed = nx.Graph(sorted((name[u], name[v]) for u, v in self.kernel.edges))
        nx.write_edgelist(self.renamed, folder / "KERNEL", data=False)

    def arguments(self, line):
        """Words in capitals are files, but for the offset D, a vertex HUB and the program SERVE."""
        hub = max(self.graph, key=self.graph.degree)
        given = {"D": [self.result.offset], "HUB": [hub], "SERVE": [*TRIKERNEL, "serve"]}
        files = {word: [self.folder / word] for word in line.split() if word[0].isupper()}
        return [each for word in line.split() for each in (files | given).get(word, [word])]

    @cached_property
    def question(self):
        """On karate, whose largest packing has 16 triangles, the answer is no."""
        sides = [*map(list, self.graph.edges)]
        return {"id": 1, "problem": "packing", "k": 17, "vertices": len(self.graph), "edges": sides}


FUNCTIONS = {
    "read": lambda it: trikernel.read(it.folder / "GRAPH"),
    "kernelize": lambda it: trikernel.kernelize(it.graph),
    "kernelize, crown": lambda it: trikernel.kernelize(it.graph, method="crown"),
    "kernelize, odd-crown": lambda it: trikernel.kernelize(it.graph, method="odd-crown"),
    "lift": lambda it: it.result.lift(it.result.kernel.packing),
    "core": lambda it: trikernel.core(it.graph),
    "structure": lambda it: trikernel.structure(it.kernel, it.result.kernel.packing),
    "check": lambda it: trikernel.check(it.graph, it.renamed, it.result.offset),
    "audit": lambda it: trikernel.audit(it.graph),
    "audit, crown": lambda it: trikernel.audit(it.graph, method="crown"),
}
# A line may read what an earlier one wrote.
COMMANDS = [
    "convert GRAPH",
    "kernelize GRAPH --certificate RUN",
    "kernelize GRAPH --method crown --certificate CROWN",
    "kernelize GRAPH --method odd-crown --certificate ODD",
    "verify GRAPH RUN",
    "verify GRAPH CROWN",
    "verify GRAPH ODD",
    "core GRAPH",
    "check GRAPH KERNEL --offset D",
    "audit GRAPH",
    "audit GRAPH --run RUN",
    "audit GRAPH --method odd-crown",
    "explain GRAPH --around HUB -o PAGE.html",
]


def _shared_apex(g, u, v, w, x, y):
    labeled = g.is_packed(u, v, w) and g.free_spanner(u, v) is not None
    return labeled and g.is_packed(w, x, y) and x not in (u, v)


def _turn(g, u, v, w, x, y):
    return g.swap([(u, v, w), (w, x, y)], [(u, v, g.free_spanner(u, v)), (w, x, y)])


# These take no graph, or are exponential, or run the specification. So they get only the tiny one.
SMALL_FUNCTIONS = {
    "paper.kernelize": lambda it: paper.kernelize(it.graph.edges, 99, "packing"),
    "solve": lambda it: trikernel.solve(it.graph),
    "judge": lambda it: trikernel.judge(it.question, {"id": 1, "answer": "no"}),
    "refute_rule, that changes nothing": lambda _: trikernel.refute_rule(lambda graph: (graph, 0)),
    "refute_claim, that is true": lambda _: trikernel.refute_claim(lambda graph, packing: True),
    "prove, a case of Rule 8": lambda _: trikernel.prove(_shared_apex, _turn),
}


def _requests(count=1000):
    """Random graphs on ten vertices. k is above every optimum, so no run is cut short."""
    random = Random(0)
    for number in range(count):
        sides = [pair for pair in combinations(range(10), 2) if random.random() < 0.5]
        request = {"id": number, "problem": "packing", "k": 45, "vertices": 10, "edges": sides}
        yield json.dumps(request) + "\n"


def _graphs_on_six_vertices():
    six = (graph for graph in nx.graph_atlas_g() if len(graph) == 6)
    return (nx.to_graph6_bytes(graph, header=False).decode() for graph in six)


# Each with what gives the lines of its standard input.
SMALL_COMMANDS = {
    "--version": list,
    "solve GRAPH": list,
    "lemma 7": list,
    "prove 6": list,
    "census --jobs 1": _graphs_on_six_vertices,
    "serve": _requests,
    "vectors": list,
    "vectors --expect step": list,
    "conform --skip scale --hunt 0 -- SERVE": list,
    "conform --expect step --hunt 0 -- SERVE --expect step": list,
}
