"""The breakpoints in one file's code, wherever and by whatever name a process has mapped that."""

import mmap
import os
import struct
from array import array
from collections.abc import Iterator, Set
from pathlib import Path
from typing import NamedTuple

from pager.binary import elf
from pager.errors import PagerError
from pager.runs.native import ptrace
from pager.runs.native.ptrace import PROCESSOR

_LOADERS_BASE = 7  # AT_BASE
_LOADERS_HOOK = "_dl_debug_state"  # empty; glibc and musl call it whenever the libraries change
_EXECUTABLE = 1  # of a segment
_PRESENT = 1 << 63  # of a page


class _Mapping(NamedTuple):
    addresses: range
    is_code: bool
    offset: int
    inode: int
    path: str


class Breakpoints:
    """A bias leads from link-time addresses to those in a process."""

    def __init__(self, file: Path, stretches: bytes) -> None:
        self.elf, self._inode = elf.read(file), file.stat().st_ino
        bounds = array("Q", stretches)
        self.ends = dict(zip(bounds[::2], bounds[1::2], strict=True))  # by link-time address
        self.reached: dict[int, None] = {}  # in order
        self.data: set[int] = set()  # the pages that a process had at its end
        self._segment = next(
            s for s in self.elf.segments if s.kind == "PT_LOAD" and s.flags & _EXECUTABLE
        )
        self._hooks: dict[tuple[str, int], int | None] = {}  # by the loader's path and inode
        # By a section's address: its code as the last process had it, and that with the traps.
        self._code: dict[int, tuple[bytes, bytearray]] = {}

    def biases(self, process: int, known: Set[int]) -> set[int]:
        """Of each place at which the process has the file's code. Those that are new get traps."""
        segment, code = self._segment, [m for m in _mappings(process) if m.is_code]
        # A program may put a copy in its code's place, as for huge pages.
        found = {bias for bias in known if any(bias + segment.address in m.addresses for m in code)}
        before = segment.offset % mmap.PAGESIZE
        size = before + segment.size + -(before + segment.size) % mmap.PAGESIZE
        for mapping in code:
            bias = mapping.addresses.start + before - segment.address
            fits = (mapping.offset, len(mapping.addresses)) == (segment.offset - before, size)
            if (
                fits
                and mapping.inode
                and bias not in found
                and self._inserted(process, bias, mapping.inode)
            ):
                found.add(bias)
        return found

    def _inserted(self, process: int, bias: int, inode: int) -> bool:
        """At all that no process has reached yet, if this is our file or has the very same code."""
        with open(f"/proc/{process}/mem", "r+b", buffering=0) as memory:
            sections = [section for section in self.elf.own_code if section.size]
            there = [os.pread(memory.fileno(), s.size, bias + s.address) for s in sections]
            if inode != self._inode and there != [section.data for section in sections]:
                return False
            for section, code in zip(sections, there, strict=True):
                trapped = self._trapped(section.address, code)
                if os.pwrite(memory.fileno(), trapped, bias + section.address) != section.size:
                    raise OSError(f"{section.name} is not mapped whole")
        return True

    def _trapped(self, start: int, code: bytes) -> bytearray:
        """A script may start the program a thousand times, nearly always with the same bytes."""
        if start not in self._code or self._code[start][0] != code:
            trap, trapped = PROCESSOR.trap, bytearray(code)
            for address in self.ends:
                if 0 <= address - start < len(code) and address not in self.reached:
                    trapped[address - start : address - start + len(trap)] = trap
            self._code[start] = code, trapped
        return self._code[start][1]

    def remove(self, thread: int, bias: int, address: int) -> bool:
        """Gives whether a trap at this link-time address is ours, and not the program's own."""
        section = self.elf.section_at(address) if address in self.ends else None
        if section is None:
            return False
        self.reached[address] = None
        offset = address - section.address
        original = bytes(section.view[offset : offset + len(PROCESSOR.trap)])
        ptrace.write(thread, bias + address, original)
        if section.address in self._code:
            self._code[section.address][1][offset : offset + len(original)] = original
        return original != PROCESSOR.trap

    def note_data(self, process: int, bias: int) -> None:
        with open(f"/proc/{process}/pagemap", "rb", buffering=0) as pages:
            for extent in self.elf.data_pages:
                first, last = ((bias + at) // mmap.PAGESIZE for at in (extent[0], extent[-1]))
                entries = array("Q", os.pread(pages.fileno(), 8 * (last - first + 1), 8 * first))
                self.data.update(
                    at
                    for at in extent
                    if entries and entries[(bias + at) // mmap.PAGESIZE - first] & _PRESENT
                )

    def hook_loader(self, process: int) -> int | None:
        """Stop a process that has just started whenever it loads code. Gives the address.

        A process without a loader may be one, as in `ld.so PROGRAM`.
        """
        vector = Path(f"/proc/{process}/auxv").read_bytes()
        base = dict(struct.iter_unpack("<QQ", vector + bytes(-len(vector) % 16))).get(_LOADERS_BASE)
        files = (mapping for mapping in _mappings(process) if mapping.inode)
        loader = next((m for m in files if m.addresses.start == base or not base), None)
        if not loader:
            return None
        if (key := (loader.path, loader.inode)) not in self._hooks:
            self._hooks[key] = _hook_in(Path(loader.path))
        if (offset := self._hooks[key]) is None:
            return None
        ptrace.write(process, loader.addresses.start + offset, PROCESSOR.trap)
        return loader.addresses.start + offset


def _hook_in(loader: Path) -> int | None:
    try:
        symbols = elf.read(loader).dynamic_symbols
    except (OSError, PagerError):
        return None
    return next((s.value for s in symbols if s.name == _LOADERS_HOOK and s.section), None)


def _mappings(process: int) -> Iterator[_Mapping]:
    for line in os.fsdecode(Path(f"/proc/{process}/maps").read_bytes()).split("\n")[:-1]:
        bounds, rights, offset, _, inode, *path = line.split(maxsplit=5)
        addresses = range(*(int(bound, 16) for bound in bounds.split("-")))
        yield _Mapping(addresses, "x" in rights, int(offset, 16), int(inode), "".join(path))
