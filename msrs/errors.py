"""The failures that end a command with a message and no traceback."""


class Failure(Exception):
    """Something other than the user's input went wrong."""

    exit_code = 3


class Refusal(Failure):
    """Bad input or usage."""

    exit_code = 2
