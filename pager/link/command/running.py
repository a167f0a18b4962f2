"""Run the link command, with or without our flags, and tidy what that leaves of ours."""

import os
import re
import shlex
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

from pager import tools
from pager.errors import PagerError
from pager.link.command.examining import LinkCommand
from pager.link.command.workspace import Workspace

COMMANDS = "commands.sh"


@dataclass(frozen=True)
class Outcome:
    words: Sequence[str]
    status: int
    stdout: bytes
    stderr: str

    def failure(self, subject: str) -> PagerError:
        return PagerError(f"{subject} ({tools.ending(self.status)}){tools.quoted(self.stderr)}")

    def pass_on(self) -> None:
        """The warnings, and whatever else the user asked the linker to print."""
        for stream, data in ((sys.stderr, os.fsencode(self.stderr)), (sys.stdout, self.stdout)):
            if data and stream:  # either stream may be closed
                stream.flush()
                stream.buffer.write(data)
                stream.buffer.flush()


@contextmanager
def started(
    words: Sequence[str], command: LinkCommand, work: Workspace
) -> Iterator[Callable[[], Outcome]]:
    """Gives a function that waits for it."""
    with (
        open(command.stdin or os.devnull, "rb") as stdin,
        TemporaryFile() as stdout,
        tools.started(words, work.variables, stdin, stdout) as job,
    ):

        def outcome() -> Outcome:
            status, stderr = job.result()
            stdout.seek(0)
            return Outcome(words, status, stdout.read(), stderr)

        yield outcome


def run(words: Sequence[str], command: LinkCommand, work: Workspace) -> Outcome:
    with started(words, command, work) as outcome:
        return outcome()


def run_in_place(words: Sequence[str], command: LinkCommand, work: Workspace) -> Outcome:
    """To the command's own output. Some linkers would write into the file that is there."""
    Path(command.output).unlink(missing_ok=True)
    outcome = run(words, command, work)
    if not outcome.status:
        _forget_our_files(command, work)
    return outcome


def run_untouched(command: LinkCommand, work: Workspace) -> int:
    """With this process's environment and descriptors, so that it speaks for itself."""
    Path(command.output).unlink(missing_ok=True)
    with open(command.stdin, "rb") if command.stdin else nullcontext() as stdin:
        status = tools.attend(command.words, stdin=stdin)
    if not status:
        _forget_our_files(command, work)
    return status


def replay(outcome: Outcome, command: LinkCommand, work: Workspace, home: str) -> dict[str, bytes]:
    """The files of `--keep`, by name: those that the link read, and a script that runs it again."""
    words = [word.replace(str(work.kit), home) for word in outcome.words]
    stdin = f" < {shlex.quote(os.path.join(home, work.stdin.name))}" if command.stdin else ""
    header = "#!/bin/sh\n# Run this from the folder in which ocp-pager ran.\n"
    script = os.fsencode(f"{header}exec {shlex.join(words)}{stdin}\n")
    return {file.name: file.read_bytes() for file in sorted(work.kit.iterdir())} | {
        COMMANDS: script
    }


def _forget_our_files(command: LinkCommand, work: Workspace) -> None:
    """They are about to go, and a build system would link again whenever it missed them."""
    dependencies = Path(command.linker.option("--dependency-file") or "")
    if dependencies.is_file():
        ours = rb"[^\n]*" + re.escape(os.fsencode(work.folder.name)) + rb"[^\n]*?"
        listed, as_target = rb" \\\n" + ours + rb"(?= \\\n|\n)", rb"\n" + ours + rb":\n"
        dependencies.write_bytes(re.sub(listed + b"|" + as_target, b"", dependencies.read_bytes()))
