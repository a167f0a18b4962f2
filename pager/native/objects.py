"""The code in an object file or a linked program, section by section, from its block map."""

from collections.abc import Container, Iterator
from dataclasses import dataclass

from pager.native import block_map
from pager.native.block_map import MappedBlock, Range
from pager.native.elf import Elf, Section


@dataclass(frozen=True)
class Part:
    """The blocks that a function has in one section of an object file."""

    function: str
    number: int  # the section's
    section: Section
    start: int  # of the blocks within the section; a prefix may stand before them
    blocks: tuple[MappedBlock, ...]


def parts(code: Elf, names: Container[str]) -> Iterator[Part]:
    """Of the functions that have one of `names` as a symbol."""
    name_at = {(s.section, s.value): s.name for s in code.symbols if s.name in names}
    for number, table in enumerate(code.sections):
        if table.kind != block_map.SECTION_TYPE:
            continue
        patches = code.relocations(number)
        for ranges in block_map.functions(table.data):
            targets = [patches[part.written_at] for part in ranges]
            places = [(symbol.section, symbol.value + addend) for symbol, addend in targets]
            if places[0] in name_at:
                for part, (section, start) in zip(ranges, places, strict=True):
                    yield Part(
                        name_at[places[0]], section, code.sections[section], start, part.blocks
                    )


def linked_ranges(program: Elf) -> dict[int, Range]:
    """By address."""
    return {
        part.address: part
        for table in program.sections
        if table.kind == block_map.SECTION_TYPE
        for ranges in block_map.functions(table.data)
        for part in ranges
    }


def linked_addresses(program: Elf, wanted: list[Part]) -> dict[str, int]:
    """Where whole functions lie. One that the linker dropped for a namesake is not listed."""
    ranges = linked_ranges(program)
    shapes = {part.function: shape(part.blocks) for part in wanted}
    return {
        symbol.name: symbol.value
        for symbol in program.symbols
        if symbol.name in shapes
        and symbol.value in ranges
        and shape(ranges[symbol.value].blocks) == shapes[symbol.name]
    }


def shape(blocks: tuple[MappedBlock, ...]) -> list[tuple[int, int, int]]:
    return [(block.id, block.offset, block.size) for block in blocks]
