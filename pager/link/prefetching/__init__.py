"""`--prefetch`: a routine that asks the kernel for the start-up pages, before other code runs.

It is linked in with room for its ranges. Their addresses are known only after that link, so the
routine is then written again in its place.
"""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from pager.binary.elf import ALLOCATED, EXECUTABLE, FUNCTION, WRITABLE, Elf
from pager.binary.symbols import SymbolKey
from pager.binary.targets import TARGETS
from pager.link.checking.difference import Side
from pager.link.counts import Runs
from pager.link.expected import PREFETCH
from pager.link.fitting.object_file import PROGBITS, NewSection, object_file
from pager.link.prefetching import ranges
from pager.link.prefetching.routine import ENCODINGS, Ranges
from pager.link.shortfalls import CannotPage
from pager.runs.trace import PAGE

OBJECT = "prefetch.o"
MOST_RANGES = 220  # with which the routine still fits in 4 KiB
SPARE_RANGES = 8  # besides one for each gap that is too wide to be joined
_SHT_INIT_ARRAY, _SHT_PREINIT_ARRAY = 14, 16

# Each table's kind of section, and the name by which an entry comes first in it.
_TABLES = {
    ".preinit_array": (_SHT_PREINIT_ARRAY, ".preinit_array"),
    ".init_array": (_SHT_INIT_ARRAY, ".init_array.00000"),
}


class Prefetcher(NamedTuple):
    machine: str
    table: str  # of constructors, from which it is called
    room: int  # for so many ranges
    data: ranges.DataRead | None

    def code(self, address: int = 0, asked: Ranges = ()) -> bytes:
        """Always of one size."""
        write = ENCODINGS[self.machine].code
        size = len(write(0, [(0, 0)] * self.room))
        return write(address, asked).ljust(size, TARGETS[self.machine].trap.to_bytes(4)[:1])

    def object(self, prefix: str, code: bytes = b"") -> bytes:
        """`prefix` starts its section's name, as for the labels of pages."""
        (kind, name), call = _TABLES[self.table], (1, ENCODINGS[self.machine].absolute, 0)
        flags, symbol = ALLOCATED | EXECUTABLE, (PREFETCH, FUNCTION)
        pieces = [
            NewSection(prefix + PREFETCH, PROGBITS, flags, 4, code or self.code(), symbol=symbol),
            NewSection(name, kind, ALLOCATED | WRITABLE, 8, bytes(8), relocation=call),
        ]
        return object_file(pieces, TARGETS[self.machine])


def obstacle(program: Elf, runs: Runs) -> str:
    """Why the program can have no routine, if it cannot."""
    if not runs.has_startup:
        return "there is no start-up run; give --startup, or --profile with a saved one"
    is_executable = program.entry and (program.kind == "ET_EXEC" or program.is_pie)
    is_static = is_executable and not _loader(program)
    if is_static and not any(symbol.name == "__init_array_start" for symbol in program.symbols):
        return "nothing in this program runs constructors"
    return ""


def _loader(program: Elf) -> bytes:
    return next((s.data for s in program.sections if s.name == ".interp"), b"")


def routine_for(program: Elf, runs: Runs) -> Prefetcher:
    """`program` is the one that the runs were made on."""
    # Only glibc is known to run this table. It comes before the libraries' constructors too.
    table = ".preinit_array" if b"/ld-linux" in _loader(program) else ".init_array"
    loaded = sum(section.size for section in program.sections if section.is_loaded)
    pages = {page for run in runs.by_address if run.is_startup for page in run.trace.data}
    data = ranges.data_read(pages, program) if pages else None
    room = min(SPARE_RANGES + loaded // ranges.JOINED, MOST_RANGES)
    return Prefetcher(program.machine, table, room, data)


def write_ranges(routine: Prefetcher, runs: Sequence[Ranges], paged: Side) -> tuple[bytes, int]:
    """Write the ranges into the program. `runs` has the code of each start-up run. Gives the
    routine's code, and the bytes that it asks for.
    """
    symbol = paged.symbols.find(SymbolKey(PREFETCH))
    section = symbol and paged.elf.section_at(symbol.value)
    offset = symbol.value - section.address if symbol and section else 0
    if not symbol or not section or section.view[offset:][: symbol.size] != routine.code():
        raise CannotPage("the linker has dropped or changed the routine of --prefetch")
    page = min(ENCODINGS[routine.machine].largest_page, paged.elf.segment_alignment)
    stages = ranges.by_stage(runs, paged.elf, routine.data)
    asked = ranges.merged(stages, symbol.value, routine.room, max(page, PAGE))
    code = routine.code(symbol.value, asked)
    with Path(paged.elf.path).open("r+b") as file:
        file.seek(section.offset + offset)
        file.write(code)
    return code, sum(size for _, size in asked)
