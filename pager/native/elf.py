"""The parts of a 64-bit little-endian ELF file that paging needs.

pyelftools reads the headers. The symbol and relocation tables are unpacked here, in bulk: through
pyelftools they would take longer than the compiler took to write them.
"""

import io
import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from elftools.common.exceptions import ELFError
from elftools.elf.elffile import ELFFile

from pager.errors import PagerError
from pager.files import File

_EXECUTABLE = 4  # SHF_EXECINSTR
_ESCAPED = 0xFFFF  # SHN_XINDEX: the section's number stands in a table of its own
_SYMBOL, _RELOCATION = struct.Struct("<IBBHQQ"), struct.Struct("<QIIq")


@dataclass(frozen=True, slots=True)
class Section:
    name: str
    kind: str | int
    address: int
    alignment: int
    is_code: bool
    link: int
    info: int
    data: bytes = field(repr=False)


@dataclass(frozen=True, slots=True)
class Symbol:
    name: str
    section: int
    value: int
    size: int


@dataclass(frozen=True)
class Elf:
    machine: str
    sections: list[Section]
    symbols: list[Symbol]  # the full table, or else the dynamic one
    relocation_tables: dict[int, bytes]  # by the section that they patch

    def relocations(self, section: int) -> dict[int, tuple[Symbol, int]]:
        """The symbol and addend for each offset that is patched."""
        table = _RELOCATION.iter_unpack(self.relocation_tables.get(section, b""))
        return {offset: (self.symbols[symbol], addend) for offset, _, symbol, addend in table}


def read(path: Path) -> Elf:
    return parse(File(str(path), path.read_bytes()))


def parse(source: File) -> Elf:
    try:
        file = ELFFile(io.BytesIO(source.data))
        if file.elfclass != 64 or not file.little_endian:
            return Elf(file["e_machine"], [], [], {})
        sections = list(_sections(file))
        tables = {section.info: section.data for section in sections if section.kind == "SHT_RELA"}
        return Elf(file["e_machine"], sections, _symbols(sections), tables)
    except (ELFError, ValueError, LookupError, OverflowError, struct.error) as error:
        raise PagerError(f"{source.name}: not an ELF file, or a damaged one") from error


def _sections(file: ELFFile) -> Iterator[Section]:
    for section in file.iter_sections():
        file.stream.seek(section["sh_offset"])
        yield Section(
            section.name,
            section["sh_type"],
            section["sh_addr"],
            section["sh_addralign"] or 1,
            bool(section["sh_flags"] & _EXECUTABLE),
            section["sh_link"],
            section["sh_info"],
            b"" if section["sh_type"] == "SHT_NOBITS" else file.stream.read(section["sh_size"]),
        )


def _symbols(sections: list[Section]) -> list[Symbol]:
    by_kind = {section.kind: section for section in sections}
    table = by_kind.get("SHT_SYMTAB") or by_kind.get("SHT_DYNSYM")
    if table is None:
        return []
    names, symbols = sections[table.link].data, []
    for index, (name, _, _, section, value, size) in enumerate(_SYMBOL.iter_unpack(table.data)):
        if section == _ESCAPED:
            (section,) = struct.unpack_from("<I", by_kind["SHT_SYMTAB_SHNDX"].data, 4 * index)
        text = names[name : names.index(0, name)].decode(errors="backslashreplace")
        symbols.append(Symbol(text, section, value, size))
    return symbols
