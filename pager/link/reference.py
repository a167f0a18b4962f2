"""The reference: the program that the user's own command makes.

It is what `before` describes, what the paged program is checked against, and what the user is left
with if paging is not possible.
"""

import os
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from pager.binary import block_map, elf
from pager.binary.block_map import MappedBlock
from pager.binary.elf import Elf
from pager.binary.functions import Function
from pager.binary.machine import Machine
from pager.binary.symbols import Symbols
from pager.binary.targets import TARGETS
from pager.errors import PagerError
from pager.link.command import flags, toolchain
from pager.link.command.examining import NotALink, with_lld
from pager.link.command.running import Linking
from pager.link.counts import Counted
from pager.link.mapping import Mapped
from pager.link.outcomes import CannotPage
from pager.model.layout import Layout
from pager.runs.matching import Form


@dataclass(frozen=True)
class Reference:
    file: Elf
    mapped_reference: Elf  # the same code, with all its symbols
    symbols: Symbols  # of that
    file_size: int

    @property
    def extents(self) -> list[tuple[int, int]]:
        return [(section.address, section.size) for section in self.file.own_code]

    @cached_property
    def is_stripped(self) -> bool:
        """Of any function's symbol, as with -s or -x."""
        return self.file.count(elf.FUNCTION) < self.mapped_reference.count(elf.FUNCTION)

    @cached_property
    def block_map(self) -> dict[int, list[MappedBlock]]:
        """Each function's blocks by its address, from which their offsets count. The command
        itself may have split it.
        """
        tables = (
            table
            for table in self.mapped_reference.sections
            if table.kind == block_map.SECTION_TYPE
        )
        found = (f.ranges for table in tables for f in block_map.functions(table.data))
        return {
            mapped_function[0][0]: [
                block._replace(offset=block.offset + start - mapped_function[0][0])
                if start != mapped_function[0][0]
                else block
                for start, blocks in mapped_function
                for block in blocks
            ]
            for mapped_function in found
        }

    def forms(self, mapped: Mapped) -> dict[str, Form]:
        """Of the functions that have the same blocks as with maps, if not at the same offsets."""
        found = {}
        for function in mapped.functions if self.mapped_reference is not mapped.elf else ():
            symbol = self.symbols.find(function.symbol)
            if symbol and (blocks := self.blocks(function, symbol.value)):
                inside = [block for block in blocks if 0 <= block.offset <= symbol.size]
                found[function.name] = Form(symbol.size, inside)
        return found

    def blocks(self, function: Function, address: int) -> list[MappedBlock]:
        """Its blocks here, if they are the same ones."""
        theirs = self.block_map.get(address, [])
        return theirs if {b.id for b in theirs} == {b.id for b in function.blocks} else []


def make(linking: Linking) -> tuple[Linking, int]:
    """Run the user's command. Gives the one that made the output, which is that or the same with
    lld, and its exit status.
    """
    command, status = linking.command, linking.run_untouched()
    if status > 0 and command.linker.has_bitcode and command.linker.lld < toolchain.OLDEST:
        note = (
            f"{command.linker.name} fails on this link of -flto objects, so lld links it. "
            "Add -fuse-ld=lld to spare the first attempt."
        )
        with suppress(PagerError, NotALink):  # there may be no lld either
            switched = replace(
                linking, command=with_lld(command.words, command.clang, linking.work, note)
            )
            if not switched.run_in_place(switched.command.words).status:
                return switched, 0
    if status:
        linking.output.clear()
    return linking, status


def held(linking: Linking) -> Elf:
    """It is set aside, since the next links take its place."""
    if not linking.output.path.is_file():
        raise CannotPage("the command wrote no file of that name")
    try:
        program = elf.read(linking.output.hold_reference())
    except PagerError as error:
        raise CannotPage("only ELF files are paged") from error
    if program.machine not in TARGETS or not program.is_64_bit:
        raise CannotPage(
            f"link pages code for x86-64 and AArch64, and this is {program.machine}; "
            "for other targets, ocp-pager layout writes --symbol-order and --linker-script"
        )
    if not program.is_linked:
        raise CannotPage("it is an object file; page the link that takes it in")
    return program


def with_block_map(program: Elf, mapped: Elf, linking: Linking) -> Elf:
    """The link with maps describes the reference if it has the same code. If our flags have moved
    some, the command runs with none but the block map.
    """
    if _has_same_code(program, mapped):
        return mapped
    mapped_reference = linking.readable(flags.with_block_map(linking.command), "mapped-reference")
    if not has_same_extents(mapped_reference, program):
        raise CannotPage("the command makes another program each time that it runs")
    return mapped_reference


def described(program: Elf, mapped_reference: Elf, mapped: Mapped) -> Reference:
    symbols = mapped.symbols if mapped_reference is mapped.elf else Symbols(mapped_reference)
    return Reference(program, mapped_reference, symbols, os.path.getsize(program.path))


def as_layout(reference: Reference, counted: Counted, page_size: int) -> Layout:
    """For a report on it. A block that the linker has folded into another has no bytes."""
    found = list(places(reference, counted.machine))
    order = sorted(range(len(found)), key=found.__getitem__)
    for block, following in pairwise(order):
        address, size = found[block]
        found[block] = address, min(size, found[following][0] - address)
    pairs = zip(counted.program.blocks, found, strict=True)
    blocks = tuple(replace(block, size=size) for block, (_, size) in pairs)
    program = replace(counted.program, blocks=blocks, places=tuple(found))
    addresses = tuple(address for address, _ in found)
    return Layout(program, page_size, tuple(order), addresses, strategy="compiler")


def _has_same_code(one: Elf, other: Elf) -> bool:
    code = [[s.view for s in program.sections if s.is_code] for program in (one, other)]
    return has_same_extents(one, other) and all(map(_is_equal, *code))


def places(reference: Reference, machine: Machine) -> tuple[tuple[int, int], ...]:
    """Each block's address and size in the reference."""
    if reference.mapped_reference is machine.code.elf:
        return tuple([(block.address, block.size) for block in machine.blocks])
    found: list[tuple[int, int]] = []
    for function in machine.functions:
        blocks = [machine.blocks[index] for index in machine.blocks_of[function.name]]
        start, size = _extent(function, reference.symbols)
        if theirs := {block.id: block for block in reference.blocks(function, start)}:
            found += ((start + theirs[b.id].offset, theirs[b.id].size) for b in function.blocks)
        else:  # each block is taken to lie as far into its function as it does with the maps
            for block in blocks:
                offset = min(block.address - function.address, size)
                found.append((start + offset, min(block.size, size - offset)))
    return tuple(found)


def _extent(function: Function, symbols: Symbols) -> tuple[int, int]:
    if not (symbol := symbols.find(function.symbol)):
        raise CannotPage(f"our flags add the function {function.symbol.name} to it")
    return symbol.value, symbol.size or function.size


def has_same_extents(one: Elf, other: Elf) -> bool:
    ours, theirs = ([(s.address, s.size) for s in e.sections if s.is_code] for e in (one, other))
    return ours == theirs


def _is_equal(one: memoryview, other: memoryview) -> bool:
    """Python compares two views a byte at a time, and two `bytes` a hundred times as fast."""
    step = 1 << 20
    slices = (slice(at, at + step) for at in range(0, len(one), step))
    return all(bytes(one[at]) == bytes(other[at]) for at in slices)
