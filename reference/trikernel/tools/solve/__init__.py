"""Optimal solutions, and bounds on an optimum where time runs out."""
