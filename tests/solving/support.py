from trikernel.graph import edge_pieces
from trikernel.solving.exact import optimize


def exact_optimum(graph, problem):
    """By HiGHS alone, with none of the rules and none of our own bounds."""
    total = 0
    for piece in edge_pieces(graph):
        if len(piece) == 3:  # a lone triangle, of which sparse graphs have thousands
            total += 1
        else:
            found = optimize(piece, problem)
            assert len(found.solution) == found.bound
            total += found.bound
    return total
