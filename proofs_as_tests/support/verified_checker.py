"""What the tests and the benchmark of the two stand-alone checkers share."""

from pathlib import Path

from proofs_as_tests.support.certificates import as_bytes
from trikernel.auditing.methods import method_called
from trikernel.interface.inputs.vertex_names import number_vertices
from trikernel.paper.definitions import Problem
from trikernel.tools.certificates.checker import FORMAT, digest
from trikernel.tools.certificates.writing import certificate_lines

CHECKER = Path(__file__).parents[1] / "coq" / "checker"
METHODS = ("paper", "crown", "odd-crown")

# Edge lists, each with its edges as pairs of letters or digits, and what the verdict says was read.
READABLE = [
    ("a b\nb c\nc d\n", "ab bc cd", "4 vertices and 3 edges"),
    ("a b", "ab", "2 vertices and 1 edge"),
    (
        "1 2 3\n2 3 1\n1 3 2\n",
        "12 23 13",
        "3 vertices and 3 edges; ignored 3 rows' further columns",
    ),
    (
        "1 2 1\n2 3 1\n3 1 1\n",
        "12 23 13",
        "3 vertices and 3 edges; ignored 3 rows' further columns",
    ),
    (
        "1 2 5\n2 3 1\n3 4 2\n",
        "12 23 34",
        "4 vertices and 3 edges; ignored 3 rows' further columns",
    ),
    ("1 2 0.5\n2 3\n", "12 23", "3 vertices and 2 edges; ignored 1 row's further columns"),
    (
        "1 2 {}\n2 3 {'w': 1}\n1 3 {'w': 2, 'to': 'x y'}\n",
        "12 23 13",
        "3 vertices and 3 edges; ignored 3 rows' further columns",
    ),
    ("a\tb\tan old friend\n", "ab", "2 vertices and 1 edge; ignored 1 row's further columns"),
    (
        "#\n# Nodes: 3 Edges: 2\n#from to\n1 2\n2 3\n2 1\n3 3\n",
        "12 23",
        "3 vertices and 2 edges; ignored 3 # rows, 1 loop, 1 repeated edge",
    ),
    (
        "\ufeff # a comment\r\nb\ta 7\r\n\na\xa0c\rb c\nc d\nd c\ne\nf f",
        "ab ac bc cd ee ff",
        "6 vertices and 4 edges; ignored 1 row's further columns, 1 # row, 1 loop, 1 repeated edge",
    ),
    ('["3", "2"]\n1 2\n1 3\n["4"]\n', "12 23 13 44", "4 vertices and 3 edges"),
]
# Files whose first two columns are likely not the graph that is meant, each with the cause.
DOUBTFUL = [
    ("a b c\nb c d\nc d\n", "adjacency lists"),
    ("1 2 3\n1 4\n2 3\n", "adjacency lists"),
    ("a b c d e\nb c\n", "adjacency lists"),
    ("a b c\nb c d\n", "adjacency lists"),
    ("a b c\na c b\n", "adjacency lists"),
    ("1 2 3 4\n2 1 3 5\n3 2 1 6\n4 5 6 1\n5 4 6 2\n6 5 4 3\n", "adjacency lists"),
    ("1 2 7 8\n1 3 9\n2 3\n", "adjacency lists"),
    ("0 1 1\n1 0 1\n1 1 0\n", "adjacency matrix"),
    ("a b\n#c a\n#c b\n", "line 2: a # row"),
    ("a b\nb c\n# a c\n", "line 3: a # row"),
    ("#a #b\nc d\n", "line 1: a # row"),
    ("# a\nb 1\n# b\nc 1\n", "line 3: a # row"),
    ("1 a\n2 b\n#\n1 2\n", "line 3: a lone #"),
    ("4 3\n1 2\n2 3\n1 3\n", "line 1: the row may count"),
    ("3 6\n1 2\n2 3\n1 3\n", "line 1: the row may count"),
    ("5 5 2\n1 2 9\n2 3 9\n", "line 1: the row may count"),
    ("3\n0 1\n1 2\n", "line 1: the row may count"),
    ("3 2\n2\n1 3\n2\n", "line 1: the row may count"),
    ("c hello\np edge 2 1\ne 1 2\n", "line 2: a tag"),
    ("e 1 2\ne 2 3\n", "line 1: a tag"),
    ("Source Target\na b\n", "line 1: the row may name the columns"),
    ("Ada L\tBo\nBo\tCy\n", "line 1: a name between tabs"),
    ("a,b\nb,c\n", "line 1: a name has the punctuation"),
    ("a b\nb c;\n", "line 2: a name has the punctuation"),
    ("1: 2\n2: 3\n", "line 1: a name has the punctuation"),
    ("a -- b\n", "line 1: a name has the punctuation"),
    ("% bip\n1 1\n1 2\n", "line 1: a name has the punctuation"),
    ("*Edges\n1 2\n", "line 1: a name has the punctuation"),
    ("C~\n", "no row has two names"),
    ("a b\n\udcff c\n", "line 2: not UTF-8"),
    ('["a", "b', "line 1: "),
    ('["a", 1]\n', "line 1: expected a JSON list of one or two names"),
]


def certificate(named, method, problem="packing", k=None):
    run = method_called(method).reduce(named.graph, Problem(problem), k)
    return "".join(certificate_lines(named, run)).encode()


def one_large_odd_crown(size):
    """A wheel and a fan of triangles on one hub, with a certificate that removes both at once."""
    wheel, fan = range(1, 2 * size + 2), range(2 * size + 2, 4 * size + 2, 2)
    spokes, heads = [(0, v) for v in wheel], [(v, v + 1) for v in fan]
    edges = [*spokes, *((0, v) for head in heads for v in head), *heads]
    edges += [(v, v % len(wheel) + 1) for v in wheel]
    named = number_vertices((str(u), str(v)) for u, v in edges)
    question = {"problem": "packing", "k": 2 * size}
    header = {"format": FORMAT, "version": 3, "method": "odd-crown", "vertices": named.names}
    packing = [(0, v, v + 1) for v in [*wheel[:-1:2], *fan]]
    lines = [
        {**header, **question, "digest": digest(named.names, named.spelled_edges())},
        {"step": "odd-crown", "packing": packing, "heads": heads, "rims": [spokes]},
        {"step": "decide", "rule": 1, "answer": "yes"},
        {"claim": {**question, "answer": "yes", "offset": 2 * size, "kernel": None}},
    ]
    return named, as_bytes(lines)
