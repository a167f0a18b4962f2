"""The parts of a 64-bit little-endian ELF file that paging needs.

pyelftools reads the headers. The symbol and relocation tables are unpacked here, in bulk: through
pyelftools they would take longer than the compiler took to write them. The file is mapped, and
nothing else of it is read until it is asked for.
"""

import mmap
import struct
from bisect import bisect
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from elftools.common.exceptions import ELFError
from elftools.elf.elffile import ELFFile

from pager.errors import PagerError

WRITABLE, ALLOCATED, EXECUTABLE, LINK_ORDER, THREAD_LOCAL = 1, 2, 4, 0x80, 0x400  # of a section
UNTYPED, OBJECT, FUNCTION, SECTION, FILE, INDIRECT_FUNCTION = 0, 1, 2, 3, 4, 10  # of a symbol
SONAME = 14  # a dynamic entry
_RELATIVE_COUNT, _FLAGS_1, _PIE = 0x6FFFFFF9, 0x6FFFFFFB, 1 << 27  # two more, and a flag
SYMBOL = struct.Struct("<IBBHQQ")
_ESCAPED = 0xFFFF  # SHN_XINDEX: the section's number stands in a table of its own


@dataclass(frozen=True)
class Section:
    name: str
    kind: str | int
    flags: int
    address: int
    offset: int  # in the file
    size: int
    alignment: int
    link: int
    info: int
    view: memoryview = field(repr=False, compare=False)

    @cached_property
    def data(self) -> bytes:
        return bytes(self.view)

    @property
    def is_code(self) -> bool:
        return bool(self.flags & EXECUTABLE)

    @property
    def is_loaded(self) -> bool:
        return bool(self.flags & ALLOCATED)

    def holds(self, address: int) -> bool:
        return 0 <= address - self.address < self.size

    def string(self, offset: int) -> str:
        data = self.data
        return data[offset : data.index(0, offset)].decode(errors="backslashreplace")


class Segment(NamedTuple):
    kind: str | int
    flags: int
    offset: int
    address: int
    size: int  # in memory
    alignment: int


class Symbol(NamedTuple):  # there are many, and a frozen dataclass is slow to make
    name: str
    section: int  # 0 if it is not defined here
    value: int
    size: int
    kind: int
    binding: int
    other: int  # its visibility, and flags of the target's
    file: str  # the source file of a local symbol

    @property
    def is_function(self) -> bool:
        return self.kind in (FUNCTION, INDIRECT_FUNCTION)

    @property
    def is_local(self) -> bool:
        return not self.binding


