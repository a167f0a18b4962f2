"""Start an outside tool, without a shell, and leave no process of it behind."""

import os
import shlex
import signal
import subprocess
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import Thread
from typing import IO, Any, NamedTuple

from pager.errors import PagerError

Command = Sequence[str | Path]

_QUOTED_LINES = 20  # of a failed tool's output
_LONGEST_LINE = 400
_LONGEST_OUTPUT = 64 << 20  # bytes
_LAST_WORDS = 5.0  # seconds to wait for a daemon that has left the group and still holds the pipe
_GRACE, _GLANCE = 2.0, 0.01  # seconds that a signal is given to work, and between looks at it
_SHELL_SIGNS = {"|", "||", "&", "&&", ";", ">", ">>", "2>", "2>&1", "<", ">/dev/null"}


class Invocation(NamedTuple):
    words: Sequence[str]
    stdin: str | None = None  # a file


def invocation(text: str, subject: str, advice: str) -> Invocation:
    """Words with quotes as in a shell, and perhaps `< FILE` at the end."""
    try:
        words, stdin = shlex.split(text), None
    except ValueError as error:
        raise PagerError(f"{subject}: {str(error).lower()}") from error
    if words[-2:-1] == ["<"]:
        *words, _, stdin = words
        if not os.path.exists(stdin):
            raise PagerError(f"{subject}: there is no file {stdin}")
    if sign := next((word for word in words if word in _SHELL_SIGNS), None):
        raise PagerError(f"{subject}: no shell runs this, so {sign} {advice}")
    return Invocation(words, stdin)


def words_of(given: Iterable[Any], subject: str, may_be_empty: bool = False) -> list[str]:
    """From a caller of the library, who may well give one string."""
    words = [] if isinstance(given, str | os.PathLike) else [str(word) for word in given]
    if not words and (given or not may_be_empty):
        raise PagerError(f"{subject} must be a list of words, not {given!r}")
    return words


def attempt(
    command: Command,
    variables: Mapping[str, str] | None = None,
    stdin: IO[bytes] | None = None,
    stdout: IO[bytes] | None = None,
) -> tuple[int, str]:
    with started(command, variables, stdin, stdout) as job:
        return job.result()


class Job:
    def __init__(self, child: subprocess.Popen[bytes]) -> None:
        self.child, self._output = child, bytearray()
        pipe = child.stdout or child.stderr
        self._reader = Thread(target=_drain, args=(pipe, self._output), daemon=True)
        self._reader.start()

    def result(self) -> tuple[int, str]:
        """Wait for the tool, and end whatever it has left running. Gives its exit status and, as
        one text, both of its output streams, or its errors alone if its output has a file.
        """
        self.child.wait()
        with suppress(OSError):
            os.killpg(self.child.pid, signal.SIGKILL)
        self._reader.join(_LAST_WORDS)
        return self.child.returncode, os.fsdecode(bytes(self._output))


@contextmanager
def started(
    command: Command,
    variables: Mapping[str, str] | None = None,
    stdin: IO[bytes] | None = None,
    stdout: IO[bytes] | None = None,
    executable: Path | None = None,
) -> Iterator[Job]:
    """The tool runs while we work on. Its output goes to a pipe, not a file: a program in training
    takes other paths for one that it can seek in.
    """
    child = _started(
        command,
        variables,
        stdin=stdin or subprocess.DEVNULL,
        stdout=stdout or subprocess.PIPE,
        stderr=subprocess.PIPE if stdout else subprocess.STDOUT,
        executable=executable,
        start_new_session=True,  # so that what it starts in turn can be ended with it
    )
    try:
        yield Job(child)
    finally:
        try:
            _stop(child)
        finally:
            with suppress(OSError):
                os.killpg(child.pid, signal.SIGKILL)
            child.wait()


def _drain(pipe: IO[bytes], output: bytearray) -> None:
    """Of a run that prints without end, the middle is dropped."""
    with pipe:
        while more := os.read(pipe.fileno(), 1 << 16):
            output += more
            if len(output) > 2 * _LONGEST_OUTPUT:
                del output[_LONGEST_OUTPUT // 2 : -_LONGEST_OUTPUT // 2]


def attend(
    command: Command,
    stdout: int | None = None,
    variables: Mapping[str, str] | None = None,
    stdin: IO[bytes] | None = None,
) -> int:
    """Run the user's own program, which keeps this process's streams and its terminal."""
    with _started(command, variables, stdin=stdin, stdout=stdout, close_fds=False) as child:
        try:
            return child.wait()
        except BaseException:
            _stop(child)
            raise


def is_running(pid: int) -> bool:
    try:
        state = Path(f"/proc/{pid}/stat").read_bytes().rpartition(b")")[2].split()[0]
    except (OSError, IndexError):
        return False
    return state != b"Z"  # a zombie has ended, and only waits for its parent


def _started(
    command: Command, variables: Mapping[str, str] | None, **options: Any
) -> subprocess.Popen[bytes]:
    try:
        return subprocess.Popen(command, env={**os.environ, **(variables or {})}, **options)
    except OSError as error:
        raise PagerError(f"{command[0]}: cannot run it: {error.strerror}") from error


def _stop(child: subprocess.Popen[bytes]) -> None:
    """Ask it and all that it has started to end, so that they clear their own files away. Then
    kill what is left. They may share our process group, and so must be found one by one.
    """
    left = [child.pid] if child.poll() is None else []
    try:
        left = _family(left)
        left = _signalled(left, signal.SIGTERM)
    finally:  # a second interruption cuts the grace short
        _signalled(_family(left), getattr(signal, "SIGKILL", signal.SIGTERM))


def _signalled(pids: list[int], number: int) -> list[int]:
    """Waits for them to end, and gives those that did not."""
    for pid in pids:
        with suppress(OSError):
            os.kill(pid, number)
    deadline = time.monotonic() + _GRACE
    while (pids := list(filter(is_running, pids))) and time.monotonic() < deadline:
        time.sleep(_GLANCE)
    return pids


def _family(pids: list[int]) -> list[int]:
    found = list(pids)
    for parent in found:  # grows as children are found
        with suppress(OSError):
            for thread in Path(f"/proc/{parent}/task").iterdir():
                found += map(int, (thread / "children").read_text().split())
    return list(dict.fromkeys(found))


def ending(status: int) -> str:
    return f"exit status {status}" if status >= 0 else str(signal.strsignal(-status)).lower()


def quoted(output: str) -> str:
    """The start and the end of a tool's output, indented, to follow a message."""
    lines = [line[:_LONGEST_LINE] for line in output.splitlines() if line.strip()]
    if len(lines) > _QUOTED_LINES:
        half = _QUOTED_LINES // 2
        lines[half:-half] = [f"... {len(lines) - 2 * half:,} more lines ..."]
    return "".join([":" if lines else "", *(f"\n  {line}" for line in lines)])
