from copy import deepcopy
from itertools import islice
from random import Random

from trikernel.paper.definitions import edges, triangles
from trikernel.tools.search.breeding import Corpus, mutated


def triangle_count(graph):
    return len(list(triangles(graph))) if len(graph) <= 8 else None


def bred(seed, steps):
    corpus = Corpus(triangle_count, lambda graph: len(edges(graph)), [{}])
    return corpus, list(islice(corpus.breed(mutated, Random(seed)), steps))


def test_a_mutant_is_a_simple_graph_and_its_parent_is_untouched():
    random, graph = Random(0), {}
    for _ in range(3000):
        before = deepcopy(graph)
        child = mutated(graph, random)
        assert graph == before
        assert all(u != v and v in child[u] for v in child for u in child[v])
        graph = child if len(child) < 9 else {}


def test_the_smallest_of_each_shape_is_kept():
    corpus, children = bred(0, 1500)
    assert len(corpus.kept) > 20
    for child in children:
        if (shape := triangle_count(child)) is not None:
            assert len(edges(corpus.kept[shape])) <= len(edges(child))
    assert all(triangle_count(graph) == shape for shape, graph in corpus.kept.items())


def test_the_seed_decides_the_children():
    assert bred(1, 100)[1] == bred(1, 100)[1] != bred(2, 100)[1]
