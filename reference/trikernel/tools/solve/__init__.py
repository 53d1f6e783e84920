"""Optimal solutions, and bounds on an optimum where time runs out. Start at `solver.py`.

A graph is solved piece by piece. A *piece* is a smallest set of edges that shares no triangle with
the other edges, so both optima are sums over the pieces.
"""
