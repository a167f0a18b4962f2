"""All the IR of a link becomes one object, so IR moves ahead of native objects that preceded it.

A linker gives meaning to order in two ways: constructors run in it, and the first definition of a
weak symbol wins. Where the move would change either, the link is refused.
"""

import re
from collections.abc import Iterator, Sequence

from pager.errors import PagerError
from pager.files import File
from pager.ir.module import NAME, Module, unquoted
from pager.native import archives, elf
from pager.native.command_line import CommandLine

_IR_CONSTRUCTORS = re.compile(rb"llvm\.global_[cd]tors")
_NATIVE_CONSTRUCTORS = re.compile(rb"\.(init_array|fini_array|ctors|dtors)\0")
_WEAK = re.compile(rf"define weak .*?@({NAME})\(|@({NAME}) = (?:weak|common) ")
_OBJECT = re.compile(rb"\x7fELF.{12}\x01\x00", re.DOTALL)  # not a shared library


def require_same_meaning(line: CommandLine, module: Module, joined: Sequence[File]) -> None:
    """`joined` are the inputs whose symbols no linker has chosen among yet."""
    found = (_WEAK.match(text) for text in module.lines if text[:1] in ("d", "@"))
    weak = {unquoted(match[1] or match[2]) for match in found if match}
    for native, later in _overtaken(line):
        constructs = _NATIVE_CONSTRUCTORS.search(native.data)
        shared = sorted(weak & _defined(native)) if weak else []
        for file in later:
            if constructs and any(
                _IR_CONSTRUCTORS.search(_plain(m)) for m in archives.contents(file)
            ):
                raise _refusal(native, file, "their constructors would run in another order")
            if names := [
                name for name in shared if file in joined and name.encode() in _plain(file)
            ]:
                raise _refusal(native, file, f"another definition of {names[0]} would win")


def _overtaken(line: CommandLine) -> Iterator[tuple[File, list[File]]]:
    """Each native object that IR moves ahead of, with that IR.

    Within an archive the members have an order only if all of them are linked.
    """
    ir = [at for at, file in enumerate(line.files) if file in line.items]
    whole = any(isinstance(item, str) and "-whole-archive" in item for item in line.items)
    for at in range(ir[0], ir[-1] + 1):
        later = [line.files[other] for other in ir if other > at]
        for member in reversed(list(archives.contents(line.files[at]))):
            if _OBJECT.match(member.data):
                yield member, later
            elif whole and member.kind == "bitcode":
                later = [member, *later]


def _defined(native: File) -> set[str]:
    return {symbol.name for symbol in elf.parse(native).symbols if symbol.section}


def _plain(file: File) -> bytes:
    return file.utf8() if file.kind == "text" and b"\0" in file.data[:4] else file.data


def _refusal(native: File, ir: File, change: str) -> PagerError:
    return PagerError(
        f"{native.name}: it stands between IR inputs, which become one object, and beside "
        f"{ir.name} {change}; list the IR inputs together, before it or after it"
    )
