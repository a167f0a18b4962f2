"""The link with maps: the user's command again, with LLVM's map of blocks and the linker's map."""

import logging
import os
import re
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from pager import tools
from pager.binary import elf, functions, link_map, ties
from pager.binary.calls import Code
from pager.binary.elf import Elf, Symbol
from pager.binary.functions import Boundary, CodeSection, Function
from pager.binary.symbols import Symbols
from pager.binary.targets import TARGETS, Target
from pager.binary.unwind import Unwind
from pager.errors import PagerError
from pager.link.command import flags
from pager.link.command.examining import LinkCommand
from pager.link.command.running import Linking
from pager.link.shortfalls import CannotPage

log = logging.getLogger(__name__)

# What the assembler says of a function that ends in another section than it began in.
_LEAVES_SECTION = re.compile(r"expression (must be|is not) absolute|across sections|advance_loc")
_FOLDED = re.compile(r"^selected section (.*?):\((.*)\)$", re.MULTILINE)


class Files(NamedTuple):
    elf: Elf
    link_map: Path
    printed: str


@dataclass(frozen=True)
class Maps:
    elf: Elf
    symbols: Symbols
    sections: list[CodeSection]
    boundaries: list[Boundary]  # by address. Paging moves no code across one
    labels: list[Symbol]  # the symbols in code that have no size, by address
    folded: set[tuple[str, str]]  # the file and name of each section that stands for others too

    @property
    def target(self) -> Target:
        return TARGETS[self.elf.machine]

    @cached_property
    def functions(self) -> list[Function]:
        """By address."""
        return [function for section in self.sections for function in section.functions]

    @cached_property
    def code(self) -> Code:
        return Code(self.elf, self.target, self.functions)

    @cached_property
    def unwind(self) -> Unwind:
        return Unwind(self.elf)

    @cached_property
    def fallthroughs(self) -> list[ties.Fallthrough]:
        return list(ties.fallthroughs(self.sections, self.code, self.unwind))


def run(linking: Linking, target: Target) -> Files:
    log.info("linking with maps")
    command, work = linking.command, linking.work
    path, map_path = work.program("mapped", command.output), work.folder / "mapped.map"
    process = linking.run(flags.for_maps(command, path, map_path, target))
    if process.stdout and not map_path.is_file():  # with -M, lld prints its map whatever -Map says
        map_path.write_bytes(process.stdout)
    if process.status or not path.is_file() or not map_path.is_file():
        reason = "the link fails when each function has a section of its own, and a block map"
        if _LEAVES_SECTION.search(process.stderr):
            reason += "; inline assembly that goes back with .text must use .previous"
        raise CannotPage(f"{reason}{tools.quoted(process.stderr)}")
    return Files(elf.read(path), map_path, os.fsdecode(process.stdout))


def read(link: Files, command: LinkCommand) -> Maps:
    program = link.elf
    try:
        symbols = Symbols(program)
        code = functions.in_code(program, symbols)
        outputs = {section.name for section in program.sections if section.is_code}
        labels = {symbol.name for symbol in code if not symbol.size}
        places = link_map.read(link.link_map.read_bytes(), outputs, labels)
        inputs = set(command.linker.inputs)
        sections = functions.code_sections(program, symbols, code, places, inputs)
    except PagerError as error:
        raise CannotPage(str(error).removeprefix(f"{program.path}: ")) from error
    boundaries, folded = (
        functions.boundaries(program, code, places),
        set(_FOLDED.findall(link.printed)),
    )
    maps = Maps(program, symbols, sections, boundaries, [s for s in code if not s.size], folded)
    if ordered := {name.strip() for name in command.linker.users_order}:
        anchors = ties.anchors(sections, ordered, maps.code)
        return replace(maps, boundaries=sorted(boundaries + anchors, key=lambda b: b.address))
    return maps
