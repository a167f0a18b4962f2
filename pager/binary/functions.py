"""The functions of a linked program, in the input sections that they came in."""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Iterator
from functools import cache
from itertools import groupby
from operator import attrgetter
from typing import NamedTuple

from pager.binary import block_map
from pager.binary.block_map import MappedBlock, MappedFunction
from pager.binary.elf import UNTYPED, Elf, Symbol
from pager.binary.link_map import InputSection, Label, LinkMap
from pager.binary.symbols import SymbolKey, Symbols

# What LLVM puts before a function's name to name its section.
PREFIX = re.compile(r"\.text\.((hot|unlikely|unknown|startup|exit|split)\.)?")
_IN_HALVES = (".init", ".fini")  # each is one function, which starts and ends in different files


class Function(NamedTuple):  # there are many, and a frozen dataclass is slow to make
    name: str  # its symbol's, with a number if an earlier function has that too
    symbol: SymbolKey
    address: int
    size: int
    is_local: bool
    # From the block map. A function that came as machine code has none.
    blocks: list[MappedBlock]
    entry_count: int | None


class CodeSection(NamedTuple):
    place: InputSection
    symbols: tuple[str, ...]  # all that it defines
    functions: tuple[Function, ...]
    is_compiled_here: bool  # by this link, and so again by the next

    @property
    def function_with_map(self) -> Function | None:
        """The function with a block map for which the compiler made this section."""
        return self.functions[0] if self.functions and self.functions[0].blocks else None


class Boundary(NamedTuple):
    """A label that bounds a range of other code, such as the range to remap to huge pages."""

    name: str
    output: str
    address: int
    section: InputSection | None  # none if a linker script defines it


def named_for(section: str) -> tuple[str, ...]:
    """The functions whose own section would have this name."""
    if not (prefix := PREFIX.match(section)):
        return ()
    name = section[prefix.end() :]
    return (name, prefix[1] + name) if prefix[1] else (name,)


def in_code(elf: Elf, symbols: Symbols) -> list[Symbol]:
    """By address."""
    numbers = {number for number, section in enumerate(elf.sections) if section.is_code}
    return sorted((s for s in symbols if s.section in numbers), key=attrgetter("value"))


def mapped_functions(elf: Elf) -> dict[int, MappedFunction]:
    """By address, those of the block map that lie together."""
    return {
        function.ranges[0][0]: function
        for table in elf.sections
        if table.kind == block_map.SECTION_TYPE
        for function in block_map.functions(table.data)
        if len(function.ranges) == 1
    }


def boundaries(elf: Elf, code: list[Symbol], link_map: LinkMap) -> list[Boundary]:
    """By address: the labels of a script or of an empty section, and any that stands alone at the
    edge of a section without naming code of its own. Other labels move with their section.
    """
    entries = {symbol.value for symbol in code if symbol.is_function}
    neighbours = Counter(link_map.labels.values())
    found = []
    for label in (s for s in code if s.kind == UNTYPED and (s.name, s.value) in link_map.labels):
        section = link_map.labels[Label(label.name, label.value)]
        if section and section.size:
            is_first = label.value == section.address and label.value in entries
            is_last = label.value == section.address + section.size
            if neighbours[section] > 1 or not (is_first or is_last):
                continue
        found.append(Boundary(label.name, elf.sections[label.section].name, label.value, section))
    return found


def code_sections(
    elf: Elf, symbols: Symbols, code: list[Symbol], link_map: LinkMap, inputs: Collection[str]
) -> list[CodeSection]:
    """By address. A section that is from none of the `inputs` was compiled by the link."""

    @cache
    def is_input(file: str) -> bool:
        archives = (file[: bracket.start()] for bracket in re.finditer(r"\(", file))
        return file in inputs or any(archive in inputs for archive in archives)

    reader, addresses = _FunctionReader(mapped_functions(elf), symbols), [s.value for s in code]
    sections, first = [], 0
    for place in _joined(sorted(link_map.sections, key=attrgetter("address"))):
        first = bisect_left(addresses, place.address, first)
        inside = code[first : bisect_left(addresses, place.address + place.size, first)]
        # A label, or a function without code, in an empty section lies at the start of the next.
        inside = [s for s in inside if s.size or not _is_elsewhere(s, place, link_map)]
        is_compiled_here = not is_input(place.file)
        functions = tuple(reader.functions(place, inside, is_compiled_here))
        names = tuple([symbol.name for symbol in inside])
        sections.append(CodeSection(place, names, functions, is_compiled_here))
    return sections


def _is_elsewhere(label: Symbol, place: InputSection, link_map: LinkMap) -> bool:
    holder = link_map.labels.get(Label(label.name, label.value), place)
    return holder is None or not holder.size or not 0 <= holder.address - place.address < place.size


def _joined(places: list[InputSection]) -> Iterator[InputSection]:
    for output, in_output in groupby(places, attrgetter("output")):
        if output in _IN_HALVES:
            halves = list(in_output)
            yield halves[0]._replace(size=halves[-1].address + halves[-1].size - halves[0].address)
        else:
            yield from in_output


class _FunctionReader:
    def __init__(self, mapped: dict[int, MappedFunction], symbols: Symbols) -> None:
        self.mapped, self.symbols = mapped, symbols
        self.copies: dict[str, int] = {}  # the last number given to each name
        self.has_profile = any(function.entry_count for function in mapped.values())

    def functions(
        self, place: InputSection, symbols: list[Symbol], is_compiled_here: bool
    ) -> Iterator[Function]:
        namesakes = named_for(place.name)
        if is_compiled_here:
            symbols = [symbol for symbol in symbols if symbol.is_function]
        if len(symbols) > 1:
            # Of several at one address, the one that the section is named for stands for all.
            ranked = sorted(
                symbols, key=lambda s: (s.value, s.name in namesakes, s.is_function, s.size)
            )
            symbols = list({symbol.value: symbol for symbol in ranked}.values())
        ends = [*(symbol.value for symbol in symbols[1:]), place.address + place.size]
        for symbol, end in zip(symbols, ends, strict=False):
            is_alone = is_compiled_here and len(symbols) == 1 and symbol.name in namesakes
            found = self.mapped.get(symbol.value) if is_alone else None
            yield Function(
                self._name(symbol.name),
                self.symbols.key(symbol),
                symbol.value,
                min(symbol.size or place.size, end - symbol.value),
                symbol.is_local,
                found.ranges[0][1] if found else [],
                self._entry_count(found, place) if found else None,
            )

    def _name(self, symbol: str) -> str:
        if symbol not in self.copies:
            self.copies[symbol] = 0
            return symbol
        while True:
            self.copies[symbol] += 1
            if (name := f"{symbol}.{self.copies[symbol]}") not in self.symbols.by_name:
                return name

    def _entry_count(self, function: MappedFunction, place: InputSection) -> int | None:
        """The map says 0 for no profile too, but LLVM calls what a profile never saw unlikely."""
        never_ran = self.has_profile and place.name.startswith(".text.unlikely.")
        return function.entry_count or (0 if never_ran else None)
