"""The odd crown is safe, and Theorem D."""

from collections.abc import Iterator

from trikernel.crowning.odd_crowns import OddCrown, is_odd_crown
from trikernel.paper.definitions import Graph, Problem
from trikernel.paper.lemmas import NO_OPTIMA, Fall, Verdict


def odd_crown_safety(G: Graph, problem: Problem, crown: OddCrown, fall: Fall) -> Iterator[Verdict]:
    """Odd crown: the largest packing falls by exactly |P|."""
    size, witness = len(crown.packing), ((), crown.heads, crown.packing)
    if problem is not Problem.PACKING:
        yield Verdict(False, "an odd crown is safe for packing only", *witness)
    elif not is_odd_crown(G, crown):
        yield Verdict(False, "this is not an odd crown", *witness)
    elif fall is None:
        yield Verdict(True, f"an odd crown with |P| = {size}", *witness, instead=NO_OPTIMA)
    else:
        yield Verdict(
            fall[0] == size, f"|P| = {size}, and the optimum falls by {fall[0]}", *witness
        )
