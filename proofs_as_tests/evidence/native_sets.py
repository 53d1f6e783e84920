"""A CrossHair plugin that leaves set() and dict() as they are.

Vertices are never symbolic here. CrossHair's stand-ins nest a layer for every change, and an
instance's sets change often enough to overflow the stack.
"""

from crosshair.core import _PATCH_REGISTRATIONS

del _PATCH_REGISTRATIONS[set], _PATCH_REGISTRATIONS[frozenset], _PATCH_REGISTRATIONS[dict]
