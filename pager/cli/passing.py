"""`link` in front of a command that it is not to page: that command takes this process's place.

With `CC=`, a build makes thousands of such calls, and its checks read every byte that they print.
So this runs before Click is loaded, and imports next to nothing.
"""

import os
import signal
from fnmatch import fnmatchcase

from pager.link.command import driver

TYPE_CHECKING = False  # even `typing` takes milliseconds to load
if TYPE_CHECKING:
    from typing import NoReturn

_LINKS_NOTHING = {"-c", "-S", "-E", "-M", "-MM", "-fsyntax-only"}


def pass_on_unless_paged(arguments: list[str]) -> None:
    """Returns if the command links an output that is to be paged, or if Click has to speak."""
    only, report, words = _split(arguments)
    if not words:
        return
    try:
        # Asking the driver would use up a response file that is a pipe.
        piped = next((w for w in words if w[:1] == "@" and driver.is_read_once(w)), None)
        if piped:
            become(words, "" if only or "-c" in words else driver.ONLY_ONCE.format(piped), report)
        jobs = driver.dry_run(words)
    except OSError:
        return
    if jobs.rejects_dry_run and not only:
        become(words, f"{words[0]} is neither clang nor GCC", report)
    if jobs.lacks_lld:
        jobs = driver.dry_run(driver.extended(words, ["-fuse-ld=ld"]))
    if not jobs.link and _LINKS_NOTHING.isdisjoint(words) and any(map(os.path.isfile, words[1:])):
        _watch(words, only, report)
    if not jobs.link or not _is_wanted(jobs.output, only):
        become(words)


def become(words: list[str], reason: str = "", report: str | None = None) -> "NoReturn":
    if reason:
        _tell(f"not paged: {reason}", words, report)
    for number in (signal.SIGPIPE, signal.SIGXFSZ):  # which Python ignores
        signal.signal(number, signal.SIG_DFL)
    os.execvp(words[0], words)


def _watch(words: list[str], only: list[str], report: str | None) -> None:
    """The driver has shown no link, but may be one that we do not know. So see what it writes."""
    from pager import tools

    output = driver.output_in(words)
    if not _is_wanted(output, only):
        return
    earlier = _stamp(output)
    status = tools.attend(words)
    if not status and _stamp(output) not in (earlier, None):
        with open(output, "rb") as file:
            start = file.read(18)
        if start[:4] == b"\x7fELF" and start[16:] in (b"\2\0", b"\3\0"):  # a program or a library
            reason = f"{words[0]} does not show its link with -###, as clang and GCC do"
            _tell(f"{output} is linked but not paged: {reason}", words, report)
    raise SystemExit(status if status >= 0 else 128 - status)


def _stamp(path: str) -> tuple[int, int] | None:
    return (os.stat(path).st_ino, os.stat(path).st_ctime_ns) if os.path.isfile(path) else None


def _tell(message: str, words: list[str], report: str | None) -> None:
    from pager.cli import outputs
    from pager.errors import PagerError

    outputs.warn(message)
    try:
        if report is not None:
            outputs.check([report], words)
            outputs.deliver("", {report: outputs.report_file(message)})
    except PagerError as error:
        outputs.warn(str(error))


def _split(arguments: list[str]) -> tuple[list[str], str | None, list[str]]:
    """`--only`, `--report`, and the command. Every option but `--help` takes a value."""
    only, report, rest = list[str](), None, iter(arguments)
    for word in rest:
        if word == "--" or not word.startswith("-"):
            return only, report, [*rest] if word == "--" else [word, *rest]
        name, is_joined, value = word.partition("=")
        if name in ("-h", "--help", "--cc"):
            break
        if not is_joined and (word.startswith("--") or len(word) == 2):
            value = next(rest, "")
        if name == "--only":
            only.append(value)
        elif name == "--report":
            report = value
    return only, report, []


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
