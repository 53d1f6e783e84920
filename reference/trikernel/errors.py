"""The one error that trikernel raises for bad input."""


class InputError(ValueError):
    """Bad input or bad usage. The message is one line that names the cause."""


def cause_of(error: OSError) -> str:
    """The system's words, to end one of our messages with."""
    return (error.strerror or str(error)).lower()
