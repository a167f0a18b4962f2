"""Find clang and a linker, and spell their commands."""

import importlib.util
import re
import shlex
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from pager.errors import PagerError
from pager.native import tools

OLDEST = 22  # the first LLVM whose block address map marks call sites, and llvmlite's own

_REMEDY = "install clang-22, or ocp-pager's extra `toolchain` (pip install '.[toolchain]')"


@dataclass(frozen=True)
class Toolchain:
    clang: tuple[str, ...]

    def link_command(self, triple: str, arguments: Sequence[str]) -> list[str]:
        """Link with the system's linker, unless `arguments` ask for lld."""
        command = [*self.clang, f"--target={triple}", "-Qunused-arguments", *arguments]
        chosen = [word.partition("=")[2] for word in arguments if word.startswith("-fuse-ld=")]
        if chosen[-1:] != ["lld"] or any(word.startswith("--ld-path") for word in arguments):
            return command
        # Clang can only start a linker that is one word, and the wheel's is two. So clang is asked
        # for the arguments that it would give to a linker that surely exists.
        stand_in = f"--ld-path={self.clang[0]}"
        plan = tools.run([*command, stand_in, "-###"], "clang refused the link arguments")
        return [*self._lld(), *shlex.split(plan[plan.rindex('\n "') :])[1:]]

    def _lld(self) -> tuple[str, ...]:
        beside = Path(self.clang[0]).resolve().with_name("ld.lld")
        for command in _candidates([str(beside), "ld.lld", f"ld.lld-{OLDEST}"], "ld.lld"):
            if _version(command) >= OLDEST:
                return command
        raise PagerError(f"this link needs lld {OLDEST}: {_REMEDY.replace('clang', 'lld')}")


def find(cc: str | None) -> Toolchain:
    """The clang that the user names; else theirs, if it is new enough; else the wheel's."""
    if cc is None:
        for command in _candidates(["clang", f"clang-{OLDEST}"], "clang"):
            if _version(command) >= OLDEST:
                return Toolchain(command)
        raise PagerError(f"build needs clang {OLDEST} or newer: {_REMEDY}")
    try:
        program, *rest = [cc] if shutil.which(cc) else shlex.split(cc) or [cc]
    except ValueError:
        program, rest = cc, []
    if not (path := shutil.which(program)):
        raise PagerError(f"--cc {cc}: there is no such program; {_REMEDY}")
    if _version((path, *rest)) < OLDEST:
        raise PagerError(f"--cc {cc}: that is not clang {OLDEST} or newer; {_REMEDY}")
    return Toolchain((path, *rest))


def _candidates(names: list[str], in_wheel: str) -> Iterator[tuple[str, ...]]:
    yield from ((path,) for name in names if (path := shutil.which(name)))
    if (wheel := importlib.util.find_spec("ziglang")) and wheel.origin:
        yield str(Path(wheel.origin).with_name("zig")), in_wheel


def _version(command: tuple[str, ...]) -> int:
    _, output = tools.attempt([*command, "--version"])
    found = re.search(r"(?:(?<!Apple )clang version|LLD) (\d+)\.", output)
    return int(found[1]) if found else 0
