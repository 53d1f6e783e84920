"""Negative controls: for each claim, something on which its check must fail."""

from trikernel.crowning.steps import Cap
from trikernel.paper.crowns import Crown
from trikernel.paper.steps import DeleteEdge, DeleteVertex, RemoveCrown, Split

# By claim: a graph, and a step that a faulty rule might take on it.
UNSAFE_STEPS = {
    "idle-safety": [("Bw", DeleteEdge((0, 1))), ("Bw", DeleteVertex(2))],
    "split-safety": [("Bw", Split(0, (1,), 3))],
    "crown-safety": [("C~", RemoveCrown(Crown((3,), ((0, 1),), ((0, 1, 3),))))],
    "cap-safety": [("D~{", Cap((0, 1, 2), 3)), ("C^", Cap((0, 1, 2), 3))],
}
