"""The commands of `--train` and `--startup`, and running one on the plain program."""

import logging
import os
import shlex
import shutil
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from pager import tools
from pager.binary.elf import Elf
from pager.errors import PagerError
from pager.runs import trace, tracer
from pager.runs.trace import Trace

log = logging.getLogger(__name__)

_SHELL_SIGNS = {"|", "||", "&", "&&", ";", ">", ">>", "2>", "2>&1", "<", ">/dev/null"}
_ONE_PAGE = 1 << 62  # as a page size: the tracer is to cut no stretch short
_WHERE = "write {} where the program goes, as in '{} input'"


@dataclass(frozen=True)
class Command:
    option: str
    text: str
    words: list[str]
    stdin: str
    files: list[str]  # what it may read

    def __str__(self) -> str:
        return f"{self.option} {self.text!r}"


def command(option: str, text: str, output: str) -> Command:
    """Check all that can be checked before anything is linked."""
    tracer.require()
    subject = f"{option} {text!r}"
    try:
        words = shlex.split(text)
    except ValueError as error:
        raise PagerError(f"{subject}: {str(error).lower()}") from error
    stdin = os.devnull
    if words[-2:-1] == ["<"]:
        *words, _, stdin = words
        if not os.path.exists(stdin):
            raise PagerError(f"{subject}: there is no file {stdin}")
    if sign := next((word for word in words if word in _SHELL_SIGNS), None):
        raise PagerError(f"{subject}: no shell runs this, so {sign} needs sh -c '...'")
    if not words:
        raise PagerError(f"{subject}: {_WHERE}")
    files = [*words, stdin]
    words = [word.replace("{}", os.path.abspath(output)) for word in words]
    is_output = os.sep in words[0] and os.path.abspath(words[0]) == os.path.abspath(output)
    if not is_output and not shutil.which(words[0]):
        hint = "" if "{}" in text else f"; {_WHERE}"
        raise PagerError(f"{subject}: there is no program {words[0]}{hint}")
    return Command(option, text, words, stdin, files)


def traced(command: Command, program: Path, elf: Elf, work: Path) -> Trace:
    """What `program` does while the command runs."""
    log.info("running %s", command)
    with TemporaryDirectory(dir=work) as name, open(command.stdin, "rb") as stdin:
        folder = Path(name)
        words = tracer.command(command.words, program, elf, folder, _ONE_PAGE)
        with tools.started(words, tracer.environment(work), stdin) as job:
            job.child.wait()
            trace.wait_for_stragglers(folder)
            status, output = job.result()
        if status:
            said = tools.quoted(f"{output}\n{trace.complaints(folder)}")
            raise PagerError(f"{command} failed ({tools.ending(status)}){said}")
        ran = trace.read(folder, str(command))
    if not ran.stretches:
        hint = "" if "{}" in command.text else f"; {_WHERE}"
        raise PagerError(f"{command}: it ran none of the code that is to be paged{hint}")
    return ran
