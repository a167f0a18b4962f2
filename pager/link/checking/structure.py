"""What the loader sees of a file: its header, segments, sections, notes and dynamic tables."""

import struct
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace
from typing import NamedTuple

from elftools.elf.enums import ENUM_D_TAG_COMMON

from pager.binary.elf import OBJECT, THREAD_LOCAL, Elf, Section, Segment
from pager.link.checking.difference import AllowedChanges, Difference

_BOUNDS = ("DT_ENCODING", "DT_HIPROC")  # of ranges of tags. Each has the number of a real tag too
_TAGS = {number: name for name, number in ENUM_D_TAG_COMMON.items() if name not in _BOUNDS}


def _tags(names: str) -> set[str]:
    return {f"DT_{name}" for name in names.split()}


_NAMES_A_STRING = _tags("NEEDED SONAME RPATH RUNPATH CONFIG DEPAUDIT AUDIT AUXILIARY FILTER")
_HOLDS_FLAGS = _tags("FLAGS FLAGS_1")  # the others hold an address or a size
# The entries for the PLT, relocations and versions, which go when nothing needs them.
_FOLLOWS_FROM_USE = _tags(
    "PLTRELSZ PLTGOT PLTREL JMPREL RELA RELASZ RELAENT RELACOUNT RELR RELRSZ RELRENT "
    "VERSYM VERNEED VERNEEDNUM"
)
# What a first entry in a table of constructors may bring along: dynamic entries, and a relocation.
_FOR_A_TABLE = {
    ".preinit_array": _tags("PREINIT_ARRAY PREINIT_ARRAYSZ"),
    ".init_array": _tags("INIT_ARRAY INIT_ARRAYSZ"),
}
_FOR_A_POINTER = {".rela.dyn", ".relr.dyn", "GNU_RELRO R", *_FOLLOWS_FROM_USE}
_BUILD_ID = (b"GNU\0", 3)
_PADDING = ".relro_padding"  # lld's, which comes and goes with the addresses
# MERGE, STRINGS, INFO_LINK and RETAIN, which no loader reads.
_IGNORED_FLAGS = 0x10 | 0x20 | 0x40 | 1 << 21


class _DynamicSymbol(NamedTuple):
    name: str
    version: str
    is_defined: bool
    attributes: tuple[int, ...]


def differences(reference: Elf, paged: Elf, allowed: AllowedChanges) -> Iterator[Difference]:
    """Those that do not depend on whether either file is stripped."""
    paged, may_come = _without_prefetcher(paged, allowed.prefetch_table)
    aspects: list[tuple[str, Callable[[Elf], dict[object, object]]]] = [
        ("section", _sections),
        ("segment", _segments),
        ("note", _notes),
        ("dynamic entry", _dynamic_entries),
        ("dynamic symbol", _dynamic_symbols_by_name),
    ]
    for noun, facts in aspects:
        old, new = facts(reference), facts(paged)
        may_go = _unused(reference) if allowed.drops_more else ()
        for key in (key for key in {**old, **new} if old.get(key) != new.get(key)):
            if key in old and key in new:
                yield Difference(f"the {noun} {key} differs")
            elif key in new and key not in may_come:
                yield Difference(f"it gains the {noun} {key}")
            elif key in old and key not in may_go:
                yield Difference(f"it loses the {noun} {key}")


def _without_prefetcher(paged: Elf, table: str) -> tuple[Elf, Collection[object]]:
    """With one entry less in this table. If that was its only one, it has brought more along."""
    if not table:
        return paged, ()
    sections = [replace(s, size=s.size - 8) if s.name == table else s for s in paged.sections]
    is_new = any(section.name == table and not section.size for section in sections)
    return replace(paged, sections=sections), _FOR_A_TABLE[table] | _FOR_A_POINTER if is_new else ()


def header_and_unloaded_differences(reference: Elf, paged: Elf) -> Iterator[Difference]:
    """Compares the ELF header and the names of the sections that are not loaded. Both depend on
    stripping, since GNU ld derives the header's OS from the symbols.
    """
    if (reference.kind, reference.machine, reference.abi) != (paged.kind, paged.machine, paged.abi):
        yield Difference("its ELF header differs")
    old, new = (
        {s.name for s in elf.sections if not s.is_loaded and not _is_about_ranges(s.name)}
        for elf in (reference, paged)
    )
    yield from (Difference(f"it loses the section {name}") for name in sorted(old - new))
    gained = sorted(new - old - {".comment"})  # where a paged program says that it is one
    yield from (Difference(f"it gains the section {name}") for name in gained)


def is_table(section: Section) -> bool:
    """Whether a program walks through it: as constructors, or from __start_NAME on."""
    is_old_style = section.name in (".ctors", ".dtors")
    return section.name.isidentifier() or "_ARRAY" in str(section.kind) or is_old_style


def _is_about_ranges(name: str) -> bool:
    """Debug data has other kinds of section for code that is not in one range."""
    return ".debug_" in name and not name.endswith((".debug_info", ".debug_line"))


