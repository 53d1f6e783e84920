"""Graphs pasted from Python or Sage, and JSON: `syntax` parses them, `shapes` finds the graph."""
