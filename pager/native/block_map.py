"""LLVM's block address map, `.llvm_bb_addr_map`, version 5: where each machine block lies."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from pager.ir.cursor import Cursor

SECTION_TYPE = 0x6FFF4C0A
VERSION = 5

# What an entry holds besides its blocks.
_ENTRY_COUNT, _FREQUENCIES, _PROBABILITIES, _RANGES, _CALL_SITES, _HASHES = 1, 2, 4, 8, 32, 64
_KNOWN = _ENTRY_COUNT | _FREQUENCIES | _PROBABILITIES | _RANGES | _CALL_SITES | _HASHES
# What is said of a block.
_RETURNS, _TAIL_CALLS, _PAD, _FALLS_THROUGH = 1, 2, 4, 8
_CERTAIN = 1 << 31  # a probability of 1


class MappedBlock(NamedTuple):  # there are many, and a frozen dataclass is slow to make
    id: int
    offset: int  # from the start of its range, like `call_ends`
    size: int
    call_ends: tuple[int, ...]
    returns: bool
    is_pad: bool
    falls_through: bool
    successors: tuple[tuple[int, float], ...] = ()  # each one's id and probability


@dataclass(frozen=True, slots=True)
class Range:
    """Blocks of one function that lie together: in an object file, one section."""

    address: int
    written_at: int  # where the map holds the address, which an object leaves to a relocation
    blocks: tuple[MappedBlock, ...]


def functions(data: bytes) -> Iterator[list[Range]]:
    """The ranges of each function. The first starts with its entry block."""
    cursor = Cursor(data, "block address map")
    while not cursor.at_end:
        version, features = cursor.byte(), cursor.number(2)
        if version != VERSION or features & ~_KNOWN:
            raise cursor.damaged(f"version {version}, features {features}; build with clang 22")
        count = cursor.uleb() if features & _RANGES else 1
        ranges = [_range(cursor, features) for _ in range(count)]
        if not ranges or not all(part.blocks for part in ranges):
            raise cursor.damaged("a function has no blocks")
        if features & _ENTRY_COUNT:
            cursor.uleb()
        if features & (_FREQUENCIES | _PROBABILITIES):
            ranges = [
                replace(part, blocks=tuple(_analysed(b, cursor, features) for b in part.blocks))
                for part in ranges
            ]
        yield ranges


def _range(cursor: Cursor, features: int) -> Range:
    written_at, address = cursor.offset, cursor.number(8)
    blocks, end = [], 0
    for _ in range(cursor.uleb()):
        number = cursor.uleb()
        start = end = end + cursor.uleb()  # every distance is from the place named last
        calls = []
        for _ in range(cursor.uleb() if features & _CALL_SITES else 0):
            end += cursor.uleb()
            calls.append(end)
        end += cursor.uleb()
        facts = cursor.uleb()
        cursor.take(8 if features & _HASHES else 0)
        returns = facts & (_RETURNS | _TAIL_CALLS) == _RETURNS
        is_pad, falls = bool(facts & _PAD), bool(facts & _FALLS_THROUGH)
        blocks.append(MappedBlock(number, start, end - start, tuple(calls), returns, is_pad, falls))
    return Range(address, written_at, tuple(blocks))


def _analysed(block: MappedBlock, cursor: Cursor, features: int) -> MappedBlock:
    if features & _FREQUENCIES:
        cursor.uleb()
    count = cursor.uleb() if features & _PROBABILITIES else 0
    successors = tuple((cursor.uleb(), cursor.uleb() / _CERTAIN) for _ in range(count))
    return block._replace(successors=successors)
