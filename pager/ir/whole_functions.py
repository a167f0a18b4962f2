"""A module's functions as a linker sees them: each with a symbol, a size and an alignment."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from pager.errors import PagerError
from pager.frequencies.routines import Routine
from pager.ir.compiler_layout import block_order
from pager.ir.module import Definition, Module
from pager.ir.objects import ObjectSymbol
from pager.ir.read import counted, sized
from pager.ir.sizes import Compiled, Sizes, block_sizes
from pager.model.program import Program
from pager.model.units import WholeFunction
from pager.tools import Invocation

# These have no place in an order file or a linker script. A backslash stands for a byte here.
_UNSPELLABLE = re.compile(r'^[#\s]|\s$|["*\\\0-\x1f\x7f]')
_WILDCARDS = re.compile(r"[?[\]]")  # GNU ld takes them for that even in quotes
_CALLEE_POPS = re.compile(r" x86_(std|fast|vector)callcc ")
_HAS_PREFIX = re.compile(r" prefix | !kcfi_type | !func_sanitize ")


def whole_functions(
    module: Module, parts: Sequence[Module], runs: Sequence[Invocation] = ()
) -> tuple[Program, list[WholeFunction]]:
    """Those that a linker can be told to move, at their places in the compiler's own order.

    `parts` are the files that were linked into `module`. Each is compiled alone, as the user's
    build will: code that reaches into another file differs from that within one module.
    """
    emitted = module.emitted
    sizes = _sizes_in_parts(emitted, module, parts)
    program, routines = counted(module, runs=runs)
    program = sized(program, sizes.blocks, sizes.notes)
    blocks_of = program.functions()
    # lld moves every section that has a symbol of the name, and a variable's may be in a table.
    variables = {name for part in parts for name in part.variables()}
    movable = [
        (function, code, routine)
        for function, code, routine in zip(emitted, sizes.functions, routines, strict=True)
        if _can_move(function, module) and symbol(function, module) not in variables
    ]
    if not movable:
        raise PagerError(f"{module.name}: no function here has a symbol by which to move it")
    program = program.of_blocks([block for f, _, _ in movable for block in blocks_of[f.name]])
    blocks_of = program.functions()
    functions = [
        _whole(f, code, routine, blocks_of[f.name], module) for f, code, routine in movable
    ]
    notes = program.notes
    if left := len(emitted) - len(movable):
        notes += (
            f"{left:,} of {len(emitted):,} functions are left out: they have a section of their "
            "own, no symbol, or a name that a variable has too or that a linker cannot be told.",
        )
    has_hot = program.counts != "estimated" or any("hot" in f.attributes for f in emitted)
    if module.object_format == "COFF" and has_hot:
        notes += (
            "Compile with -mllvm -profile-guided-section-prefix=false, or the linker keeps hot "
            "and unlikely functions apart, whatever the order.",
        )
    places = tuple(place for _, place in sorted(_places(program, functions)))
    addresses = tuple(address for address, _ in places)
    return replace(program, places=places, compiler_addresses=addresses, notes=notes), functions


def _whole(
    function: Definition, code: Compiled, routine: Routine, blocks: Sequence[int], module: Module
) -> WholeFunction:
    order = [blocks[number] for number in block_order(code, routine)]
    if code.symbol is None:
        return WholeFunction(symbol(function, module), order, 1)
    section, offset, _ = code.symbol
    suffix = max(section.size - offset - sum(code.sizes), 0)
    return WholeFunction(symbol(function, module), order, section.alignment, offset, suffix)


def _as_atoms(functions: Sequence[Compiled]) -> Iterator[Compiled]:
    """Mach-O's linkers cut a section at its symbols. Each piece keeps the padding at its end, and
    the alignment that it happens to have, up to the section's.
    """
    for code in functions:
        if code.symbol is None:
            yield code
            continue
        section, offset, size = code.symbol
        piece = section._replace(alignment=math.gcd(offset, section.alignment), size=size or 0)
        yield code._replace(symbol=ObjectSymbol(piece, 0))


def _sizes_in_parts(
    functions: Sequence[Definition], module: Module, parts: Sequence[Module]
) -> Sizes:
    """Linking keeps statics of one name in their order, and else the first that is not weak."""
    found: dict[tuple[str, int], list[tuple[bool, Compiled]]] = {}
    notes: dict[str, None] = {}
    for part in parts:
        sizes = block_sizes(part, part.emitted, apart=True)
        codes = _as_atoms(sizes.functions) if part.object_format == "MachO" else sizes.functions
        notes |= dict.fromkeys(sizes.notes)
        for function, code in zip(part.emitted, codes, strict=True):
            is_weak = part.lines[function.lines.start].startswith("define weak ")
            name = part.symbols.get(function.name, function.name)
            found.setdefault((name, len(function.blocks)), []).append((is_weak, code))
    compiled = []
    for function in functions:
        namesakes = found[module.symbols.get(function.name, function.name), len(function.blocks)]
        namesakes.sort(key=lambda namesake: namesake[0])
        compiled.append(namesakes.pop(0)[1])
    return Sizes(compiled, tuple(notes))


def symbol(function: Definition, module: Module) -> str:
    """As the target's linker wants it in an order file.

    Mach-O puts an underscore before every name that LLVM has not marked with \\1. So does 32-bit
    Windows, but its linkers add that themselves unless the name has an @ or starts with ?.
    """
    name = module.symbols.get(function.name, function.name)
    if name.startswith("\1"):
        is_plain_c = module.is_32_bit_windows and name[1:2] == "_" and "@" not in name
        return name[2 if is_plain_c else 1 :]
    return f"_{name}" if module.object_format == "MachO" else name


def _can_move(function: Definition, module: Module) -> bool:
    header, name = module.lines[function.lines.start], symbol(function, module)
    if header.startswith("define private ") or ' section "' in header:
        return False
    if module.object_format == "COFF" and "cold" in function.attributes:
        return False  # it goes to .text$unlikely, and /order works only within a section
    if module.object_format == "MachO" and _HAS_PREFIX.search(header):
        return False  # its symbol does not start its piece of the section
    if _CALLEE_POPS.search(header) and function.name[0] not in "\1?":
        return False  # LLVM would add the size of its arguments to its name
    has_wildcard = module.object_format == "ELF" and _WILDCARDS.search(name)
    return not has_wildcard and not _UNSPELLABLE.search(name)


def _places(
    program: Program, functions: list[WholeFunction]
) -> Iterator[tuple[int, tuple[int, int]]]:
    address = 0
    for function in functions:
        address += -address % function.alignment + function.prefix
        for block in function.blocks:
            yield block, (address, program.blocks[block].size)
            address += program.blocks[block].size
        address += function.suffix
