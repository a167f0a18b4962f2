"""The breakpoints in one file's code, wherever a process has mapped that."""

import os
import struct
from array import array
from pathlib import Path

from pager.binary import elf
from pager.runs.native import ptrace
from pager.runs.native.ptrace import PROCESSOR

_LOADERS_BASE = 7  # AT_BASE
_LOADERS_HOOK = "_dl_debug_state"  # empty; glibc and musl call it whenever the libraries change


class Breakpoints:
    def __init__(self, file: Path, stretches: bytes) -> None:
        self.elf, self.path = elf.read(file), os.path.realpath(file)
        bounds = array("Q", stretches)
        self.ends = dict(zip(bounds[::2], bounds[1::2], strict=True))  # by link-time address
        self.reached: dict[int, None] = {}  # in order
        self._hooks: dict[str, int | None] = {}  # by the loader's path
        # By a section's address: its code as the last process had it, and that with the traps.
        self._code: dict[int, tuple[bytes, bytearray]] = {}

    def bias(self, process: int) -> int | None:
        """From link-time addresses to those in the process, if it has the file."""
        first = next(segment for segment in self.elf.segments if segment.kind == "PT_LOAD")
        starts = [start for start, path in _mappings(process) if path == self.path]
        return min(starts) - (first.address - first.offset) if starts else None

    def insert(self, process: int, bias: int) -> None:
        """At all that no process has reached yet."""
        with open(f"/proc/{process}/mem", "r+b", buffering=0) as memory:
            for section in self.elf.own_code:
                place = bias + section.address
                code = self._trapped(
                    section.address, os.pread(memory.fileno(), section.size, place)
                )
                if os.pwrite(memory.fileno(), code, place) != section.size:
                    raise OSError(f"{section.name} is not mapped whole")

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

    def hook_loader(self, process: int) -> int | None:
        """Stop a process that has just started whenever it loads a library. Gives the address."""
        vector = Path(f"/proc/{process}/auxv").read_bytes()
        told = dict(struct.iter_unpack("<QQ", vector + bytes(-len(vector) % 16)))
        path = dict(_mappings(process)).get(told.get(_LOADERS_BASE, 0))
        if path is None:
            return None
        if path not in self._hooks:
            symbols = elf.read(Path(path)).dynamic_symbols
            self._hooks[path] = next((s.value for s in symbols if s.name == _LOADERS_HOOK), None)
        if (offset := self._hooks[path]) is None:
            return None
        ptrace.write(process, told[_LOADERS_BASE] + offset, PROCESSOR.trap)
        return int(told[_LOADERS_BASE] + offset)


def _mappings(process: int) -> list[tuple[int, str]]:
    """The address and the path of each file's."""
    lines = os.fsdecode(Path(f"/proc/{process}/maps").read_bytes()).splitlines()
    rows = (line.split(maxsplit=5) for line in lines)
    return [(int(row[0].partition("-")[0], 16), row[5]) for row in rows if len(row) == 6]