def _unused(reference: Elf) -> Collection[object]:
    """What may go with the functions that nothing calls."""
    plain = (s for s in reference.sections if not is_table(s) and s.kind != "SHT_NOTE")
    imports = (
        _spelled(dynamic) for dynamic in _dynamic_symbols(reference) if not dynamic.is_defined
    )
    return {*(s.name for s in plain), *imports, *_FOLLOWS_FROM_USE}


def _sections(elf: Elf) -> dict[object, object]:
    """Each with the segments that it lies in, which give its permissions."""
    found: dict[object, list[object]] = {}
    for section in (s for s in elf.sections if s.is_loaded and s.size and s.name != _PADDING):
        segments = {(s.kind, s.flags) for s in elf.segments if _holds(s, section)}
        size = section.size if is_table(section) and not section.is_code else None
        content = section.data if section.name == ".interp" else None
        facts = section.kind, section.flags & ~_IGNORED_FLAGS, segments, size, content
        found.setdefault(section.name, []).append(facts)
    return {**found}


def _holds(segment: Segment, section: Section) -> bool:
    if section.flags & THREAD_LOCAL and section.kind == "SHT_NOBITS":  # it takes no addresses
        return segment.kind == "PT_TLS"
    if segment.kind == "PT_TLS":  # and so its segment seems to reach over the sections after it
        return bool(section.flags & THREAD_LOCAL)
    is_inside = 0 <= section.address - segment.address < segment.size
    return is_inside and segment.kind != "PT_GNU_STACK"  # whose size is that of the stack


def _segments(elf: Elf) -> dict[object, object]:
    """The kinds that it has. The sections tell what lies in each."""
    found: dict[object, object] = {}
    for segment in elf.segments:
        rights = "".join(
            letter for bit, letter in zip((4, 2, 1), "RWX", strict=True) if segment.flags & bit
        )
        size = segment.size if segment.kind == "PT_GNU_STACK" else 0
        found[f"{str(segment.kind).removeprefix('PT_')} {rights}"] = size
    return found


def _notes(elf: Elf) -> dict[object, object]:
    found: dict[object, Counter[object]] = {}
    for section in (s for s in elf.sections if s.kind == "SHT_NOTE" and s.is_loaded):
        data, offset, step = section.data, 0, max(section.alignment, 4)
        while offset + 12 <= len(data):
            name_size, size, kind = struct.unpack_from("<III", data, offset)
            name = data[offset + 12 : offset + 12 + name_size]
            start = offset + 12 + name_size
            start += -start % step
            content = size if (name, kind) == _BUILD_ID else data[start : start + size]
            found.setdefault(section.name, Counter())[name, kind, content] += 1
            offset = start + size + -size % step
    return {**found}


def _dynamic_entries(elf: Elf) -> dict[object, object]:
    found: dict[object, object] = {}
    for tag, value in elf.dynamic_entries():
        name = _TAGS.get(tag, f"{tag:#x}")
        if name in _NAMES_A_STRING:
            found[name] = elf.dynamic_strings(tag)
        else:
            found[name] = value if name in _HOLDS_FLAGS else True
    return found


def _dynamic_symbols_by_name(elf: Elf) -> dict[object, object]:
    return {_spelled(dynamic): dynamic for dynamic in _dynamic_symbols(elf)}


def _spelled(dynamic: _DynamicSymbol) -> str:
    return f"{dynamic.name}@{dynamic.version}".removesuffix("@")


def _dynamic_symbols(elf: Elf) -> Iterator[_DynamicSymbol]:
    table, names = elf.table("SHT_GNU_versym"), _version_names(elf)
    numbers = table.view.cast("H") if table else ()
    for index, symbol in enumerate(elf.dynamic_symbols):
        if not symbol.is_local:
            is_hidden, number = divmod(numbers[index] if numbers else 0, 0x8000)
            size = symbol.size if symbol.kind == OBJECT else 0
            attributes = symbol.kind, symbol.binding, symbol.other, size, is_hidden
            yield _DynamicSymbol(
                symbol.name, names.get(number, ""), bool(symbol.section), attributes
            )


def _version_names(elf: Elf) -> dict[int, str]:
    """By number: the versions that it defines, and those that it needs of each library."""
    names = {}
    if table := elf.table("SHT_GNU_verdef"):
        for offset in _chain(table, 0, link_at=16):
            _, _, number, _, _, first = struct.unpack_from("<HHHHII", table.data, offset)
            names[number] = _string(elf, table, offset + first) if number > 1 else ""
    if table := elf.table("SHT_GNU_verneed"):
        for library in _chain(table, 0, link_at=12):
            for offset in _chain(table, library + _word(table, library + 8), link_at=12):
                names[_word(table, offset + 4) >> 16] = _string(elf, table, offset + 8)
    return names


def _chain(table: Section, offset: int, link_at: int) -> Iterator[int]:
    """The offsets of records that each say how far on the next one lies."""
    yield offset
    while step := _word(table, offset + link_at):
        offset += step
        yield offset


def _word(table: Section, offset: int) -> int:
    return int.from_bytes(table.data[offset : offset + 4], "little")


def _string(elf: Elf, table: Section, offset: int) -> str:
    return elf.sections[table.link].string(_word(table, offset))
