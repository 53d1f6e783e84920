"""Moved."""

from trikernel.tools.conform.running.examiner import *  # noqa: F403
