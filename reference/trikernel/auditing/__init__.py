"""Holding a run, or an instance as it stands, to the checks of `paper/` and `crowning/`."""
