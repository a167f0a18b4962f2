"""Whether a section for each function has changed whom a function jumps to.

GNU's assembler resolves a tail call within one section by itself. Between sections the linker
does, and it obeys --wrap, --defsym and a second definition. LLVM leaves both to the linker.
"""

from collections.abc import Iterable, Iterator

from pager.binary.calls import RELOCATION_SIZE, Code
from pager.binary.elf import Elf
from pager.binary.functions import Function
from pager.link.checking.difference import Difference, Side


def differences(functions: Iterable[Function], code: Code, reference: Side) -> Iterator[Difference]:
    """`functions` and `code` are those of the link with maps."""
    for function in functions:
        symbol = reference.symbols.find(function.symbol)
        section = reference.with_symbols.section_at(symbol.value) if symbol else None
        if not symbol or not section or not (ours := set(_tail_calls(function, code))):
            continue
        # Where its instructions start is not known, so this has some targets too many.
        theirs, start = set[str](), symbol.value - section.address
        for end in range(start + 2, start + symbol.size + 1):
            if jump := code.target.transfer_before(section.data, end):
                goal = section.address + end + jump.distance
                theirs.update(s.name for s in reference.symbols_at(goal) if s.value == goal)
                theirs.update(_stubs(reference.with_symbols, goal))
        if ours - theirs:
            yield Difference(
                f"with a section for each function, {function.symbol.name} would call another "
                "function; if that is right, add -ffunction-sections yourself"
            )


def _tail_calls(function: Function, code: Code) -> Iterator[str]:
    """The symbol of each callee, or the section of its stub."""
    for relocation in code.relocations(function.address, function.address + function.size):
        end = code.relocation_ends[relocation]
        jump = code.transfer_before(end)
        if jump and jump.kind != "call" and jump.size >= RELOCATION_SIZE:
            goal = end + jump.distance
            yield from _stubs(code.elf, goal)
            if goal in code.functions:
                yield code.functions[goal].symbol.name


def _stubs(program: Elf, address: int) -> list[str]:
    section = program.section_at(address)
    return [section.name] if section and section.is_code and section not in program.own_code else []
