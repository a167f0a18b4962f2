"""The reference: the program that the user's own command makes.

A report's "before" describes it, the paged program is checked against it, and the user is left with
it if paging is not possible. Messages call it the plain program.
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
from pager.link.checking.difference import Side
from pager.link.command import flags, toolchain
from pager.link.command.examining import NotALink, with_lld
from pager.link.command.running import Linking
from pager.link.counts import Counted
from pager.link.link_with_maps import Maps
from pager.link.shortfalls import CannotPage
from pager.model.layout import Layout
from pager.runs.matching import ReferenceFunction


@dataclass(frozen=True)
class Reference:
    file: Elf
    # Its code with all symbols and a block map: the link with maps, unless our flags changed code.
    mapped_reference: Elf
    symbols: Symbols  # of that
    file_size: int

    @property
    def side(self) -> Side:
        return Side(self.file, self.mapped_reference, self.symbols)

    @cached_property
    def is_stripped(self) -> bool:
        """Whether it lacks the symbol of any function, as after -s or -x."""
        return self.file.count(elf.FUNCTION) < self.mapped_reference.count(elf.FUNCTION)

    @cached_property
    def block_map(self) -> dict[int, list[MappedBlock]]:
        """Each function's blocks by its address, from which their offsets count. The command
        itself may have split it.
        """
        sections = self.mapped_reference.sections
        tables = (table for table in sections if table.kind == block_map.SECTION_TYPE)
        found: dict[int, list[MappedBlock]] = {}
        for function in (f for table in tables for f in block_map.functions(table.data)):
            (entry, blocks), *other_ranges = function.ranges
            found[entry] = blocks + [
                block._replace(offset=block.offset + start - entry)
                for start, others in other_ranges
                for block in others
            ]
        return found

    def functions_like(self, maps: Maps) -> dict[str, ReferenceFunction]:
        """Each function's size and blocks here, if it has the same block IDs in the link with maps.
        Nothing, if the two have the same code anyway.
        """
        if self.mapped_reference is maps.elf:
            return {}
        found = {}
        for function in maps.functions:
            symbol = self.symbols.find(function.symbol)
            if symbol and (blocks := self.blocks(function, symbol.value)):
                inside = [block for block in blocks if 0 <= block.offset <= symbol.size]
                found[function.name] = ReferenceFunction(symbol.size, inside)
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
    if (
        status > 0
        and command.linker.has_bitcode
        and command.linker.lld_version < toolchain.MIN_LLVM
    ):
        lld = f"lld {toolchain.MIN_LLVM}" if command.linker.lld_version else "lld"
        advice = "Name it with --ld-path" if command.linker.lld_version else "Add -fuse-ld=lld"
        note = (
            f"{command.linker.name} fails on this link of -flto objects, so {lld} links it. "
            f"{advice} to spare the first attempt."
        )
        with suppress(PagerError, NotALink):  # there may be no lld either
            switched = replace(
                linking, command=with_lld(command.words, command.clang_version, linking.work, note)
            )
            if not switched.run_in_place(switched.command.words).status:
                return switched, 0
    if status:
        linking.output.clear()
    return linking, status


def set_aside(linking: Linking) -> Elf:
    """Read the reference, and keep a copy, since the next links take its place."""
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


def with_block_map(program: Elf, with_maps: Elf, linking: Linking) -> Elf:
    """The link with maps describes the reference if it has the same code. If our flags have moved
    some, the command runs with none but the block map.
    """
    if _has_same_code(program, with_maps):
        return with_maps
    mapped_reference = linking.readable(flags.with_block_map(linking.command), "mapped-reference")
    if not has_same_extents(mapped_reference, program):
        raise CannotPage("the command makes another program each time that it runs")
    return mapped_reference


def describe(program: Elf, mapped_reference: Elf, maps: Maps) -> Reference:
    symbols = maps.symbols if mapped_reference is maps.elf else Symbols(mapped_reference)
    return Reference(program, mapped_reference, symbols, os.path.getsize(program.path))


def as_layout(reference: Reference, counted: Counted, page_size: int) -> Layout:
    """The reference, for the report. A block that the linker folded into another has no bytes."""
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
