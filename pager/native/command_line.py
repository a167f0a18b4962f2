"""A link as the user gave it: the files that hold IR, among words that are the linker's alone."""

import os
import re
import shlex
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from pager.errors import PagerError
from pager.files import File, load
from pager.native import archives

# Symbols that only the C++ library defines. They stand as plain text in IR, bitcode and objects.
_CXX = re.compile(
    rb"_ZN?K?St|_Zn[wa]m|_Zd[la]Pv|_ZTVN10__cxx|__gxx_personality|__cxa_(guard|pure|throw|call)"
)
_TAKE_A_VALUE = {"-Xlinker", "--exclude-libs"}  # which may be an archive's name
_STATIC, _DYNAMIC = {"-static", "-static-pie", "-Bstatic"}, {"-Bdynamic"}
_DEEPEST_RESPONSE = 8  # response files within response files


@dataclass(frozen=True)
class CommandLine:
    items: list[str | File]  # a File is IR, or an archive with bitcode in it
    files: list[File]  # all that the link is known to read, in its order
    is_cxx: bool

    @property
    def paths(self) -> list[str]:
        thin = (path for file in self.files for path in archives.member_paths(file))
        return [*(file.name for file in self.files), *thin]


def read(inputs: Sequence[str], arguments: Sequence[str]) -> CommandLine:
    """Build systems put libraries among the link arguments, so bitcode is sought there as well."""
    words = list(_expanded(arguments))
    _refuse_unsupported(words)
    files = [load(path) for path in inputs]
    items: list[str | File] = [
        file if file.kind not in ("native", "archive") or _has_bitcode(file) else _word(file.name)
        for file in files
    ]
    folders, static = [word[2:] for word in words if word.startswith("-L")], False
    for before, word in pairwise(["", *words]):
        if word.startswith("-flto"):  # by the time of the link there is no bitcode left
            continue
        parts = word.split(",")[1:] if word.startswith("-Wl,") else [word]
        pieces: list[str | File] = []
        for option, part in pairwise([before, *parts]):
            static = part in _STATIC or (static and part not in _DYNAMIC)
            path = _library(part[2:], folders, static) if part.startswith("-l") else part
            pieces.append(f"-Wl,{part}")
            if os.path.isfile(path) and os.path.getsize(path):
                files.append(load(path))
                if option not in _TAKE_A_VALUE and _has_bitcode(files[-1]):
                    pieces[-1] = files[-1]
        items += pieces if any(isinstance(piece, File) for piece in pieces) else [word]
    if not any(isinstance(item, File) for item in items):
        raise PagerError(
            f"{files[0].name}: machine code, and no other input holds IR; "
            "compile with clang -O2 -flto -c, or -emit-llvm"
        )
    code = (file for file in files if file.kind != "text" or file in items)
    return CommandLine(items, files, any(_needs_cxx(file) for file in code))


def _expanded(arguments: Sequence[str], depth: int = 0) -> Iterator[str]:
    """With response files read, and -l and -L joined to their values."""
    words = iter(arguments)
    for word in words:
        if word.startswith("@") and os.path.isfile(word[1:]) and depth < _DEEPEST_RESPONSE:
            try:
                yield from _expanded(shlex.split(load(word[1:]).text()), depth + 1)
            except ValueError as error:
                raise PagerError(f"{word[1:]}: not a response file: {error}") from error
        else:
            yield word + next(words, "") if word in ("-l", "-L") else word


def _refuse_unsupported(words: Sequence[str]) -> None:
    for word in words:
        if word == "-o":
            raise PagerError("-o among the link arguments: give it before --")
        if word in ("-r", "-c", "-S", "-E"):
            raise PagerError(f"{word} among the link arguments: build links a program or library")
        if word in ("-fuse-ld=gold", "-fuse-ld=mold"):
            raise PagerError(f"{word}: that linker cannot place sections; use bfd or lld")


def _library(name: str, folders: Sequence[str], static: bool) -> str:
    """The file that -l`name` finds in the folders given with -L, if it finds one."""
    for folder in folders:
        stem = os.path.join(folder, f"lib{name}")
        if os.path.exists(f"{stem}.so") and not static:
            return f"{stem}.so"
        path = os.path.join(folder, name[1:]) if name.startswith(":") else f"{stem}.a"
        if os.path.exists(path):
            return path
    return ""


def _has_bitcode(file: File) -> bool:
    return any(member.kind == "bitcode" for member in archives.contents(file))


def _needs_cxx(file: File) -> bool:
    return any(
        _CXX.search(member.utf8() if member is file and file.kind == "text" else member.data)
        for member in archives.contents(file)
    )


def _word(path: str) -> str:
    """So that clang does not take a file's name for an option or a response file."""
    return os.path.join(".", path) if path.startswith(("-", "@")) else path
