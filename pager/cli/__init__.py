"""The `ocp-pager` command: arguments, progress and exit codes."""

import atexit
import gc
import os
import sys

from pager.cli.passing import pass_on_unless_paged


def main() -> None:
    _restore_locale()
    if sys.argv[1:2] == ["link"]:
        pass_on_unless_paged(sys.argv[2:])
    # Nearly all that is allocated lives to the end, and searching it for cycles costs a fifth more.
    gc.set_threshold(10_000_000)
    atexit.register(gc.freeze)  # which spares a last search, of seconds after a large link
    from pager.cli import commands  # which takes ten times as long to load as all before it

    commands.main()


def _restore_locale() -> None:
    """In the C locale, Python sets LC_CTYPE as it starts. The user's tools are not to see that."""
    try:
        with open("/proc/self/environ", "rb") as file:
            given = [pair for pair in file.read().split(b"\0") if pair.startswith(b"LC_CTYPE=")]
    except OSError:
        return
    os.environ.pop("LC_CTYPE", None)
    if given:
        os.environb[b"LC_CTYPE"] = given[0].partition(b"=")[2]
