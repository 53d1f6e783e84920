"""Moved."""

from trikernel.auditing.maximal_packings import maximal_packings

__all__ = ["maximal_packings"]
