"""The size of each block in bytes (c1), from LLVM's own code generator.

Machine code does not remember IR blocks, but it does remember source lines. So every block's
instructions get a line number of their own, the module is compiled at -O2, and the line table
says how many bytes each number became. Alignment padding counts with the block before it.
"""

import re
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

from pager.ir import llvm
from pager.ir.line_table import bytes_by_line
from pager.ir.module import BasicBlock, Function, Module, without_comment

# Where code cannot be generated: the width of an instruction on most RISC machines.
BYTES_PER_INSTRUCTION = 4
_FREE = {"phi", "alloca", "bitcast", "unreachable", "landingpad"}

# A line table that explains less of the code than this has left its distances to the linker.
_LEAST_EXPLAINED = 0.5

_LONG = 20_000  # lines of IR that take longer to compile than a second process takes to start
_HUGE_FUNCTION, _HUGE_SWITCH = 15_000, 900  # blocks and ways; several times SQLite's largest

_DEBUG_ATTACHMENT = re.compile(r',? !dbg !\d+(?=[^"]*$)')
_DEBUG_FLAG = re.compile(r'!"(CodeView|Dwarf Version|DWARF64|debug-info-assignment-tracking)"')
_LOCATION = re.compile(r"(?<=\d = )(distinct )?!DILocation\(.*")
_ASM = re.compile(r'( asm (?:\w+ )*)"([^"]*)"')


@dataclass(frozen=True)
class Sizes:
    blocks: list[int]
    notes: tuple[str, ...] = ()


def block_sizes(module: Module, functions: Sequence[Function]) -> Sizes:
    """The sizes of the blocks of `functions`, in order."""
    blocks = [block for function in functions for block in function.blocks]
    sizes = _measure(module, functions)
    if sizes is None:
        note = (
            f"Block sizes are estimated at {BYTES_PER_INSTRUCTION} bytes an instruction: "
            f"llvmlite cannot measure code for {module.triple}."
        )
        return Sizes([_estimate(block) for block in blocks], (note,))
    notes = []
    if huge := sum(map(_is_huge, functions)):
        notes.append(
            f"Sizes are approximate in {huge:,} very large function{'s' * (huge > 1)}, "
            "compiled without LLVM's slowest passes."
        )
    asm = [] if module.assembles else [_asm_estimate(module, block) for block in blocks]
    if any(asm):
        sizes = [size + extra for size, extra in zip(sizes, asm, strict=True)]
        notes.append(
            f"The size of inline assembly is estimated: llvmlite has no {module.triple} assembler."
        )
    return Sizes(sizes, tuple(notes))


def _measure(module: Module, functions: Sequence[Function]) -> list[int] | None:
    options = {
        "reloc": "default" if module.flag("PIC Level") in (None, "0") else "pic",
        "abiname": module.flag("target-abi") or "",
    }
    huge = [function for function in functions if _is_huge(function)]
    usual = [function for function in functions if not _is_huge(function)]
    parts = [*(_halves(usual) if usual else []), *([huge] if huge else [])]
    calls = (
        ("\n".join(_numbered_module(module, part)), module.triple, options, part is huge)
        for part in parts
    )
    sizes: dict[range, list[int]] = {}
    for part, code in zip(parts, llvm.run_each("emit", calls, module.name), strict=True):
        line_table, code_size = code or (b"", 0)
        openers = list(accumulate((len(f.blocks) for f in part), initial=1))
        measured = bytes_by_line(line_table, set(openers))
        if not line_table or measured.total() < _LEAST_EXPLAINED * code_size:
            return None
        for function, lines in zip(part, pairwise(openers), strict=True):
            sizes[function.lines] = [measured[line] for line in range(*lines)]
    return [size for function in functions for size in sizes[function.lines]]


def _is_huge(function: Function) -> bool:
    widest = max(len(block.successors) for block in function.blocks)
    return len(function.blocks) > _HUGE_FUNCTION or widest > _HUGE_SWITCH


