"""Moved."""

from trikernel.tools.conform.judge_optima import *  # noqa: F403
