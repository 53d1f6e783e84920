"""The graphs of --explore, drawn many times with no candidate."""

import pytest

from trikernel.tools.conform.cases.growing import seeded
from trikernel.tools.conform.protocol import parse_request
from trikernel.tools.conform.scale.open_ended import _PARTS, _size, explored


@pytest.mark.parametrize("part", _PARTS, ids=lambda part: part.__name__)
@pytest.mark.parametrize(
    ("draws", "bits"), [(400, 5), pytest.param(5000, 12, marks=pytest.mark.deep)]
)
def test_each_generator_gives_cliques(part, draws, bits):
    drawn = set()
    for number in range(draws):
        pick = seeded(str(number))
        cliques = part(pick, _size(pick, bits if number % 8 == 0 else min(bits, 9)))
        assert all(it and all(type(v) is int and v >= 0 for v in it) for it in cliques), number
        drawn.add(hash(tuple(cliques)))
    assert len(drawn) > 10


@pytest.mark.parametrize("draws", [40, pytest.param(3000, marks=pytest.mark.deep)])
def test_each_drawn_graph_is_a_good_request(draws):
    for number in range(draws):  # The 25th has a part with no vertex.
        request = next(explored(1, number, needs_k=False)).request
        assert parse_request(request.to_json()) == request
