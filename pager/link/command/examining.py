"""The user's link command, as the compiler driver and the linker themselves understand it."""

import os
import re
import shutil
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

from pager.errors import PagerError
from pager.link.command import driver, toolchain
from pager.link.command.linker import Linker, probe
from pager.link.command.responses import with_responses
from pager.link.command.workspace import Workspace

_SETTING = re.compile(r"^(COLLECT_GCC|COLLECT_LTO_WRAPPER|COMPILER_PATH)=(.*)", re.MULTILINE)
_NAMES_NO_INPUT = {
    *("-MT", "-MQ", "-MF", "-MD", "-MMD", "-dependency-file"),
    *("-dumpbase", "-main-file-name", "-split-dwarf-file", "-split-dwarf-output"),
}
_LINKERS_SIDE_FILES = ("-Map", "--dependency-file", "--why-extract", "--opt-remarks-filename")
_NAMES_A_SIDE_FILE = {
    *("-MF", "-MD", "-MMD", "-dependency-file", "-coverage-notes-file", "-split-dwarf-output"),
    *("-stack-usage-file", "-opt-record-file", "-ftime-trace"),
}
_GCCS_SIDE_FILES = {"-ftest-coverage": ".gcno", "-gsplit-dwarf": ".dwo", "-fstack-usage": ".su"}
# How the driver tells the compiler what to record, and the flag that stops the driver doing so.
_RECORDS = {
    "-record-command-line": "-fno-record-command-line",
    "-dwarf-debug-flags": "-gno-record-command-line",
}


class NoSuchProgram(PagerError):
    pass


class NotALink(Exception):
    """The command is just to be run. The message says why, or is empty where that is plain."""

    def __init__(self, reason: str = "", said: str = "") -> None:
        super().__init__(reason)
        self.said = said  # by the driver


@dataclass(frozen=True)
class LinkCommand:
    words: tuple[str, ...]
    clang_version: int  # or 0 for another driver
    compiles: bool  # whether it has sources or IR to compile
    lacks_function_sections: bool  # whether it compiles some file into one section of code
    record_flags: tuple[str, ...]  # flags that make clang record this command, whatever is added
    linker: Linker
    input_files: tuple[str, ...]  # the existing files that are arguments of a compile job
    stdin: Path | None  # holds the source, if that came from standard input
    compilers_side_files: tuple[str, ...]
    notes: tuple[str, ...] = ()

    @property
    def output(self) -> str:
        return driver.output_in(self.linker.arguments)

    @property
    def side_files(self) -> list[str]:
        """What it writes besides its output."""
        named = [*map(self.linker.option, _LINKERS_SIDE_FILES)]
        pattern = self.linker.option("-Map") or ""
        if os.path.isdir(pattern):  # as GNU ld takes a folder, and a %
            named.append(os.path.join(pattern, os.path.basename(self.output) + ".map"))
        elif "%" in pattern:
            named.append(pattern.replace("%", self.output, 1) + ".map" * pattern.endswith("%"))
        folders = (word.partition("dwo_dir=")[2] for word in self.linker.arguments)
        split_debug = (str(file) for name in folders if name for file in Path(name).glob("*.dwo"))
        return [*(path for path in named if path), *split_debug, *self.compilers_side_files]

    @property
    def can_split(self) -> bool:
        """Whether an LLVM that can be told the clusters generates some of the code."""
        by_linker = self.linker.has_bitcode and self.lto_version >= toolchain.MIN_LLVM
        return by_linker or (self.compiles and self.clang_version >= toolchain.MIN_LLVM)

    @property
    def lto_version(self) -> int:
        """Of the LLVM in the linker. GNU ld has that of the clang which hands it the plugin."""
        return self.linker.lld_version or (self.clang_version if self.linker.has_plugin else 0)


def examine(words: Sequence[str], work: Workspace) -> LinkCommand:
    if not shutil.which(words[0]):
        raise NoSuchProgram(f"{words[0]}: there is no such program")
    if once := next(filter(driver.is_read_once, words), None):
        raise NotALink(driver.ONLY_ONCE.format(once))
    responses: list[str] = []
    spelled_out = list(with_responses(words, responses))
    jobs = driver.dry_run(words)
    if jobs.lacks_lld and not any(word.startswith("--ld-path=") for word in spelled_out):
        return with_lld(
            words, jobs.clang_version, work, "The driver finds no lld, so it is given one."
        )
    if (
        responses and not jobs.clang_version
    ):  # GCC shows response files of its own, and deletes them
        jobs = driver.dry_run(spelled_out)
    made = {job[job.index("-o") + 1] for job in jobs.compiles if "-o" in job[:-1]}
    settings = dict(_SETTING.findall(jobs.said))
    linker = probe(jobs.link, made, settings, work) if jobs.link else None
    if linker is None:
        raise NotALink(said=jobs.said)
    makes_bitcode = any(word.startswith("-flto=") for job in jobs.compiles for word in job)
    compilers = [job for job in jobs.compiles if "-emit-obj" in job or "-dumpbase" in job]
    if linker.has_gcc_ir:  # which the link itself compiles, with the command's flags
        compilers.append(spelled_out)
    pairs = [pair for job in jobs.compiles for pair in pairwise(job)]
    named = {word for flag, word in pairs if flag not in _NAMES_NO_INPUT} - made
    if "-" in named and not work.stdin.exists():  # each run of the command needs it again
        work.stdin.write_bytes(sys.stdin.buffer.read() if sys.stdin else b"")
    return LinkCommand(
        tuple(words),
        jobs.clang_version,
        compiles=bool(jobs.compiles),
        lacks_function_sections=any("-ffunction-sections" not in job for job in compilers),
        record_flags=tuple(_recorded(dict(pairs))),
        linker=replace(
            linker, has_bitcode=linker.has_bitcode or bool(jobs.clang_version and makes_bitcode)
        ),
        input_files=tuple(sorted(filter(os.path.isfile, {*named, *responses}))),
        stdin=work.stdin if "-" in named else None,
        compilers_side_files=tuple(path for job in jobs.compiles for path in _side_files(job)),
    )


def with_lld(words: Sequence[str], clang_version: int, work: Workspace, note: str) -> LinkCommand:
    switched = examine(driver.extended(words, toolchain.lld_flags(clang_version, work)), work)
    return replace(switched, notes=(note,))


def _side_files(job: Sequence[str]) -> Iterator[str]:
    """Clang names each. GCC names a stem."""
    for word, following in pairwise([*job, ""]):
        flag, is_joined, value = word.partition("=")
        if flag in _NAMES_A_SIDE_FILE:
            yield value if is_joined else following
    values = dict(pairwise(job))
    if base := values.get("-dumpbase"):
        stem = values.get("-dumpdir", "") + base.removesuffix(values.get("-dumpbase-ext", ""))
        yield from (stem + suffix for flag, suffix in _GCCS_SIDE_FILES.items() if flag in job)


def _recorded(following: dict[str, str]) -> Iterator[str]:
    for flag, off in _RECORDS.items():
        if flag in following:
            start, _, end = following[flag].rpartition(" -###")
            yield from (off, "-Xclang", flag, "-Xclang", start + end)