def _halves(functions: Sequence[Function]) -> list[Sequence[Function]]:
    """A long module is compiled in two halves at once. The cut does not depend on the machine."""
    ends = list(accumulate(len(function.lines) for function in functions))
    cut = bisect(ends, ends[-1] // 2)
    return [functions[:cut], functions[cut:]] if cut and ends[-1] > _LONG else [functions]


def _numbered_module(module: Module, functions: Sequence[Function]) -> Iterator[str]:
    """The module, in which the nth block of `functions` is line n and all else is one more."""
    lines = list(module.lines)
    first = 1 + max((int(m[1]) for line in lines if (m := re.match(r"!(\d+) =", line))), default=0)
    file, unit, signature = first, first + 1, first + 2
    nodes = [
        '!DIFile(filename: "blocks", directory: "")',
        f"distinct !DICompileUnit(language: DW_LANG_C, file: !{file}, isOptimized: true, "
        "emissionKind: LineTablesOnly)",
        "!DISubroutineType(types: !{})",
    ]
    wanted = {function.lines for function in functions}
    line, spare = 1, 1 + sum(len(function.blocks) for function in functions)
    for function in module.functions:
        scope, own = first + len(nodes), function.lines in wanted
        header = _DEBUG_ATTACHMENT.sub("", lines[function.lines.start]).removesuffix("{")
        lines[function.lines.start] = f"{header}!dbg !{scope} {{"
        nodes.append(
            f'distinct !DISubprogram(name: "f", file: !{file}, type: !{signature}, '
            f"scopeLine: {line if own else spare}, spFlags: DISPFlagDefinition, unit: !{unit})"
        )
        if not own:
            _hollow_out(lines, function, first + len(nodes))
            nodes.append(f"!DILocation(line: {spare}, scope: !{scope})")
            continue
        for block in function.blocks:
            _locate(lines, block, first + len(nodes))
            nodes.append(f"!DILocation(line: {line}, scope: !{scope})")
            line += 1
    yield from _measurable(lines, module.assembles)
    yield f"!llvm.dbg.cu = !{{!{unit}}}"
    yield from (f"!{first + index} = {node}" for index, node in enumerate(nodes))


def _locate(lines: list[str], block: BasicBlock, location: int) -> None:
    for instruction in block.instructions:
        text = without_comment(lines[instruction.lines[-1]])
        if "!dbg " in text:
            text = _DEBUG_ATTACHMENT.sub("", text)
        lines[instruction.lines[-1]] = f"{text}, !dbg !{location}"


def _hollow_out(lines: list[str], function: Function, location: int) -> None:
    """Make a function quick to compile. Its labels stay, since their addresses may be taken.

    A trap keeps it from vanishing, so that the padding after its neighbour stays the same.
    """
    for block in function.blocks:
        start, stop = block.instructions[0].lines.start, block.lines.stop
        lines[start:stop] = ["  unreachable", *[""] * (stop - start - 1)]
    trap = f"  call void @llvm.trap(), !dbg !{location}\n  unreachable"
    lines[function.blocks[0].instructions[0].lines.start] = trap


def _measurable(lines: list[str], assembles: bool) -> Iterator[str]:
    """Take out the module's own debug data, and whatever would spoil or stop the measurement."""
    for line in lines:
        if line.startswith(("    #dbg_", "!llvm.dbg.cu ", "module asm ")):
            continue
        if line.startswith("!"):
            line = _DEBUG_FLAG.sub(r'!"unused \1"', line)
            line = _LOCATION.sub('!{!"unused"}', line)  # passes copy those that loops refer to
        elif line.startswith("attributes "):
            line = line.replace("+relax", "-relax")  # or RISC-V leaves distances to the linker
        elif not assembles and " asm " in line and line.startswith("  "):
            line = _ASM.sub(r'\1""', line, count=1)
        yield line


def _estimate(block: BasicBlock) -> int:
    return BYTES_PER_INSTRUCTION * sum(i.opcode not in _FREE for i in block.instructions)


def _asm_estimate(module: Module, block: BasicBlock) -> int:
    statements = (
        statement.replace("\\09", "").strip()
        for instruction in block.instructions
        if (asm := _ASM.search(module.lines[instruction.lines.start]))
        for statement in re.split(r"\\0A|;", asm[2])
    )
    return BYTES_PER_INSTRUCTION * len([s for s in statements if s[:1].isalpha() and s[-1] != ":"])
