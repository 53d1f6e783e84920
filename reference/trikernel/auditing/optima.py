"""Moved."""

from trikernel.auditing.fall_of_optima import *  # noqa: F403
