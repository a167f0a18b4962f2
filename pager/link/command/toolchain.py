"""Find a clang and an lld that are new enough: the system's, or else the package `ziglang`'s."""

import importlib.util
import re
import shlex
import shutil
from collections.abc import Iterator
from pathlib import Path

from pager import tools
from pager.errors import PagerError
from pager.link.command.workspace import Workspace

MIN_LLVM = 22  # the first LLVM whose block address map marks call sites, and llvmlite's own

_REMEDY = "install clang-22, or ocp-pager's extra `toolchain` (pip install '.[toolchain]')"


def lld_flags(clang_version: int, work: Workspace) -> list[str]:
    """Make a driver, clang of this version or else GCC, link with lld."""
    found = (
        c
        for c in _candidates([f"ld.lld-{MIN_LLVM}", "ld.lld"], "ld.lld")
        if _version(c) >= MIN_LLVM
    )
    if not (command := next(found, None)):
        raise PagerError(f"this link needs lld {MIN_LLVM}: {_REMEDY.replace('clang', 'lld')}")
    if clang_version and len(command) == 1:
        return ["-fuse-ld=lld", f"--ld-path={command[0]}"]
    # A driver starts a linker by one word, and `ziglang`'s is two. GCC also needs this very name.
    starter = work.link_inputs / "ld.lld"
    starter.write_text(f'#!/bin/sh\nexec {shlex.join(command)} "$@"\n', errors="surrogateescape")
    starter.chmod(0o755)
    return ["-fuse-ld=lld", f"--ld-path={starter}" if clang_version else f"-B{work.link_inputs}"]


def find_clang(cc: str | None) -> tuple[str, ...]:
    """The clang that the user names; else theirs, if it is new enough; else `ziglang`'s."""
    if cc is None:
        for command in _candidates(["clang", f"clang-{MIN_LLVM}"], "clang"):
            if _version(command) >= MIN_LLVM:
                return command
        raise PagerError(f"build needs clang {MIN_LLVM} or newer: {_REMEDY}")
    try:
        program, *rest = [cc] if shutil.which(cc) else shlex.split(cc) or [cc]
    except ValueError:
        program, rest = cc, []
    if not (path := shutil.which(program)):
        raise PagerError(f"--cc {cc}: there is no such program; {_REMEDY}")
    if _version((path, *rest)) < MIN_LLVM:
        raise PagerError(f"--cc {cc}: that is not clang {MIN_LLVM} or newer; {_REMEDY}")
    return (path, *rest)


def _candidates(names: list[str], in_wheel: str) -> Iterator[tuple[str, ...]]:
    yield from ((path,) for name in names if (path := shutil.which(name)))
    if (wheel := importlib.util.find_spec("ziglang")) and wheel.origin:
        yield str(Path(wheel.origin).with_name("zig")), in_wheel


def _version(command: tuple[str, ...]) -> int:
    _, output = tools.attempt([*command, "--version"])
    found = re.search(r"(?:(?<!Apple )clang version|LLD) (\d+)\.", output)
    return int(found[1]) if found else 0
