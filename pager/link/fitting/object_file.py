"""Small ELF objects of our own. A link command may have no assembler for its target at hand."""

import struct
from collections.abc import Sequence
from typing import NamedTuple

from pager.binary.elf import ALLOCATED, SYMBOL
from pager.binary.targets import Target

PROGBITS, _SYMTAB, _STRTAB, _RELA, _NOTE = 1, 2, 3, 4, 7

_HEADER, _SECTION = struct.Struct("<16sHHIQQQIHHHHHH"), struct.Struct("<IIQQQQIIQQ")
_IDENTITY = b"\x7fELF\2\1\1"  # 64 bits, little-endian, version 1
_RELOCATABLE = 1
_PROPERTY_NOTE = 5
_EVERY_FEATURE = 7


class NewSection(NamedTuple):
    """Its symbol is local, and the nth section's is number n, counted from 1."""

    name: str
    kind: int
    flags: int = 0
    alignment: int = 1
    data: bytes = b""
    entry_size: int = 0
    symbol: tuple[str, int] | None = None  # its name and type; such sections come first
    relocation: tuple[int, int, int] | None = None  # at its start: the symbol, type and addend
    link: int = 0
    info: int = 0


def object_file(pieces: Sequence[NewSection], target: Target) -> bytes:
    sections = [NewSection("", 0, alignment=0), *pieces, *_notes(target)]
    patched = [(n, piece.relocation) for n, piece in enumerate(pieces, 1) if piece.relocation]
    symbol_table = len(sections) + len(patched)
    for number, (symbol, kind, addend) in patched:
        row = struct.pack("<QQq", 0, symbol << 32 | kind, addend)
        sections.append(
            NewSection(".rela", _RELA, 0, 8, row, len(row), link=symbol_table, info=number)
        )

    named = [(*piece.symbol, len(piece.data)) for piece in pieces if piece.symbol]
    names = [*(s.name for s in sections), ".symtab", ".strtab", *(name for name, _, _ in named)]
    strings, offset = bytearray(), {}
    for name in dict.fromkeys(names):
        offset[name] = len(strings)
        strings += name.encode() + b"\0"
    symbols = bytes(SYMBOL.size) + b"".join(
        SYMBOL.pack(offset[name], kind, 0, number, 0, size)
        for number, (name, kind, size) in enumerate(named, 1)
    )
    last, count = symbol_table + 1, len(named) + 1
    sections.append(
        NewSection(".symtab", _SYMTAB, 0, 8, symbols, SYMBOL.size, link=last, info=count)
    )
    sections.append(NewSection(".strtab", _STRTAB, data=bytes(strings)))

    body, table = bytearray(_HEADER.size), bytearray(_SECTION.size)
    for s in sections[1:]:
        place = (0, len(body), len(s.data))
        table += _SECTION.pack(
            offset[s.name], s.kind, s.flags, *place, s.link, s.info, s.alignment, s.entry_size
        )
        body += s.data + bytes(-len(s.data) % 8)
    kinds = (_IDENTITY, _RELOCATABLE, target.elf_machine, 1)
    sizes = (_HEADER.size, 0, 0, _SECTION.size, len(sections), last)
    body[: _HEADER.size] = _HEADER.pack(*kinds, 0, 0, len(body), 0, *sizes)
    return bytes(body + table)


def _notes(target: Target) -> list[NewSection]:
    """An object without these two would give the program an executable stack, and take away its
    hardened branches: a program has a feature only if all of its objects have it.
    """
    feature = struct.pack("<IIII", target.feature_property, 4, _EVERY_FEATURE, 0)
    note = struct.pack("<III4s", 4, len(feature), _PROPERTY_NOTE, b"GNU") + feature
    return [
        NewSection(".note.GNU-stack", PROGBITS),
        NewSection(".note.gnu.property", _NOTE, ALLOCATED, 8, note),
    ]
