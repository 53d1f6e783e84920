"""Goes once its importers have moved."""

from trikernel.interface.explain.page import *  # noqa: F403
