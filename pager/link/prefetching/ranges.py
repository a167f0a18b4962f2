"""What a program is to ask for as it starts, and in which order.

First comes the data of the start-up runs, which they need in no order. Then comes their code, which
lies in the order of its use; the other way round, cc1 took a tenth longer. Last comes some of the
code that follows, which another start-up is likeliest to need.
"""

from collections.abc import Iterable, Iterator, Sequence

from pager.binary.elf import Elf, Section
from pager.link.prefetching.routine import PIECE, REACH, Ranges
from pager.runs.trace import PAGE

JOINED = 64 << 10  # a smaller gap is read too. Not measured, like the next
SMALL = 2 << 20  # a section of data is asked for whole, if it is not known what a run reads of it
# As a share of the start-up runs' code. Of 0, 0.5, 1 and 2, this gave cc1's other start-ups their
# best time, and cost its trained one nothing.
FOLLOWING_SHARE = 0.5

_FOR_THE_LOADER = ("SHT_RELA", "SHT_RELR", "SHT_NOBITS", "SHT_NOTE", "SHT_DYNAMIC")
_FOR_EXCEPTIONS = (".eh_frame", ".eh_frame_hdr", ".gcc_except_table")

DataRead = Sequence[tuple[str, int]]  # pages, each by its section's name and an offset into that


def data_sections(program: Elf) -> list[Section]:
    """Those that may still be unread when the loader has relocated the program."""
    relocated = (s for s in program.segments if s.kind == "PT_GNU_RELRO")
    done = [range(s.address, s.address + s.size) for s in relocated if program.kind == "ET_DYN"]
    data = (s for s in program.sections if s.is_loaded and s.size and s not in program.own_code)
    return [
        s for s in data if s.kind not in _FOR_THE_LOADER and not any(s.address in r for r in done)
    ]


def data_read(pages: Iterable[int], program: Elf) -> DataRead:
    """The pages at these addresses by section and offset, which hold in the paged program too."""
    return [
        (section.name, max(page - section.address, 0))
        for section in data_sections(program)
        for page in pages
        if -PAGE < page - section.address < section.size
    ]


def by_stage(runs: Sequence[Ranges], program: Elf, data: DataRead | None) -> list[Ranges]:
    """The ranges of each stage."""
    code = [place for run in runs for place in run]
    return [list(_data(program, data)), runs[0], code, list(_following(code, program))]


def _data(program: Elf, read: DataRead | None) -> Iterator[tuple[int, int]]:
    sections = {section.name: section for section in data_sections(program)}
    for name, offset in read or ():
        if name in sections and offset < sections[name].size:
            yield sections[name].address + offset, min(PAGE, sections[name].size - offset)
    for section in sections.values():  # the PLT is code, which a tracer's list of data lacks
        is_guessed = read is None and section.name not in _FOR_EXCEPTIONS
        if section.size <= SMALL and (section.is_code or is_guessed):
            yield section.address, section.size


def _following(code: Ranges, program: Elf) -> Iterator[tuple[int, int]]:
    """The code after the start-up pages, which are the largest stretch of start-up code."""
    start, size = max(_joined(code, PAGE, JOINED), key=lambda extent: extent[1], default=(0, 0))
    if section := program.section_at(start + size):
        yield (
            start + size,
            min(int(FOLLOWING_SHARE * size), section.address + section.size - start - size),
        )


def merged(stages: Sequence[Ranges], routine: int, most: int, page: int) -> Ranges:
    """The stages as at most `most` ranges that share no page. Ever wider gaps are joined."""
    gap = JOINED
    while True:
        asked, found = set[int](), list[tuple[int, int]]()
        for stage in stages:
            near = [(at, size) for at, size in stage if abs(at - routine) + size < REACH - PIECE]
            pages = {p for at, n in _joined(near, page, gap) for p in range(at, at + n, page)}
            found += _joined([(address, page) for address in pages - asked], page, 0)
            asked |= pages
        if len(found) <= most or gap > REACH:
            return found[:most]
        gap *= 2


def _joined(ranges: Ranges, page: int, gap: int) -> Ranges:
    """In whole pages, by address."""
    bounds: list[list[int]] = []
    for address, size in sorted(place for place in ranges if place[1]):
        start, stop = address - address % page, address + size + -(address + size) % page
        if bounds and start - bounds[-1][1] <= gap:
            bounds[-1][1] = max(bounds[-1][1], stop)
        else:
            bounds.append([start, stop])
    return [(start, stop - start) for start, stop in bounds]
