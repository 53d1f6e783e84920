"""Graphs as people have them, in files and in Python."""
