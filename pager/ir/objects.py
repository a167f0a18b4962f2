"""Where the symbols of an object file lie, which llvmlite does not tell: ELF, COFF and Mach-O."""

import io
import struct
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from elftools.elf.elffile import ELFFile

_MACH_O = (b"\xce\xfa\xed\xfe", b"\xcf\xfa\xed\xfe")
_SEGMENT_COMMANDS, _SYMBOLS_COMMAND = (0x1, 0x19), 0x2
_BIG_COFF = b"\0\0\xff\xff"
_ELF_FUNCTION, _ELF_RESERVED, _ELF_EXTENDED = 2, 0xFF00, 0xFFFF


class ObjectSection(NamedTuple):
    number: int
    name: str
    alignment: int
    size: int


class ObjectSymbol(NamedTuple):
    section: ObjectSection
    offset: int
    size: int | None = None  # in ELF its own; in Mach-O the distance to the next; COFF has none


def symbols(data: bytes) -> dict[bytes, ObjectSymbol]:
    """By name. The file is LLVM's own work, and so is not checked for damage."""
    if data.startswith(b"\x7fELF"):
        return dict(_elf(data))
    return dict(_mach_o(data) if data.startswith(_MACH_O) else _coff(data))


def _elf(data: bytes) -> Iterator[tuple[bytes, ObjectSymbol]]:
    file = ELFFile(io.BytesIO(data))
    headers = list(file.iter_sections())
    sections = [
        ObjectSection(n, s.name, s["sh_addralign"] or 1, s["sh_size"])
        for n, s in enumerate(headers)
    ]
    tables = {header["sh_type"]: header for header in headers}
    table, order = tables["SHT_SYMTAB"], "<" if file.little_endian else ">"
    strings = headers[table["sh_link"]].data()
    is_wide = file.elfclass == 64
    # pyelftools would take longer over the symbols than LLVM took to write the file.
    rows = struct.iter_unpack(order + ("IBxHQQ" if is_wide else "IIIBxH"), table.data())
    for at, row in enumerate(rows):
        name, info, number, value, size = row if is_wide else (row[0], *row[3:], *row[1:3])
        if number == _ELF_EXTENDED:
            (number,) = struct.unpack_from(
                order + "I", data, tables["SHT_SYMTAB_SHNDX"]["sh_offset"] + 4 * at
            )
        elif number >= _ELF_RESERVED:
            continue
        # On big-endian PowerPC a function's symbol names its descriptor, which is data.
        if info & 15 == _ELF_FUNCTION and number and sections[number].name != ".opd":
            offset = value & ~1 if file["e_machine"] == "EM_ARM" else value  # the bit marks Thumb
            yield _string(strings, name), ObjectSymbol(sections[number], offset, size)


def _coff(data: bytes) -> Iterator[tuple[bytes, ObjectSymbol]]:
    is_big = data.startswith(_BIG_COFF)
    header = struct.Struct("<44xIII" if is_big else "<2xH4xII4x")
    symbol = struct.Struct("<8sIi3xB" if is_big else "<8sIh3xB")
    section = struct.Struct("<8s8xI16xI")
    section_count, start, symbol_count = header.unpack_from(data)
    strings = data[start + symbol_count * symbol.size :]
    sections = {}
    for n in range(section_count):
        name, size, flags = section.unpack_from(data, header.size + n * section.size)
        name = name.rstrip(b"\0")
        name = _string(strings, int(name[1:])) if name[:1] == b"/" and name[1:].isdigit() else name
        alignment = 1 << max((flags >> 20 & 15) - 1, 0)
        sections[n + 1] = ObjectSection(n + 1, name.decode(errors="replace"), alignment, size)
    at = 0
    while at < symbol_count:
        name, value, number, extra_rows = symbol.unpack_from(data, start + at * symbol.size)
        at += 1 + extra_rows
        if name.startswith(bytes(4)):
            name = _string(strings, int.from_bytes(name[4:], "little"))
        if number in sections:
            yield name.rstrip(b"\0"), ObjectSymbol(sections[number], value)


def _mach_o(data: bytes) -> Iterator[tuple[bytes, ObjectSymbol]]:
    is_wide = data[0] & 1
    section = struct.Struct("<16s16xQQ4xI24x" if is_wide else "<16s16xII4xI20x")
    symbol = struct.Struct("<IxB2xQ" if is_wide else "<IxB2xI")
    sections: dict[int, tuple[ObjectSection, int]] = {}  # with its address
    at = 32 if is_wide else 28
    for _ in range(*struct.unpack_from("<I", data, 16)):
        command, length = struct.unpack_from("<II", data, at)
        if command in _SEGMENT_COMMANDS:
            rows = section.iter_unpack(data[at + (72 if is_wide else 56) : at + length])
            for n, (name, address, size, power) in enumerate(rows, len(sections) + 1):
                name = name.rstrip(b"\0").decode(errors="replace")
                sections[n] = ObjectSection(n, name, 1 << power, size), address
        elif command == _SYMBOLS_COMMAND:
            start, count, strings = struct.unpack_from("<III", data, at + 8)
            listed = list(symbol.iter_unpack(data[start : start + count * symbol.size]))
        at += length
    ends = sorted({value for _, number, value in listed if number in sections})
    following = dict(pairwise(ends))
    for name, number, value in listed:
        if number in sections:
            holder, address = sections[number]
            size = min(following.get(value, address + holder.size), address + holder.size) - value
            yield _string(data, strings + name), ObjectSymbol(holder, value - address, size)


def _string(table: bytes, start: int) -> bytes:
    return table[start : table.index(b"\0", start)]
