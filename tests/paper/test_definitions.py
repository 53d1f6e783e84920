"""The small definitions that everything else rests on."""

from itertools import permutations, product

import pytest

from trikernel.paper.definitions import opposite

pytestmark = pytest.mark.mutation


def test_opposite_gives_the_third_vertex_of_a_side_in_either_order():
    for u, v, w in permutations((-2, 0, 5)):
        assert opposite((-2, 0, 5), (u, v)) == w


def test_opposite_refuses_every_other_pair():
    sides = set(permutations((1, 2, 4), 2))
    for pair in set(product(range(6), repeat=2)) - sides:
        with pytest.raises(ValueError) as refusal:
            opposite((1, 2, 4), pair)
        assert str(pair) in str(refusal.value)
