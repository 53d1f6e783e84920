"""Moved."""

from trikernel.auditing.rules_left import *  # noqa: F403
