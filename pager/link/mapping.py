"""The link with maps: the user's program, with what it takes to see its blocks and sections."""

import logging
import os
import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from pager import tools
from pager.binary import elf, functions, link_map, ties
from pager.binary.calls import Code
from pager.binary.elf import Elf, Symbol
from pager.binary.functions import CodeSection, Function, Mark
from pager.binary.symbols import Symbols
from pager.binary.targets import TARGETS, Target
from pager.binary.unwind import Unwind
from pager.errors import PagerError
from pager.link.command import flags
from pager.link.command.examining import LinkCommand
from pager.link.command.running import Linking
from pager.link.outcomes import CannotPage

log = logging.getLogger(__name__)

# What the assembler says of a function that ends in another section than it began in.
_LEAVES_SECTION = re.compile(r"expression (must be|is not) absolute|across sections|advance_loc")
_FOLDED = re.compile(r"^selected section (.*?):\((.*)\)$", re.MULTILINE)


class Linked(NamedTuple):
    elf: Elf
    link_map: Path
    printed: str


@dataclass(frozen=True)
class Mapped:
    elf: Elf
    symbols: Symbols
    sections: list[CodeSection]
    marks: list[Mark]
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
    def running_on(self) -> list[ties.Tie]:
        return list(ties.running_on(self.sections, self.code, self.unwind))


def linked(linking: Linking, target: Target) -> Linked:
    log.info("linking with maps")
    command, work = linking.command, linking.work
    path, map_path = work.program("mapped", command.output), work.folder / "mapped.map"
    outcome = linking.run(flags.for_maps(command, path, map_path, target))
    if outcome.stdout and not map_path.is_file():  # with -M, lld prints its map whatever -Map says
        map_path.write_bytes(outcome.stdout)
    if outcome.status or not path.is_file() or not map_path.is_file():
        reason = "the link fails when each function has a section of its own, and a block map"
        if _LEAVES_SECTION.search(outcome.stderr):
            reason += "; inline assembly that goes back with .text must use .previous"
        raise CannotPage(f"{reason}{tools.quoted(outcome.stderr)}")
    return Linked(elf.read(path), map_path, os.fsdecode(outcome.stdout))


def read(link: Linked, command: LinkCommand) -> Mapped:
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
    marks, folded = functions.marks(program, code, places), set(_FOLDED.findall(link.printed))
    mapped = Mapped(program, symbols, sections, marks, [s for s in code if not s.size], folded)
    if ordered := {name.strip() for name in command.linker.users_order}:
        marks += ties.anchors(sections, ordered, mapped.code)
        marks.sort(key=lambda mark: mark.address)
    return mapped
