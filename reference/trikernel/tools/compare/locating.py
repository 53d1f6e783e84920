"""Moved."""

from trikernel.tools.compare.isomorphism import *  # noqa: F403
