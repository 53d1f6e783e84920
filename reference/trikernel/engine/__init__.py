"""The same steps as in `paper/` and `crowning/`, found fast.

Each step must be one that those allow at that moment, though not always of the lowest rule, and
the result must be one that they call reduced. The tests hold the engine to both.

Start at `run.py`. A *schedule* is a generator that chooses the steps of one method: `sweep.py` for
the paper's, `crown_method.py` and `odd_crown_method.py` for ours. `run.reduce` applies each step to
a `MutableInstance` before it asks the schedule for the next. The search for odd crowns is in
`hole_search.py`, and works on the packing of `parts.py`.

A *hub* is a vertex with more than `spanners.HUB` neighbors. A vertex or edge is *idle* if it lies
in no triangle. A step *touches* the corners of the triangles that it destroys.

Costs are for the worst case, with n vertices, m edges and t = O(m^1.5) triangles. A look-up in a
set counts as one step. To *scan* an edge is to go through the triangles on it, which costs the
smaller degree of its ends. A *pass* scans each edge O(1) times and sorts what it finds, which takes
O(m^1.5 log m).
"""
