"""The one kind of error that bad input or a failed tool causes."""


class PagerError(Exception):
    """Bad input or a failed tool. The message names the file and the cause, and is fit to show."""
