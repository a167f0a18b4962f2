"""LLVM's block address map, `.llvm_bb_addr_map`, version 5: where each machine block lies."""

from collections.abc import Iterator
from typing import NamedTuple

from pager.cursor import Cursor

SECTION_TYPE = 0x6FFF4C0A
VERSION = 5

# What an entry holds besides its blocks.
_ENTRY_COUNT, _FREQUENCIES, _PROBABILITIES, _RANGES, _CALL_SITES, _HASHES = 1, 2, 4, 8, 32, 64
_KNOWN = _ENTRY_COUNT | _FREQUENCIES | _PROBABILITIES | _RANGES | _CALL_SITES | _HASHES
# What is said of a block.
_RETURNS, _TAIL_CALLS, _PAD, _FALLS_THROUGH, _JUMPS_BY_POINTER = 1, 2, 4, 8, 16
_CERTAIN = 1 << 31  # a probability of 1


class MappedBlock(NamedTuple):  # there are many, and a frozen dataclass is slow to make
    id: int
    offset: int  # from the start of its range, like `call_ends`
    size: int
    call_ends: tuple[int, ...]
    returns: bool
    tail_calls: bool
    is_pad: bool
    falls_through: bool
    jumps_by_pointer: bool
    successors: tuple[tuple[int, float], ...] = ()  # each one's id and probability


class MappedFunction(NamedTuple):
    ranges: list[tuple[int, list[MappedBlock]]]  # blocks that lie together, with their address
    entry_count: int  # 0 also where there is no profile


def functions(data: bytes) -> Iterator[MappedFunction]:
    """A function's first range starts with its entry block."""
    cursor = Cursor(data, "block address map")
    while not cursor.at_end:
        version, features = cursor.byte(), cursor.number(2)
        if version != VERSION or features & ~_KNOWN:
            raise cursor.damaged(f"version {version}, features {features}; build with clang 22")
        count = cursor.uleb() if features & _RANGES else 1
        ranges = [(cursor.number(8), list(_blocks(cursor, features))) for _ in range(count)]
        if not ranges or not all(blocks for _, blocks in ranges):
            raise cursor.damaged("a function has no blocks")
        entry_count = cursor.uleb() if features & _ENTRY_COUNT else 0
        if features & (_FREQUENCIES | _PROBABILITIES):
            for _, blocks in ranges:
                blocks[:] = [_analysed(block, cursor, features) for block in blocks]
        yield MappedFunction(ranges, entry_count)


def _blocks(cursor: Cursor, features: int) -> Iterator[MappedBlock]:
    end = 0
    for _ in range(cursor.uleb()):
        number = cursor.uleb()
        start = end = end + cursor.uleb()  # every distance is from the place named last
        calls = []
        for _ in range(cursor.uleb() if features & _CALL_SITES else 0):
            end += cursor.uleb()
            calls.append(end)
        end += cursor.uleb()
        facts = cursor.uleb()
        if features & _HASHES:
            cursor.take(8)
        yield MappedBlock(
            number,
            start,
            end - start,
            tuple(calls),
            returns=facts & (_RETURNS | _TAIL_CALLS) == _RETURNS,
            tail_calls=bool(facts & _TAIL_CALLS),
            is_pad=bool(facts & _PAD),
            falls_through=bool(facts & _FALLS_THROUGH),
            jumps_by_pointer=bool(facts & _JUMPS_BY_POINTER),
        )


def _analysed(block: MappedBlock, cursor: Cursor, features: int) -> MappedBlock:
    if features & _FREQUENCIES:
        cursor.uleb()
    count = cursor.uleb() if features & _PROBABILITIES else 0
    successors = tuple((cursor.uleb(), cursor.uleb() / _CERTAIN) for _ in range(count))
    return block._replace(successors=successors)
