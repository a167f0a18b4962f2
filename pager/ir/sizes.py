"""The size of each block in bytes (c1), and its place, from LLVM's own code generator.

Machine code does not remember IR blocks, but it does remember source lines. So every block's
instructions get a line number of their own, the module is compiled at -O2, and the line table
says how many bytes each number became. Padding within a function counts with the block before it.
"""

import logging
import re
from bisect import bisect
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import accumulate, count, islice
from typing import NamedTuple

from pager.children import Failure
from pager.ir import llvm, objects
from pager.ir.line_table import Piece, pieces
from pager.ir.module import BasicBlock, Definition, Module
from pager.ir.numbering import ASM, numbered
from pager.ir.syntax import as_bytes

log = logging.getLogger(__name__)

# Where code cannot be generated: the width of an instruction on most RISC machines.
BYTES_PER_INSTRUCTION = 4
_FREE = {"phi", "alloca", "bitcast", "unreachable", "landingpad"}

_LONG = 20_000  # lines of IR that take longer to compile than a second process takes to start
_HUGE_FUNCTION, _HUGE_SWITCH = 15_000, 900  # blocks and ways; several times SQLite's largest

_FORMATS = ("ELF", "COFF", "MachO")
_CODE_MODELS = {"1": "small", "2": "kernel", "3": "medium", "4": "large"}
_OUTLINES = re.compile(r"aarch64|arm|thumb|riscv")  # by default, in functions marked minsize
_CALLEE_POPS = re.compile(rb"^@|@@?\d+$")  # what 32-bit Windows adds to the names of such functions


class Compiled(NamedTuple):
    """One function. Without `starts`, its sizes are estimated."""

    sizes: list[int]  # of its blocks
    starts: dict[int, int] | None = None  # of the longest piece of each block that has code
    symbol: objects.ObjectSymbol | None = None
    part: int = 0  # of the module, which has an object file for each


@dataclass(frozen=True)
class Sizes:
    functions: list[Compiled]
    notes: tuple[str, ...] = ()

    @property
    def blocks(self) -> list[int]:
        return [size for function in self.functions for size in function.sizes]


def block_sizes(
    module: Module,
    functions: Sequence[Definition],
    apart: bool = False,
    meanwhile: Callable[[], object] | None = None,
) -> Sizes:
    """The sizes of the blocks of `functions`, in order.

    With `apart`, each function is compiled into a section of its own, as by -ffunction-sections
    and always by rustc. Mach-O has no such thing. `meanwhile` is called while LLVM works.
    """
    if not functions:
        return Sizes([])
    log.info("measuring %s blocks", f"{sum(len(function.blocks) for function in functions):,}")
    no_assembler = "" if module.assembles else f"llvmlite has no {module.triple} assembler"
    measured = _measured(module, functions, apart, not no_assembler, meanwhile)
    if isinstance(measured, str) and not no_assembler and any(map(ASM.search, module.lines)):
        no_assembler = measured
        measured = _measured(module, functions, apart, False, meanwhile)
    if isinstance(measured, str):
        note = (
            f"Block sizes are estimated at {BYTES_PER_INSTRUCTION} bytes an instruction, and the "
            f"compiler's own layout is not known: {measured}."
        )
        return Sizes([Compiled([_estimate(b) for b in f.blocks]) for f in functions], (note,))
    return _with_asm(measured, module, functions, no_assembler) if no_assembler else measured


def _measured(
    module: Module,
    functions: Sequence[Definition],
    apart: bool,
    with_asm: bool,
    meanwhile: Callable[[], object] | None,
) -> Sizes | str:
    """The sizes, or why there are none."""
    cannot = f"llvmlite cannot measure code for {module.triple}"
    if module.object_format not in _FORMATS:
        return cannot
    parts, options = (
        _parts(module, functions, in_one=apart and module.object_format == "MachO"),
        _options(module),
    )
    apart = (apart or module.is_from_rustc) and module.object_format != "MachO"
    calls = (
        (numbered(module, part, apart, with_asm), module.triple, options, _flags(module, part))
        for part in parts
    )
    results = llvm.try_each("emit", calls, module.name, meanwhile)
    found: dict[range, Compiled] = {}
    outlined = 0
    for number, (part, result) in enumerate(zip(parts, results, strict=True)):
        if isinstance(result, Failure):
            return f"LLVM's code generator says “{llvm.cause(result).splitlines()[0]}”"
        if result is None:
            return cannot
        line_table, data = result
        symbols = objects.symbols(data)
        outlined += sum(b"OUTLINED_FUNCTION_" in name for name in symbols)
        compiled = _compiled(part, pieces(line_table), symbols, module)
        found |= {
            f.lines: code._replace(part=number) for f, code in zip(part, compiled, strict=True)
        }
    notes = []
    if huge := sum(map(_is_huge, functions)):
        notes.append(
            f"Sizes are approximate in {huge:,} very large function{'s' * (huge > 1)}, "
            "compiled without LLVM's slowest passes."
        )
    if gotos := sum(map(_shares_a_goto, functions)):
        notes.append(
            f"Computed gotos, in {gotos:,} function{'s' * (gotos > 1)}, may count twice: the IR "
            "jumps to one block that holds the goto, where LLVM gives each case a copy."
        )
    if outlined:
        notes.append(
            f"LLVM moves shared instructions into {outlined:,} outlined "
            f"function{'s' * (outlined > 1)}. The IR has no blocks for those, so neither their "
            "bytes nor the calls to them are counted."
        )
    return Sizes([found[function.lines] for function in functions], tuple(notes))


