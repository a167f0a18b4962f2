"""Make one module of all the IR in a link.

Optimised IR is only joined. The objects of an `-flto` build go through lld, which picks archive
members as the real link would and runs LLVM's link-time pipeline, but stops before generating code.
"""

import logging
import shutil
from dataclasses import replace
from pathlib import Path

from pager.files import File
from pager.ir import llvm
from pager.ir.module import Module
from pager.ir.read import read_module
from pager.native import archives, tools
from pager.native.command_line import CommandLine
from pager.native.compiler import OURS, Compiler, driver_flags
from pager.native.link_order import require_same_meaning
from pager.native.targets import target_of
from pager.native.toolchain import Toolchain

log = logging.getLogger(__name__)

_LTO_MARK = b"EnableSplitLTOUnit"  # a module flag that clang sets for -flto, full or thin
_FULL_LTO_MARK = b"ThinLTO"  # a flag that says no to it
_PIC_MARK = b"PIC Level"


def gather(line: CommandLine, toolchain: Toolchain, work: Path) -> Compiler:
    files = [item for item in line.items if isinstance(item, File)]
    name = files[0].name + (f" and {len(files) - 1} more" if len(files) > 1 else "")
    optimised = [file for file in files if not _awaits_lto(file)]
    words = [
        OURS if item is files[0] else "" if isinstance(item, File) else item for item in line.items
    ]
    if len(optimised) < len(files):
        joined = read_module(optimised) if optimised else None
        log.info("optimising at link time")
        result, needed = _link_time(line, joined, toolchain, work)
        optimised.append(File(name, result))
        words = needed + _with_native_members(line, words, work)
    module = replace(read_module(optimised), name=name)
    require_same_meaning(line, module, [file for file in files if not _awaits_lto(file)])
    return Compiler(toolchain, module, [word for word in words if word], line.is_cxx)


def _awaits_lto(file: File) -> bool:
    return file.kind == "archive" or (file.kind == "bitcode" and _LTO_MARK in file.data)


def _link_time(
    line: CommandLine, joined: Module | None, toolchain: Toolchain, work: Path
) -> tuple[bytes, list[str]]:
    """The optimised bitcode, and arguments that make the real link take the same native members."""
    waiting = [item for item in line.items if isinstance(item, File) and _awaits_lto(item)]
    contents = {f: list(archives.contents(f)) for f in waiting}
    modules = [member for f in waiting for member in contents[f] if member.kind == "bitcode"]
    is_mixed = len({_FULL_LTO_MARK in module.data for module in modules}) > 1
    results = llvm.run("rewritten", [module.data for module in modules], is_mixed, about=modules)
    whole = {module: bitcode for module, (bitcode, _) in zip(modules, results, strict=True)}
    triple = results[0][1]
    target_of(triple, modules[0].name)

    words = []
    if joined:  # as machine code, so that it is not optimised again but its references count
        (work / "joined.ll").write_text("\n".join(joined.lines), encoding="utf-8")
        compiler = Compiler(toolchain, joined, [w for w in line.items if isinstance(w, str)], False)
        command = compiler.plain(work / "joined.ll", work / "joined.o")
        tools.run(command, f"{joined.name}: clang failed", work)
        words.append(str(work / "joined.o"))
    for number, item in enumerate(line.items):
        if isinstance(item, str):
            words.append(item)
        elif item in contents:
            named = [
                File(f"{n}.bc", whole[m]) if m in whole else File(f"{n}.o", m.data)
                for n, m in enumerate(contents[item])
            ]
            path = (
                work / f"{number}-{Path(item.name).name}.{'a' if item.kind == 'archive' else 'o'}"
            )
            path.write_bytes(archives.packed(named) if item.kind == "archive" else named[0].data)
            words.append(str(path))
    output, reasons = work / "optimised.bc", work / "extracted.tsv"
    is_pic = all(_PIC_MARK in module.data for module in modules)
    arguments = [*driver_flags(words, is_pic, line.is_cxx), *words, "-flto", "-fuse-ld=lld"]
    arguments += ["-Wl,--lto-emit-llvm,--no-demangle", "-Xlinker", f"--why-extract={reasons}"]
    command = toolchain.link_command(triple, [*arguments, "-o", str(output)])
    tools.run(command, f"{modules[0].name}: link-time optimisation failed", work)
    rows = [row.split("\t") for row in reasons.read_text(errors="surrogateescape").splitlines()]
    # A member may be there for its constructors, after the reference to it is optimised away.
    native = [row[2] for row in rows[1:] if len(row) == 3 and not row[1].endswith(".bc)")]
    return output.read_bytes(), [word for symbol in native for word in ("-u", symbol)]


def _with_native_members(line: CommandLine, words: list[str], work: Path) -> list[str]:
    """After each archive of bitcode, what it holds of machine code."""
    result = []
    for number, (item, word) in enumerate(zip(line.items, words, strict=True)):
        result.append(word)
        if isinstance(item, File) and item.kind == "archive":
            native = [member for member in archives.contents(item) if member.kind == "native"]
            if native:
                path = work / f"native-{number}.a"
                numbered = [File(f"{n}.o", member.data) for n, member in enumerate(native)]
                path.write_bytes(archives.packed(numbered))
                if ranlib := shutil.which("ranlib"):  # GNU ld needs an index, and comes with this
                    tools.run([ranlib, path], f"{item.name}: ranlib failed")
                result.append(str(path))
    return result
