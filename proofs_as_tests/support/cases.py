"""Small worked cases, spelled as in the errata, and verdicts in a form that can be compared."""

from proofs_as_tests.support.corpus import triangles
from trikernel.auditing.lemma import Moment
from trikernel.engine.instance import MutableInstance
from trikernel.engine.mutable_graph import graph_from
from trikernel.paper.crowns import Crown
from trikernel.paper.definitions import edges_of


def vertices(text):
    return [int(digit, 36) for digit in text.replace(" ", "")]


def case(packing, unpacked="", **question):
    """The packed triangles, and further vertices, edges or triangles that are not packed."""
    parts = triangles(f"{packing} {unpacked}")
    sides = [side for it in parts for side in (edges_of(it) if len(it) == 3 else [it])]
    graph = graph_from([it for it in sides if len(it) == 2], sorted(vertices(packing + unpacked)))
    return MutableInstance(graph, triangles(packing), **question)


def crown(members, head, witness):
    return Crown(tuple(vertices(members)), tuple(triangles(head)), tuple(triangles(witness)))


def enlarged(instance, edge_count=101):
    """With a path beside it, to make up so many edges. Past 100 there are no exact optima."""
    path = [(v, v + 1) for v in range(100, 100 + edge_count - instance.edge_count)]
    return MutableInstance(instance.graph | graph_from(path), instance.packing)


def verdict(holds, note, members="", edges="", triangles_="", instead=None):
    return holds, note, sorted(vertices(members)), triangles(edges), triangles(triangles_), instead


def spelled(it):
    return it.holds, it.note, *map(sorted, (it.vertices, it.edges, it.triangles)), it.instead


def said(lemma, instance):
    """Every verdict of the lemma's check, whether or not its hypotheses are met."""
    return [spelled(each) for each in lemma.check(Moment(instance))]
