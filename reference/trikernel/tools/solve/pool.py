"""Moved."""

from trikernel.tools.processes.pool import *  # noqa: F403
