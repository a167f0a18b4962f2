"""An object file with one aligned section for each page, and a label in each.

lld can be told an order of symbols but no addresses. With these labels among the functions in that
order, each page starts where it should, and no linker script is needed. A label is its section's
own symbol, which lld orders by but does not write: a profiler would take any other for a function.

The file is written here because a link command may have no assembler for its target at hand.
"""

import struct
from collections.abc import Sequence
from importlib import metadata
from typing import NamedTuple

from pager.binary.elf import ALLOCATED, EXECUTABLE, SECTION, SYMBOL
from pager.binary.targets import Target

MOST_LABELS = 30_000  # in one file: each has two sections, and ELF's plain header counts in 16 bits

_HEADER, _SECTION = struct.Struct("<16sHHIQQQIHHHHHH"), struct.Struct("<IIQQQQIIQQ")
_IDENTITY = b"\x7fELF\2\1\1"  # 64 bits, little-endian, version 1
_RELOCATABLE = 1
_PROGBITS, _SYMTAB, _STRTAB, _RELA, _NOTE = 1, 2, 3, 4, 7
_RETAINED = 1 << 21  # which keeps a section from --gc-sections
_STRINGS = 0x30  # which the linker merges
_PROPERTY_NOTE = 5
_EVERY_FEATURE = 7


class _Section(NamedTuple):
    name: str
    kind: int
    flags: int = 0
    alignment: int = 1
    data: bytes = b""
    link: int = 0
    info: int = 0
    entry_size: int = 0


class Label(NamedTuple):
    page: int
    alignment: int
    lead: int  # bytes of padding that its section holds; nearly always none


def label(page: int) -> str:
    return f"__ocp_page_{page}"


def signature_object(target: Target) -> bytes:
    """It has no labels, and only puts our name into the program's .comment."""
    text = f"ocp-pager {metadata.version('ocp-pager')}\0".encode()
    return label_object(
        [], "", target, [_Section(".comment", _PROGBITS, _STRINGS, 1, text, entry_size=1)]
    )


def label_object(
    labels: Sequence[Label], prefix: str, target: Target, others: Sequence[_Section] = ()
) -> bytes:
    """`prefix` starts the name of each section, by which a linker script may place it."""
    flags = ALLOCATED | EXECUTABLE | _RETAINED
    sections = [_Section("", 0, alignment=0)]
    own = [label(page) for page, _, _ in labels]
    for name, (_, alignment, lead) in zip(own, labels, strict=True):
        padding = (target.trap.to_bytes(4) * lead)[:lead]
        sections.append(_Section(prefix + name, _PROGBITS, flags, alignment, padding))
    # A relocation that does nothing makes each section differ, or --icf=all would fold them.
    symbol_table = 2 * len(labels) + 3 + len(others)
    for number, (page, _, _) in enumerate(labels, 1):
        nothing = struct.pack("<QQq", 0, number << 32, page)
        sections.append(_Section(".rela", _RELA, 0, 8, nothing, symbol_table, number, len(nothing)))
    # An object without these two would give the program an executable stack, and take away its
    # hardened branches: a program has a feature only if all of its objects have it.
    feature = struct.pack("<IIII", target.feature_property, 4, _EVERY_FEATURE, 0)
    note = struct.pack("<III4s", 4, len(feature), _PROPERTY_NOTE, b"GNU") + feature
    sections.append(_Section(".note.GNU-stack", _PROGBITS))
    sections.append(_Section(".note.gnu.property", _NOTE, ALLOCATED, 8, note))
    sections += others

    names = [*(section.name for section in sections), ".symtab", ".strtab", *own]
    strings, offset = bytearray(), {}
    for name in dict.fromkeys(names):
        offset[name] = len(strings)
        strings += name.encode() + b"\0"
    entries = (SYMBOL.pack(offset[name], SECTION, 0, at, 0, 0) for at, name in enumerate(own, 1))
    symbols, locals_ = bytes(SYMBOL.size) + b"".join(entries), len(labels) + 1
    last = symbol_table + 1
    sections.append(_Section(".symtab", _SYMTAB, 0, 8, symbols, last, locals_, SYMBOL.size))
    sections.append(_Section(".strtab", _STRTAB, data=bytes(strings)))

    body, table = bytearray(_HEADER.size), bytearray(_SECTION.size)
    for s in sections[1:]:
        place = (0, len(body), len(s.data))
        table += _SECTION.pack(
            offset[s.name], s.kind, s.flags, *place, s.link, s.info, s.alignment, s.entry_size
        )
        body += s.data + bytes(-len(s.data) % 8)
    kind = (_IDENTITY, _RELOCATABLE, target.elf_machine, 1)
    sizes = (_HEADER.size, 0, 0, _SECTION.size, len(sections), last)
    body[: _HEADER.size] = _HEADER.pack(*kind, 0, 0, len(body), 0, *sizes)
    return bytes(body + table)
