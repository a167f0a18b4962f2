"""Run the link command, with or without our flags, and tidy what that leaves of ours."""

import os
import re
import shlex
from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

from pager import tools
from pager.binary import elf
from pager.binary.elf import Elf
from pager.errors import PagerError
from pager.link.command import flags
from pager.link.command.examining import LinkCommand
from pager.link.command.workspace import Workspace
from pager.link.output import Output
from pager.link.shortfalls import CannotPage

COMMANDS = "commands.sh"


@dataclass(frozen=True)
class ProcessResult:
    words: Sequence[str]
    status: int
    stdout: bytes
    stderr: str

    def failure(self, subject: str) -> PagerError:
        return PagerError(f"{subject} ({tools.ending(self.status)}){tools.quoted(self.stderr)}")


@dataclass(frozen=True)
class Linking:
    """The user's command, with the places to which it may write."""

    command: LinkCommand
    work: Workspace
    output: Output

    def run(self, words: Sequence[str]) -> ProcessResult:
        """Its output is captured, so that a build's log shows only the user's own link."""
        with (
            open(self.command.stdin or os.devnull, "rb") as stdin,
            TemporaryFile() as stdout,
        ):
            status, stderr = tools.attempt(words, self.work.variables, stdin, stdout)
            stdout.seek(0)
            return ProcessResult(words, status, stdout.read(), stderr)

    def run_in_place(self, words: Sequence[str]) -> ProcessResult:
        self.output.clear()
        process = self.run(words)
        if not process.status:
            _forget_our_files(self.command, self.work)
        return process

    def run_untouched(self) -> int:
        """With this process's environment and descriptors, so that it speaks for itself."""
        self.output.clear()
        with open(self.command.stdin, "rb") if self.command.stdin else nullcontext() as stdin:
            status = tools.attend(self.command.words, stdin=stdin)
        if not status:
            _forget_our_files(self.command, self.work)
        return status

    def readable(self, words: Sequence[str], name: str) -> Elf:
        """The program of these words with all its symbols. It is linked in place and then moved,
        since a library's version table holds the output's path.
        """
        path = self.work.program(name, self.command.output)
        words = flags.for_reading(self.command, words, path.with_name(f"{path.name}.map"))
        if (process := self.run_in_place(words)).status:
            raise CannotPage(str(process.failure("the link with all symbols failed")))
        return elf.read(self.output.move_to(path))


def replay(
    process: ProcessResult, command: LinkCommand, work: Workspace, folder: str
) -> dict[str, bytes]:
    """The files of `--keep`, by name: those that the link read, and a script that runs it again."""
    words = [word.replace(str(work.link_inputs), folder) for word in process.words]
    stdin = f" < {shlex.quote(os.path.join(folder, work.stdin.name))}" if command.stdin else ""
    header = "#!/bin/sh\n# Run this from the folder in which ocp-pager ran.\n"
    script = os.fsencode(f"{header}exec {shlex.join(words)}{stdin}\n")
    return {file.name: file.read_bytes() for file in sorted(work.link_inputs.iterdir())} | {
        COMMANDS: script
    }


def _forget_our_files(command: LinkCommand, work: Workspace) -> None:
    """They are about to go, and a build system would link again whenever it missed them."""
    dependencies = Path(command.linker.option("--dependency-file") or "")
    if dependencies.is_file():
        ours = rb"[^\n]*" + re.escape(os.fsencode(work.folder.name)) + rb"[^\n]*?"
        listed, as_target = rb" \\\n" + ours + rb"(?= \\\n|\n)", rb"\n" + ours + rb":\n"
        dependencies.write_bytes(re.sub(listed + b"|" + as_target, b"", dependencies.read_bytes()))