@dataclass(frozen=True)
class Elf:
    path: Path
    machine: str
    is_64_bit: bool  # and little-endian. Any other file has no sections here.
    kind: str = ""
    abi: tuple[object, ...] = ()  # the header's OS, its version, and the target's flags
    entry: int = 0
    segments: list[Segment] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)

    @property
    def is_linked(self) -> bool:
        return self.kind in ("ET_EXEC", "ET_DYN")

    @property
    def is_pie(self) -> bool:
        return bool(dict(self.dynamic_entries()).get(_FLAGS_1, 0) & _PIE)

    @property
    def relative_relocations(self) -> int:
        """The bytes of those that could be packed."""
        return 24 * dict(self.dynamic_entries()).get(_RELATIVE_COUNT, 0)

    @property
    def segment_alignment(self) -> int:
        return max((s.alignment for s in self.segments if s.kind == "PT_LOAD"), default=1)

    @property
    def code_extents(self) -> list[tuple[int, int]]:
        """The address and size of each section of `own_code`."""
        return [(section.address, section.size) for section in self.own_code]

    @property
    def own_code(self) -> list[Section]:
        """Without the stubs that only pass a call on to a library, and count with it."""
        return [s for s in self.sections if s.is_code and not s.name.startswith((".plt", ".iplt"))]

    @property
    def data_pages(self) -> list[range]:
        """Of each section that the file holds and that is no code: its addresses, by 4 KiB."""
        data = (s for s in self.sections if s.is_loaded and s.view and not s.is_code)
        return [range(s.address - s.address % 4096, s.address + s.size, 4096) for s in data]

    @property
    def build_id(self) -> str:
        note = next((s for s in self.sections if s.name == ".note.gnu.build-id"), None)
        return note.data[16 : 16 + int.from_bytes(note.data[4:8], "little")].hex() if note else ""

    def table(self, kind: str) -> Section | None:
        return next((section for section in self.sections if section.kind == kind), None)

    def section_at(self, address: int) -> Section | None:
        starts, sections = self._by_address
        section = sections[bisect(starts, address) - 1] if sections else None
        return section if section and section.holds(address) else None

    @cached_property
    def _by_address(self) -> tuple[list[int], list[Section]]:
        loaded = (s for s in self.sections if s.is_loaded and s.size and not s.flags & THREAD_LOCAL)
        sections = sorted(loaded, key=lambda section: section.address)
        return [section.address for section in sections], sections

    @cached_property
    def symbols(self) -> list[Symbol]:
        """The full table, or else the dynamic one."""
        return self._symbols(self.table("SHT_SYMTAB")) or self.dynamic_symbols

    @cached_property
    def dynamic_symbols(self) -> list[Symbol]:
        return self._symbols(self.table("SHT_DYNSYM"))

    def count(self, kind: int) -> int:
        """The symbols of one kind in the full table, without the cost of reading them."""
        table = self.table("SHT_SYMTAB")
        kinds = bytes(table.view[4 :: SYMBOL.size]) if table else b""
        return sum(kinds.count(binding << 4 | kind) for binding in range(16))

    def dynamic_entries(self) -> list[tuple[int, int]]:
        table = self.table("SHT_DYNAMIC")
        with _blaming(self.path):
            return list(struct.iter_unpack("<qQ", table.data)) if table else []

    def dynamic_strings(self, tag: int) -> list[str]:
        table = self.table("SHT_DYNAMIC")
        offsets = [value for entry_tag, value in self.dynamic_entries() if entry_tag == tag]
        with _blaming(self.path):
            return [self.sections[table.link].string(at) for at in offsets] if table else []

    def _symbols(self, table: Section | None) -> list[Symbol]:
        if table is None:
            return []
        symbols, file, make = (
            list[Symbol](),
            "",
            tuple.__new__,
        )  # which is twice as quick as Symbol(...)
        with _blaming(self.path):
            names, wide = bytes(self.sections[table.link].view), self.table("SHT_SYMTAB_SHNDX")
            for name, info, other, section, value, size in SYMBOL.iter_unpack(table.view):
                binding, kind = info >> 4, info & 15
                if section == _ESCAPED and wide:
                    (section,) = struct.unpack_from("<I", wide.view, 4 * len(symbols))
                text = names[name : names.index(0, name)].decode(errors="backslashreplace")
                if kind == FILE:
                    file, section = text, 0
                fields = text, section, value, size, kind, binding, other, "" if binding else file
                symbols.append(make(Symbol, fields))
        return symbols


def read(path: Path) -> Elf:
    with open(path, "rb") as stream, _blaming(path):
        file = ELFFile(stream)
        if file.elfclass != 64 or not file.little_endian:
            return Elf(path, file["e_machine"], is_64_bit=False)
        whole = memoryview(mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ))
        keys = ("p_type", "p_flags", "p_offset", "p_vaddr", "p_memsz", "p_align")
        return Elf(
            path,
            file["e_machine"],
            is_64_bit=True,
            kind=file["e_type"],
            abi=(file["e_ident"]["EI_OSABI"], file["e_ident"]["EI_ABIVERSION"], file["e_flags"]),
            entry=file["e_entry"],
            segments=[Segment(*(segment[key] for key in keys)) for segment in file.iter_segments()],
            sections=list(_sections(file, whole)),
        )


def _sections(file: ELFFile, whole: memoryview) -> Iterator[Section]:
    keys = ("type", "flags", "addr", "offset", "size", "addralign", "link", "info")
    for section in file.iter_sections():
        kind, flags, address, offset, size, alignment, link, info = (
            section[f"sh_{key}"] for key in keys
        )
        view = whole[offset : offset if kind == "SHT_NOBITS" else offset + size]
        yield Section(section.name, kind, flags, address, offset, size, alignment, link, info, view)


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except (ELFError, ValueError, LookupError, OverflowError, OSError, struct.error) as error:
        raise PagerError(f"{path}: not an ELF file, or a damaged one") from error
