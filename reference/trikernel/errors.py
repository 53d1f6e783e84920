"""The errors that end a command: bad input, with exit status 2, and no verdict, with 3."""


class InputError(ValueError):
    """Bad input or bad usage. The message is one line that names the cause."""


class NoVerdict(RuntimeError):
    """The work ended with nothing proved or refuted. The message is one line that says why."""


def cause_of(error: OSError) -> str:
    """The system's words, to end one of our messages with."""
    return (error.strerror or str(error)).lower()
