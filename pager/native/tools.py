"""Start an outside tool, without a shell, and leave no process of it behind."""

import os
import signal
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import IO

from pager.errors import PagerError

Command = Sequence[str | Path]

_QUOTED_LINES = 20  # of a failed tool's output
_LONGEST_LINE = 400


def run(command: Command, failure: str, scratch: Path | None = None) -> str:
    """Run a tool to its end and give what it printed. Its temporary files go into `scratch`."""
    status, output = attempt(command, scratch=scratch)
    if status:
        raise PagerError(f"{failure} ({ending(status)}){quoted(output)}")
    return output


def attempt(
    command: Command, stdin: IO[bytes] | None = None, scratch: Path | None = None
) -> tuple[int, str]:
    """The exit status, and both output streams as one text."""
    environment = {**os.environ, "TMPDIR": str(scratch)} if scratch else None
    with TemporaryFile() as output:
        try:
            child = subprocess.Popen(
                command,
                stdin=stdin or subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                env=environment,
                start_new_session=True,  # so that what it starts in turn can be ended with it
            )
        except OSError as error:
            raise PagerError(f"{command[0]}: cannot run it: {error.strerror}") from error
        try:
            child.wait()
        finally:
            with suppress(OSError):
                os.killpg(child.pid, signal.SIGKILL)
            child.wait()
        output.seek(0)
        return child.returncode, output.read().decode(errors="replace")


def attend(command: Command, stdout: int | None) -> int:
    """Run the user's own program, which keeps this process's streams and its terminal."""
    with subprocess.Popen(command, stdout=stdout) as child:
        try:
            return child.wait()
        except BaseException:
            # It shares our process group, so what it has started must be found one by one.
            for pid in _family(child.pid):
                with suppress(OSError):
                    os.kill(pid, signal.SIGKILL)
            raise


def _family(pid: int) -> list[int]:
    found = [pid]
    for parent in found:  # grows as children are found
        with suppress(OSError):
            for thread in Path(f"/proc/{parent}/task").iterdir():
                found += map(int, (thread / "children").read_text().split())
    return found


def ending(status: int) -> str:
    return f"exit status {status}" if status >= 0 else str(signal.strsignal(-status)).lower()


def quoted(output: str) -> str:
    """The start and the end of a tool's output, indented, to follow a message."""
    lines = [line[:_LONGEST_LINE] for line in output.splitlines() if line.strip()]
    if len(lines) > _QUOTED_LINES:
        half = _QUOTED_LINES // 2
        lines[half:-half] = [f"... {len(lines) - 2 * half:,} more lines ..."]
    return "".join([":" if lines else "", *(f"\n  {line}" for line in lines)])
