"""From files of LLVM IR to a `Program`."""

import logging
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

from pager.errors import PagerError
from pager.files import File
from pager.frequencies.routines import Routine, Site, count_flow, provenance
from pager.ir import bitcode, llvm
from pager.ir.branches import branch_probabilities
from pager.ir.module import Function, Module, parse, unquoted
from pager.ir.sizes import Sizes, block_sizes
from pager.ir.upgrade import upgraded
from pager.limits import require_few_blocks, require_shallow
from pager.model.program import Block, Jump, Program
from pager.names import block_ids, find_function

log = logging.getLogger(__name__)

_NOT_IR = {
    "native": "machine code, not LLVM IR; compile its source with clang -O2 -emit-llvm -c",
    "archive": "an archive; unpack its bitcode with `ar x`, and name the members",
    "profile": "a profile; put it into the IR with clang -fprofile-use",
    "compressed": "a compressed file; unpack it first",
}
_ENDS_OF_BLOCKS = (b"  br ", b"  ret ", b"  switch ", b"  unreachable", b"  to label ")
_SOURCES = {
    "C or C++ source; make IR of it with clang -O2 -emit-llvm -S": (
        rb"^\s*#\s*(include|define|pragma)\b|^(static|int|void|char|unsigned|extern|typedef)\s"
    ),
    "a JSON graph must start with {; JSON has no comments": rb'"blocks"\s*:',
    "Rust source; make IR of it with rustc -O --emit=llvm-ir": rb"^(pub )?(fn|use|mod) ",
    "assembly, not LLVM IR; give clang -emit-llvm as well as -S": rb"^\s*\.(text|globl|file)\b",
}


class Flow(NamedTuple):
    routines: list[Routine]
    counts: list[float]  # of the blocks
    jumps: tuple[Jump, ...]


def read_module(files: Sequence[File]) -> Module:
    """Verify the files and link them into one module, which must have code."""
    module = linked(files)
    if not any(function.emitted for function in module.functions):
        raise PagerError(
            f"{module.name}: no function is defined here; name the IR that has their bodies"
        )
    return module


def linked(files: Sequence[File]) -> Module:
    name = files[0].name + (f" and {len(files) - 1} more" if len(files) > 1 else "")
    log.info("reading %s", name)
    files = [File(f.name, data) for f in files for data in bitcode.modules(f.data)]
    contents = [(f.name, f.data if f.kind == "bitcode" else content(f)) for f in files]
    facts = llvm.run("load", contents, about=files)
    text = facts.pop("text")
    require_few_blocks(sum(text.count(end.decode()) for end in _ENDS_OF_BLOCKS), name)
    return replace(parse(text, name, facts["triple"], facts["assembles"]), **facts)


def program_of(module: Module, function: str | None = None) -> Program:
    """The module's blocks and jumps, or those of one function."""
    functions = [f for f in module.functions if f.emitted]
    chosen = None
    if function is not None:
        chosen = find_function(function, [f.name for f in functions], module.name)
    wanted = [f for f in functions if chosen in (None, f.name)]
    counting = cache(partial(counted, module))
    sizes = block_sizes(module, wanted, meanwhile=counting)
    return program_with_sizes(module, counting(), sizes, chosen)


def counted(module: Module) -> Flow:
    routines = [_routine(function) for function in module.functions if function.emitted]
    return Flow(routines, *count_flow(routines))


def program_with_sizes(
    module: Module, flow: Flow, sizes: Sizes, chosen: str | None = None
) -> Program:
    """`sizes` are those of all the functions, or of the one that is chosen."""
    functions = [f for f in module.functions if f.emitted]
    routines, counts, jumps = flow
    names = [(f.name, unquoted(block.label)) for f in functions for block in f.blocks]
    size = iter(sizes.blocks)
    blocks = tuple(
        Block(block_id, owner, next(size) if chosen in (None, owner) else 0, count)
        for block_id, (owner, _), count in zip(block_ids(names), names, counts, strict=True)
    )
    source, notes = provenance([r for r in routines if chosen in (None, r.name)])
    program = Program(blocks, jumps, source, module.name, sizes.notes + notes)
    if chosen is not None:
        return program.only(chosen)
    return replace(program, notes=program.notes + _unknown_calls(functions, counts))


def content(file: File) -> str:
    """The text of a file that is not bitcode, as this LLVM can parse it."""
    if file.kind != "text":
        raise PagerError(f"{file.name}: {_NOT_IR[file.kind]}")
    if file.is_json:
        raise PagerError(f"{file.name}: a JSON graph has no code to link; give it to layout")
    text = file.utf8()
    if not re.search(rb"^\s*(define|declare|target|source_filename)\s", text, re.MULTILINE):
        for advice, sign in _SOURCES.items():
            if re.search(sign, text, re.MULTILINE):
                raise PagerError(f"{file.name}: {advice}")
    require_shallow(text, file.name, ignored=rb'"[^"]*"|;.*')
    require_few_blocks(sum(map(text.count, _ENDS_OF_BLOCKS)), file.name)
    text = re.sub(rb"(?m)^\^\d+ = .*", b"", text)  # ThinLTO's summary, which llvmlite cannot skip
    # In a string, \XX is the byte itself, and in a comment it is nothing: any code page will do.
    return upgraded(re.sub(rb"[\x80-\xff]", lambda byte: b"\\%02X" % byte[0][0], text).decode())


def _routine(function: Function) -> Routine:
    blocks = list(enumerate(function.blocks))
    sites = [
        Site(index, callee, share, call.tail)
        for index, block in blocks
        for call in block.calls
        for callee, share in call.callees.items()
    ]
    returning = [
        index
        for index, block in blocks
        if block.terminator == "ret" and not any(call.tail for call in block.calls)
    ]
    branches = branch_probabilities(function)
    return Routine(
        function.name, branches, sites, returning, function.exposed, function.entry_count
    )


def _unknown_calls(functions: Sequence[Function], counts: Sequence[float]) -> tuple[str, ...]:
    blocks = (block for function in functions for block in function.blocks)
    unknown = sum(
        count * (1 - sum(call.callees.values()))
        for block, count in zip(blocks, counts, strict=True)
        for call in block.calls
        if call.indirect
    )
    if round(unknown) < 1:
        return ()
    return (
        f"{unknown:,.0f} calls through pointers have no known target here and are not counted.",
    )
