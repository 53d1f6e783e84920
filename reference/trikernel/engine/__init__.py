"""The same steps as in `paper/` and `crowning/`, found fast.

Each step must be one that those allow at that moment, though not always of the lowest rule, and
the result must be one that they call reduced. The tests hold the engine to both.

Costs are for the worst case, with n vertices, m edges and t = O(m^1.5) triangles, and count a look-
up in a set as one step. To *scan* an edge is to go through the triangles on it, which costs the
smaller degree of its ends. A *pass* scans each edge O(1) times and sorts what it finds, in O(m^1.5
log m).
"""
