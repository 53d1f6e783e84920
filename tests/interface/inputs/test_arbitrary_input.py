"""Whatever the bytes, the outcome is a simple graph or an InputError of one line."""

import networkx as nx
from hypothesis import given
from hypothesis import strategies as st

from tests.interface.inputs.dialects import AMBIGUOUS, EDGES, WHOLE
from tests.interface.inputs.support import PAW, seeded
from trikernel.errors import InputError
from trikernel.interface.inputs.examples import example
from trikernel.interface.inputs.packing import read_packing
from trikernel.interface.inputs.read_options import FORMATS
from trikernel.paper.definitions import is_triangle
from trikernel.tools.limits import Limits

WRITERS = [*WHOLE.values(), *EDGES.values(), *(write for write, _ in AMBIGUOUS.values())]
WRITTEN = [write(nx.bull_graph()) for write in WRITERS]
SAMPLES = [*PAW.values(), *WRITTEN, "Title\nSource,Target\na,b\n", ":Fa@x^\n", "3 2\n1 2\n2 3\n"]
PIECES = [
    *' \n\r\t,;"#%*[](){}:=<>&-01',
    "99999999999",
    "²",
    "é",
    "\xa0",
    "\x0c",
    "\ufeff",
    "to",
    "p",
]
noise = st.binary(max_size=4) | st.lists(st.sampled_from(PIECES), max_size=6).map(
    lambda pieces: "".join(pieces).encode()
)
options = st.fixed_dictionaries(
    {},
    optional={
        "format": st.sampled_from(list(FORMATS)),
        "header": st.booleans(),
        "separator": st.sampled_from(["space", ",", "]", "1"]),
        "columns": st.sampled_from(["1,3", "3,2"]),
        "pick": st.integers(1, 2),
    },
)


@st.composite
def damaged(draw, samples):
    content = draw(st.sampled_from(samples)).encode()
    for _ in range(draw(st.integers(1, 3))):
        start = draw(st.integers(0, len(content)))
        content = content[:start] + draw(noise) + content[start + draw(st.integers(0, 9)) :]
    return content


@seeded(600)
@given(
    content=st.binary() | noise | damaged(SAMPLES),
    name=st.sampled_from(["g", "g.graph", "g.mtx", "g.g6", "g.gr"]),
    chosen=st.just({}) | options,
)
def test_a_graph_or_our_own_error(load, content, name, chosen):
    try:
        named = load(content, name, limits=Limits(vertices=10_000), **chosen).named
    except InputError as error:
        assert len(str(error).splitlines()) == 1
        return
    graph = named.graph
    assert list(graph) == list(range(len(set(named.names))))
    assert all(u != v and u in graph[v] for u in graph for v in graph[u])


@seeded(150)
@given(content=st.binary() | damaged(["0 1 2\n", "[[0, 1, 2]]", '{"packing": [["1", 2, 3]]}']))
def test_a_packing_or_our_own_error(saved, content):
    diamond = example("diamond")
    try:
        packing = read_packing(saved(content), diamond)
    except InputError as error:
        assert len(str(error).splitlines()) == 1
        return
    assert all(is_triangle(diamond.graph, triangle) for triangle in packing)
