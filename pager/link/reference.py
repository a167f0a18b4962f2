"""The reference: the program that the user's own command makes.

It is what `before` describes, what the paged program is checked against, and what the user is left
with if paging is not possible.
"""

import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path

from pager.binary import elf
from pager.binary.block_map import MappedBlock, MappedFunction
from pager.binary.elf import Elf
from pager.binary.functions import Function, mapped_functions
from pager.binary.machine import Machine
from pager.binary.symbols import Symbols
from pager.binary.targets import TARGETS
from pager.errors import PagerError
from pager.link.command import flags, running, toolchain
from pager.link.command.examining import LinkCommand, with_lld
from pager.link.command.workspace import Workspace
from pager.link.mapping import Mapped
from pager.link.outcomes import CannotPage, LinkFailed, NothingToPage
from pager.runs.matching import Form


@dataclass(frozen=True)
class Reference:
    file: Elf
    twin: Elf  # the same code, with all its symbols
    symbols: Symbols  # the twin's

    @cached_property
    def is_stripped(self) -> bool:
        """Of any function's symbol, as with -s or -x."""
        return self.file.count(elf.FUNCTION) < self.twin.count(elf.FUNCTION)

    @cached_property
    def block_map(self) -> dict[int, MappedFunction]:
        return mapped_functions(self.twin)

    def forms(self, mapped: Mapped) -> dict[str, Form]:
        """Of the functions that have the same blocks as with maps, if not at the same offsets."""
        found = {}
        for function in mapped.functions if self.twin is not mapped.elf else ():
            symbol = self.symbols.find(function.symbol)
            if symbol and (blocks := self.blocks(function, symbol.value)):
                found[function.name] = Form(symbol.size, blocks)
        return found

    def blocks(self, function: Function, address: int) -> list[MappedBlock]:
        """Its blocks here, if they are the same ones."""
        theirs = self.block_map[address].ranges[0][1] if address in self.block_map else []
        return theirs if {b.id for b in theirs} == {b.id for b in function.blocks} else []


def make(command: LinkCommand, work: Workspace) -> LinkCommand:
    """Run the user's command. Gives the one that made the output: that, or the same with lld."""
    status = running.run_untouched(command, work)
    if not status:
        return command
    if status > 0 and command.linker.has_bitcode and command.linker.lld < toolchain.OLDEST:
        note = (
            f"{command.linker.name} fails on this link of -flto objects, so lld links it. "
            "Add -fuse-ld=lld to spare the first attempt."
        )
        try:
            switched = with_lld(command.words, command.clang, work, note)
        except PagerError as error:  # there is no lld either
            raise LinkFailed(status) from error
        if not (outcome := running.run_in_place(switched.words, switched, work)).status:
            outcome.pass_on()
            return switched
    raise LinkFailed(status)


def kept(command: LinkCommand, work: Workspace) -> Elf:
    """A copy, since the next links take the output's place."""
    if not Path(command.output).is_file():
        raise NothingToPage("the command wrote no file of that name")
    path = work.program("reference", command.output)
    shutil.copy(command.output, path)
    try:
        program = elf.read(path)
    except PagerError as error:
        raise NothingToPage("only ELF files are paged") from error
    if program.machine not in TARGETS or not program.is_64_bit:
        raise NothingToPage(
            f"link pages code for x86-64 and AArch64, and this is {program.machine}; "
            "for other targets, ocp-pager layout writes --symbol-order and --linker-script"
        )
    if not program.is_linked:
        raise NothingToPage("it is an object file; page the link that takes it in")
    return program


def restore(command: LinkCommand, work: Workspace) -> None:
    """Our links have replaced its side files too, so the command runs once more, unheard."""
    if (outcome := running.run_in_place(command.words, command, work)).status:
        raise outcome.failure(f"{command.output}: the link failed when it was repeated")


@contextmanager
def described(
    program: Elf, mapped: Elf, command: LinkCommand, work: Workspace
) -> Iterator[Callable[[Symbols], Reference]]:
    """The link with maps describes the reference if it has the same code. If our flags have moved
    some, a twin is linked with none but those for reading, while the caller works on.

    The function that is given waits for that. It takes the symbols of the link with maps.
    """
    if _has_same_code(program, mapped):
        yield lambda symbols: Reference(program, mapped, symbols)
        return
    path = work.program("twin", command.output)
    words = flags.for_twin(command, path, work.folder / "twin.map")
    with running.started(words, command, work) as outcome:

        @cache
        def finished(_: Symbols) -> Reference:
            if (result := outcome()).status:
                raise CannotPage(str(result.failure("the link with a block map failed")))
            twin = elf.read(path)
            if not has_same_extents(twin, program):
                raise CannotPage("the command makes another program each time that it runs")
            return Reference(program, twin, Symbols(twin))

        yield finished


def _has_same_code(one: Elf, other: Elf) -> bool:
    code = [[s.view for s in program.sections if s.is_code] for program in (one, other)]
    return has_same_extents(one, other) and all(map(_is_equal, *code))


def places(reference: Reference, machine: Machine) -> tuple[tuple[int, int], ...]:
    """Each block's address and size in the reference."""
    if reference.twin is machine.code.elf:
        return tuple([(block.address, block.size) for block in machine.blocks])
    found: list[tuple[int, int]] = []
    for function in machine.functions:
        blocks = [machine.blocks[index] for index in machine.own[function.name]]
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
