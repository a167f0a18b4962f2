"""The commands of `--train` and `--startup`, and running one on the plain program."""

import logging
import os
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from pager import tools
from pager.binary.calls import Code
from pager.binary.elf import SONAME, Elf
from pager.errors import BadRun, PagerError
from pager.runs import native, trace, valgrind
from pager.runs.run import Run
from pager.runs.trace import Trace, TraceRecorder

log = logging.getLogger(__name__)

_ONE_PAGE = 1 << 62  # as a page size: the tracer is to cut no stretch short
_WHERE = "write {} where the program goes, as in '{} input'"
_IF_VALGRIND_IS_TO_BLAME = "It ran under Valgrind. If it works without, use --tracer native."
_IF_PTRACE_IS_TO_BLAME = "It ran under ptrace. If it works without, use --tracer valgrind."


@dataclass(frozen=True)
class Command:
    option: str
    text: str
    words: list[str]
    stdin: str
    files: list[str]  # what it may read

    @property
    def is_startup(self) -> bool:
        return self.option == "--startup"

    def __str__(self) -> str:
        return f"{self.option} {self.text!r}"


def command(option: str, text: str, output: str) -> Command:
    """Check all that can be checked before anything is linked."""
    subject = f"{option} {text!r}"
    words, given = tools.invocation(text, subject, "needs sh -c '...'")
    stdin = given or os.devnull
    if not words:
        raise PagerError(f"{subject}: {_WHERE}")
    files = [*words, stdin]
    words = [word.replace("{}", os.path.abspath(output)) for word in words]
    is_output = os.sep in words[0] and os.path.abspath(words[0]) == os.path.abspath(output)
    if not is_output and not shutil.which(words[0]):
        hint = "" if "{}" in text else f"; {_WHERE}"
        raise PagerError(f"{subject}: there is no program {words[0]}{hint}")
    return Command(option, text, words, stdin, files)


def chosen_tracer(wanted: str | None) -> str:
    if wanted == "valgrind":
        valgrind.require()
    return wanted or ("valgrind" if valgrind.is_usable() else "native")


def under_valgrind(command: Command, file: Path, program: Elf, work: Path) -> Run:
    """What `file` does while the command runs."""
    if program.machine != "EM_X86_64":
        native.require(program, str(command))
        raise BadRun(f"{command}: Valgrind counts on x86-64 only; use --tracer native")
    with trace.recording(work) as record:
        words = valgrind.command(command.words, file, program, record.folder, _ONE_PAGE)
        try:
            ran = _traced(command, words, valgrind.environment(work), record)
        except BadRun as error:
            raise BadRun(f"{error}\n{_IF_VALGRIND_IS_TO_BLAME}") from error
        finally:
            record.end_survivors()
    _require_some(ran, command, program)
    return Run(
        str(command), ran, is_startup=command.is_startup, notes=tuple(valgrind.warnings(ran))
    )


def natively(command: Command, file: Path, code: Code, work: Path) -> Run:
    native.require(code.elf, str(command))
    with trace.recording(work) as record:
        words = native.command(command.words, file, code, record.folder)
        try:
            ran = _traced(command, words, native.variables(code.elf), record)
        except BadRun as error:
            raise BadRun(f"{error}\n{_IF_PTRACE_IS_TO_BLAME}") from error
    _require_some(ran, command, code.elf)
    return Run(str(command), ran, (), "sampled", command.is_startup, tuple(native.warnings(ran)))


def _traced(
    command: Command, words: Sequence[str], variables: Mapping[str, str], record: TraceRecorder
) -> Trace:
    log.info("running %s", command)
    with open(command.stdin, "rb") as stdin, tools.started(words, variables, stdin) as job:
        if not job.child.wait():
            record.wait()
        status, output = job.result()
    if status:
        said = tools.quoted(f"{output}\n{record.complaints()}")
        raise BadRun(f"{command} failed ({tools.ending(status)}){said}")
    return record.trace(str(command))


def _require_some(ran: Trace, command: Command, program: Elf) -> None:
    if not ran.stretches:
        hint = "" if "{}" in command.text else f"; {_WHERE}"
        for soname in program.dynamic_strings(SONAME):
            hint = f"; does it load another {soname}? Put the output's folder in LD_LIBRARY_PATH"
        raise BadRun(f"{command}: it ran none of the code that is to be paged{hint}")
