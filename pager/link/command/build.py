"""The link command that `ocp-pager build` stands for."""

import os
import re
import shutil
from collections.abc import Sequence
from dataclasses import replace

from pager import tools
from pager.errors import PagerError
from pager.files import File, load
from pager.ir import llvm
from pager.ir.bitcode import modules
from pager.ir.linking import content
from pager.link.command import driver, toolchain
from pager.link.command.examining import LinkCommand, NotALink, examine
from pager.link.command.flags import linker_flags
from pager.link.command.linker import contents
from pager.link.command.responses import with_responses
from pager.link.command.workspace import Workspace

# Names of module flags and symbols stand as plain text in IR, bitcode and objects alike.
_AWAITS_LTO = b"EnableSplitLTOUnit"  # clang sets it for -flto, full or thin
_AWAITS_LOWERING = "presplitcoroutine"
_PIC, _PIE = b"PIC Level", b"PIE Level"
_MAYBE_CXX = re.compile(rb"_Z[A-Za-z]|__gxx_|__cxa_(?!atexit|finalize)|__dynamic_cast")
_SURELY_CXX = re.compile(rb"__gxx_personality|_ZNSt|_Znw")
_START_FILES = {
    "libc6-dev": re.compile(r"[Sr]?crt[1in]\.o"),
    "libgcc-12-dev": re.compile(r"crt(begin|end)[ST]?\.o"),
}
_SCRIPT = re.compile(
    rb"^\s*(INPUT|GROUP|SECTIONS|OUTPUT_FORMAT|INCLUDE|VERSION|MEMORY|ENTRY|"
    rb"PROVIDE|EXTERN|SEARCH_DIR|ASSERT|[\w.]+\s*=[^=\n]*;\s*$)",
    re.MULTILINE,
)
_IR = re.compile(rb"^\s*(define|declare|target|source_filename)\s", re.MULTILINE)

_QUIETLY_OPTIMISED = ("-O2", "-w")
_CODE_ONLY = (*_QUIETLY_OPTIMISED, "-Xclang", "-disable-llvm-passes")
# Only with -flto does clang hand the linker its flags for the code generator, like -femulated-tls.
_LTO_IN_THE_LINKER_ALONE = ("-flto", "-Xclang", "-emit-obj")
_NAMES_A_LINKER = ("-fuse-ld=", "--ld-path=")
_NAMES_A_MODE = {"-pie", "-no-pie", "-shared", "-static", "-static-pie"}
_NAMES_ITS_LIBRARIES = {"-nostdlib", "-nodefaultlibs", "-nostdlib++"}


def link_command(
    inputs: Sequence[str], arguments: Sequence[str], output: str, cc: str | None, work: Workspace
) -> LinkCommand:
    """It compiles optimised IR without optimising it again, unless the arguments ask for LTO."""
    read: list[str] = []
    given = list(with_responses(arguments, read))
    _refuse_unsupported(given)
    clang = toolchain.find_clang(cc)
    words, optimised_ir = _input_words(list(with_responses(inputs, read)), set(inputs), work)
    words += arguments
    has_linker = any(word.startswith(_NAMES_A_LINKER) for word in given)
    jobs = driver.dry_run([*clang, *words, "-o", output])
    if not has_linker and jobs.link and not shutil.which(jobs.link[0]):
        clang, has_linker = (*clang, *toolchain.lld_flags(jobs.clang_version, work)), True
    first = _examine([*clang, *words, "-o", output], work, output)
    linked = list(contents(first.linker.inputs))
    ir = [*optimised_ir, *[file for file in linked if file.kind == "bitcode"]]

    flags = ["-Qunused-arguments", *_code_flags(ir, given)]
    asks_for_lto = any(word.startswith("-flto") for word in given)
    if optimised_ir:
        flags += _QUIETLY_OPTIMISED if asks_for_lto else _CODE_ONLY
    if first.linker.has_bitcode and not asks_for_lto:
        flags += _LTO_IN_THE_LINKER_ALONE
    if first.linker.has_bitcode and not has_linker:
        flags += toolchain.lld_flags(first.clang_version, work)
    if any(_MAYBE_CXX.search(file.data) for file in (*optimised_ir, *linked)):
        words += _cxx_library(clang, flags, given)
    command = _examine([*clang, *flags, *words, "-o", output], work, output)
    return replace(command, input_files=(*command.input_files, *read, *inputs))


