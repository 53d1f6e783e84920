"""Goes once its importers have moved."""

from trikernel.interface.text import *  # noqa: F403