def _compiled(
    functions: Sequence[Definition],
    by_line: Mapping[int, list[Piece]],
    symbols: Mapping[bytes, objects.ObjectSymbol],
    module: Module,
) -> Iterator[Compiled]:
    if module.object_format == "COFF":
        symbols = {_CALLEE_POPS.sub(b"", name): at for name, at in symbols.items()} | {**symbols}
    lines = count(1)
    for function in functions:
        block_pieces = [by_line.get(line, []) for line in islice(lines, len(function.blocks))]
        starts = {
            n: max(b, key=lambda piece: piece.size).offset for n, b in enumerate(block_pieces) if b
        }
        sizes = _shared_out(block_pieces, starts, function.blocks)
        name = as_bytes(function.printed_name)
        spellings = [name[1:]] if name[:1] == b"\1" else [name, b"_" + name]
        if module.object_format == "MachO" or module.is_32_bit_windows:
            spellings.reverse()
        symbol = next((symbols[s] for s in spellings if s in symbols), None)
        if symbol and symbol.size and module.object_format == "ELF":
            # Code may stand before the first line, as on PowerPC.
            sizes[0] = max(sizes[0] + symbol.size - sum(sizes), 0)
        yield Compiled(sizes, starts, symbol)


def _shared_out(
    pieces: Sequence[list[Piece]], starts: Mapping[int, int], blocks: Sequence[BasicBlock]
) -> list[int]:
    """A block has all its pieces, but for copies, which count with the code before them.

    LLVM copies a short block to the end of those that jump to it, and a computed goto even
    further. Taken together, the copies would seem one long block that runs whole every time.
    """
    sizes, owner, following = [0] * len(pieces), 0, list[int]()
    for piece, block in sorted(
        (piece, n) for n, of_block in enumerate(pieces) for piece in of_block
    ):
        may_be_copy = block in following or blocks[block].terminator == "indirectbr"
        if piece.offset == starts[block] or not may_be_copy:
            owner = block
        sizes[owner] += piece.size
        following = blocks[block].successors
    return sizes


def _options(module: Module) -> dict[str, str]:
    """llvmlite's default code model is always the small one, and some targets' own is not."""
    is_pic = module.flag("PIC Level") not in (None, "0")
    medium = r"powerpc64|ppc64|loongarch64" + ("" if is_pic else r"|sparc(64|v9)")
    default = "medium" if re.match(medium, module.triple) else "small"
    return {
        "reloc": "pic" if is_pic else "default",
        "abiname": module.flag("target-abi") or "",
        "codemodel": _CODE_MODELS.get(module.flag("Code Model") or "", default),
    }


def _flags(module: Module, functions: Sequence[Definition]) -> list[str]:
    flags = [
        "-disable-auto-upgrade-debug-info",  # what is left of its own would fail a new check
        "-experimental-debug-variable-locations=false",  # the older way sees that there are none
    ]
    if module.is_from_rustc:  # which asks for these without a word in the IR
        flags += ["-trap-unreachable", "-no-trap-after-noreturn"]
    if any(map(_is_huge, functions)):  # these take quadratic time, and change sizes little
        flags += ["-disable-machine-cse", "-disable-block-placement", "-disable-cgp"]
    return flags


def _parts(
    module: Module, functions: Sequence[Definition], in_one: bool
) -> list[Sequence[Definition]]:
    """What is compiled together. A long module goes in two halves at once, whatever the machine."""
    huge = [function for function in functions if _is_huge(function)]
    # What is outlined from a function depends on all the others.
    if in_one or (
        _OUTLINES.match(module.triple) and any("minsize" in f.attributes for f in functions)
    ):
        parts = [[function for function in module.emitted if not _is_huge(function)]]
    else:
        usual = [function for function in functions if not _is_huge(function)]
        ends = list(accumulate((len(function.lines) for function in usual), initial=0))
        cut = bisect(ends, ends[-1] // 2) - 1 if ends[-1] > _LONG else 0
        parts = [usual[:cut], usual[cut:]]
    return [part for part in (*parts, huge) if part]


def _shares_a_goto(function: Definition) -> bool:
    gotos = {n for n, block in enumerate(function.blocks) if block.terminator == "indirectbr"}
    return bool(gotos) and sum(not gotos.isdisjoint(b.successors) for b in function.blocks) > 1


def _is_huge(function: Definition) -> bool:
    widest = max(len(block.successors) for block in function.blocks)
    return len(function.blocks) > _HUGE_FUNCTION or widest > _HUGE_SWITCH


def _estimate(block: BasicBlock) -> int:
    return BYTES_PER_INSTRUCTION * sum(i.opcode not in _FREE for i in block.instructions)


def _with_asm(
    measured: Sizes, module: Module, functions: Sequence[Definition], cause: str
) -> Sizes:
    """Add an estimate for the inline assembly that was left out."""
    compiled = [
        code._replace(
            sizes=[n + _asm_estimate(module, b) for n, b in zip(code.sizes, f.blocks, strict=True)]
        )
        for f, code in zip(functions, measured.functions, strict=True)
    ]
    if compiled == measured.functions:
        return measured
    return Sizes(compiled, (*measured.notes, f"The size of inline assembly is estimated: {cause}."))


def _asm_estimate(module: Module, block: BasicBlock) -> int:
    statements = (
        statement.replace("\\09", "").strip()
        for instruction in block.instructions
        if (asm := ASM.search(module.lines[instruction.lines.start]))
        for statement in re.split(r"\\0A|;", asm[2])
    )
    return BYTES_PER_INSTRUCTION * len([s for s in statements if s[:1].isalpha() and s[-1] != ":"])
