"""What llvmlite does with IR. `llvm.py` has these functions called in a child process.

A failure, whether an exception or an abort within LLVM, leaves its cause on standard error, after
a line that names the file at work.
"""

import re
import sys
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import llvmlite.binding as llvm

# Linking runs the modules' own assembly together, but each expects to start in the code section.
_FRESH_START = 'module asm " .text"'


def load(files: list[tuple[str, str | bytes]]) -> dict[str, Any]:
    """Verify and link modules. Gives the text, and what `Module` holds besides."""
    llvm.set_option("ocp-pager", "-preserve-ll-uselistorder")
    linked, names = None, set[str]()
    for index, (name, content) in enumerate(files):
        print(f"\0{index}", file=sys.stderr, flush=True)
        module = (llvm.parse_assembly if isinstance(content, str) else llvm.parse_bitcode)(content)
        module.verify()
        names.update(_function_names(module) if len(files) > 1 else ())
        if linked is None:
            linked = module
            continue
        if module.triple and linked.triple and _machine(module.triple) != _machine(linked.triple):
            raise RuntimeError(
                f"its target is {module.triple}, but {files[0][0]}'s is {linked.triple}"
            )
        module.name = name
        linked.link_in(llvm.parse_assembly(_FRESH_START))
        linked.link_in(module)
    assert linked is not None
    linked.name = "program"
    host = llvm.get_process_triple()
    triple = linked.triple or host
    text = str(linked)
    if text.count("\nmodule asm ") == text.count(f"\n{_FRESH_START}"):
        text = text.replace(f"\n{_FRESH_START}", "")
    renamed = set(_function_names(linked)) - names if names else ()
    return {
        "text": text,
        "triple": triple,
        "assembles": _machine(triple)[0] == _machine(host)[0],
        "object_format": _machine(triple)[1],
        "symbols": {name: name.rpartition(".")[0] for name in renamed},
    }


def _function_names(module: Any) -> Iterator[str]:
    for function in module.functions:
        with suppress(UnicodeError):
            yield function.name


def emit(
    text: str, triple: str, options: dict[str, str], flags: list[str]
) -> tuple[bytes, bytes] | None:
    """Generate code. Gives its line table and object file, if the target has objects."""
    llvm.initialize_all_targets()
    llvm.initialize_all_asmprinters()
    llvm.initialize_native_asmparser()
    for flag in flags:
        llvm.set_option("ocp-pager", flag)
    try:
        target = llvm.Target.from_triple(triple)
    except RuntimeError:
        return None
    module = llvm.parse_assembly(text)
    module.triple = triple
    machine = target.create_target_machine(opt=2, **options)
    module.data_layout = module.data_layout or str(machine.target_data)
    _lower_coroutines(module, machine, text)
    try:
        data = machine.emit_object(module)
        code = llvm.ObjectFileRef.from_data(data)
    except RuntimeError:
        return None
    tables = [s.data() for s in code.sections() if s.name() in (b".debug_line", b"__debug_line")]
    return (tables[0], data) if tables else None


def runnable(text: str, triple: str) -> bytes:
    """An object file for this machine, made as quickly as can be."""
    host = llvm.get_process_triple()
    if _system(triple) != _system(host):
        raise RuntimeError(f"it is IR for {triple}, and cannot run on {host}")
    llvm.initialize_native_target()
    llvm.initialize_native_asmprinter()
    llvm.initialize_native_asmparser()
    module = llvm.parse_assembly(text)
    module.verify()
    target = llvm.Target.from_triple(host)
    machine = target.create_target_machine(opt=0, reloc="pic", codemodel="small", jit=True)
    module.triple = machine.triple
    module.data_layout = module.data_layout or str(machine.target_data)
    _lower_coroutines(module, machine, text)
    return bytes(machine.emit_object(module))


def _lower_coroutines(module: Any, machine: Any, text: str) -> None:
    """-flto=thin leaves that to the link."""
    if "presplitcoroutine" in text:
        passes = llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(0))
        passes.getModulePassManager().run(module, passes)


def name_values(text: str, numbered: list[tuple[int, list[list[int]]]]) -> str:
    """Turn numbers into names: %5 becomes %"5", which may stand anywhere in its function.

    `numbered` holds each function's number, and for each of its blocks the label's number and then
    every instruction's. -1 stands for none.
    """
    module = llvm.parse_assembly(text)
    defined = [function for function in module.functions if not function.is_declaration]
    for function, (function_number, blocks) in zip(defined, numbered, strict=True):
        if function_number >= 0:
            function.name = str(function_number)
        for block, numbers in zip(function.blocks, blocks, strict=True):
            for value, number in zip([block, *block.instructions], numbers, strict=True):
                if number >= 0:
                    value.name = str(number)
    return str(module)


def verified(text: str, bitcode: bool) -> bytes:
    module = llvm.parse_assembly(text)
    module.verify()
    return bytes(module.as_bitcode()) if bitcode else str(module).encode()


def target(bitcode: bytes) -> tuple[str, str]:
    """A module's triple, and its code model if it names one."""
    module = llvm.parse_bitcode(bitcode)
    found = b"Code Model" in bitcode and re.search(r'!"Code Model", i32 (\d)', str(module))
    model = ("tiny", "small", "kernel", "medium", "large")[int(found[1])] if found else ""
    return module.triple or llvm.get_process_triple(), model


def version() -> str:
    return ".".join(map(str, llvm.llvm_version_info))


def _system(triple: str) -> tuple[str, ...]:
    """Mach-O's systems have several names, with versions."""
    parts = llvm.get_triple_parts(triple)
    return *_machine(triple), "" if parts.ObjectFormat == "MachO" else parts.OS


def _machine(triple: str) -> tuple[str, str]:
    """What modules must share to be linked. Arm and Thumb code mix freely."""
    parts = llvm.get_triple_parts(triple)
    return parts.Arch.replace("thumb", "arm"), parts.ObjectFormat
