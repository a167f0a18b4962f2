"""What a program finds by walking through memory: its entry, constructors and `__start_` tables.

Their entries hold addresses, which paging changes. So an entry is compared by what it points to.
"""

import struct
from collections.abc import Iterator
from typing import NamedTuple

from pager.binary.elf import LINK_ORDER, Section
from pager.binary.symbols import SymbolKey, owner
from pager.link.checking.difference import Difference, Side
from pager.link.checking.structure import is_table
from pager.link.expected import PREFETCH

_CALLED_BY_THE_LOADER = {12: "DT_INIT", 13: "DT_FINI"}
_POINTERS = ((8, False), (4, False), (4, True), (8, True))  # bytes, and whether it is relative
_COMPARED = 16  # bytes at most, of what has no symbol: a string, as a rule

Targets = set[tuple[object, ...]]  # several, where a place has several names


class _Pointer(NamedTuple):
    start: int  # within its table
    width: int
    is_relative: bool


def differences(reference: Side, paged: Side, prefetch_table: str = "") -> Iterator[Difference]:
    if not _agree(reference, reference.elf.entry, paged, paged.elf.entry):
        yield Difference("its entry point differs")
    old, new = (dict(side.elf.dynamic_entries()) for side in (reference, paged))
    for tag, name in _CALLED_BY_THE_LOADER.items():
        if not _agree(reference, old.get(tag, 0), paged, new.get(tag, 0)):
            yield Difference(f"{name} names another function")
    theirs = {section.name: section for section in paged.with_symbols.sections}
    if prefetch_table and len(_prefetches(paged, theirs.get(prefetch_table))) != 1:
        yield Difference(f"{prefetch_table} does not call the routine of --prefetch once")
    for table in reference.with_symbols.sections:
        # A table with LINK_ORDER has an entry for each function, and asks to be in their order.
        is_compared = table.is_loaded and not table.is_code and not table.flags & LINK_ORDER
        if is_table(table) and is_compared and table.name in theirs:
            yield from _entries(reference, table, paged, theirs[table.name])


def _entries(reference: Side, old: Section, paged: Side, new: Section) -> Iterator[Difference]:
    before, after = _loaded(reference, old), _loaded(paged, new)
    if len(after) > len(before) and (added := _prefetches(paged, new)):
        del after[added[0] : added[0] + 8]
    if len(before) != len(after):
        return  # which `structure` reports

    def targets(start: int, width: int, is_relative: bool) -> tuple[int, int]:
        a, b = (
            int.from_bytes(d[start : start + width], "little", signed=is_relative)
            for d in (before, after)
        )
        return (a + old.address + start, b + new.address + start) if is_relative else (a, b)

    is_constructors, offset = not old.name.isidentifier(), 0
    while offset < len(before):
        # A constructor is looked up even if its address is the same: another may lie there now.
        if before[offset] == after[offset] and not is_constructors:
            offset += 1
            continue
        pointers = (
            [_Pointer(offset, 8, False)] if is_constructors else _pointers_over(offset, len(before))
        )
        for start, width, is_relative in pointers:
            a, b = targets(start, width, is_relative)
            if _agree(reference, a, paged, b):
                offset = start + width
                break
        else:
            concerned = (_functions(reference, targets(*pointer)[0]) for pointer in pointers)
            functions = frozenset() if is_constructors else frozenset[str]().union(*concerned)
            yield Difference(f"the entries of {old.name} differ", functions, is_from_splitting=True)
            if not functions:
                return
            offset += 1


def _prefetches(paged: Side, table: Section | None) -> list[int]:
    """The offsets of the entries that point to the routine of `--prefetch`."""
    routine = paged.symbols.find(SymbolKey(PREFETCH))
    if not routine or not table:
        return []
    data, pointer = _loaded(paged, table), struct.pack("<Q", routine.value)
    return [offset for offset in range(0, len(data), 8) if data[offset : offset + 8] == pointer]


def _pointers_over(offset: int, size: int) -> list[_Pointer]:
    """The pointers that a byte may be part of, the aligned ones first. A table may be packed."""
    found = [
        _Pointer(start, width, is_relative)
        for width, is_relative in _POINTERS
        for start in range(max(offset - width + 1, 0), min(offset, size - width) + 1)
    ]
    return sorted(found, key=lambda pointer: pointer.start % pointer.width > 0)


def _loaded(side: Side, table: Section) -> bytearray:
    """Its bytes once the loader has relocated them, if the file lay at its link-time addresses."""
    import numpy as np  # slow to load, which `--help` should not pay

    data, elf = bytearray(table.view), side.with_symbols
    for section in (s for s in elf.sections if s.kind == "SHT_RELA" and s.is_loaded):
        rows = np.frombuffer(section.view, "<i8").reshape(-1, 3)
        offsets = rows[:, 0] - table.address
        for address, info, addend in rows[(offsets >= 0) & (offsets <= len(data) - 8)].tolist():
            value = addend + (elf.dynamic_symbols[info >> 32].value if info >> 32 else 0)
            struct.pack_into("<Q", data, address - table.address, value % (1 << 64))
    return data


def _agree(reference: Side, old: int, paged: Side, new: int) -> bool:
    before, after = _symbolic_targets(reference, old), _symbolic_targets(paged, new)
    return not before.isdisjoint(after) if before and after else old == new


def _symbolic_targets(side: Side, address: int) -> Targets:
    """What an address points to, in terms that no layout changes: a function, a symbol and an
    offset, or a string. Nothing, if it lies outside the program.
    """
    section = side.with_symbols.section_at(address)
    if section is None:
        ended = side.with_symbols.section_at(address - 1)
        return {("end", ended.name)} if ended else set()
    named = [s for s in side.symbols_at(address) if s.size or section.is_code]
    if section.is_code and named:  # any block of the function will do, unless it was the entry
        entries = [s for s in named if s.value == address and s.name == owner(s.name)]
        return {(owner(s.name), _file(side, s.name, s.file), s in entries) for s in named}
    if section.is_code or section.name.isidentifier():
        return {(section.name, address - section.address)}
    start = address - section.address
    text = bytes(section.view[start : start + _COMPARED]).partition(b"\0")[0]
    return {(s.name, address - s.value) for s in named} or {(section.name, text)}


def _file(side: Side, name: str, file: str) -> str:
    """It only tells namesakes apart. GNU ld may give a temporary file as the source."""
    return file if len(side.symbols.by_name.get(owner(name), ())) > 1 else ""


def _functions(side: Side, address: int) -> set[str]:
    """The one that the address lies within, past its start."""
    return {s.name for s in side.symbols_at(address) if s.is_function and s.value != address}
