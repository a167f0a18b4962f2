"""What `measure` finds in one run of a program."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Measurement:
    command: tuple[str, ...]
    library: str | None  # the file that was measured, if it is not the command's program
    status: int  # the program's own
    page_size: int
    instructions: int
    taken: int  # jumps, calls and returns that lead elsewhere than to the next instruction
    pages: int  # those in which an instruction ran
    windows: int  # the same, of 64 KiB
    size: int  # the bytes that ran
    faults: Mapping[int, int]  # by the number of pages that stay resident
    pairs: tuple[tuple[str, str, int], ...]  # crossings from a function to a function, most first
    notes: tuple[str, ...] = ()

    @property
    def crossings(self) -> int:
        return sum(count for _, _, count in self.pairs)

    @property
    def floor(self) -> int:
        """The pages that the bytes which ran would fill."""
        return -(-self.size // self.page_size)
