"""The flags that are added to the user's command: for the maps, and for the pages.

A flag for the code generator goes to each place where the command may generate code: the compiler,
the linker's LTO, and the compilers that distributed ThinLTO starts. The driver passes none on.
"""

import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from pager.binary.targets import Target
from pager.link.command.driver import extended
from pager.link.command.examining import LinkCommand
from pager.link.command.toolchain import MIN_LLVM
from pager.link.shortfalls import CannotPage


class _Flag(NamedTuple):
    """One request to the code generator, as each of those places spells it."""

    clang: Sequence[str]
    lld: Sequence[str] = ()
    plugin: Sequence[str] = ()


def _llvm(option: str) -> _Flag:
    return _Flag(["-mllvm", option], [f"-mllvm={option}"], [option])


def _clusters(path: Path | None) -> _Flag:
    clang = f"-fbasic-block-sections={f'list={path}' if path else 'none'}"
    value = f"basic-block-sections={path or 'none'}"
    return _Flag([clang], [f"--lto-{value}"], [f"-{value}"])


_BLOCK_MAP = _Flag(
    ["-fbasic-block-address-map"], ["--lto-basic-block-address-map"], ["-basic-block-address-map"]
)
# The link with maps and that in pages must come to the same code, in sections that have names.
_SECTIONS = _Flag(
    ["-ffunction-sections", "-funique-section-names", "-fno-split-machine-functions"],
    plugin=["-function-sections"],
)
_NO_CACHE = _Flag([], ["--thinlto-cache-dir="], ["cache-dir="])  # its key leaves our flags out


def for_maps(command: LinkCommand, output: Path, link_map: Path, target: Target) -> Sequence[str]:
    """The compiler's own layout, with LLVM's map of its blocks and the linker's of its sections."""
    options = ["-pgo-analysis-map=func-entry-count,br-prob", *target.llvm_options]
    flags = _spelled(command, [_SECTIONS, _BLOCK_MAP, _clusters(None), *map(_llvm, options)])
    flags += linker_flags(["--no-demangle", "--emit-relocs"])
    if command.linker.folding:
        flags += linker_flags(["--print-icf-sections"])
    # Only the linker is told the other output. The driver derives more from its -o than where to
    # write, such as the name of GCC's profile, and must compile alike each time.
    flags += linker_flags(["-o", str(output)])
    return for_reading(command, _added(command, command.words, flags), link_map)


def with_block_map(command: LinkCommand) -> Sequence[str]:
    """The very code of the user's own command, with LLVM's map of its blocks."""
    return _added(command, command.words, _spelled(command, [_BLOCK_MAP]))


def for_pages(
    command: LinkCommand, clusters: Path, script: Path, placing: Sequence[str], target: Target
) -> Sequence[str]:
    """A section for each cluster, and no alignment that the source does not ask for."""
    options = [
        f"-align-all-functions={target.function_alignment.bit_length() - 1}",
        "-bbsections-guided-section-prefix=false",  # which would call every split function hot
        # The list is made from this very code, however old the profile in it is.
        "-bbsections-detect-source-drift=false",
        *target.llvm_options,
    ]
    wanted = [
        _SECTIONS,
        _clusters(clusters),
        _Flag(["-funique-basic-block-section-names"], [], ["-unique-basic-block-section-names"]),
        _llvm("-align-loops=1")._replace(clang=["-falign-loops=1"]),
        *map(_llvm, options),
    ]
    # lld refuses an order by calls beside ours by symbols. Renamed, the user's option has no
    # effect, since of two orders by symbols lld reads the last.
    words = [w.replace("-call-graph-ordering-file", "-symbol-ordering-file") for w in command.words]
    if (users_script := command.linker.script) and not command.linker.lld_version:
        words = _with_script(words, users_script, script)
    return _added(command, words, _spelled(command, wanted) + linker_flags(placing))


def _with_script(words: Sequence[str], users_script: str, ours: Path) -> list[str]:
    named = re.compile(rf"(^|^-T|[,=]|,-T){re.escape(users_script)}(?=,|$)")
    if not any(map(named.search, words)):
        raise CannotPage(
            f"GNU ld must be given a copy of {users_script}; name it in the command itself"
        )
    return [named.sub(lambda found: f"{found[1]}{ours}", word) for word in words]


def for_reading(command: LinkCommand, words: Sequence[str], link_map: Path) -> Sequence[str]:
    """The same link with all of its symbols, and with the linker's side files beside `link_map`."""
    flags = ["--strip-debug", "--discard-none", f"-Map={link_map}"]
    if command.linker.option("--dependency-file"):
        flags.append(f"--dependency-file={link_map}.d")
    if any("dwo_dir=" in word for word in command.linker.arguments):
        flags.append(f"--plugin-opt=dwo_dir={link_map}.dwo")
    return _added(command, words, linker_flags(flags))


def linker_flags(flags: Iterable[str]) -> list[str]:
    """Unlike `-Wl,`, this takes a path with commas."""
    return [word for flag in flags for word in ("-Xlinker", flag)]


def _spelled(command: LinkCommand, wanted: Sequence[_Flag]) -> list[str]:
    """Only for the places that do generate code."""
    flags, linker = [], command.linker
    compiler = [word for flag in wanted for word in flag.clang]
    if command.compiles and command.clang_version >= MIN_LLVM:
        flags += compiler
    elif (command.compiles or linker.has_gcc_ir) and _SECTIONS in wanted:
        flags.append("-ffunction-sections")
    if not linker.has_bitcode or command.lto_version < MIN_LLVM:
        return flags
    if not linker.lld_version:
        options = (word for flag in (*wanted, _NO_CACHE) for word in flag.plugin)
        return flags + linker_flags(f"-plugin-opt={option}" for option in options)
    flags += linker_flags(word for flag in (*wanted, _NO_CACHE) for word in flag.lld)
    if linker.option("--thinlto-distributor"):
        flags += linker_flags(f"--thinlto-remote-compiler-arg={word}" for word in compiler)
    return flags


def _added(command: LinkCommand, words: Sequence[str], flags: Sequence[str]) -> Sequence[str]:
    """Clang is to record the user's command and not ours. It also warns of a flag that it has no
    use for, and the command may hold -Werror.
    """
    flags = [*flags, *command.record_flags]
    if command.clang_version >= MIN_LLVM:
        flags = ["--start-no-unused-arguments", *flags, "--end-no-unused-arguments"]
    return extended(words, flags)
