"""Comparing the optima of two graphs, without solving what they have in common."""
