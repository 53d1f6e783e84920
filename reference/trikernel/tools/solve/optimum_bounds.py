"""Moved."""

from trikernel.tools.solve.solver import *  # noqa: F403