def missing_packages(command: LinkCommand) -> list[str]:
    """Those of Debian's that a failed link seems to lack. A driver that cannot find a start file
    hands the linker its bare name.
    """
    absent = [word for word in command.linker.arguments if not os.path.exists(word)]
    packages = [name for name, files in _START_FILES.items() if any(map(files.fullmatch, absent))]
    is_cxx = any(_SURELY_CXX.search(file.data) for file in contents(command.input_files))
    has_library = any(re.search(r"lib(std)?c\+\+", file) for file in command.linker.inputs)
    return [*packages, "libstdc++-12-dev"] if is_cxx and not has_library else packages


def _examine(words: Sequence[str], work: Workspace, output: str) -> LinkCommand:
    try:
        return examine(words, work)
    except NotALink as error:
        said = str(error) or f"clang refuses the link{tools.quoted(error.said)}"
        raise PagerError(f"{output}: {said}") from error


def _refuse_unsupported(arguments: Sequence[str]) -> None:
    for before, word in zip(["", *arguments], arguments, strict=False):
        if word == "-o" and before != "-Xlinker":
            raise PagerError("-o among the link arguments: give it before --")
        if word in ("-r", "-c", "-S", "-E") and before != "-Xlinker":
            raise PagerError(f"{word} among the link arguments: build links a program or library")


def _input_words(
    inputs: Sequence[str], named: set[str], work: Workspace
) -> tuple[list[str], list[File]]:
    """The inputs as clang must be told them, and the optimised IR among them.

    Clang goes by a file's suffix, and `build` by its content. A response file may hold flags too.
    """
    words, optimised_ir = [], []
    for number, word in enumerate(inputs):
        if word not in named and (word.startswith("-") or not os.path.isfile(word)):
            words.append(word)
            continue
        file = original = load(word)
        path = os.path.join(".", word) if word.startswith(("-", "@")) else word
        is_ir = file.kind == "bitcode" or _is_ir_text(file)
        awaits_lto = _AWAITS_LTO in file.data and file.kind == "bitcode"
        if is_ir and file.kind != "bitcode":  # we read more encodings and versions than clang
            text = content(file)
            awaits_lto = _AWAITS_LOWERING in text
            file = File(file.name, llvm.run("verified", text, True, about=[file]))
        if file is not original or word == "-" or _is_stream(word):
            path = str(work.link_inputs / f"{number}-{os.path.basename(word)}.bc")
            with open(path, "wb") as copy:
                copy.write(file.data)
        if is_ir and not awaits_lto:
            optimised_ir.append(file)
            words += ["-x", "ir", path, "-x", "none"]
        else:
            words += linker_flags([path])
    return words, optimised_ir


def _is_stream(path: str) -> bool:
    """It has now been read, or is open only in this process."""
    return not os.path.isfile(path) or path.startswith(("/dev/", "/proc/"))


def _is_ir_text(file: File) -> bool:
    """Whatever is neither machine code nor a linker script is left to the reader of IR to name."""
    if file.kind in ("native", "archive"):
        return False
    return file.kind != "text" or bool(_IR.search(file.utf8())) or not _SCRIPT.search(file.utf8())


def _code_flags(ir: Sequence[File], arguments: Sequence[str]) -> list[str]:
    """What the user's own command would have said, as the IR was compiled."""
    if not ir:
        return []
    triple, model = llvm.run("target", modules(ir[0].data)[0], about=ir[:1])
    is_pic = all(_PIC in file.data for file in ir)
    flags = [f"--target={triple}", *([f"-mcmodel={model}"] if model else [])]
    if is_pic or {"-pie", "-shared", "-static-pie"}.intersection(arguments):
        flags.append("-fPIE" if any(_PIE in file.data for file in ir) else "-fPIC")
    else:
        flags.append("-fno-pic")
    if _NAMES_A_MODE.isdisjoint(arguments):
        flags.append("-pie" if is_pic else "-no-pie")
    return flags


def _cxx_library(clang: Sequence[str], flags: Sequence[str], arguments: Sequence[str]) -> list[str]:
    """Offered to the linker, which takes it only if the code needs it. Rust's names look alike."""
    if any(word.startswith(("-stdlib=", "-static-libstdc++")) for word in arguments):
        return ["--driver-mode=g++"]
    _, found = tools.attempt([*clang, *flags, "-print-file-name=libstdc++.so"])
    if _NAMES_ITS_LIBRARIES.intersection(arguments) or not os.path.isabs(found):
        return []
    return ["-Wl,--push-state,--as-needed,--no-whole-archive", "-lstdc++", "-lm", "-Wl,--pop-state"]
