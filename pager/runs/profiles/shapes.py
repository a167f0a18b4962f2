"""What a saved run notes of each function, so that its blocks can be found again after an edit."""

import re
import zlib
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from pager.binary.machine import Machine
from pager.names import lasting

_MARK = re.compile(r"(\d+):(\d+):([0-9a-f]+)")


class BlockShape(NamedTuple):
    """One block, without anything that depends on where it lies."""

    label: str
    body: str  # its size, which most edits to it change
    role: str  # a hash of whom it calls and how many ways it has out, which fewer do


def shape(machine: Machine, name: str, spelled: Callable[[str], str] = lasting) -> str:
    """The marks of a function's blocks by their numbers, which follow the source. Of a function
    that came as machine code, only its size is known.
    """
    blocks = [machine.blocks[index] for index in machine.blocks_of[name]]
    if not blocks[0].function.blocks:
        return str(blocks[0].function.size)
    words = []
    for block in sorted(blocks, key=lambda block: int(block.label)):
        callees = [spelled(call.callee or "") for call in block.calls]
        role = zlib.crc32(repr((callees, len(block.successors), block.is_pad)).encode())
        words.append(f"{block.label}:{block.body}:{role & 0xFFFF:x}")
    return " ".join(words)


def aligned(old: str, new: str) -> dict[str, str]:
    """The new label of each block that two shapes of a function have in common.

    As in a diff, the longest runs of equal blocks are paired first. Between those, blocks of the
    same role are paired, whatever their size.
    """
    before, after = ([BlockShape(*mark) for mark in _MARK.findall(text)] for text in (old, new))
    pairs: dict[str, str] = {}
    for is_equal, olds, news in _diff(before, after, [m[1:] for m in (*before, *after)]):
        roles = [mark.role for mark in (*olds, *news)]
        for is_alike, some, others in (
            [(True, olds, news)] if is_equal else _diff(olds, news, roles)
        ):
            if is_alike:
                pairs |= {a.label: b.label for a, b in zip(some, others, strict=True)}
    return pairs


def _diff(
    old: Sequence[BlockShape], new: Sequence[BlockShape], keys: Sequence[object]
) -> Iterator[tuple[bool, Sequence[BlockShape], Sequence[BlockShape]]]:
    """Parts of both, and whether they agree in `keys`, which has those of `old` first."""
    matcher = SequenceMatcher(None, keys[: len(old)], keys[len(old) :], autojunk=False)
    for tag, start, stop, new_start, new_stop in matcher.get_opcodes():
        yield tag == "equal", old[start:stop], new[new_start:new_stop]
