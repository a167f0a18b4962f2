"""A module's functions as a linker sees them: each with a symbol, a size and an alignment."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from pager.errors import PagerError
from pager.ir.module import Function, Module
from pager.ir.read import counted, program_with_sizes
from pager.ir.sizes import Compiled, Sizes, block_sizes
from pager.model.program import Program
from pager.model.units import WholeFunction

# These have no place in an order file or a linker script. A backslash stands for a byte here.
_UNSPELLABLE = re.compile(r'^[#\s]|\s$|["*\\\0-\x1f\x7f]')
_WILDCARDS = re.compile(r"[?[\]]")  # GNU ld takes them for that even in quotes
_CALLEE_POPS = re.compile(r" x86_(std|fast|vector)callcc ")


def whole_functions(module: Module, parts: Sequence[Module]) -> tuple[Program, list[WholeFunction]]:
    """Those that a linker can be told to move, at their places in the compiler's own order.

    `parts` are the files that were linked into `module`. Each is compiled alone, as the user's
    build will: code that reaches into another file differs from that within one module.
    """
    emitted = [function for function in module.functions if function.emitted]
    sizes = _sizes_in_parts(emitted, module, parts)
    program = program_with_sizes(module, counted(module), sizes)
    own = program.functions()
    measured = zip(emitted, sizes.functions, strict=True)
    # lld moves every section that has a symbol of the name, and a variable's may be in a table.
    variables = {name for part in parts for name in part.variables()}
    movable = [
        (function, code)
        for function, code in measured
        if _can_move(function, module) and symbol(function, module) not in variables
    ]
    if not movable:
        raise PagerError(f"{module.name}: no function here has a symbol by which to move it")
    program = program.of_blocks([block for f, _ in movable for block in own[f.name]])
    own = program.functions()
    functions = [
        WholeFunction(
            symbol(function, module), [own[function.name][n] for n in code.order], code.alignment
        )
        for function, code in movable
    ]
    notes = program.notes
    if left := len(emitted) - len(movable):
        notes += (
            f"{left:,} of {len(emitted):,} functions are left out: they have a section of their "
            "own, no symbol, or a name that a variable has too or that a linker cannot be told.",
        )
    if module.object_format == "COFF" and program.counts != "estimated":
        notes += (
            "Compile with -mllvm -profile-guided-section-prefix=false, or the linker keeps hot "
            "and unlikely functions apart, whatever the order.",
        )
    places = tuple(place for _, place in sorted(_places(program, functions)))
    return replace(program, places=places, notes=notes), functions


def _sizes_in_parts(
    functions: Sequence[Function], module: Module, parts: Sequence[Module]
) -> Sizes:
    """Linking keeps statics of one name in their order, and else the first that is not weak."""
    found: dict[tuple[str, int], list[tuple[bool, Compiled]]] = {}
    notes: dict[str, None] = {}
    for part in parts:
        own = [function for function in part.functions if function.emitted]
        sizes = block_sizes(part, own, apart=True)
        notes |= dict.fromkeys(sizes.notes)
        for function, code in zip(own, sizes.functions, strict=True):
            is_weak = part.lines[function.lines.start].startswith("define weak ")
            name = part.symbols.get(function.name, function.name)
            found.setdefault((name, len(function.blocks)), []).append((is_weak, code))
    compiled = []
    for function in functions:
        namesakes = found[module.symbols.get(function.name, function.name), len(function.blocks)]
        namesakes.sort(key=lambda namesake: namesake[0])
        compiled.append(namesakes.pop(0)[1])
    return Sizes(compiled, tuple(notes))


def symbol(function: Function, module: Module) -> str:
    """As the target's linker wants it in an order file.

    Mach-O puts an underscore before every name that LLVM has not marked with \\1. So does 32-bit
    Windows, but its linkers add that themselves unless the name has an @ or starts with ?.
    """
    name = module.symbols.get(function.name, function.name)
    if name.startswith("\1"):
        is_plain_c = _is_32_bit_windows(module) and name[1:2] == "_" and "@" not in name
        return name[2 if is_plain_c else 1 :]
    return f"_{name}" if module.object_format == "MachO" else name


def _is_32_bit_windows(module: Module) -> bool:
    return module.object_format == "COFF" and bool(re.match(r"i\d86-", module.triple))


def _can_move(function: Function, module: Module) -> bool:
    header, name = module.lines[function.lines.start], symbol(function, module)
    if header.startswith("define private ") or ' section "' in header:
        return False
    if module.object_format == "COFF" and function.cold:
        return False  # it goes to .text$unlikely, and /order works only within a section
    if _CALLEE_POPS.search(header) and function.name[0] not in "\1?":
        return False  # LLVM would add the size of its arguments to its name
    has_wildcard = module.object_format == "ELF" and _WILDCARDS.search(name)
    return not has_wildcard and not _UNSPELLABLE.search(name)


def _places(
    program: Program, functions: list[WholeFunction]
) -> Iterator[tuple[int, tuple[int, int]]]:
    address = 0
    for function in functions:
        address += -address % function.alignment
        for block in function.blocks:
            yield block, (address, program.blocks[block].size)
            address += program.blocks[block].size
