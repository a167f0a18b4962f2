"""What the linker of a command is, and which files it would read. The linker itself is asked."""

import os
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from pager import tools
from pager.binary import archives
from pager.errors import PagerError
from pager.files import File
from pager.link.command.responses import with_responses
from pager.link.command.workspace import Workspace

# How GNU ld and gold, and then lld under any name, tell of a file that they open.
_OPENED = re.compile(
    r"(?:[Aa]ttempt to open (.*) succeeded|^opened script file (.*)|^[^:\n]+: (.*))$",
    re.M,
)
_NAME = re.compile(r"LLD (\d+)\.|GNU ld|GNU gold|mold")
_BUILT_IN_SCRIPT = re.compile(r"^using internal linker script:\n=+\n(.*?)^=+$", re.M | re.S)
_SHARED_LIBRARY = re.compile(rb"\x7fELF.{12}\x03\x00", re.DOTALL)


@dataclass(frozen=True)
class Linker:
    name: str
    lld_version: int  # or 0 for another linker
    arguments: tuple[str, ...]  # as the driver gives them
    inputs: tuple[str, ...]
    has_bitcode: bool
    has_gcc_ir: bool  # objects of GCC's -flto
    has_plugin: bool  # LLVM's, by which GNU ld does LTO
    script: str  # one of the user's that lays out the sections
    built_in_script: str  # GNU ld's, if it uses that

    def option(self, *names: str) -> str | None:
        """The last value of an option that takes one, with one dash or two."""
        spellings, value = {f"-{name.lstrip('-')}" for name in names}, None
        for word, following in pairwise([*self.arguments, ""]):
            name, has_value, joined = word.partition("=")
            if name.replace("--", "-", 1) in spellings:
                value = joined if has_value else following
        return value

    @property
    def users_order(self) -> list[str]:
        """The symbols in the command's own ordering file."""
        path = self.option("--symbol-ordering-file")
        return os.fsdecode(Path(path).read_bytes()).splitlines() if path else []

    @property
    def folding(self) -> str:
        """Of identical code: "safe", "all", or nothing."""
        level = self.option("--icf")
        return level if level in ("safe", "all") else ""


def probe(
    job: Sequence[str], unmade: Collection[str], variables: Mapping[str, str], work: Workspace
) -> Linker | None:
    """Start the link with one input missing, so that it stops when it has opened the others.

    If it does not miss that input, the command asks for no link, as with `-Wl,--version`.
    """
    missing, response = work.folder / "missing.o", work.folder / "arguments"
    asked = ["--verbose", *(word for word in job[1:] if word not in unmade)]
    asked += ["-v", "-o", str(work.folder / "unmade"), f"-Map={os.devnull}"]
    quoted = (re.sub(r"""[\s\\'"]""", r"\\\g<0>", word) or '""' for word in [*asked, str(missing)])
    response.write_bytes(os.fsencode("\n".join(quoted)))
    status, said = tools.attempt([job[0], f"@{response}"], {**variables, **work.variables})
    if not status:
        return None
    found = _NAME.search(said) or _NAME.search(tools.attempt([job[0], "--version"])[1])
    responses: list[str] = []
    arguments = tuple(with_responses(job[1:], responses))
    named = ("".join(groups) for groups in _OPENED.findall(said))
    opened = [path for path in dict.fromkeys(named) if os.path.isfile(path)]
    has_plugin = any(word.endswith("LLVMgold.so") for word in arguments)
    takes_fat_objects = has_plugin or "--fat-lto-objects" in arguments
    is_gccs = any(word.endswith("liblto_plugin.so") for word in arguments)
    inputs, has_bitcode, has_gcc_ir, script = [*opened, *responses], False, False, ""
    for file in contents(opened):
        inputs.append(file.name)
        has_bitcode |= file.kind == "bitcode" or (takes_fat_objects and b".llvm.lto\0" in file.data)
        has_gcc_ir |= is_gccs and b".gnu.lto_.opts" in file.data
        script = file.name if file.kind == "text" and _lays_out(file.data) else script
    built_in = _BUILT_IN_SCRIPT.search(said)
    return Linker(
        name=found[0].rstrip(".").replace("LLD", "lld") if found else os.path.basename(job[0]),
        lld_version=int(found[1] or 0) if found else 0,
        arguments=arguments,
        inputs=tuple(dict.fromkeys(inputs)),
        has_bitcode=has_bitcode,
        has_gcc_ir=has_gcc_ir,
        has_plugin=has_plugin,
        script=script,
        built_in_script=built_in[1] if built_in else "",
    )


def contents(paths: Sequence[str]) -> Iterator[File]:
    """The files, but for shared libraries, with its members in place of each archive."""
    for path in paths:
        with suppress(OSError, PagerError), open(path, "rb") as stream:  # the linker will say why
            if _SHARED_LIBRARY.match(start := stream.read(18)):
                continue
            data = start + stream.read()
            for member in (
                archives.members(path, data) if data.startswith(archives.MAGICS) else [data]
            ):
                if isinstance(member, str):
                    yield File(member, Path(member).read_bytes())
                else:
                    yield File(path, member)


def _lays_out(script: bytes) -> bool:
    """A script that only inserts sections leaves the linker's own layout in force."""
    return bool(re.search(rb"\bSECTIONS\s*\{", script)) and not re.search(rb"\bINSERT\b", script)
