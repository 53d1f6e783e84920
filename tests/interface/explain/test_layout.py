"""Legibility, measured in the browser on every frame."""

from itertools import combinations
from math import dist

import networkx as nx
import pytest

from tests.interface.explain.support import center, explain, look_at_every_frame, write_edges
from trikernel import kernelize

RADIUS = 15


def with_long_names(graph):
    return nx.relabel_nodes(graph, lambda v: "Wilhelmina-M"[: 3 + v % 10] + str(v))


GRAPHS = {
    "karate": nx.karate_club_graph(),
    "long names": with_long_names(nx.powerlaw_cluster_graph(40, 2, 0.9, seed=4)),
    "book": nx.complete_multipartite_graph(1, 1, 9),
    "clique": nx.complete_graph(7),
}
MORE_GRAPHS = {
    "windmill": nx.windmill_graph(12, 3),
    "wheel": nx.wheel_graph(20),
    "sparse": nx.gnp_random_graph(40, 0.13, seed=1),
    "geometric": nx.random_geometric_graph(40, 0.2, seed=3),
}


@pytest.mark.parametrize(
    "name", [*GRAPHS, *(pytest.param(name, marks=pytest.mark.deep) for name in MORE_GRAPHS)]
)
def test_every_frame_is_legible_and_true(visit, tmp_path, name):
    graph = nx.Graph((GRAPHS | MORE_GRAPHS)[name].edges)
    edges = [(str(u), str(v)) for u, v in graph.edges]
    tab = visit(explain(tmp_path / "a.html", write_edges(tmp_path / "g.txt", edges)))
    pictures = look_at_every_frame(tab)
    place = {}
    for picture in pictures:
        check_labels(picture)
        check_edges(picture)
        check_triangles(picture)
        for v, point in picture.at.items():
            assert dist(place.setdefault(v, point), point) < 0.5
        if picture.shapes["values"]:
            assert picture.total() == 3 * len(picture.shapes["triangles"])
    for v in place:
        if v != origin(v):
            family = (u for u in place if u != v and origin(u) == origin(v))
            assert min(dist(place[u], place[v]) for u in family) < 8 * RADIUS

    assert len(pictures[0].parts("edges")) == len(edges)
    kernel = kernelize(edges).kernel
    assert {frozenset(map(origin, each)) for each in pictures[-1].parts("edges")} == {
        frozenset(kernel.origin[v] for v in each) for each in kernel.edges
    }
    assert len(pictures[-1].at) == kernel.vertices


def test_labels_find_room_where_edges_cannot(visit, tmp_path):
    graph = write_edges(tmp_path / "g.txt", nx.complete_graph(15).edges)
    pictures = look_at_every_frame(visit(explain(tmp_path / "a.html", graph)))
    assert max(len(picture.shapes["labels"]) for picture in pictures) > 80
    for picture in pictures:
        check_labels(picture)


def origin(label):
    return label.replace('"', "'").split("'")[0]


def overlap(first, second):
    (a, b, c, d), (e, f, g, h) = first["box"], second["box"]
    return a < g and e < c and b < h and f < d


def check_labels(picture):
    labels, vertices = picture.shapes["labels"], picture.shapes["vertices"]
    for first, second in (*combinations(labels, 2), *combinations(vertices, 2)):
        assert not overlap(first, second), (first, second)
    for label in labels:
        for vertex in vertices:
            is_its_own = dist(center(label), center(vertex)) < 3
            assert is_its_own or not overlap(label, vertex), label


def check_edges(picture):
    for each in picture.shapes["edges"]:
        a, b = (complex(*point) for point in each["points"])
        for name, point in picture.at.items():
            along = (complex(*point) - a) / (b - a)
            if 0.01 < along.real < 0.99:
                assert abs(along.imag * (b - a)) > RADIUS, f"an edge runs through {name}"


def check_triangles(picture):
    for each in picture.shapes["triangles"]:
        a, b, c = (complex(*point) for point in each["points"])
        longest = max(abs(a - b), abs(b - c), abs(a - c))
        height = abs(((b - a).conjugate() * (c - a)).imag) / longest
        assert height > max(2 * RADIUS, longest / 7)
