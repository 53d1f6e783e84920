"""Sample files, and graphs described by their names alone."""

import re

from hypothesis import settings


def seeded(examples):
    return settings(max_examples=examples, derandomize=True, database=None, deadline=None)


def assert_names(message, line, facts):
    """A refusal gives the line, if there is one, and each of these values or words."""
    cause = message
    if line is not None:
        place, _, cause = message.partition(":")
        assert re.match(rf"line {line}\b", place), message
    for fact in facts.split():
        assert re.search(rf"(?<!\w){re.escape(fact)}(?!\w)", cause), message


def edge_names(named):
    return {
        frozenset((named.names[u], named.names[v])) for u in named.graph for v in named.graph[u]
    }


def pairs(text):
    """The edges in "a-b b-c"."""
    return {frozenset(pair.split("-")) for pair in text.split()}


PAW_EDGES = pairs("1-2 1-3 2-3 3-4")
# A triangle with a pendant edge, in each format that can number its vertices from 1.
PAW = {
    "edgelist": "# a paw\n1 2\n1 3\n2 3\n3 4\n",
    "dimacs": "c a paw\np edge 4 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n",
    "metis": "% a paw\n4 4\n2 3\n1 3\n1 2 4\n3\n",
    "matrixmarket": (
        "%%MatrixMarket matrix coordinate pattern symmetric\n4 4 4\n2 1\n3 1\n3 2\n4 3\n"
    ),
    "matrix": ",1,2,3,4\n1,0,1,1,0\n2,1,0,1,0\n3,1,1,0,1\n4,0,0,1,0\n",
    "adjlist": "1: 2 3\n2: 1 3\n3: 1 2 4\n4: 3\n",
    "showg": "Graph 1, order 4.\n4 4\n1 2  1 3  2 3  3 4\n",
    "literal": "[(1, 2), (1, 3), (2, 3), (3, 4)]\n",
    "multiline": "1 2\n2 {}\n3 {}\n2 1\n3 {}\n3 1\n4 {}\n4 0\n",
    "tagged": "t 4 4\nv 1\nv 2\nv 3\nv 4\ne 1 2\ne 1 3\ne 2 3\ne 3 4\n",
    "pajek": "*Vertices 4\n*Edges\n1 2\n1 3\n2 3\n3 4\n",
    "gml": (
        "graph [\nnode [ id 1 ]\nnode [ id 2 ]\nnode [ id 3 ]\nnode [ id 4 ]\n"
        "edge [ source 1 target 2 ]\nedge [ source 1 target 3 ]\n"
        "edge [ source 2 target 3 ]\nedge [ source 3 target 4 ]\n]\n"
    ),
    "graphml": (
        '<?xml version="1.0"?>\n<graphml>\n<graph>\n'
        '<node id="1"/><node id="2"/><node id="3"/><node id="4"/>\n'
        '<edge source="1" target="2"/><edge source="1" target="3"/>\n'
        '<edge source="2" target="3"/><edge source="3" target="4"/>\n</graph>\n</graphml>\n'
    ),
}
