"""The error that bad input or a failed tool causes."""


class PagerError(Exception):
    """Bad input or a failed tool. The message names the file and the cause, and is fit to show."""


class BadRun(PagerError):
    """The user's run fails, or is of other code. Unlike a fault of ours, that ends a link."""
