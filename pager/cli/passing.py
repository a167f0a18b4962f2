"""`link` in front of a command that it is not to page: that command takes this process's place.

With `CC=`, a build makes thousands of such calls, and its checks read every byte that they print.
So this runs before Click is loaded, and imports next to nothing.
"""

import os
import signal
from fnmatch import fnmatchcase

from pager.link.command import driver


def pass_on_unless_paged(arguments: list[str]) -> None:
    """Returns if the command links an output that is to be paged, or if Click has to speak."""
    only, words = _split(arguments)
    if not words:
        return
    try:
        # Asking the driver would use up a response file that is a pipe.
        piped = next((w for w in words if w[:1] == "@" and driver.is_read_once(w)), None)
        if piped:
            become(words, "" if only or "-c" in words else driver.ONLY_ONCE.format(piped))
        jobs = driver.asked(words)
    except OSError:
        return
    if jobs.is_stranger:
        become(words, "" if only else f"{words[0]} is neither clang nor GCC")
    if jobs.lacks_lld:
        jobs = driver.asked(driver.extended(words, ["-fuse-ld=ld"]))
    if not jobs.link or not _is_wanted(jobs.output, only):
        become(words)


def become(words: list[str], reason: str = "") -> None:
    if reason:
        from pager.cli.outputs import warn

        warn(f"not paged: {reason}")
    for number in (signal.SIGPIPE, signal.SIGXFSZ):  # which Python ignores
        signal.signal(number, signal.SIG_DFL)
    os.execvp(words[0], words)


def _split(arguments: list[str]) -> tuple[list[str], list[str]]:
    """The patterns of `--only`, and the command. Every option but `--help` takes a value."""
    only, rest = list[str](), iter(arguments)
    for word in rest:
        if word == "--" or not word.startswith("-"):
            return only, [*rest] if word == "--" else [word, *rest]
        name, is_joined, value = word.partition("=")
        if name in ("-h", "--help", "--cc"):
            break
        if not is_joined and (word.startswith("--") or len(word) == 2):
            value = next(rest, "")
        if name == "--only":
            only.append(value)
    return only, []


def _is_wanted(output: str, only: list[str]) -> bool:
    """A pattern is matched against as many of the path's last components as it has itself."""
    if output == "-" or (os.path.exists(output) and not os.path.isfile(output)):
        return False
    if not os.access(os.path.dirname(output) or ".", os.W_OK):  # as the linker is to say itself
        return False
    path = os.path.abspath(output).split(os.sep)
    patterns = (os.path.normpath(pattern) for pattern in only)
    return not only or any(
        fnmatchcase(os.sep.join(path[-1 - pattern.count(os.sep) :]), pattern)
        for pattern in patterns
    )
