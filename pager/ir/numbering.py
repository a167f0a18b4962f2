"""The module as it is compiled for measuring, with a line number for each block.

Each function is a compile unit of its own, so that its line table ends with its last byte and
leaves out the padding after it.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import accumulate

from pager.ir.module import BasicBlock, Definition, Module
from pager.ir.syntax import STRING, without_comment

ASM = re.compile(r'( asm (?:\w+ )*)"([^"]*)"')

_DEBUG_ATTACHMENT = re.compile(r',? !dbg !\d+(?=[^"]*$)')
_DEBUG_FLAG = re.compile(r'!"(CodeView|Dwarf Version|DWARF64|debug-info-assignment-tracking)"')
_LOCATION = re.compile(r"(?<=\d = )(distinct )?!DILocation\(.*")
# What may follow the place of `comdat` in a function's header.
_AFTER_COMDAT = re.compile(r" (align|gc|prefix|prologue|personality)\b| ![\w.]+ !")


def numbered(module: Module, functions: Sequence[Definition], apart: bool, with_asm: bool) -> str:
    """The nth block of `functions` is line n, and the other functions are hollow.

    With `apart`, each of `functions` gets a section of its own.
    """
    lines = list(module.lines)
    first = 1 + max((int(key[1:]) for key in module.metadata if key[1:].isdecimal()), default=0)
    nodes: list[str] = []
    comdats = {text.partition(" = comdat ")[0]: "" for text in lines if text[:1] == "$"}

    def node(text: str) -> str:
        nodes.append(text)
        return f"!{first + len(nodes) - 1}"

    file = node('!DIFile(filename: "blocks", directory: "")')
    signature, units = node("!DISubroutineType(types: !{})"), []
    takes_labels = any(text[:1] == " " and "blockaddress(" in text for text in lines)
    wanted, line = {function.lines for function in functions}, 1
    for function in module.functions:
        header = _DEBUG_ATTACHMENT.sub("", lines[function.lines.start])
        if function.lines not in wanted:
            lines[function.lines.start] = header
            _hollow_out(lines, function)
            continue
        units.append(
            node(
                f"distinct !DICompileUnit(language: DW_LANG_C, file: {file}, isOptimized: true, "
                "emissionKind: LineTablesOnly)"
            )
        )
        scope = node(
            f'distinct !DISubprogram(name: "f", file: {file}, type: {signature}, '
            f"scopeLine: {line}, spFlags: DISPFlagDefinition, unit: {units[-1]})"
        )
        # A private function compiles as an internal one does, but has no symbol to find it by.
        header = re.sub("^define private ", "define internal ", header.removesuffix("{"))
        if apart and not re.search(r" comdat\b", STRING.sub("", header)):
            name = function.printed_name  # which COFF requires
            name = f'"{name}"' if name.isdecimal() else name
            header = _in_comdat(header, name)
            comdats.setdefault(f"${name}", f"${name} = comdat any")
        lines[function.lines.start] = f"{header}!dbg {scope} {{"
        for block in function.blocks:
            _locate(lines, block, node(f"!DILocation(line: {line}, scope: {scope})"))
            line += 1
        # A label loses a use if its address is taken in a function that is now hollow.
        orders = (o for o in function.use_orders if not (takes_labels and " label " in o))
        lines[function.lines[-1]] = "\n".join([*orders, "}"])
    return "\n".join(
        [
            *_measurable(lines, with_asm),
            *comdats.values(),
            # Outlined code follows the last function, and would count as part of it.
            'define internal void @"\\01.last"() { ret void }',
            f"!llvm.dbg.cu = !{{{', '.join(units)}}}",
            *(f"!{number} = {text}" for number, text in enumerate(nodes, first)),
        ]
    )


def _in_comdat(header: str, name: str) -> str:
    """That gives it a section of its own. Naming a section would change its alignment."""
    masked = STRING.sub(lambda string: "_" * len(string[0]), header)
    # The parameters end where the first bracket after the name closes.
    start = masked.index("(", masked.index("@"))
    depths = accumulate((sign == "(") - (sign == ")") for sign in masked[start:])
    after = _AFTER_COMDAT.search(masked, start + list(depths).index(0))
    at = after.start() if after else len(header)
    return f"{header[:at]} comdat(${name}) {header[at:]}"


def _locate(lines: list[str], block: BasicBlock, location: str) -> None:
    for instruction in block.instructions:
        text = without_comment(lines[instruction.lines[-1]])
        if "!dbg " in text:
            text = _DEBUG_ATTACHMENT.sub("", text)
        lines[instruction.lines[-1]] = f"{text}, !dbg {location}"


def _hollow_out(lines: list[str], function: Definition) -> None:
    """Make a function quick to compile. Its labels stay, since their addresses may be taken."""
    for block in function.blocks:
        start, stop = block.instructions[0].lines.start, block.lines.stop
        lines[start:stop] = ["  unreachable", *[""] * (stop - start - 1)]


def _measurable(lines: list[str], with_asm: bool) -> Iterator[str]:
    """Take out the module's own debug data, and whatever would spoil or stop the measurement."""
    for line in lines:
        if line.startswith(("    #dbg_", "!llvm.dbg.cu ")):
            continue
        if line.startswith("!"):
            line = _DEBUG_FLAG.sub(r'!"unused \1"', line)
            line = _LOCATION.sub('!{!"unused"}', line)  # passes copy those that loops refer to
        elif line.startswith("attributes "):
            line = line.replace("+relax", "-relax")  # or RISC-V leaves distances to the linker
        elif not with_asm and line.startswith(("  ", "module asm ")) and " asm " in line:
            line = ASM.sub(r'\1""', line, count=1)
        yield line
