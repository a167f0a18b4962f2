"""What `measure` finds in one run of a program."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Measurement:
    command: tuple[str, ...]
    status: int  # the program's own
    page_size: int
    instructions: int
    taken: int  # jumps, calls and returns that lead elsewhere than to the next instruction
    pages: int  # those in which an instruction ran
    pairs: tuple[tuple[str, str, int], ...]  # crossings from a function to a function, most first

    @property
    def crossings(self) -> int:
        return sum(count for _, _, count in self.pairs)
