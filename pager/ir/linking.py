"""From files of IR to one verified `Module`."""

import logging
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from pager.children import Failure
from pager.errors import PagerError
from pager.files import File
from pager.ir import bitcode, llvm
from pager.ir.module import Module
from pager.ir.parsing import parse
from pager.ir.upgrade import upgraded, with_named_labels
from pager.limits import require_few_blocks, require_shallow

log = logging.getLogger(__name__)

_NOT_IR = {
    "native": "machine code, not LLVM IR; compile its source with clang -O2 -emit-llvm -c",
    "archive": "an archive; unpack its bitcode with `ar x`, and name the members",
    "profile": "a profile; put it into the IR with clang -fprofile-use",
    "compressed": "a compressed file; unpack it first",
}
_IR = rb"^\s*((define|declare|target|source_filename|module|attributes)\s|[@%$!]\S+ = |; ModuleID)"
_ENDS_OF_BLOCKS = (b"  br ", b"  ret ", b"  switch ", b"  unreachable", b"  to label ")
_SOURCES = {
    "C or C++ source; make IR of it with clang -O2 -emit-llvm -S": (
        rb"^\s*#\s*(include|define|pragma)\b|^(static|int|void|char|unsigned|extern|typedef)\s"
    ),
    "a JSON graph must start with {; JSON has no comments": rb'"(blocks|nodes)"\s*:',
    "Rust source; make IR of it with rustc -O --emit=llvm-ir": rb"^(pub )?(fn|use|mod) ",
    "assembly, not LLVM IR; give clang -emit-llvm as well as -S": rb"^\s*\.(text|globl|file)\b",
}
_FLAGS = "!llvm.module.flags"


def read_module(files: Sequence[File]) -> Module:
    """Verify the files and link them into one module, which must have code."""
    module = linked(files)
    if not module.emitted:
        raise PagerError(
            f"{module.name}: no function is defined here; name the IR that has their bodies"
        )
    return module


def linked(files: Sequence[File]) -> Module:
    name = files[0].name + (f" and {len(files) - 1} more" if len(files) > 1 else "")
    log.info("reading %s", name)
    files = [File(f.name, data) for f in files for data in bitcode.modules(f.data)]
    contents = [(f.name, f.data if f.kind == "bitcode" else content(f)) for f in files]
    (facts,) = llvm.try_each("load", [(contents,)], about=files)
    if isinstance(facts, Failure) and "linking module flags" in facts.said:
        facts = llvm.run("load", list(_with_first_flags(files)), about=files)
    elif isinstance(facts, Failure):
        raise llvm.error(facts, files)
    text = with_named_labels(facts.pop("text"))
    require_few_blocks(sum(text.count(end.decode()) for end in _ENDS_OF_BLOCKS), name)
    return replace(parse(text, name, facts["triple"], facts["assembles"]), **facts)


def _with_first_flags(files: Sequence[File]) -> Iterator[tuple[str, str]]:
    """Each module's name and text, without the module flags that an earlier one has set.

    Files that a linker joins may differ in their flags, as in their profiles or their kind of LTO.
    """
    seen: set[str] = set()
    for file in files:
        module = linked([file])
        nodes = re.findall(r"!\d+", module.metadata.get(_FLAGS, ""))
        keys = {node: module.metadata[node].split('"')[1] for node in nodes}
        new = ", ".join(node for node in nodes if keys[node] not in seen)
        seen.update(keys.values())
        lines = (line for line in module.lines if not line.startswith(f"{_FLAGS} = "))
        yield file.name, "\n".join([*lines, f"{_FLAGS} = !{{{new}}}"])


def require_ir(file: File) -> None:
    """Say what else the file seems to be."""
    if file.kind == "bitcode":
        return
    if file.kind != "text":
        raise PagerError(f"{file.name}: {_NOT_IR[file.kind]}")
    if file.is_graph:
        raise PagerError(f"{file.name}: a graph has no code to link; give it to layout")
    text = file.utf8()
    if not re.search(_IR, text, re.MULTILINE) and re.sub(rb";.*", b"", text).strip():
        found = (what for what, sign in _SOURCES.items() if re.search(sign, text, re.MULTILINE))
        raise PagerError(f"{file.name}: {next(found, 'neither LLVM IR nor a graph')}")


def content(file: File) -> str:
    """The text of a file that is not bitcode, as this LLVM can parse it."""
    require_ir(file)
    text = file.utf8()
    require_shallow(text, file.name, ignored=rb'"[^"]*"|;.*')
    require_few_blocks(sum(map(text.count, _ENDS_OF_BLOCKS)), file.name)
    text = re.sub(rb"(?m)^\^\d+ = .*", b"", text)  # ThinLTO's summary, which llvmlite cannot skip
    # In a string, \XX is the byte itself, and in a comment it is nothing: any code page will do.
    escaped = re.sub(rb"[\x80-\xff]", lambda byte: b"\\%02X" % byte[0][0], text).decode()
    return with_named_labels(upgraded(escaped))
