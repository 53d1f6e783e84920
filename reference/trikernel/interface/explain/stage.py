"""Goes once its importers have moved."""

from trikernel.interface.explain.scene import *  # noqa: F403
