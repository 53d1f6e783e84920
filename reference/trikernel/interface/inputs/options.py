"""Goes once its importers have moved."""

from trikernel.interface.inputs.read_options import *  # noqa: F403
