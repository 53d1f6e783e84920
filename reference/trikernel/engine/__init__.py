"""The same steps as in `paper/` and `crowning/`, found fast.

Each step must be one that those allow at that moment, though not always of the lowest rule, and
the result must be one that they call reduced. The tests hold the engine to both.
"""
