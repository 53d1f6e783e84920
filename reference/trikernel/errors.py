"""The one error that trikernel raises for bad input."""


class InputError(ValueError):
    """Bad input or bad usage. The message is one line that names the cause."""
