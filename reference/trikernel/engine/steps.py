"""Moved."""

from trikernel.engine.instance import *  # noqa: F403
